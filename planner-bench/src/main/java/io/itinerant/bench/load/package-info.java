/** The whole service under load, on the embedded broker. */
@NullMarked
package io.itinerant.bench.load;

import org.jspecify.annotations.NullMarked;
