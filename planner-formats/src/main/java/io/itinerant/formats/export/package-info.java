/** Itineraries in the formats of calendars, maps and navigation devices. */
@NullMarked
package io.itinerant.formats.export;

import org.jspecify.annotations.NullMarked;
