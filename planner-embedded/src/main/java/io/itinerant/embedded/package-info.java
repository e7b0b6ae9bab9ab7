/** A real Kafka broker and a small schema registry inside this process, for trying things out. Loopback only. */
@NullMarked
package io.itinerant.embedded;

import org.jspecify.annotations.NullMarked;
