/** Routers: the interface that a road map implements, those of links and straight lines, and their shortest paths. */
@NullMarked
package io.itinerant.core.travel;

import org.jspecify.annotations.NullMarked;
