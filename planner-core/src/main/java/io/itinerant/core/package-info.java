/** The planner as a library: give a {@link io.itinerant.core.TripPlanner} a region's graph and a request. */
@NullMarked
package io.itinerant.core;

import org.jspecify.annotations.NullMarked;
