/** Runs the service as real processes, breaks them on a seeded schedule, and audits the topics afterwards. */
@NullMarked
package io.itinerant.bench.chaos;

import org.jspecify.annotations.NullMarked;
