package io.itinerant.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.itinerant.core.model.Cause;
import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.Stop;
import io.itinerant.core.search.SearchSettings;
import io.itinerant.embedded.EmbeddedStack;
import io.itinerant.routing.roads.RoadAtlas;
import io.itinerant.stream.PlannerService;
import io.itinerant.stream.ServiceSettings;
import io.itinerant.stream.client.OutputReader;
import io.itinerant.stream.kafka.Connection;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Carries on from a data directory that release 1.0.0 left. {@code MakeData}, beside the archive, says what is in it. */
@Timeout(300)
class UpgradeTest {
    private static final Path RELEASE = Path.of("src/test/upgrade/1.0.0");
    private static final Instant NOW = Instant.parse("2031-05-05T09:30:00Z");
    private static final Duration WAIT = Duration.ofMinutes(2);

    @TempDir
    Path directory;

    @ParameterizedTest(name = "from the {0}")
    @ValueSource(strings = {"stores", "changelogs"})
    void theServiceCarriesOn(String source) throws IOException {
        try (EmbeddedStack stack = EmbeddedStack.start(unzip())) {
            Isle isle = new Isle(Connection.of(stack.bootstrap(), stack.registryUrl()), directory);
            assertThat(stack.stateDirectory()).isNotEmptyDirectory();
            ServiceSettings settings = ServiceSettings.of(
                            isle.connection(),
                            source.equals("stores") ? stack.stateDirectory() : directory.resolve("empty"))
                    .withTripClock(() -> NOW)
                    .withSearch(SearchSettings.defaults().withGenerations(3).withThreads(1))
                    .withMaps(new RoadAtlas(Map.of("isle", RELEASE.resolve("isle.osm")), directory.resolve("roads")));
            try (OutputReader<Itinerary> reader = OutputReader.itineraries(isle.connection())) {
                assertThat(summaries(reader))
                        .containsExactlyInAnyOrder(
                                "finished 1 [REQUEST] [fort]",
                                "hindered 1 [REQUEST] [fort, cove]",
                                "edited 1 [REQUEST] [fort]",
                                "hindered 2 [CLOSURE] [fort]");
                try (PlannerService service = PlannerService.start(settings)) {
                    carryOn(service, isle, reader);
                }
            }
        }
    }

    private static void carryOn(PlannerService service, Isle isle, OutputReader<Itinerary> reader) throws IOException {
        service.awaitQuiet(WAIT);
        assertThat(summaries(reader))
                .as("the job in flight asked for the cove, which is still cut off; the inbox held a request")
                .containsExactlyInAnyOrder("edited 2 [REQUEST] [fort]", "unread 1 [REQUEST] [fort]");

        for (String log : List.of("1-planned", "2-closed", "3-in-flight", "4-in-inbox")) {
            isle.send(Files.readAllLines(RELEASE.resolve(log + ".jsonl")).stream()
                    .filter(line -> !log.equals("1-planned") || !line.contains("edited"))
                    .collect(Collectors.joining("\n")));
        }
        service.awaitQuiet(WAIT);
        assertThat(summaries(reader)).as("repeats, also of the finished trip").isEmpty();

        isle.send("{\"remove\": {\"type\": \"closure\", \"region\": \"isle\", \"id\": \"rockfall\"}}");
        service.awaitQuiet(WAIT);
        assertThat(summaries(reader))
                .containsExactlyInAnyOrder("hindered 3 [REOPENING] [fort, cove]", "edited 3 [REOPENING] [fort, cove]");

        isle.send(Files.readString(RELEASE.resolve("4-in-inbox.jsonl")).replace("unread", "finished"));
        service.awaitQuiet(WAIT);
        assertThat(summaries(reader)).containsExactly("finished 2 [REQUEST] [fort]");
    }

    /** Of the revisions since the last call. */
    private static List<String> summaries(OutputReader<Itinerary> reader) {
        return reader.readToEnd(WAIT).stream()
                .map(plan -> plan.tripId() + " " + plan.revision() + " "
                        + plan.causes().stream().map(Cause::type).toList() + " "
                        + plan.stops().stream()
                                .filter(Stop::isVisit)
                                .map(Stop::placeId)
                                .toList())
                .toList();
    }

    private Path unzip() throws IOException {
        Path data = directory.resolve("data");
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(RELEASE.resolve("data.zip")))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Path file = data.resolve(entry.getName());
                Files.createDirectories(entry.isDirectory() ? file : file.getParent());
                if (!entry.isDirectory()) {
                    Files.copy(zip, file);
                }
            }
        }
        return data;
    }
}
