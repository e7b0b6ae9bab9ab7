package io.itinerant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ListScenariosTest {
    private static final String REST = " --region=r --time-zone=UTC --kind=attraction";

    private StringWriter out;
    private StringWriter err;

    @Test
    void durationsThatLookLikeSecondsAreNotTakenAsMinutes() throws IOException {
        assertThat(run("csv @seconds-column/sheet.csv" + REST)).isEqualTo(2);
        assertThat(err.toString()).contains("sheet.csv:2: duration: \"5400\"", "--visit-unit seconds");
        assertThat(places("csv @seconds-column/sheet.csv --visit-unit=seconds"))
                .map(place -> place.path("visitMinutes").asInt(60))
                .containsExactly(90, 60);
    }

    @ParameterizedTest
    @CsvSource({"a.csv, 48.19, 16.38", "b.csv, 55.94, -3.2", "d.csv, 51.21, 4.40"})
    void otherHeadersAreRead(String file, double lat, double lon) throws IOException {
        List<JsonNode> places = places("csv @other-headers/" + file);

        assertThat(places).hasSize(2);
        assertThat(places.get(0).at("/location/lat").asDouble()).isEqualTo(lat);
        assertThat(places.get(0).at("/location/lon").asDouble()).isEqualTo(lon);
    }

    @Test
    void openingAndClosingColumnsBecomeTheHours() throws IOException {
        assertThat(places("csv @opening-columns/sheet.csv")
                        .get(0)
                        .path("openingHours")
                        .asText())
                .isEqualTo("19:15-23:59");
    }

    @Test
    void aLooseCellCostsOnlyItselfWhenLenient() throws IOException {
        assertThat(run("csv @loose-cells/sheet.csv" + REST)).isEqualTo(2);
        assertThat(err.toString()).contains("--lenient");
        assertThat(places("csv @loose-cells/sheet.csv --lenient")).hasSize(3);
        assertThat(err.toString()).contains("sheet.csv:3: price: \"Varies\"", "sheet.csv:4: price");
        assertThat(places("csv @loose-cells/nowhere.csv --lenient")).hasSize(1);
        assertThat(err.toString()).contains("nowhere.csv:3: place: \"Canal cruise\" has no lat and lon");
    }

    @Test
    void theSameCastleInTwoListsIsOnePlace() throws IOException {
        assertThat(places("csv @two-lists/mine.csv @two-lists/yours.csv")).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"p.geojson", "p.kml", "p.gpx"})
    void aPointInAMapFileBecomesAPlace(String file) throws IOException {
        assertThat(places("places @map-files/" + file)).singleElement().satisfies(place -> {
            assertThat(place.path("name").asText()).isEqualTo("Castle");
            assertThat(place.at("/location/lat").asDouble()).isEqualTo(47);
            assertThat(place.at("/location/lon").asDouble()).isEqualTo(9);
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            csv @map-files/p.kml                   | is KML; use itinerant import places
            csv @map-files/p.geojson               | is GeoJSON; use itinerant import places
            osm @map-files/p.gpx --time-zone=UTC   | is GPX; use itinerant import places
            wzdx @map-files/p.geojson              | is GeoJSON; use itinerant import places
            cifs @two-lists/mine.csv               | is a sheet saved as text; use itinerant import csv
            places @open-ended-works/feed.json     | is an Open511 feed; use itinerant import open511
            places @check-in/log.jsonl             | is an event log; use itinerant plan or send
            """)
    void theWrongImporterNamesTheRightOne(String command, String message) {
        assertThat(run(command + " --region=r")).isEqualTo(2);
        assertThat(err.toString()).contains(message);
    }

    private List<JsonNode> places(String command) throws IOException {
        assertThat(run(command + REST)).as(() -> err.toString()).isZero();
        List<JsonNode> events = new ObjectMapper()
                .readerFor(JsonNode.class)
                .<JsonNode>readValues(out.toString())
                .readAll();
        return events.stream().skip(1).map(event -> event.path("place")).toList();
    }

    private int run(String command) {
        out = new StringWriter();
        err = new StringWriter();
        String[] words = ("import " + command.replace("@", "src/test/scenarios/")).split(" ", -1);
        return InProcess.run(new PrintWriter(out), new PrintWriter(err), words);
    }
}
