package io.itinerant.bench.chaos;

import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Event;
import io.itinerant.core.model.Removal;
import io.itinerant.core.model.TripRequest;
import io.itinerant.stream.kafka.Connection;
import io.itinerant.stream.kafka.InternalNames;
import io.itinerant.stream.kafka.RecordSerdes;
import io.itinerant.stream.wire.Keys;
import io.itinerant.stream.wire.Topics;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;

/** A platform's producer: new trips, edits, cancellations, closures, reopenings, now and then a broken record, and the {@link CityLife}. */
final class Workload implements AutoCloseable {
    private static final long TICK_MILLIS = 500;
    private static final int DAYS = 30;
    private static final int TICKS_PER_DAY = 30;
    private static final byte[] BROKEN = "not Avro".getBytes(StandardCharsets.UTF_8);

    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    private final List<String> regions = SyntheticTowns.regions();
    private final Instant firstDay =
            LocalDate.now(ZoneOffset.UTC).plusDays(7).atStartOfDay().toInstant(ZoneOffset.UTC);
    private final List<TripRequest> trips = new ArrayList<>();
    private final List<Closure> closures = new ArrayList<>();
    private final List<Future<?>> sent = new ArrayList<>();
    private final Topics topics;
    private final RecordSerdes serdes;
    private final Producer<byte[], byte[]> producer;
    private final RegistryClient registry;
    private final TopicAudit audit;
    private final Random random;
    private final CityLife city;
    private @Nullable Future<?> ticking;
    private int ticks;
    private int serial;
    private int tripSchema;
    private int addedFields;

    Workload(Connection connection, RegistryClient registry, TopicAudit audit, Random random) {
        this.topics = connection.topics();
        this.serdes = new RecordSerdes(connection);
        this.producer = connection.producer();
        this.registry = registry;
        this.audit = audit;
        this.random = random;
        city = new CityLife(stay -> audit.hasAnswered(Keys.of(stay)), random);
    }

    synchronized void start() {
        regions.forEach(region -> SyntheticTowns.graph(region, random).forEach(this::send));
        city.graph().forEach(this::send);
        producer.flush();
        ticking = timer.scheduleWithFixedDelay(this::tick, 0, TICK_MILLIS, TimeUnit.MILLISECONDS);
    }

    private synchronized void tick() {
        String region = regions.get(random.nextInt(regions.size()));
        trips.add(request(region));
        switch (++ticks % 8) {
            case 0, 4 -> {
                Closure closure = SyntheticTowns.closure(region, "closure" + serial++, anyDay(), random);
                closures.add(closure);
                send(closure);
            }
            case 6 -> {
                Closure lifted = closures.remove(random.nextInt(closures.size()));
                send(new Removal(Event.Type.CLOSURE, lifted.region(), lifted.id()));
            }
            case 2 -> {
                // A recent trip, so that edits meet jobs in flight.
                TripRequest old = trips.get(trips.size() - 1 - random.nextInt(Math.min(8, trips.size())));
                send(SyntheticTowns.trip(old.region(), old.id(), "request" + serial++, anyDay(), random));
            }
            case 3 -> cancel(trips.get(random.nextInt(trips.size())));
            default -> {}
        }
        if (ticks % 4 == 1) {
            city.next().forEach(this::send);
        }
        if (ticks % 20 == 0) {
            send(Event.Type.TRIP, region + "/broken" + serial++, BROKEN);
        }
    }

    private void cancel(TripRequest trip) {
        if (audit.hasAnswered(Keys.of(trip))) {
            trips.remove(trip);
            send(new Removal(Event.Type.TRIP, trip.region(), trip.id()));
        }
    }

    String inbox() {
        return new InternalNames(topics).inbox();
    }

    /** Asks for a new trip in each region, and returns their keys. */
    synchronized List<String> requestEverywhere() {
        List<Event> arrival = city.arrival();
        arrival.forEach(this::send);
        return Stream.concat(
                        regions.stream().map(this::request), arrival.stream().filter(TripRequest.class::isInstance))
                .map(Keys::of)
                .toList();
    }

    /** From here on, requests are written with a schema that the service has not seen. */
    synchronized void evolveSchema() throws IOException {
        tripSchema = registry.registerWithField(topics.of(Event.Type.TRIP), tripSchema, "added" + addedFields);
        addedFields++;
    }

    private TripRequest request(String region) {
        TripRequest trip = SyntheticTowns.trip(region, "trip" + serial, "request" + serial++, anyDay(), random);
        send(trip);
        return trip;
    }

    /** The days move on, so that a closure concerns as many trips late in a run as early. */
    private Instant anyDay() {
        return firstDay.plus(Duration.ofDays(ticks / TICKS_PER_DAY + random.nextInt(DAYS)));
    }

    private void send(Event event) {
        byte[] value = event instanceof Removal ? null : serdes.writeEvent(event);
        if (value != null && event instanceof TripRequest) {
            if (addedFields == 0) {
                tripSchema = ByteBuffer.wrap(value).getInt(1);
            }
            // Each added field is null, which is a zero byte.
            value = ByteBuffer.wrap(Arrays.copyOf(value, value.length + addedFields))
                    .putInt(1, tripSchema)
                    .array();
        }
        send(event.type(), Keys.of(event), value);
    }

    private void send(Event.Type type, String key, byte @Nullable [] value) {
        sent.add(producer.send(new ProducerRecord<>(topics.of(type), key.getBytes(StandardCharsets.UTF_8), value)));
    }

    /** Throws what has ended the traffic, if anything has. */
    void requireRunning() throws InterruptedException, ExecutionException {
        if (ticking != null && ticking.isDone()) {
            ticking.get();
        }
    }

    /** Returns the number of records, once the broker has acknowledged them all. */
    int finish() throws InterruptedException, ExecutionException {
        requireRunning();
        timer.shutdown();
        if (!timer.awaitTermination(2, TimeUnit.MINUTES)) {
            throw new ChaosFailure("the producer did not stop");
        }
        for (Future<?> record : sent) {
            record.get();
        }
        return sent.size();
    }

    @Override
    public void close() {
        timer.shutdownNow();
        producer.close(Duration.ZERO);
    }
}
