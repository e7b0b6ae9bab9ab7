package io.itinerant.stream;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.kafka.common.errors.InvalidTxnStateException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.TransactionalIdAuthorizationException;
import org.apache.kafka.streams.errors.StreamsException;
import org.junit.jupiter.api.Test;

class StreamsRunnerTest {
    @Test
    void aLostBrokerOrTransactionPassesButABugOrARefusalDoesNot() {
        assertThat(passes(new TimeoutException("away"))).isTrue();
        assertThat(passes(new InvalidTxnStateException("aborted during a pause")))
                .isTrue();
        assertThat(passes(new TransactionalIdAuthorizationException("refused"))).isFalse();
        assertThat(passes(new IllegalStateException("a bug"))).isFalse();
    }

    private static boolean passes(Throwable cause) {
        return StreamsRunner.isPassing(new StreamsException("Cannot commit", cause));
    }
}
