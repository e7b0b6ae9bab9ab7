/** Travel times and routes between sites, with closures that come and go. */
@NullMarked
package io.itinerant.core.internal.travel;

import org.jspecify.annotations.NullMarked;
