/** What a user may set or add to steer the ant colony. */
@NullMarked
package io.itinerant.core.search;

import org.jspecify.annotations.NullMarked;
