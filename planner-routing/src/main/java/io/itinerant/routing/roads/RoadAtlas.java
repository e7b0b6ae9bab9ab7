package io.itinerant.routing.roads;

import io.itinerant.core.model.Closure;
import io.itinerant.core.model.TravelMode;
import io.itinerant.core.travel.PathTrees;
import io.itinerant.core.travel.RoadMaps;
import io.itinerant.core.travel.Router;
import io.itinerant.core.travel.Stretch;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The road maps of a process, read from OpenStreetMap files. All share one bounded cache of paths. Thread-safe. */
public final class RoadAtlas implements RoadMaps {
    private record RoadMap(RoadGraph graph, Map<TravelMode, ModeNetwork> networks, ClosureMatcher matcher) {}

    private final Map<String, RoadMap> regions = new HashMap<>();

    /**
     * Reads each region's file, or the graph that was prepared from it.
     *
     * @throws MapException if a file cannot be used
     */
    public RoadAtlas(Map<String, Path> files, Path cacheDirectory) {
        GraphCache cache = new GraphCache(cacheDirectory);
        PathTrees trees = new PathTrees();
        Map<Path, RoadMap> maps = new HashMap<>();
        files.forEach((region, file) -> regions.put(region, maps.computeIfAbsent(file, added -> {
            RoadGraph graph = cache.load(added);
            RoadIndex index = new RoadIndex(graph);
            return new RoadMap(
                    graph,
                    Stream.of(TravelMode.values())
                            .collect(Collectors.toMap(mode -> mode, mode -> new ModeNetwork(index, mode, trees))),
                    new ClosureMatcher(index));
        })));
    }

    @Override
    public boolean has(String region) {
        return regions.containsKey(region);
    }

    /** At most so many of the region's roads as polylines, the fastest first. Empty if its map is not here. */
    public List<String> outline(String region, int max) {
        RoadMap map = regions.get(region);
        return map == null ? List.of() : RoadOutline.of(map.graph, max);
    }

    @Override
    public List<Stretch> resolve(Closure closure) {
        RoadMap map = regions.get(closure.region());
        return map == null ? List.of() : map.matcher.match(closure).stretches();
    }

    @Override
    public @Nullable Router router(String region, TravelMode mode) {
        RoadMap map = regions.get(region);
        return map == null ? null : new RoadRouter(Objects.requireNonNull(map.networks.get(mode)), map.matcher);
    }
}
