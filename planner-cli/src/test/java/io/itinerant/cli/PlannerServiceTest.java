package io.itinerant.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.itinerant.core.search.SearchSettings;
import io.itinerant.stream.PlannerService;
import io.itinerant.stream.Role;
import io.itinerant.stream.ServiceSettings;
import io.itinerant.stream.kafka.Connection;
import io.itinerant.stream.kafka.Partitions;
import io.itinerant.stream.wire.Topics;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.function.UnaryOperator;
import org.apache.kafka.clients.admin.ListOffsetsOptions;
import org.apache.kafka.clients.producer.RoundRobinPartitioner;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** What the service does about Kafka's own ways, on a real broker. */
@Timeout(180)
@ExtendWith(SharedPlatform.class)
class PlannerServiceTest {
    @TempDir
    Path directory;

    @Test
    void aSolverThatCannotBeStoppedEndsTheServiceAndItsSuccessorAnswers(Platform platform) throws Exception {
        Isle isle = new Isle(platform.open().withTopics(new Topics("stuck")), directory);
        Semaphore never = new Semaphore(0);
        ServiceSettings settings = settings(isle.connection()).withLongestSolve(Duration.ofSeconds(1));
        try (PlannerService service = PlannerService.start(settings, real -> (graph, trip, now) -> {
            never.acquireUninterruptibly();
            throw new IllegalStateException("as the test wants");
        })) {
            service.awaitReady(Duration.ofMinutes(1));
            isle.send(Isle.REGION + Isle.trip("a"));

            assertThatThrownBy(service::awaitStopped)
                    .isInstanceOf(KafkaException.class)
                    .hasMessageContaining("a solver thread cannot be stopped");
            assertThat(service.isReady()).isFalse();
        } finally {
            never.release(10);
        }
        try (PlannerService successor = isle.serve()) {
            assertThat(isle.run("watch", "--json", "--count=1").out()).contains("\"tripId\":\"a\"");
            successor.awaitReady(Duration.ofMinutes(1));
        }
    }

    @Test
    void tasksStartWithoutAnyInput(Platform platform) {
        SimpleMeterRegistry meters = new SimpleMeterRegistry();
        ServiceSettings settings =
                settings(platform.open().withTopics(new Topics("unfed"))).withRole(Role.PLANNER);
        try (PlannerService service = PlannerService.start(settings, UnaryOperator.identity(), meters)) {
            service.awaitReady(Duration.ofMinutes(1));

            await().atMost(Duration.ofMinutes(1))
                    .until(() -> meters.get("itinerant.planner.tasks").gauge().value() == 2);
        }
    }

    @Test
    void aPlatformsOwnClientSettingsLoseAndReorderNothing(Platform platform) throws Exception {
        Isle isle = new Isle(platform.open().withTopics(new Topics("habits")), directory);
        Connection connection = isle.connection()
                .withKafkaProperties(Map.of(
                        "group.protocol", "consumer",
                        "auto.offset.reset", "latest",
                        "partitioner.class", RoundRobinPartitioner.class.getName()));
        try (PlannerService service = PlannerService.start(settings(connection))) {
            for (int hour = 5; hour < 9; hour++) {
                isle.send(Isle.REGION + Isle.trip("a").replace("T09:", "T0" + hour + ":"));
                service.awaitQuiet(Duration.ofMinutes(1));
            }
        }
        String topic = connection.topics().itineraries();
        List<TopicPartition> both = List.of(new TopicPartition(topic, 0), new TopicPartition(topic, 1));
        assertThat(Partitions.ends(platform.admin(), both, new ListOffsetsOptions())
                        .values())
                .contains(0L);
        assertThat(isle.run("watch", "--json", "--count=4").out()).contains("\"revision\":4");
    }

    @Test
    void theReplicationFactorCountsForEveryTopic(Platform platform) {
        Connection connection = platform.open()
                .withTopics(new Topics("replicated"))
                .withKafkaProperties(Map.of("replication.factor", "3"));

        assertThatThrownBy(() -> PlannerService.start(settings(connection)))
                .hasMessageContainingAll("Cannot create the topic replicated.", "3");
    }

    private ServiceSettings settings(Connection connection) {
        return ServiceSettings.of(connection, directory.resolve("state"))
                .withPartitions(2)
                .withSearch(SearchSettings.defaults().withGenerations(3).withThreads(1));
    }
}
