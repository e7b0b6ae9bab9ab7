/** The records that the planner stores. A new component goes last, since {@code StoredFormat} goes by position. */
@NullMarked
package io.itinerant.stream.state;

import org.jspecify.annotations.NullMarked;
