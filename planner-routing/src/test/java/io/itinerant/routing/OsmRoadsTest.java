package io.itinerant.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.itinerant.core.TripPlanner;
import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.Place;
import io.itinerant.core.model.Position;
import io.itinerant.core.model.Region;
import io.itinerant.core.model.RegionGraph;
import io.itinerant.core.model.Skipped;
import io.itinerant.core.model.TripRequest;
import io.itinerant.core.search.SearchSettings;
import io.itinerant.core.search.WatchRule;
import io.itinerant.routing.roads.GridTown;
import io.itinerant.routing.roads.OsmSketch;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OsmRoadsTest {
    private static final Instant START = Instant.parse("2030-03-15T09:00:00+08:00");
    private static final List<Place> PLACES = List.of(Place.builder("tainan", "fort", Place.Kind.ATTRACTION)
            .location(OsmSketch.at(1600, 0))
            .build());
    private static final TripRequest TRIP = TripRequest.builder(
                    "tainan", "day", Position.of(OsmSketch.at(0, 0)), START, START.plus(Duration.ofHours(2)))
            .mustVisit(List.of("fort"))
            .build();

    @TempDir
    static Path directory;

    private static Path map;

    @BeforeAll
    static void writeTheMap() throws IOException {
        map = Files.writeString(directory.resolve("town.osm"), GridTown.xml());
    }

    @Test
    void theDocsExampleDrivesAlongTheRoads() throws IOException {
        Itinerary plan = example(map, directory, PLACES, TRIP, START);

        assertThat(plan.status()).isEqualTo(Itinerary.Status.COMPLETE);
        assertThat(plan.stops().get(1).placeId()).isEqualTo("fort");
        assertThat(plan.stops().get(1).leg().linkIds()).containsExactly("100");
        assertThat(plan.stops().get(1).leg().meters()).isBetween(1590, 1610);
    }

    @Test
    void theDocsCodeIsTheCodeThatIsTested() throws IOException {
        String section = Files.readString(Path.of("../docs/library.md")).split("## Plan on roads", -1)[1];
        String code = section.split("```(java)?", -1)[1];

        assertThat(Files.readString(Path.of("src/test/java/io/itinerant/routing/OsmRoadsTest.java")))
                .containsIgnoringWhitespaces("Instant start) throws IOException {" + code + "}");
    }

    @Test
    void aPlannerObeysTheRulesThatItIsGiven() throws IOException {
        WatchRule nothing = (before, next) -> false;
        RegionGraph graph = RegionGraph.of(Region.of("tainan", ZoneId.of("Asia/Taipei"), Region.Travel.ROADS), PLACES);
        try (TripPlanner planner = OsmRoads.open(Map.of("tainan", map), directory)
                .newPlanner(SearchSettings.defaults().withGenerations(2), List.of(nothing))) {
            Itinerary plan = planner.plan(graph, TRIP, START);

            assertThat(plan.status()).isEqualTo(Itinerary.Status.PARTIAL);
            assertThat(plan.skipped()).map(Skipped::placeId).containsExactly("fort");
        }
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, UTF-8, \uFEFF", "UTF-16, UTF-16, ''", "UTF-16LE, UTF-8, \uFEFF", "ISO-8859-1, ISO-8859-1, ''"})
    void readsXmlAsEditorsSaveIt(String encoding, String declared, String mark) throws IOException {
        String xml = GridTown.xml().replace("UTF-8'?>", declared + "'?><!-- café -->");
        Path saved = Files.writeString(directory.resolve("TOWN.OSM"), mark + xml, Charset.forName(encoding));

        assertThat(example(saved, directory, PLACES, TRIP, START)
                        .stops()
                        .get(1)
                        .leg()
                        .linkIds())
                .containsExactly("100");
    }

    @Test
    void aWayThatAnEditorHasDeletedIsNoRoad() throws IOException {
        Path edited = Files.writeString(
                directory.resolve("edited.osm"),
                GridTown.xml().replace("<way id='100'", "<way id='100' action='delete'"));

        assertThat(example(edited, directory, PLACES, TRIP, START)
                        .stops()
                        .get(1)
                        .leg()
                        .linkIds())
                .isNotEmpty()
                .doesNotContain("100");
    }

    @Test
    void aFileThatIsNoMapIsNamed() throws IOException {
        Path notes = Files.writeString(directory.resolve("notes.osm"), "not a map");

        assertThatIOException()
                .isThrownBy(() -> OsmRoads.open(Map.of("tainan", notes), directory))
                .withMessageStartingWith(notes + ": ");
    }

    private static Itinerary example(
            Path osmFile, Path cacheDirectory, List<Place> places, TripRequest trip, Instant start) throws IOException {
        var roads = OsmRoads.open(Map.of("tainan", osmFile), cacheDirectory);
        var graph = RegionGraph.of(Region.of("tainan", ZoneId.of("Asia/Taipei"), Region.Travel.ROADS), places);
        try (var planner = roads.newPlanner(SearchSettings.defaults())) {
            return planner.plan(graph, trip, start);
        }
    }
}
