/** One planning from end to end: freeze the past, state the rest as a search problem, turn the best tour into a timetable, and decide whether it is worth a revision. */
@NullMarked
package io.itinerant.core.internal.plan;

import org.jspecify.annotations.NullMarked;
