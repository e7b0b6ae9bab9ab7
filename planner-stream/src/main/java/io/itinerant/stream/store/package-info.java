/** What the planner keeps in its two RocksDB stores, and under which keys. */
@NullMarked
package io.itinerant.stream.store;

import org.jspecify.annotations.NullMarked;
