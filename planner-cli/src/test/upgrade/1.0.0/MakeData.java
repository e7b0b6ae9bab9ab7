package io.itinerant.cli;

import io.itinerant.cli.embedded.EmbeddedStack;
import io.itinerant.core.search.SearchSettings;
import io.itinerant.maps.roads.RoadAtlas;
import io.itinerant.stream.PlannerService;
import io.itinerant.stream.Role;
import io.itinerant.stream.ServiceSettings;
import io.itinerant.stream.intake.Intake;
import io.itinerant.stream.intake.Screening;
import io.itinerant.stream.kafka.Connection;
import io.itinerant.stream.kafka.Inbox;
import io.itinerant.stream.kafka.RecordSerdes;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.common.config.ConfigResource;

/** Runs on the jars of release 1.0.0, and starts what {@code serve --data} starts, but with a clock that it sets. */
final class MakeData {
    private static final Duration WAIT = Duration.ofMinutes(2);
    private static final long SETTLE_MILLIS = 8_000;
    private static volatile Instant now = Instant.parse("2031-05-01T08:00:00Z");

    public static void main(String[] args) throws Exception {
        Path work = Path.of(args[0]);
        try (EmbeddedStack stack = EmbeddedStack.start(work.resolve("data"))) {
            Connection kafka = Connection.of(stack.bootstrap(), stack.registryUrl());
            ServiceSettings settings = ServiceSettings.of(kafka, stack.stateDirectory())
                    .withPartitions(1)
                    .withTripClock(() -> now)
                    .withSearch(SearchSettings.defaults().withGenerations(3).withThreads(1))
                    .withMaps(new RoadAtlas(Map.of("isle", Path.of("isle.osm")), work.resolve("roads")));
            try (PlannerService service = PlannerService.start(settings)) {
                service.hold();
                send(kafka, "1-planned.jsonl");
                service.awaitQuiet(WAIT);
                // The first trip has finished, and the other two are at the fort.
                now = Instant.parse("2031-05-05T09:30:00Z");
                send(kafka, "2-closed.jsonl");
                service.awaitQuiet(WAIT);
            }
            try (PlannerService planner = PlannerService.start(settings.withRole(Role.PLANNER))) {
                planner.awaitReady(WAIT);
                send(kafka, "3-in-flight.jsonl");
                Thread.sleep(SETTLE_MILLIS);
            }
            Screening screening = new Screening(kafka.topics(), new RecordSerdes(kafka)::readEvent);
            Inbox inbox = new Inbox(kafka, 1);
            Intake intake = new Intake(kafka, screening, inbox);
            intake.start(Throwable::printStackTrace);
            send(kafka, "4-in-inbox.jsonl");
            Thread.sleep(SETTLE_MILLIS);
            intake.close();
            inbox.close();
            keepForEver(kafka);
        }
        System.exit(0);
    }

    private static void send(Connection kafka, String log) {
        PrintWriter err = new PrintWriter(System.err, true);
        if (Main.run(err, err, "send", log, "--bootstrap=" + kafka.bootstrap(), "--registry=" + kafka.registryUrl()) != 0) {
            throw new IllegalStateException("Could not send " + log);
        }
    }

    /** Whatever the date when a broker opens the records, it must neither delete nor compact them, nor refuse their times. */
    private static void keepForEver(Connection kafka) throws Exception {
        String century = Long.toString(Duration.ofDays(36_525).toMillis());
        List<AlterConfigOp> forEver = Stream.of("retention.ms", "min.compaction.lag.ms", "message.timestamp.after.max.ms")
                .map(name -> new AlterConfigOp(new ConfigEntry(name, century), AlterConfigOp.OpType.SET))
                .toList();
        try (Admin admin = kafka.admin()) {
            for (String topic : admin.listTopics().names().get()) {
                admin.incrementalAlterConfigs(Map.of(new ConfigResource(ConfigResource.Type.TOPIC, topic), forEver))
                        .all()
                        .get();
            }
        }
    }
}
