/** What the service measures of itself. No label holds users' text, so the number of series is fixed. */
@NullMarked
package io.itinerant.stream.metrics;

import org.jspecify.annotations.NullMarked;
