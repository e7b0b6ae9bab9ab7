/** Benchmarks on whole trips, with meals and hotels: the paper's, a user's own and synthetic ones. */
@NullMarked
package io.itinerant.bench.trips;

import org.jspecify.annotations.NullMarked;
