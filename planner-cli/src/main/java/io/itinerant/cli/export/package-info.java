/** Itineraries in the formats of calendars, maps and navigation devices. */
@NullMarked
package io.itinerant.cli.export;

import org.jspecify.annotations.NullMarked;
