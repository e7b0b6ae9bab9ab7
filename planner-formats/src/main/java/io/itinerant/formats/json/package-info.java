/** Events and itineraries as plain JSON. The Avro schemas supply the field names, types and defaults. */
@NullMarked
package io.itinerant.formats.json;

import org.jspecify.annotations.NullMarked;
