/** What makes one plan better than another: its {@link Rank}, and then the terms of its {@link Objective}. */
@NullMarked
package io.itinerant.core.internal.objective;

import org.jspecify.annotations.NullMarked;
