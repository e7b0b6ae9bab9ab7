/** Words the faults in the input that stop nothing. */
@NullMarked
package io.itinerant.stream.notice;

import org.jspecify.annotations.NullMarked;
