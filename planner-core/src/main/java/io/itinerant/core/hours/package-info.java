/** Turns opening hours in OpenStreetMap's syntax into the seconds when a place is open. */
@NullMarked
package io.itinerant.core.hours;

import org.jspecify.annotations.NullMarked;
