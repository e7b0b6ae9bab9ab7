/** The one place where the public Avro records become domain objects and back. */
@NullMarked
package io.itinerant.formats.avro;

import org.jspecify.annotations.NullMarked;
