package io.itinerant.stream;

import static org.assertj.core.api.Assertions.assertThat;

import io.itinerant.stream.kafka.Connection;
import java.nio.file.Path;
import java.util.Map;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.InvalidTxnStateException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.TransactionalIdAuthorizationException;
import org.apache.kafka.common.protocol.Errors;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.errors.LogAndContinueProcessingExceptionHandler;
import org.apache.kafka.streams.errors.LogAndFailProcessingExceptionHandler;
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
        assertThat(passes(new KafkaException(
                        "Unhandled error in EndTxnResponse: " + Errors.UNKNOWN_SERVER_ERROR.message())))
                .isTrue();
        assertThat(passes(new KafkaException(
                        "Unexpected error in InitProducerIdResponse; " + Errors.INVALID_TRANSACTION_TIMEOUT.message())))
                .isFalse();
    }

    @Test
    void noSettingMakesThePlannerSkipRecords() {
        StreamsConfig config = configWith(Map.of(
                "consumer.auto.offset.reset", "latest",
                "acks", "1",
                "processing.exception.handler", LogAndContinueProcessingExceptionHandler.class.getName()));

        assertThat(config.getMainConsumerConfigs("g", "c", 0)).containsEntry("auto.offset.reset", "earliest");
        assertThat(config.getProducerConfigs("c")).containsEntry("acks", "all");
        assertThat(config.getClass("processing.exception.handler"))
                .isEqualTo(LogAndFailProcessingExceptionHandler.class);
    }

    @Test
    void eachGroupProtocolGetsOnlyTheSettingsThatItTakes() {
        assertThat(configWith(Map.of("group.protocol", "consumer")).getMainConsumerConfigs("g", "c", 0))
                .containsEntry("session.timeout.ms", "10000");
        assertThat(configWith(Map.of("group.protocol", "streams")).getMainConsumerConfigs("g", "c", 0))
                .doesNotContainKey("session.timeout.ms");
    }

    private static StreamsConfig configWith(Map<String, String> given) {
        Connection connection = Connection.of("unused:1", "unused").withKafkaProperties(given);
        return new StreamsConfig(StreamsRunner.properties(ServiceSettings.of(connection, Path.of("unused"))));
    }

    private static boolean passes(Throwable cause) {
        return StreamsRunner.isTransient(new StreamsException("Cannot commit", cause));
    }
}
