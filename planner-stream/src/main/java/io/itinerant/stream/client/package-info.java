/** What a platform's own code would do: send events, and read itineraries. */
@NullMarked
package io.itinerant.stream.client;

import org.jspecify.annotations.NullMarked;
