package io.itinerant.stream.worker;

import static org.assertj.core.api.Assertions.assertThat;

import io.itinerant.stream.message.Inbound;
import io.itinerant.stream.message.JobId;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class OutboxTest {
    private final BlockingQueue<Inbound> sent = new LinkedBlockingQueue<>();

    @Test
    void anUrgentReportTakesTheHeldOnesAlongInOrder() {
        Outbox outbox = new Outbox(sent::add, Duration.ofDays(1));
        outbox.sendSoon(report(1));
        outbox.sendSoon(report(2));
        assertThat(sent).isEmpty();
        outbox.send(report(3));
        outbox.flush();
        assertThat(sent).containsExactly(report(1), report(2), report(3));
    }

    @Test
    void aHeldReportLeavesThoughNoOtherFollows() throws InterruptedException {
        Outbox outbox = new Outbox(sent::add, Duration.ofMillis(1));
        for (int number = 1; number <= 2; number++) {
            outbox.sendSoon(report(number));
            assertThat(sent.poll(1, TimeUnit.MINUTES)).isEqualTo(report(number));
        }
    }

    private static Inbound.Report report(int number) {
        return new Inbound.Returned(new JobId("r", "t", number));
    }
}
