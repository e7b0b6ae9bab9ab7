package io.itinerant.bench.roads;

import static org.assertj.core.api.Assertions.assertThat;

import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Location;
import io.itinerant.core.model.TravelMode;
import io.itinerant.routing.roads.GridTown;
import io.itinerant.routing.roads.RoadAtlas;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RouteCheckTest {
    @Test
    void theRoutersTimesAreGraphHoppersWithAndWithoutClosures(@TempDir Path directory) throws IOException {
        Path file = Files.writeString(directory.resolve("town.osm"), GridTown.xml());
        RoadAtlas atlas = new RoadAtlas(Map.of("town", file), directory.resolve("cache"));
        List<Location> block = GridTown.line(1150, 1150, 1450, 1150, 1450, 1650, 1150, 1650);
        Closure closure = new Closure(
                "town", "c", null, null, null, List.of(), List.of(), List.of(104L, 208L), List.of(), true, block);
        try (RouteCheck check = new RouteCheck(file)) {
            for (TravelMode mode : TravelMode.values()) {
                List<Location> points = check.points(mode, 80, new Random(1));
                var open = check.compare(atlas.router("town", mode), mode, points, List.of());
                var closed = check.compare(atlas.router("town", mode), mode, points, List.of(closure));
                assertThat(open.pairs()).isEqualTo(79);
                assertThat(open.wrong() + closed.wrong())
                        .as("%s %s %s", mode, open, closed)
                        .isZero();
                assertThat(closed.changed()).isPositive();
            }
        }
    }
}
