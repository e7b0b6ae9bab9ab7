/** The public topics: their names, their keys, and the rejection of a record. */
@NullMarked
package io.itinerant.stream.wire;

import org.jspecify.annotations.NullMarked;
