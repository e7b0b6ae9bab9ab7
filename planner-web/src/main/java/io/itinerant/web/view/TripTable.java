package io.itinerant.web.view;

import io.itinerant.core.model.Event;
import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.TripRequest;
import io.itinerant.stream.codec.StoredFormat;
import io.itinerant.stream.message.SourcePosition;
import io.itinerant.stream.wire.Keys;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The newest request of each trip, encoded, and where its recent revisions are. One thread writes, any may read. */
public final class TripTable {
    static final int MAX_REVISIONS = 20;

    /** As long as the planner remembers a trip. The requests topic has no tombstone for one that simply ended. */
    private static final Duration RETENTION = Duration.ofDays(30);

    /**
     * The newest record of a trip's key. That of a cancelled or long-ended trip has no bytes, and keeps a late record out.
     *
     * @param since the timestamp of the first record that said this
     * @param knownSince that of the first record of this key that was read
     * @param cancelledAt that of the newest cancellation that was read, or 0
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Request(
            byte @Nullable [] bytes,
            SourcePosition source,
            long since,
            long knownSince,
            long cancelledAt,
            long forgetAt) {

        public boolean isCancelled() {
            return bytes == null;
        }

        /** Not before any cancellation so far, and before any that is to come. */
        public long asOf() {
            return Math.max(source.timestamp(), cancelledAt);
        }

        public Optional<TripRequest> read() {
            return Optional.ofNullable(bytes).map(held -> (TripRequest) StoredFormat.EVENT.decode(held));
        }
    }

    private final ByRegion<Request> requests = new ByRegion<>();
    private final Map<String, List<RevisionRef>> revisions = new ConcurrentHashMap<>();
    private final RevisionNotifier notifier;

    TripTable(RevisionNotifier notifier) {
        this.notifier = notifier;
    }

    /** Takes a request or its removal, by the planner's rule for which of two records wins. */
    void take(Event event, SourcePosition source, Instant now) {
        Request held = requests.of(event.region()).get(event.id());
        long cancelledAt = cancelledAt(held, event, source);
        if (held != null && !source.supersedes(held.source)) {
            // A cancellation that another partition brings late still divides two trips of one id.
            requests.put(
                    event.region(),
                    event.id(),
                    new Request(held.bytes, held.source, held.since, held.knownSince, cancelledAt, held.forgetAt));
            return;
        }
        byte[] bytes = null;
        long end = source.timestamp();
        if (event instanceof TripRequest trip) {
            bytes = StoredFormat.EVENT.encode(trip);
            end = Math.max(end, trip.endBy().toEpochMilli());
        }
        long forgetAt = end + RETENTION.toMillis();
        if (forgetAt < now.toEpochMilli()) {
            bytes = null;
        }

        long since = held != null && Arrays.equals(held.bytes, bytes) ? held.since : source.timestamp();
        SourcePosition kept = source.after(held == null ? null : held.source);
        long knownSince = held == null ? source.timestamp() : held.knownSince;
        requests.put(event.region(), event.id(), new Request(bytes, kept, since, knownSince, cancelledAt, forgetAt));
    }

    private static long cancelledAt(@Nullable Request held, Event event, SourcePosition source) {
        long known = held == null ? 0 : held.cancelledAt;
        if (event instanceof TripRequest) {
            return known;
        }
        // It comes after the request that it ends, even if its producer's clock is behind.
        boolean ends = held != null && !held.isCancelled() && source.supersedes(held.source);
        return Math.max(source.timestamp(), held != null && ends ? held.asOf() + 1 : known);
    }

    void add(String key, RevisionRef revision) {
        // After partitions are added to the topic, a trip's revisions can be read out of order.
        NavigableMap<Integer, RevisionRef> recent = new TreeMap<>();
        revisions.getOrDefault(key, List.of()).forEach(held -> recent.put(held.number(), held));
        recent.put(revision.number(), revision);
        if (recent.size() > MAX_REVISIONS) {
            recent.pollFirstEntry();
        }
        revisions.put(key, List.copyOf(recent.values()));
        notifier.wake(key);
    }

    void forgetRevisions(String key) {
        revisions.remove(key);
    }

    /** Only for one who has caught up: a record that is long over still keeps out an older one of another partition. */
    void sweep(Instant now) {
        requests.removeIf(request -> request.forgetAt < now.toEpochMilli());
    }

    public NavigableMap<String, Request> requests(String region) {
        return requests.of(region);
    }

    public Optional<TripRequest> request(String region, String id) {
        return Optional.ofNullable(requests.of(region).get(id)).flatMap(Request::read);
    }

    /** Oldest first. */
    public List<RevisionRef> revisions(String region, String id) {
        // With a slash in the region, the key would be another trip's.
        return region.contains("/") ? List.of() : revisions.getOrDefault(Keys.of(region, id), List.of());
    }

    /**
     * Whether a revision belongs to a cancelled trip, whose id may now be another traveller's. Both topics are asked:
     * the planner may not have answered the cancellation yet, or compaction may have taken it from the requests.
     */
    public boolean isOfCancelledTrip(String region, String id, RevisionRef revision) {
        Request request = requests.of(region).get(id);
        return request == null
                || revision.timestamp() < request.cancelledAt
                || revisions(region, id).stream()
                        .anyMatch(last ->
                                last.status() == Itinerary.Status.CANCELLED && last.number() >= revision.number());
    }

    public Optional<RevisionRef> newest(String region, String id) {
        return revisions(region, id).stream().reduce((older, newer) -> newer);
    }
}
