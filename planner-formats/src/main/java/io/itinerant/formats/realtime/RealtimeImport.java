package io.itinerant.formats.realtime;

import com.google.transit.realtime.GtfsRealtime.Alert;
import com.google.transit.realtime.GtfsRealtime.FeedEntity;
import com.google.transit.realtime.GtfsRealtime.FeedHeader;
import com.google.transit.realtime.GtfsRealtime.FeedMessage;
import com.google.transit.realtime.GtfsRealtime.TripUpdate;
import io.itinerant.core.model.InvalidFieldException;
import io.itinerant.core.model.Removal;
import io.itinerant.formats.feeds.ClosureFeed;
import io.itinerant.formats.feeds.FeedSettings;
import io.itinerant.formats.text.DocumentException;
import io.itinerant.formats.text.InputFile;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The closures of one poll of a GTFS-Realtime feed, which may come as several messages. An entry is an alert, by its
 * entity's id, or a run: the ids of trip updates need not last from poll to poll.
 */
public final class RealtimeImport extends ClosureFeed {
    private final Map<Omission, Integer> leftOut = new EnumMap<>(Omission.class);
    private final Map<String, String> entryByEntity = new HashMap<>();
    /** The entries and the entities' ids that it has a word on. */
    private final Set<String> stated = new HashSet<>();
    /** Those of them that it deletes. */
    private final Set<String> deleted = new LinkedHashSet<>();

    private final RunFinder runs;
    private final TripUpdates updates = new TripUpdates(this::leaveOut);
    private final Alerts alerts;
    private final boolean hasTimetable;
    private final Instant now;
    private int entities;

    /**
     * @param language the BCP 47 tag of the language that reasons should be in
     * @param now stands in for the timestamp of a feed that has none
     */
    public RealtimeImport(FeedSettings settings, @Nullable StaticTimetable timetable, String language, Instant now) {
        super(settings);
        this.now = now;
        hasTimetable = timetable != null;
        runs = new RunFinder(timetable, settings.zone(), this::leaveOut);
        alerts = new Alerts(new Selectors(timetable, this::leaveOut), runs, language);
    }

    /**
     * Reads a message. A differential one amends those that were read before it. An entity that is unreadable becomes
     * one of the {@link #problems}.
     *
     * @throws DocumentException if the bytes are no such message
     */
    public void read(InputFile file) {
        FeedMessage message = RealtimeMessages.parse(file.bytes());
        long timestamp = RealtimeMessages.second(message.getHeader().getTimestamp(), "header.timestamp");
        boolean amends = message.getHeader().getIncrementality() == FeedHeader.Incrementality.DIFFERENTIAL;
        differential |= amends;
        stamp(timestamp == 0 ? null : Instant.ofEpochSecond(timestamp));
        for (int i = 0; i < message.getEntityCount(); i++) {
            FeedEntity entity = message.getEntity(i);
            try {
                take(entity, timestamp == 0 ? now.getEpochSecond() : timestamp, amends);
            } catch (DocumentException | InvalidFieldException e) {
                leaveOut(Omission.UNREADABLE);
                reportUnreadable(file.name(), i, entity.getId(), e);
            }
        }
        entities += message.getEntityCount();
    }

    /** Keeps which run each entity was about, where this poll does not say. */
    @Override
    public void inherit(ClosureFeed previous, List<String> held) {
        if (!(previous instanceof RealtimeImport earlier)) {
            return;
        }
        Predicate<String> isHeld = hasClosureAmong(held);
        earlier.entryByEntity.forEach((entity, entry) -> {
            if ((differential || unreadable.contains(entity)) && isHeld.test(entry)) {
                entryByEntity.putIfAbsent(entity, entry);
            }
        });
    }

    /** What is deleted by name is lifted even if no earlier closure is known. */
    @Override
    public List<Removal> lift(ClosureFeed previous, List<String> held) {
        Set<String> known = previous instanceof RealtimeImport earlier ? earlier.entryByEntity.keySet() : Set.of();
        Stream<String> named =
                deleted.stream().filter(id -> !known.contains(id)).map(settings.idPrefix()::concat);
        return super.lift(previous, Stream.concat(held.stream(), named).toList());
    }

    /** A differential feed leaves alone what it does not mention. */
    @Override
    protected Predicate<String> endedSince(ClosureFeed previous) {
        Set<String> doubtful = withEntries(unreadable, previous);
        Set<String> restated = withEntries(stated, previous);
        return id -> !isOf(doubtful, id) && (!differential || isOf(restated, id));
    }

    @Override
    public List<String> notices() {
        List<String> notices = new ArrayList<>();
        if (!hasTimetable
                && closures().stream()
                        .anyMatch(item -> !item.closure().transitTripIds().isEmpty()
                                && item.closure().runStart() == null)) {
            notices.add(
                    "Some trips come with no start time, so which day's run is meant is estimated. --gtfs makes it exact.");
        }
        if (differential) {
            notices.add(DIFFERENTIAL_NOTICE);
        }
        return notices;
    }

    @Override
    public String summary() {
        List<Item> items = closures();
        long delays = items.stream()
                .filter(item -> item.closure().delaySeconds() != null)
                .count();
        String reasons = leftOut.entrySet().stream()
                .map(count -> count.getValue() + " " + count.getKey().words)
                .collect(Collectors.joining(", "));
        return "Entities: " + entities + ". Closures: " + (items.size() - delays) + ", delays: " + delays
                + ". Left out: " + (leftOut.isEmpty() ? "0" : reasons) + ".";
    }

    private void take(FeedEntity entity, long timestamp, boolean amends) {
        String id = entity.getId();
        if (entity.getIsDeleted()) {
            if (amends && !id.isBlank()) {
                deleted.add(id);
                forget(id);
            }
        } else if (entity.hasTripUpdate()) {
            take(id, entity.getTripUpdate(), timestamp, amends);
        } else if (!entity.hasAlert()) {
            leaveOut(entity.hasVehicle() ? Omission.VEHICLE : Omission.OTHER_KIND);
        } else if (entity.getAlert().getEffect() != Alert.Effect.NO_SERVICE) {
            leaveOut(Omission.OTHER_EFFECT);
            keep(id, id, Map.of(), amends);
        } else if (id.isBlank()) {
            throw new DocumentException("id: is missing");
        } else {
            keep(id, id, alerts.disruptions(entity.getAlert(), timestamp), amends);
        }
    }

    private void take(String id, TripUpdate update, long timestamp, boolean amends) {
        if (!TripUpdates.isTimetabled(update.getTrip())) {
            leaveOut(Omission.ADDED);
            return;
        }
        List<Long> times = update.getStopTimeUpdateList().stream()
                .map(UpdatedCall::timeOf)
                .filter(time -> time != 0)
                .toList();
        // The last is the one that stays in the feed while the vehicle moves on.
        DatedRun run = runs.find(
                update.getTrip(), times.isEmpty() ? timestamp : times.get(times.size() - 1), !times.isEmpty());
        if (run != null) {
            keep(id, run.name(), updates.disruptions(update, run, timestamp), amends);
        }
    }

    private void keep(String entity, String entry, Map<String, Disruption> disruptions, boolean amends) {
        List<Item> items = new ArrayList<>();
        disruptions.forEach(
                (suffix, each) -> items.add(each.item(settings.region(), settings.idPrefix() + entry + suffix)));
        if (amends) {
            forget(entity);
            closuresByEntry.remove(entry);
        }
        stated.add(entry);
        entryByEntity.put(entity, entry);
        List<Item> earlier = items.isEmpty() ? null : closuresByEntry.putIfAbsent(entry, items);
        if (items.equals(earlier)) {
            leaveOut(Omission.REPEATED);
        } else if (earlier != null) {
            throw new DocumentException("an earlier, different entity is about the same run or has the same id");
        }
    }

    private void forget(String entity) {
        String entry = entryByEntity.getOrDefault(entity, entity);
        closuresByEntry.remove(entry);
        stated.add(entry);
        stated.add(entity);
    }

    /** The ids, and the entries that entities of those ids had. */
    private static Set<String> withEntries(Set<String> ids, ClosureFeed previous) {
        Set<String> entries = new HashSet<>(ids);
        if (previous instanceof RealtimeImport earlier) {
            ids.forEach(id -> entries.add(earlier.entryByEntity.getOrDefault(id, id)));
        }
        return entries;
    }

    private void leaveOut(Omission why) {
        leftOut.merge(why, 1, Integer::sum);
    }
}
