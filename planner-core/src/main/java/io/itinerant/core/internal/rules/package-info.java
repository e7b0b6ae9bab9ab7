/** The rules that an itinerary keeps, stated plainly and apart from the search: what is due, open or broken. */
@NullMarked
package io.itinerant.core.internal.rules;

import org.jspecify.annotations.NullMarked;
