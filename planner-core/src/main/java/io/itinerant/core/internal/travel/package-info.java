/** Travel as one planning sees it: by the time of departure, with closures that come and go. */
@NullMarked
package io.itinerant.core.internal.travel;

import org.jspecify.annotations.NullMarked;
