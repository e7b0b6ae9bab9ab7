/** The one place where records of the public topics become domain objects and back, with their keys and topic names. */
@NullMarked
package io.itinerant.stream.wire;

import org.jspecify.annotations.NullMarked;
