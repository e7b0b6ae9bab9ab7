package io.itinerant.formats.realtime;

import com.google.transit.realtime.GtfsRealtime.Alert;
import com.google.transit.realtime.GtfsRealtime.EntitySelector;
import com.google.transit.realtime.GtfsRealtime.TimeRange;
import com.google.transit.realtime.GtfsRealtime.TranslatedString;
import com.google.transit.realtime.GtfsRealtime.TranslatedString.Translation;
import com.google.transit.realtime.GtfsRealtime.TripDescriptor;
import io.itinerant.formats.feeds.ClosureFeed;
import io.itinerant.formats.realtime.Disruption.Span;
import io.itinerant.formats.realtime.Disruption.Target;
import io.itinerant.formats.text.DocumentException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What an alert of no service closes. */
final class Alerts {
    /** As many as a closure may have. */
    private static final int MAX_IDS = 5000;

    private final Selectors selectors;
    private final RunFinder runs;
    private final String language;

    Alerts(Selectors selectors, RunFinder runs, String language) {
        this.selectors = selectors;
        this.runs = runs;
        this.language = language;
    }

    /** By the suffix of their ids. */
    Map<String, Disruption> disruptions(Alert alert, long now) {
        if (alert.getInformedEntityCount() == 0) {
            throw new DocumentException("informed_entity: is missing");
        }
        String header = text(alert.getHeaderText());
        String reason = header.isEmpty() ? text(alert.getDescriptionText()) : header;
        List<Span> periods = periods(alert);
        Set<Target> targets = new LinkedHashSet<>();
        Map<DatedRun, Set<String>> stopsByRun = new LinkedHashMap<>();
        for (EntitySelector selector : alert.getInformedEntityList()) {
            Target target = selectors.target(selector);
            TripDescriptor trip = Selectors.tripOf(selector);
            if (target != null && isOneRun(trip, periods)) {
                DatedRun run = runs.find(trip, nearestTo(now, periods), false);
                if (run != null) {
                    stopsByRun
                            .computeIfAbsent(run, key -> new LinkedHashSet<>())
                            .add(selector.getStopId());
                }
            } else if (target != null) {
                targets.add(target);
            }
        }
        Map<String, Disruption> disruptions = new LinkedHashMap<>();
        int part = 0;
        for (Target target : merged(targets)) {
            String suffix = suffix(++part);
            periods.forEach(period -> disruptions.put(
                    suffix + (periods.size() == 1 ? "" : label(period)), new Disruption(target, period, null, reason)));
        }
        for (Map.Entry<DatedRun, Set<String>> run : stopsByRun.entrySet()) {
            List<String> stops = run.getValue().contains("") ? List.of() : List.copyOf(run.getValue());
            disruptions.put(suffix(++part), run.getKey().disruption(reason, stops, null));
        }
        return disruptions;
    }

    /** A trip with no date stands for its runs in the periods. If they have no end, that would be every day's. */
    private boolean isOneRun(TripDescriptor trip, List<Span> periods) {
        return !trip.getStartDate().isEmpty()
                || (!trip.getStartTime().isEmpty() && !selectors.runsOnce(trip.getTripId()))
                || (!trip.getTripId().isEmpty() && periods.stream().anyMatch(period -> period.until() == null));
    }

    /** The second of the periods that is nearest. */
    private static long nearestTo(long now, List<Span> periods) {
        return periods.stream()
                .map(period -> Math.min(
                        period.until() == null ? Long.MAX_VALUE : period.until().getEpochSecond(),
                        Math.max(period.from() == null ? 0 : period.from().getEpochSecond(), now)))
                .min(Comparator.comparingLong(second -> Math.abs(second - now)))
                .orElseThrow();
    }

    /** Joins the stops at which the same runs are closed, and then all that is closed at the same stops. */
    private static List<Target> merged(Set<Target> targets) {
        Map<List<Object>, List<Target>> byRuns = new LinkedHashMap<>();
        targets.forEach(target -> byRuns.computeIfAbsent(
                        List.of(
                                target.routeIds(),
                                target.tripIds(),
                                target.atStopIds().isEmpty()),
                        key -> new ArrayList<>())
                .add(target));
        Map<List<String>, List<Target>> byStops = new LinkedHashMap<>();
        byRuns.values()
                .forEach(same -> byStops.computeIfAbsent(union(same, Target::atStopIds), key -> new ArrayList<>())
                        .addAll(same));
        List<Target> merged = new ArrayList<>();
        byStops.forEach((atStops, same) -> {
            List<String> routes = union(same, Target::routeIds);
            List<String> stops = union(same, Target::stopIds);
            List<String> trips = union(same, Target::tripIds);
            for (int i = 0; i < Math.max(routes.size(), Math.max(stops.size(), trips.size())); i += MAX_IDS) {
                merged.add(new Target(page(routes, i), page(stops, i), page(trips, i), atStops));
            }
        });
        return merged;
    }

    private static List<String> union(List<Target> targets, Function<Target, List<String>> ids) {
        return targets.stream()
                .map(ids)
                .flatMap(List::stream)
                .distinct()
                .sorted()
                .toList();
    }

    private static List<String> page(List<String> ids, int first) {
        return ids.stream().skip(first).limit(MAX_IDS).toList();
    }

    /** One for each start. An alert with none holds for as long as it is in the feed. */
    private static List<Span> periods(Alert alert) {
        Map<Long, Long> ends = new TreeMap<>();
        for (TimeRange range : alert.getActivePeriodList()) {
            long start = RealtimeMessages.second(range.getStart(), "active_period.start");
            long end = RealtimeMessages.second(range.getEnd(), "active_period.end");
            if (end != 0 && end <= start) {
                throw new DocumentException("active_period.end: must be after start");
            }
            ends.merge(start, end, (one, other) -> one == 0 || other == 0 ? 0 : Math.max(one, other));
        }
        return (ends.isEmpty() ? Map.of(0L, 0L) : ends)
                .entrySet().stream()
                        .map(range -> new Span(instant(range.getKey()), instant(range.getValue()), null, false))
                        .toList();
    }

    private static @Nullable Instant instant(long second) {
        return second == 0 ? null : Instant.ofEpochSecond(second);
    }

    private static String suffix(int part) {
        return part == 1 ? "" : "#" + part;
    }

    private static String label(Span period) {
        return period.from() == null ? "" : "@" + LocalDateTime.ofInstant(period.from(), ZoneOffset.UTC);
    }

    /** In the language that is wanted, else in English, else in no stated language, else the first. */
    private String text(TranslatedString string) {
        List<Translation> given = string.getTranslationList().stream()
                .filter(translation -> !translation.getText().isBlank())
                .toList();
        return Stream.<Predicate<String>>of(
                        language::equalsIgnoreCase,
                        tag -> primary(tag).equalsIgnoreCase(primary(language)),
                        tag -> primary(tag).equalsIgnoreCase("en"),
                        String::isEmpty,
                        tag -> true)
                .flatMap(suits -> given.stream().filter(translation -> suits.test(translation.getLanguage())))
                .findFirst()
                .map(translation -> ClosureFeed.shortReason(translation.getText()))
                .orElse("");
    }

    private static String primary(String tag) {
        return tag.replaceFirst("[-_].*", "");
    }
}
