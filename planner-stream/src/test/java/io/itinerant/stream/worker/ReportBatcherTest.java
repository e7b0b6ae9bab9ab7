package io.itinerant.stream.worker;

import static org.assertj.core.api.Assertions.assertThat;

import io.itinerant.stream.message.InboxMessage;
import io.itinerant.stream.message.JobId;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class ReportBatcherTest {
    private final BlockingQueue<InboxMessage> sent = new LinkedBlockingQueue<>();

    @Test
    void anUrgentReportTakesTheHeldOnesAlongInOrder() {
        ReportBatcher outbox = new ReportBatcher(sent::add, Duration.ofDays(1));
        outbox.sendSoon(report(1));
        outbox.sendSoon(report(2));
        assertThat(sent).isEmpty();
        outbox.send(report(3));
        outbox.flush();
        assertThat(sent).containsExactly(report(1), report(2), report(3));
    }

    @Test
    void aHeldReportLeavesThoughNoOtherFollows() throws InterruptedException {
        ReportBatcher outbox = new ReportBatcher(sent::add, Duration.ofMillis(1));
        for (int number = 1; number <= 2; number++) {
            outbox.sendSoon(report(number));
            assertThat(sent.poll(1, TimeUnit.MINUTES)).isEqualTo(report(number));
        }
    }

    private static InboxMessage.Report report(int number) {
        return new InboxMessage.Returned(new JobId("r", "t", number));
    }
}
