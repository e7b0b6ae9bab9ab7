package io.itinerant.stream.message;

import io.itinerant.core.model.Closure;
import org.jspecify.annotations.Nullable;

/**
 * A closure to resolve on a region's map, or a probe for that map.
 *
 * @param closure whose roads are to be found; null only asks whether the worker has the map
 */
public record MapJob(String region, @Nullable Closure closure, int partitionShift) implements WorkerJob {}
