package io.itinerant.routing.transit;

import io.itinerant.core.model.LegSegment;
import io.itinerant.core.model.Location;
import io.itinerant.core.travel.GtfsTimes;
import io.itinerant.core.travel.Polyline;
import io.itinerant.core.travel.Site;
import io.itinerant.core.travel.TimetableIds;
import io.itinerant.core.travel.Timetables;
import io.itinerant.routing.gtfs.Feed;
import io.itinerant.routing.gtfs.ServiceDays;
import io.itinerant.routing.gtfs.StopPattern;
import io.itinerant.routing.gtfs.TransferRule;
import io.itinerant.routing.gtfs.TransitLine;
import io.itinerant.routing.gtfs.TransitRun;
import io.itinerant.routing.gtfs.TransitStop;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** A region's feeds as one network, whose stops, patterns and runs are numbered. Immutable. */
public final class TransitNetwork implements TimetableIds {

    /** At the stop before a bus or a tram leaves, and on the platform or the quay before anything else does. */
    private static final int KERB_MARGIN = 60;

    private static final int PLATFORM_MARGIN = 120;

    /** One of a line's stop patterns, whose {@code stops} are the network's. */
    static final class Variant {
        final int index;
        final StopPattern pattern;
        final int[] stops;

        /** By call, as the pattern has them. */
        final boolean[] boards;

        final boolean[] alights;
        final List<Run> runs = new ArrayList<>();

        private Variant(int index, StopPattern pattern, int firstStop) {
            this.index = index;
            this.pattern = pattern;
            stops = pattern.calls().stream()
                    .mapToInt(call -> firstStop + call.stop())
                    .toArray();
            boards = new boolean[stops.length];
            alights = new boolean[stops.length];
            for (int i = 0; i < stops.length; i++) {
                boards[i] = pattern.calls().get(i).boards();
                alights[i] = pattern.calls().get(i).alights();
            }
        }
    }

    static final class Run {
        final int index;
        final Variant line;
        final TransitRun planned;

        /** An index of the feeds. */
        final int feed;

        private Run(int index, Variant line, TransitRun planned, int feed) {
            this.index = index;
            this.line = line;
            this.planned = planned;
            this.feed = feed;
        }

        String routeId() {
            return line.pattern.line().id();
        }

        int seconds() {
            return planned.arrivals()[line.stops.length - 1];
        }
    }

    final List<Feed> feeds;
    final List<TransitStop> stops = new ArrayList<>();
    final List<Variant> lines = new ArrayList<>();
    final List<Run> runs = new ArrayList<>();

    /** With the network's numbers for their stops. */
    final List<TransferRule> transfers = new ArrayList<>();

    final List<Timetables.FeedDates> dates = new ArrayList<>();

    /** By stop, the lines that call there, and how long before a departure a traveller is to be there. */
    final List<List<Variant>> linesAt = new ArrayList<>();

    final int[] margin;

    /** The most seconds that a run takes, and that one ends after its service day's origin. */
    final int longestRun;

    final int latestEnd;

    private final Set<String> routeIds = new HashSet<>();
    private final Map<String, List<Run>> byTrip = new HashMap<>();
    private final Map<String, List<Integer>> byStopOrStation = new HashMap<>();
    private final STRtree served = new STRtree();

    public TransitNetwork(List<Feed> feeds) {
        this.feeds = List.copyOf(feeds);
        IntStream.range(0, feeds.size()).forEach(this::addFeed);
        margin = new int[stops.size()];
        for (int stop = 0; stop < stops.size(); stop++) {
            boolean kerb = linesAt.get(stop).stream()
                    .map(line -> line.pattern.line().vehicle())
                    .allMatch(vehicle -> vehicle == LegSegment.Vehicle.BUS || vehicle == LegSegment.Vehicle.TRAM);
            margin[stop] = kerb ? KERB_MARGIN : PLATFORM_MARGIN;
            if (!linesAt.get(stop).isEmpty()) {
                served.insert(around(locationOf(stop), 0), stop);
            }
        }
        served.build();
        longestRun = runs.stream().mapToInt(Run::seconds).max().orElse(0);
        latestEnd = runs.stream()
                .mapToInt(run -> run.planned.start() + run.seconds())
                .max()
                .orElse(0);
    }

    private void addFeed(int number) {
        Feed feed = feeds.get(number);
        int first = stops.size();
        for (TransitStop stop : feed.stops()) {
            Stream.of(stop.id(), stop.stationId())
                    .filter(Objects::nonNull)
                    .distinct()
                    .forEach(id -> byStopOrStation
                            .computeIfAbsent(id, unused -> new ArrayList<>())
                            .add(stops.size()));
            stops.add(stop);
            linesAt.add(new ArrayList<>());
        }
        feed.lines().forEach(line -> routeIds.add(line.id()));
        feed.unusableTripIds().forEach(id -> byTrip.putIfAbsent(id, new ArrayList<>()));
        for (StopPattern pattern : feed.patterns()) {
            Variant line = new Variant(lines.size(), pattern, first);
            lines.add(line);
            Arrays.stream(line.stops)
                    .distinct()
                    .forEach(stop -> linesAt.get(stop).add(line));
            for (TransitRun planned : pattern.runs()) {
                Run run = new Run(runs.size(), line, planned, number);
                runs.add(run);
                line.runs.add(run);
                byTrip.computeIfAbsent(planned.tripId(), unused -> new ArrayList<>(1))
                        .add(run);
            }
        }
        feed.transfers()
                .forEach(rule -> transfers.add(new TransferRule(
                        first + rule.from(),
                        first + rule.to(),
                        rule.fromRouteId(),
                        rule.toRouteId(),
                        rule.fromTripId(),
                        rule.toTripId(),
                        rule.seconds())));
        List<LocalDate> ends = servicesOf(number).stream()
                .filter(days -> !days.days().isEmpty())
                .flatMap(days -> Stream.of(days.first(), days.last()))
                .toList();
        dates.add(new Timetables.FeedDates(feed.name(), Collections.min(ends), Collections.max(ends)));
    }

    List<ServiceDays> servicesOf(int feed) {
        return feeds.get(feed).patterns().stream()
                .flatMap(pattern -> pattern.runs().stream())
                .map(TransitRun::days)
                .distinct()
                .toList();
    }

    @Override
    public boolean hasRoute(String id) {
        return routeIds.contains(id);
    }

    @Override
    public boolean hasTrip(String id) {
        return byTrip.containsKey(id);
    }

    @Override
    public List<String> platformsOf(String id) {
        return stopsOf(id).stream().map(stop -> stops.get(stop).id()).toList();
    }

    List<Integer> stopsOf(String stopOrStationId) {
        return byStopOrStation.getOrDefault(stopOrStationId, List.of());
    }

    List<Run> runsOf(String tripId) {
        return byTrip.getOrDefault(tripId, List.of());
    }

    Location locationOf(int stop) {
        return stops.get(stop).location();
    }

    /** As an end of a walk. */
    Site siteOf(int stop) {
        return new Site(stops.get(stop).id(), locationOf(stop));
    }

    /** Those where a line calls, as the crow flies, in the order of their numbers. */
    int[] stopsWithin(Location point, double meters) {
        IntStream.Builder found = IntStream.builder();
        served.query(around(point, meters), stop -> found.add((Integer) stop));
        return found.build()
                .filter(stop -> locationOf(stop).metersTo(point) <= meters)
                .sorted()
                .toArray();
    }

    private static Envelope around(Location point, double meters) {
        Envelope box = new Envelope(point.lon(), point.lon(), point.lat(), point.lat());
        box.expandBy(
                meters / Polyline.METERS_PER_DEGREE / Math.max(1e-3, Math.cos(Math.toRadians(point.lat()))),
                meters / Polyline.METERS_PER_DEGREE);
        return box;
    }

    /** The service dates of a feed whose runs may be under way between two seconds since 1970. */
    List<LocalDate> serviceDates(int feed, long begin, long end) {
        ZoneId zone = feeds.get(feed).zone();
        return LocalDate.ofInstant(Instant.ofEpochSecond(begin - latestEnd), zone)
                .minusDays(1)
                .datesUntil(
                        LocalDate.ofInstant(Instant.ofEpochSecond(end), zone).plusDays(2))
                .filter(date -> origin(feed, date) + latestEnd >= begin && origin(feed, date) <= end)
                .toList();
    }

    long origin(int feed, LocalDate date) {
        return GtfsTimes.origin(date, feeds.get(feed).zone());
    }

    /** The seconds since 1970 at which the run is timetabled to begin, for the days on which it is under way between two. */
    LongStream startsOf(Run run, long begin, long end) {
        return serviceDates(run.feed, begin, end).stream()
                .filter(run.planned.days()::has)
                .mapToLong(date -> origin(run.feed, date) + run.planned.start())
                .filter(start -> start <= end && start + run.seconds() >= begin);
    }

    /** The ride from one call of a run to a later one. */
    LegSegment ride(LegSegment.Mode mode, Run run, int from, int to, long seconds) {
        List<Location> shape = new ArrayList<>();
        int meters = 0;
        for (StopPattern.Call call : run.line.pattern.calls().subList(from + 1, to + 1)) {
            Polyline.decode(call.polyline()).forEach(point -> Polyline.extend(shape, point));
            meters += call.meters();
        }
        TransitLine line = run.line.pattern.line();
        TransitStop on = stops.get(run.line.stops[from]);
        TransitStop off = stops.get(run.line.stops[to]);
        return new LegSegment(
                mode,
                (int) seconds,
                meters,
                Polyline.encode(shape),
                line.id(),
                line.name(),
                run.planned.headsigns().get(from),
                run.planned.tripId(),
                on.id(),
                on.name(),
                off.id(),
                off.name(),
                line.vehicle());
    }
}
