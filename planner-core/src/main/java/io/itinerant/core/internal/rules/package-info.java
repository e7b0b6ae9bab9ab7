/** The rules that an itinerary keeps, stated plainly and apart from the search: what is due, what is open, what breaks a rule and how plans rank. */
@NullMarked
package io.itinerant.core.internal.rules;

import org.jspecify.annotations.NullMarked;
