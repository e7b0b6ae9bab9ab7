/** Workers: they follow the graph, take jobs, solve them off the polling thread, and report. */
@NullMarked
package io.itinerant.stream.worker;

import org.jspecify.annotations.NullMarked;
