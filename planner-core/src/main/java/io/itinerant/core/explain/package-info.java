/** Revisions that need no planning, and quantities in words. */
@NullMarked
package io.itinerant.core.explain;

import org.jspecify.annotations.NullMarked;
