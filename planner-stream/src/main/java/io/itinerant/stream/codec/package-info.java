/** The encoding of stores and internal topics, which needs no registry and is derived from the records themselves. */
@NullMarked
package io.itinerant.stream.codec;

import org.jspecify.annotations.NullMarked;
