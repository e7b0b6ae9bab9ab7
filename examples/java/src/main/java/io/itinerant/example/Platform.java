package io.itinerant.example;

import io.itinerant.schemas.CauseType;
import io.itinerant.schemas.ClosureEvent;
import io.itinerant.schemas.ItineraryRecord;
import io.itinerant.schemas.ItineraryStatus;
import io.itinerant.schemas.PositionRecord;
import io.itinerant.schemas.StopRecord;
import io.itinerant.schemas.TripEvent;
import io.itinerant.schemas.serde.RegistrySerde;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** Asks for a trip, reads its itinerary, reports a closure, and reads the revision. */
public final class Platform {
    private static final String TRIPS = "itinerant.trip-requests";
    private static final String CLOSURES = "itinerant.closures";
    private static final String ITINERARIES = "itinerant.itineraries";
    private static final String REGION = "tainan";
    private static final ZoneId ZONE = ZoneId.of("Asia/Taipei");
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private Platform() {}

    /** Takes the brokers and the registry's URL, or uses those of {@code itinerant serve}. */
    public static void main(String[] args) throws InterruptedException, ExecutionException {
        String bootstrap = args.length > 0 ? args[0] : "127.0.0.1:9092";
        String registryUrl = args.length > 1 ? args[1] : "http://127.0.0.1:8081";
        RegistrySerde<SpecificRecord> serde = new RegistrySerde<>();
        serde.configure(Map.of("schema.registry.url", registryUrl), /* isKey= */ false);
        String id = "java-" + UUID.randomUUID().toString().substring(0, 8);
        // Of the trip, its itineraries and the closure, each in its own topic.
        String key = REGION + "/" + id;

        try (Producer<String, TripEvent> trips = producer(bootstrap, serde.forType(TripEvent.class));
                Producer<String, ClosureEvent> closures = producer(bootstrap, serde.forType(ClosureEvent.class));
                Consumer<String, ItineraryRecord> itineraries =
                        consumer(bootstrap, serde.forType(ItineraryRecord.class), id)) {
            itineraries.subscribe(List.of(ITINERARIES));

            TripEvent trip = dayTrip(id, LocalDate.now(ZONE).plusWeeks(1));
            trips.send(new ProducerRecord<>(TRIPS, key, trip)).get();
            printUntil(itineraries, key, CauseType.REQUEST);

            closures.send(new ProducerRecord<>(CLOSURES, key, closureDuring(trip)))
                    .get();
            printUntil(itineraries, key, CauseType.CLOSURE);

            // Tombstones cancel the trip and lift the closure.
            trips.send(new ProducerRecord<>(TRIPS, key, null)).get();
            closures.send(new ProducerRecord<>(CLOSURES, key, null)).get();
        }
    }

    private static TripEvent dayTrip(String id, LocalDate date) {
        return TripEvent.newBuilder()
                .setRegion(REGION)
                .setId(id)
                .setOriginBuilder(PositionRecord.newBuilder().setPlaceId("tainan-station"))
                .setStartAt(date.atTime(9, 0).atZone(ZONE).toInstant())
                .setEndBy(date.atTime(17, 0).atZone(ZONE).toInstant())
                .setMustVisit(List.of("chihkan-tower", "fort-zeelandia", "confucius-temple"))
                .build();
    }

    private static ClosureEvent closureDuring(TripEvent trip) {
        return ClosureEvent.newBuilder()
                .setRegion(REGION)
                .setId(trip.getId())
                .setFrom(trip.getStartAt())
                .setUntil(trip.getEndBy())
                .setReason("repairs")
                .setPlaceIds(List.of("fort-zeelandia"))
                .build();
    }

    private static <T> Producer<String, T> producer(String bootstrap, Serde<T> values) {
        return new KafkaProducer<>(
                Map.of("bootstrap.servers", bootstrap, "max.block.ms", "10000"),
                new StringSerializer(),
                values.serializer());
    }

    private static Consumer<String, ItineraryRecord> consumer(
            String bootstrap, Serde<ItineraryRecord> values, String group) {
        return new KafkaConsumer<>(
                Map.ofEntries(
                        Map.entry("bootstrap.servers", bootstrap),
                        Map.entry("group.id", group),
                        Map.entry("auto.offset.reset", "earliest"),
                        // Without this, a consumer also sees the revisions of aborted transactions.
                        Map.entry("isolation.level", "read_committed")),
                new StringDeserializer(),
                values.deserializer());
    }

    /** Prints a trip's revisions until one has this cause. */
    private static void printUntil(Consumer<String, ItineraryRecord> itineraries, String key, CauseType awaited) {
        Instant deadline = Instant.now().plus(PATIENCE);
        boolean found = false;
        while (!found) {
            if (Instant.now().isAfter(deadline)) {
                throw new IllegalStateException("No revision of " + key + " came for the " + awaited);
            }
            for (ConsumerRecord<String, ItineraryRecord> record : itineraries.poll(Duration.ofMillis(200))) {
                // A record without a value is the tombstone of a trip that ended long ago.
                if (key.equals(record.key()) && record.value() != null) {
                    print(record.value());
                    found |= record.value().getCauses().stream().anyMatch(cause -> cause.getType() == awaited);
                }
            }
        }
    }

    private static void print(ItineraryRecord itinerary) {
        System.out.println("Revision " + itinerary.getRevision() + ": " + itinerary.getStatus());
        for (StopRecord stop : itinerary.getStops()) {
            System.out.printf(
                    "  %tR %s%n",
                    stop.getStartAt().atZone(ZoneId.of(itinerary.getTimeZone())),
                    Objects.requireNonNullElse(stop.getName(), stop.getKind()));
        }
        itinerary
                .getSkipped()
                .forEach(place -> System.out.println("  skipped " + place.getPlaceId() + ": " + place.getReason()));
        if (itinerary.getStatus() == ItineraryStatus.INFEASIBLE) {
            throw new IllegalStateException("The trip cannot be made. Was the service started with --example?");
        }
    }
}
