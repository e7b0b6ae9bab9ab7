package io.itinerant.stream.worker;

import io.itinerant.stream.message.InboxMessage;
import io.itinerant.stream.message.JobId;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Tells the planner each second which jobs a worker still holds, so that it can issue those of a dead worker again soon, and
 * leave a slow worker alone.
 */
record Heartbeat(Supplier<List<JobId>> held, Consumer<InboxMessage> planner) {
    static final Duration EVERY = Duration.ofSeconds(1);

    void beat() {
        held.get().stream()
                .collect(Collectors.groupingBy(JobId::region))
                .forEach((region, jobs) -> planner.accept(new InboxMessage.Holding(region, jobs)));
    }
}
