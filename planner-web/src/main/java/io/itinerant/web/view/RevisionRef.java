package io.itinerant.web.view;

import io.itinerant.core.model.Cause;
import io.itinerant.core.model.Itinerary;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/**
 * Where an itinerary is in its topic, with what can be said of it without reading it.
 *
 * @param answersRequest whether a new or changed request was among its causes
 */
public record RevisionRef(
        int number, Itinerary.Status status, boolean answersRequest, long timestamp, int partition, long offset) {
    static RevisionRef of(Itinerary itinerary, ConsumerRecord<byte[], byte[]> record) {
        return new RevisionRef(
                itinerary.revision(),
                itinerary.status(),
                itinerary.status() != Itinerary.Status.CANCELLED
                        && itinerary.causes().stream().anyMatch(cause -> cause.type() == Cause.Type.REQUEST),
                record.timestamp(),
                record.partition(),
                record.offset());
    }
}
