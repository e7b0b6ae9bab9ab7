/** Times road routing, and checks its travel times against GraphHopper's own routes. */
@NullMarked
package io.itinerant.bench.roads;

import org.jspecify.annotations.NullMarked;
