/** How results are printed. */
@NullMarked
package io.itinerant.bench.report;

import org.jspecify.annotations.NullMarked;
