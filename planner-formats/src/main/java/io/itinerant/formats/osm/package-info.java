/** Finds the attractions, restaurants and hotels of an OpenStreetMap extract, and rates them by their tags. */
@NullMarked
package io.itinerant.formats.osm;

import org.jspecify.annotations.NullMarked;
