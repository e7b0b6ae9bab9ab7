package io.itinerant.stream.codec;

import static org.assertj.core.api.Assertions.assertThat;

import io.itinerant.core.model.Event;
import io.itinerant.stream.codec.Layouts.Layout;
import io.itinerant.stream.kafka.InternalNames;
import io.itinerant.stream.message.GraphUpdate;
import io.itinerant.stream.message.InboxMessage;
import io.itinerant.stream.message.WorkerJob;
import io.itinerant.stream.planner.DispatchSettings;
import io.itinerant.stream.planner.PlannerControl;
import io.itinerant.stream.planner.PlannerTopology;
import io.itinerant.stream.store.StoreTable;
import io.itinerant.stream.store.StoreTables;
import io.itinerant.stream.wire.Topics;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.streams.TopologyDescription;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the stores and internal topics to the bytes that running deployments have. */
class GoldenBytesTest {
    private static final String TOMBSTONE = "-";

    private final Layouts layouts = new Layouts();

    @BeforeAll
    static void writeOnRequest() throws IOException {
        if (Boolean.getBoolean("golden.write")) {
            Files.createDirectories(fileOf(Out.VERSION).getParent());
            Files.write(fileOf(Out.VERSION), lines(new Layouts()));
        }
    }

    @Test
    void whatIsWrittenHasNotChanged() throws IOException {
        assertThat(lines(layouts))
                .as("the layouts; docs/architecture.md says how to change one")
                .containsExactlyInAnyOrderElementsOf(Files.readAllLines(fileOf(Out.VERSION)));
    }

    @Test
    void everyVersionSoFarIsRead() throws IOException {
        Map<String, Layout> byName = layouts.all.stream().collect(Collectors.toMap(Layout::name, layout -> layout));
        for (int version = 1; version <= Out.VERSION; version++) {
            for (String line : Files.readAllLines(fileOf(version))) {
                String[] parts = line.split(" ", 2);
                assertThat(byName).containsKey(parts[0]);
                Layout layout = byName.get(parts[0]);
                byte[] bytes =
                        parts[1].equals(TOMBSTONE) ? null : HexFormat.of().parseHex(parts[1]);
                assertThat(layout.reader().apply(bytes))
                        .as("%s, version %d", parts[0], version)
                        .isEqualTo(layout.value());
            }
        }
    }

    @Test
    void everyMessageAndTableHasASample() throws ReflectiveOperationException {
        List<Class<?>> messages = Stream.of(InboxMessage.class, WorkerJob.class, GraphUpdate.class)
                .flatMap(GoldenBytesTest::kinds)
                .toList();
        assertThat(layouts.all)
                .<Class<?>>map(layout -> layout.value().getClass())
                .containsAll(messages);
        for (Method method : StoreTables.class.getMethods()) {
            if (method.getReturnType() == StoreTable.class) {
                Object table = method.getParameterCount() == 0
                        ? method.invoke(layouts.tables)
                        : method.invoke(layouts.tables, Event.Type.PLACE);
                assertThat(layouts.sampledTables).as(method.getName()).contains((StoreTable<?>) table);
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
                                DispatchSettings.DEFAULT,
                                new PlannerControl(),
                                task -> {})
                        .build(itinerary -> null, rejection -> null)
                        .describe()
                        .subtopologies())
                .extracting(TopologyDescription.Subtopology::id)
                .containsExactly(0);
    }

    private static Stream<Class<?>> kinds(Class<?> type) {
        return type.isSealed()
                ? Arrays.stream(type.getPermittedSubclasses()).flatMap(GoldenBytesTest::kinds)
                : Stream.of(type);
    }

    private static List<String> lines(Layouts layouts) {
        return layouts.all.stream()
                .map(layout -> layout.name() + " "
                        + (layout.bytes() == null ? TOMBSTONE : HexFormat.of().formatHex(layout.bytes())))
                .toList();
    }

    private static Path fileOf(int version) {
        return Path.of("src/test/golden/version-" + version + ".txt");
    }
}
