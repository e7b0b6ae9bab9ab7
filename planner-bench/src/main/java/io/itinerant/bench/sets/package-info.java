/** The public orienteering benchmarks, TOPTW and OPHS, and the solvers that are compared on them. */
@NullMarked
package io.itinerant.bench.sets;

import org.jspecify.annotations.NullMarked;
