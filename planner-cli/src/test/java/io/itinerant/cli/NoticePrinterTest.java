package io.itinerant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Event;
import io.itinerant.core.model.Place;
import io.itinerant.core.model.Region;
import io.itinerant.core.model.RegionGraph;
import io.itinerant.core.travel.RoadMaps;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class NoticePrinterTest {
    @Test
    void printsEachNoticeOnceAndCountsThoseOverTheCap() {
        List<Event> events = new ArrayList<>();
        for (int i = 10; i < 23; i++) {
            events.add(Place.builder("r", "p" + i, Place.Kind.RESTAURANT)
                    .openingHours("ask\nJoe")
                    .build());
        }
        events.add(
                new Closure("r", "c", null, null, null, List.of(), List.of(), List.of(7L), List.of(), true, List.of()));
        RegionGraph graph = RegionGraph.of(Region.of("r", ZoneId.of("UTC"), Region.Travel.LINKS), events);
        StringWriter err = new StringWriter();
        try (NoticePrinter notices = new NoticePrinter(new PrintWriter(err))) {
            notices.check(graph, RoadMaps.NONE);
            notices.check(graph, RoadMaps.NONE);
        }
        assertThat(err.toString().lines())
                .hasSize(12)
                .startsWith(
                        "itinerant: place r/p10: openingHours: cannot read \"ask Joe\", so it is taken to be always open.")
                .endsWith(
                        "itinerant: closure r/c: osmWayIds: matches no road, since the region's travel is LINKS, not ROADS.",
                        "itinerant: unreadable opening hours: 3 more not shown.");
    }
}
