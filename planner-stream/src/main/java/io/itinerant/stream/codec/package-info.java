/** The binary encoding of stores and internal topics: a version byte, then fields in a fixed order. */
@NullMarked
package io.itinerant.stream.codec;

import org.jspecify.annotations.NullMarked;
