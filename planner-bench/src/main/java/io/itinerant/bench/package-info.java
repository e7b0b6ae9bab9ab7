/** The entry point of the benchmarks. Each subject has a package of its own. */
@NullMarked
package io.itinerant.bench;

import org.jspecify.annotations.NullMarked;
