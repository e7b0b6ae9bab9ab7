/**
 * The records of the public topics, generated from {@code src/main/avro}. Generated code states no nullness: a field
 * may be null exactly where its schema is a union with null.
 */
@NullUnmarked
package io.itinerant.schemas;

import org.jspecify.annotations.NullUnmarked;
