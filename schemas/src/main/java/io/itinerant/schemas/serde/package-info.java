/** Reads and writes Avro in Confluent's wire format, against any registry with Confluent's REST API. */
@NullMarked
package io.itinerant.schemas.serde;

import org.jspecify.annotations.NullMarked;
