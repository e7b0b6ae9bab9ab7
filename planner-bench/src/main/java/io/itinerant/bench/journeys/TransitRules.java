package io.itinerant.bench.journeys;

import io.itinerant.bench.journeys.EarliestArrival.VehicleRide;
import io.itinerant.core.model.LegSegment;
import io.itinerant.core.model.Location;
import io.itinerant.core.travel.Blockage;
import io.itinerant.core.travel.GtfsTimes;
import io.itinerant.core.travel.Route;
import io.itinerant.core.travel.Router;
import io.itinerant.core.travel.Site;
import io.itinerant.routing.gtfs.Feed;
import io.itinerant.routing.gtfs.StopPattern;
import io.itinerant.routing.gtfs.TransferRule;
import io.itinerant.routing.gtfs.TransitRun;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/**
 * Itinerant's rules for walking and changing on one feed, stated apart from its router so that they can judge it. The
 * exceptions for changes off the map, within a station and between certain lines are left out.
 */
final class TransitRules {
    static final int KERB_MARGIN = 60;
    static final int MAX_WAIT_SECONDS = 3 * 3600;
    static final int MIN_SAVING_SECONDS = 120;

    private static final int PLATFORM_MARGIN = 120;
    private static final int CHANGE_SLACK = 60;
    private static final int CHANGE_METERS = 400;
    private static final int CHANGE_WALK_SECONDS = 8 * 60;
    private static final int REACH_SECONDS = 15 * 60;
    private static final int LINE_REACH_SECONDS = 30 * 60;
    private static final int MAX_REACH_SECONDS = 60 * 60;
    private static final int ENOUGH_STOPS = 12;
    private static final double METERS_PER_SECOND = 1.25;

    private final Feed feed;
    private final Router streets;

    /** Of the stops at which something calls. */
    private final Map<String, Location> locations = new TreeMap<>();

    private final Set<String> platforms = new HashSet<>();
    private final Map<List<String>, Integer> ruled = new HashMap<>();

    TransitRules(Feed feed, Router streets) {
        this.feed = feed;
        this.streets = streets;
        for (StopPattern pattern : feed.patterns()) {
            LegSegment.Vehicle vehicle = pattern.line().vehicle();
            for (StopPattern.Call call : pattern.calls()) {
                locations.put(idOf(call.stop()), feed.stops().get(call.stop()).location());
                if (vehicle != LegSegment.Vehicle.BUS && vehicle != LegSegment.Vehicle.TRAM) {
                    platforms.add(idOf(call.stop()));
                }
            }
        }
        feed.transfers().stream()
                .filter(rule -> Stream.of(rule.fromRouteId(), rule.toRouteId(), rule.fromTripId(), rule.toTripId())
                        .allMatch(Objects::isNull))
                .forEach(rule -> ruled.putIfAbsent(List.of(idOf(rule.from()), idOf(rule.to())), rule.seconds()));
    }

    /** With an id, as places and stops have. */
    static Site siteAt(Location location) {
        return new Site(location.toString(), location);
    }

    /** By no ferry, since those that run are in the timetable. */
    static int walkSeconds(Router streets, int from, int to) {
        Set<Blockage> ferries = new HashSet<>();
        Route route;
        do {
            route = streets.route(from, to, ferries);
        } while (route != null && ferries.addAll(route.ferries()));
        return route == null ? Router.NO_ROUTE : route.flow().seconds();
    }

    int walkSeconds(Location from, Location to) {
        return walkSeconds(streets, pointOf(from), pointOf(to));
    }

    Set<String> stops() {
        return locations.keySet();
    }

    Location locationOf(String stop) {
        return Objects.requireNonNull(locations.get(stop));
    }

    /** How long before a departure one must be at the stop. */
    int margin(String stop) {
        return platforms.contains(stop) ? PLATFORM_MARGIN : KERB_MARGIN;
    }

    /** The longest walk between the door and a stop. */
    int reachSeconds(Location door) {
        return walksFrom(door).size() < ENOUGH_STOPS ? MAX_REACH_SECONDS : LINE_REACH_SECONDS;
    }

    /** Whether a walk of so many seconds joins the two. Beyond the usual reach, only a line's two nearest stops count. */
    boolean reaches(Location door, String stop, int seconds) {
        Map<String, Integer> walks = walksFrom(door);
        if (seconds <= REACH_SECONDS || walks.size() < ENOUGH_STOPS) {
            return seconds <= MAX_REACH_SECONDS;
        }
        return seconds <= LINE_REACH_SECONDS
                && feed.patterns().stream()
                        .map(pattern -> pattern.calls().stream()
                                .map(call -> idOf(call.stop()))
                                .distinct()
                                .toList())
                        .anyMatch(stops -> stops.contains(stop)
                                && stops.stream()
                                                .filter(other -> !other.equals(stop)
                                                        && walks.getOrDefault(other, Router.NO_ROUTE) <= seconds)
                                                .count()
                                        < 2);
    }

    /** By stop, up to a line's reach. */
    private Map<String, Integer> walksFrom(Location door) {
        IntUnaryOperator seconds = streets.minSecondsFrom(pointOf(door));
        Map<String, Integer> walks = new HashMap<>();
        locations.forEach((id, stop) -> {
            if (door.metersTo(stop) <= LINE_REACH_SECONDS * METERS_PER_SECOND) {
                walks.put(id, seconds.applyAsInt(pointOf(stop)));
            }
        });
        walks.values().removeIf(walk -> walk > LINE_REACH_SECONDS);
        return walks;
    }

    /** From an arrival at one stop to a departure from the same or another; {@link Router#NO_ROUTE} if that is no change. */
    int changeSeconds(String from, String to) {
        Integer rule = ruled.get(List.of(from, to));
        if (rule == null ? locationOf(from).metersTo(locationOf(to)) > CHANGE_METERS : rule == TransferRule.FORBIDDEN) {
            return Router.NO_ROUTE;
        }
        int walk = from.equals(to)
                ? 0
                : streets.minSecondsFrom(pointOf(locationOf(from))).applyAsInt(pointOf(locationOf(to)));
        if (rule != null && rule != TransferRule.USUAL) {
            return Math.max(rule, walk);
        }
        return rule == null && walk > CHANGE_WALK_SECONDS
                ? Router.NO_ROUTE
                : Math.min(Router.NO_ROUTE, walk + margin(to) + CHANGE_SLACK);
    }

    /** Whether the feed has the ride at those times, and lets a traveller on and off. */
    boolean offers(VehicleRide ride) {
        LocalDate date = LocalDate.ofInstant(Instant.ofEpochSecond(ride.departure()), feed.zone());
        return feed.patterns().stream()
                .anyMatch(pattern -> pattern.runs().stream()
                        .filter(run -> run.tripId().equals(ride.tripId()))
                        .anyMatch(run -> Stream.of(date, date.minusDays(1))
                                .filter(run.days()::has)
                                .anyMatch(day -> makes(pattern, run, GtfsTimes.origin(day, feed.zone()), ride))));
    }

    private boolean makes(StopPattern pattern, TransitRun run, long origin, VehicleRide ride) {
        boolean aboard = false;
        for (int i = 0; i < pattern.calls().size(); i++) {
            StopPattern.Call call = pattern.calls().get(i);
            String stop = idOf(call.stop());
            long start = origin + run.start();
            if (aboard && call.alights() && stop.equals(ride.to()) && start + run.arrivals()[i] == ride.arrival()) {
                return true;
            }
            aboard |= call.boards() && stop.equals(ride.from()) && start + run.departures()[i] == ride.departure();
        }
        return false;
    }

    private String idOf(int stop) {
        return feed.stops().get(stop).id();
    }

    private int pointOf(Location location) {
        return streets.pointOf(siteAt(location));
    }
}
