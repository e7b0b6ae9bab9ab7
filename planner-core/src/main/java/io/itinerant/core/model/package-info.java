/** Regions, places, trips and itineraries as immutable values. A constructor refuses what makes no sense. */
@NullMarked
package io.itinerant.core.model;

import org.jspecify.annotations.NullMarked;
