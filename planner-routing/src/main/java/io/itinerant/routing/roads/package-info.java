/** Routes on OpenStreetMap roads, and matches closures to them. GraphHopper reads the map and times its roads. */
@NullMarked
package io.itinerant.routing.roads;

import org.jspecify.annotations.NullMarked;
