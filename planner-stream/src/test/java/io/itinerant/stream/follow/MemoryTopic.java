package io.itinerant.stream.follow;

import io.itinerant.core.model.Event;
import io.itinerant.core.model.Removal;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.common.KafkaException;
import org.jspecify.annotations.Nullable;

/** A topic with no broker, for ids that start with "f:". */
final class MemoryTopic implements FeedTopic {
    final Map<String, Event> events = new HashMap<>();
    final List<String> log = new ArrayList<>();
    int accepts = Integer.MAX_VALUE;
    boolean readable = true;
    int zoneReads;

    @Nullable
    ZoneId zone = ZoneId.of("Europe/Malta");

    @Override
    public Map<String, Event> held() {
        if (!readable) {
            throw new KafkaException("away");
        }
        return events;
    }

    @Override
    public void send(List<Event> changes) {
        for (Event change : changes) {
            if (accepts-- <= 0) {
                throw new KafkaException("away");
            }
            KafkaFeedTopic.apply(change, events);
            log.add((change instanceof Removal ? "-" : "+") + change.id().substring("f:".length()));
        }
    }

    @Override
    public Optional<ZoneId> regionZone() {
        zoneReads++;
        return Optional.ofNullable(zone);
    }

    @Override
    public void close() {}
}
