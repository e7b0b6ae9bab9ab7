package io.itinerant.stream.codec;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.cbor.databind.CBORMapper;
import io.itinerant.stream.kafka.InternalNames;
import io.itinerant.stream.message.GraphUpdate;
import io.itinerant.stream.message.InboxMessage;
import io.itinerant.stream.message.WorkerJob;
import io.itinerant.stream.planner.PlannerControl;
import io.itinerant.stream.planner.PlannerTopology;
import io.itinerant.stream.store.StoreTable;
import io.itinerant.stream.store.StoreTables;
import io.itinerant.stream.wire.Topics;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.streams.TopologyDescription;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the stores and internal topics to the bytes that running deployments have. */
class GoldenBytesTest {
    private static final String TOMBSTONE = "-";
    private static final Path VERSION_1 = Path.of("src/test/golden/version-1.txt");
    private static final Path VERSION_2 = Path.of("src/test/golden/version-2.txt");
    private static final Path SHAPES = Path.of("src/test/golden/shapes.txt");

    /** The samples that had other names in release 1.0.0. */
    private static final Map<String, String> RENAMED = Map.of(
            "inbox:Refused", "inbox:Rejected",
            "jobs:AGAIN", "jobs:RETRY",
            "jobs:SUSPECT", "jobs:QUARANTINED",
            "symbols:Resolution$State", "symbols:ClosureResolution$State");

    private final Layouts layouts = new Layouts();
    private final Map<String, List<String>> shapes = Shapes.of(layouts);

    /** Only adds lines, so that all that was ever released stays held. */
    @BeforeAll
    static void writeOnRequest() throws IOException {
        if (Boolean.getBoolean("golden.write")) {
            Layouts layouts = new Layouts();
            add(
                    VERSION_2,
                    layouts.all.stream()
                            .map(layout -> layout.name() + " "
                                    + (layout.bytes() == null
                                            ? TOMBSTONE
                                            : HexFormat.of().formatHex(layout.bytes()))));
            add(
                    SHAPES,
                    Shapes.of(layouts).entrySet().stream()
                            .map(shape -> shape.getKey() + " " + String.join(" ", shape.getValue())));
        }
    }

    @Test
    void everyVersionSoFarIsRead() throws IOException {
        for (Path file : List.of(VERSION_1, VERSION_2)) {
            for (Line line : lines(file)) {
                if (line.name().startsWith("symbols:")) {
                    // A count, then each symbol after its doubled length.
                    List<String> symbols = new ArrayList<>();
                    byte[] bytes = line.bytes();
                    for (int at = 2; at < bytes.length; at += 1 + bytes[at] / 2) {
                        symbols.add(new String(bytes, at + 1, bytes[at] / 2, StandardCharsets.UTF_8));
                    }
                    assertThat(shapes.get(line.name().replace("symbols:", "enum:")))
                            .as(line.name())
                            .containsAll(symbols);
                } else {
                    Layouts.Layout layout = layouts.named(line.name());
                    assertThat(layout.reader().apply(line.bytes()))
                            .as("%s in %s", line.name(), file)
                            .isEqualTo(layout.value());
                }
            }
        }
    }

    @Test
    void whatIsWrittenOnlyAddsToWhatOlderReleasesRead() throws IOException {
        for (Line line : lines(VERSION_2)) {
            byte[] written = layouts.named(line.name()).bytes();
            if (line.bytes() == null) {
                assertThat(written).isNull();
            } else {
                assertThat(written[0]).isEqualTo(line.bytes()[0]);
                assertExtends(line.name(), tree(written), tree(line.bytes()));
            }
        }
    }

    @Test
    void nothingIsRenamedMovedOrRemovedAndOldConstructorsStay() throws IOException {
        for (Line line : lines(SHAPES)) {
            List<String> released =
                    line.rest().isEmpty() ? List.of() : List.of(line.rest().split(" "));
            List<String> today = shapes.get(line.name());
            assertThat(today)
                    .as("%s; docs/architecture.md says how to change a stored type", line.name())
                    .containsAll(released);
            if (line.name().startsWith("record:")) {
                assertThat(today.subList(0, released.size())).as(line.name()).isEqualTo(released);
                assertThat(Shapes.hasConstructor(layouts, line.name(), released.size()))
                        .as("%s keeps its constructor of %s", line.name(), released)
                        .isTrue();
            }
        }
    }

    @Test
    void everyMessageAndTableHasASample() throws ReflectiveOperationException {
        List<Class<?>> messages = Stream.of(InboxMessage.class, WorkerJob.class, GraphUpdate.class)
                .flatMap(Shapes::kinds)
                .filter(kind -> kind != GraphUpdate.Unreadable.class)
                .toList();
        assertThat(layouts.all)
                .<Class<?>>map(layout -> layout.value().getClass())
                .containsAll(messages);
        for (Field field : StoreTables.class.getFields()) {
            if (field.getType() == StoreTable.class) {
                assertThat(layouts.sampledTables).as(field.getName()).contains((StoreTable<?>)
                        field.get(layouts.tables));
            }
        }
    }

    @Test
    void stateIsFoundUnderTheSameNamesAndPartitions() {
        InternalNames names = new InternalNames(Topics.DEFAULT);
        assertThat(List.of(names.intakeGroup(), names.plannerGroup(), names.workerGroup()))
                .containsExactly("itinerant.intake", "itinerant.planner", "itinerant.workers");
        assertThat(List.of(names.inbox(), names.graph(), names.jobs()))
                .containsExactly("itinerant.internal.inbox", "itinerant.internal.graph", "itinerant.internal.jobs");
        // Kafka's murmur2 of these is -790332482 and 479470107.
        assertThat(InternalNames.partitionOf("foobar", 1000)).isEqualTo(166);
        assertThat(InternalNames.partitionOf("abc", 1000)).isEqualTo(107);
        // A task's directory is named by the number of its sub-topology.
        assertThat(new PlannerTopology(
                                Topics.DEFAULT,
                                InstantSource.system(),
                                new PlannerControl(new SimpleMeterRegistry()),
                                task -> {})
                        .build(itinerary -> null, rejection -> null)
                        .describe()
                        .subtopologies())
                .extracting(TopologyDescription.Subtopology::id)
                .containsExactly(0);
    }

    private record Line(String name, String rest) {
        byte[] bytes() {
            return rest.equals(TOMBSTONE) ? null : HexFormat.of().parseHex(rest);
        }
    }

    private static List<Line> lines(Path file) throws IOException {
        List<Line> lines = Files.readAllLines(file).stream()
                .map(line -> (line + " ").split(" ", 2))
                .map(parts -> new Line(RENAMED.getOrDefault(parts[0], parts[0]), parts[1].strip()))
                .toList();
        assertThat(lines).isNotEmpty();
        return lines;
    }

    private static void add(Path file, Stream<String> lines) throws IOException {
        List<String> held = Files.readAllLines(file);
        Files.write(
                file,
                lines.map(String::strip).filter(line -> !held.contains(line)).toList(),
                StandardOpenOption.APPEND);
    }

    private static JsonNode tree(byte[] bytes) throws IOException {
        return new CBORMapper().readTree(bytes, 1, bytes.length - 1);
    }

    private static void assertExtends(String path, JsonNode today, JsonNode released) {
        if (released.isArray() && today.isArray()) {
            for (int i = 0; i < released.size(); i++) {
                assertExtends(path + "[" + i + "]", today.path(i), released.get(i));
            }
        } else {
            assertThat(today).as(path).isEqualTo(released);
        }
    }
}
