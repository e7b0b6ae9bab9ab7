/** The public way to plan on OpenStreetMap roads. */
@NullMarked
package io.itinerant.routing;

import org.jspecify.annotations.NullMarked;
