/** What the HTTP API reads: a copy of the graphs, trips and revisions, which each instance takes from the topics. */
@NullMarked
package io.itinerant.web.view;

import org.jspecify.annotations.NullMarked;
