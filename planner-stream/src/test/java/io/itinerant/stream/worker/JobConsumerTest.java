package io.itinerant.stream.worker;

import static org.assertj.core.api.Assertions.assertThat;

import io.itinerant.stream.codec.StoredFormat;
import io.itinerant.stream.message.MapJob;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class JobConsumerTest {
    @Test
    void aKindOfJobThatOnlyANewerWorkerKnowsIsPassedOver() {
        MapJob job = new MapJob("r", null, 0);
        byte[] known = StoredFormat.JOB.encode(job);
        byte[] unknown = new String(known, StandardCharsets.ISO_8859_1)
                .replace("MapJob", "BusJob")
                .getBytes(StandardCharsets.ISO_8859_1);
        assertThat(JobConsumer.decode(known)).isEqualTo(job);
        assertThat(JobConsumer.decode(unknown)).isNull();
    }
}
