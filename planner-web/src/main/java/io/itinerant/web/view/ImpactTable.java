package io.itinerant.web.view;

import io.itinerant.core.model.Itinerary;
import io.itinerant.stream.wire.Keys;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What trips lost in the revisions that name a closure. The oldest go when it is full. One thread writes, any may read. */
public final class ImpactTable {
    /** The trips that one closure changed, by id. The map is live and must not be changed. */
    public record ClosureLosses(String closureId, NavigableMap<String, TripLosses> trips) {}

    /** Never empty, and oldest first. */
    public record TripLosses(String tripId, List<Loss> losses) {}

    private record Entry(long timestamp, String region, String tripId, Loss loss) {
        String key() {
            return Keys.of(region, tripId);
        }
    }

    private final ByRegion<ClosureLosses> impacts = new ByRegion<>();
    private final Map<String, Loss.Baseline> baselines = new HashMap<>();
    private final Map<String, List<Entry>> byTrip = new HashMap<>();
    private final NavigableSet<Entry> byAge = new TreeSet<>(Comparator.comparingLong(Entry::timestamp)
            .thenComparing(Entry::key)
            .thenComparingInt(entry -> entry.loss.revision()));
    private final long maxBytes;
    private long bytes;
    private volatile @Nullable Instant forgottenUntil;

    ImpactTable(long maxBytes) {
        this.maxBytes = maxBytes;
    }

    void add(Itinerary plan, long timestamp) {
        String key = Keys.of(plan);
        Loss.Baseline last = baselines.get(key);
        if (last == null || last.revision() < plan.revision()) {
            baselines.put(key, Loss.Baseline.of(plan));
        }
        Loss.Baseline before = last != null && last.revision() == plan.revision() - 1 ? last : null;
        if (plan.revision() == 1 || (before != null && before.status() == Itinerary.Status.CANCELLED)) {
            // A trip's first plan takes nothing away.
            return;
        }
        Entry entry = new Entry(timestamp, plan.region(), plan.tripId(), Loss.of(plan, before));
        if (entry.loss.closures().isEmpty() || !byAge.add(entry)) {
            return;
        }
        byTrip.computeIfAbsent(key, added -> new ArrayList<>()).add(entry);
        bytes += entry.loss.bytes();
        update(entry, losses -> Stream.concat(losses, Stream.of(entry.loss)));
        while (bytes > maxBytes) {
            Entry oldest = byAge.first();
            remove(oldest);
            Instant at = Instant.ofEpochMilli(oldest.timestamp);
            Instant known = forgottenUntil;
            forgottenUntil = known != null && known.isAfter(at) ? known : at;
        }
    }

    void forget(String key) {
        baselines.remove(key);
        List.copyOf(byTrip.getOrDefault(key, List.of())).forEach(this::remove);
    }

    private void remove(Entry entry) {
        byAge.remove(entry);
        byTrip.computeIfPresent(entry.key(), (key, all) -> all.remove(entry) && all.isEmpty() ? null : all);
        bytes -= entry.loss.bytes();
        update(entry, losses -> losses.filter(loss -> !loss.equals(entry.loss)));
    }

    private void update(Entry entry, UnaryOperator<Stream<Loss>> change) {
        for (String id : entry.loss.closures()) {
            ClosureLosses impact =
                    impacts.of(entry.region).getOrDefault(id, new ClosureLosses(id, new ConcurrentSkipListMap<>()));
            impact.trips.compute(entry.tripId, (tripId, old) -> {
                List<Loss> losses = change.apply(old == null ? Stream.empty() : old.losses.stream())
                        .sorted(Comparator.comparingInt(Loss::revision))
                        .toList();
                return losses.isEmpty() ? null : new TripLosses(tripId, losses);
            });
            if (impact.trips.isEmpty()) {
                impacts.remove(entry.region, id);
            } else {
                impacts.put(entry.region, id, impact);
            }
        }
    }

    /** By the closure's id. */
    public NavigableMap<String, ClosureLosses> of(String region) {
        return impacts.of(region);
    }

    /** The time of the newest revision that went for want of room. */
    public Optional<Instant> forgottenUntil() {
        return Optional.ofNullable(forgottenUntil);
    }
}
