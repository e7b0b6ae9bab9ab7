/** A trip as integers for the search: the options to choose among, and tours over them that know their own slack. Times are seconds since the trip's start. */
@NullMarked
package io.itinerant.core.internal.tour;

import org.jspecify.annotations.NullMarked;
