package io.itinerant.stream.planner;

import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.Location;
import io.itinerant.core.model.Position;
import io.itinerant.core.model.Progress;
import io.itinerant.core.model.Stop;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** Someone who drives in straight lines from stop to stop of the newest plan, in their own way, and knows what they did. */
final class Traveller {
    private static final double METERS_A_SECOND = 35 / 3.6 / 1.3;
    private static final double METERS_A_DEGREE = 111_195;

    enum Habit {
        ON_TIME,
        /** Stays up to 45 minutes longer. */
        LATE,
        /** Leaves after as little as half of a visit or meal. */
        EARLY,
        /** Goes off somewhere else between stops. */
        WANDERING
    }

    private final Habit habit;
    private final Random random;
    private final Set<String> made = new HashSet<>();
    private final List<String> visited = new ArrayList<>();
    private Location here;
    private Instant busyUntil = Instant.MIN;
    private Stop visit;
    private Location errand;
    private boolean moving;

    Traveller(Habit habit, Location start, Random random) {
        this.habit = habit;
        this.here = start;
        this.random = random;
    }

    boolean hasMade(Stop stop) {
        return made.contains(key(stop));
    }

    /** Lives through the second that begins then. */
    void live(Instant now, Itinerary plan) {
        if (now.isBefore(busyUntil)) {
            return;
        }
        if (visit != null) {
            leave();
        }
        if (errand != null) {
            if (driveTo(errand)) {
                errand = null;
                busyUntil = now.plusSeconds(600 + random.nextInt(1800));
            }
            return;
        }
        Stop next = plan.stops().stream()
                .filter(stop -> (stop.isVisit() || stop.kind() == Stop.Kind.DESTINATION) && !hasMade(stop))
                .findFirst()
                .orElse(null);
        if (next == null) {
            return;
        }
        moving |= habit == Habit.EARLY
                || !now.plusSeconds(1 + (long) (here.metersTo(next.location()) / METERS_A_SECOND))
                        .isBefore(next.arriveAt());
        if (moving && driveTo(next.location()) && !now.isBefore(next.startAt())) {
            begin(next, now);
        }
    }

    /** Scattered by some ten metres. */
    Progress report(Itinerary plan, Instant now, boolean listing) {
        Location fix = off(7 * random.nextGaussian(), 7 * random.nextGaussian());
        return new Progress(plan.region(), plan.tripId(), now, Position.of(fix), listing ? visited : null, List.of());
    }

    private void begin(Stop stop, Instant now) {
        moving = false;
        visit = stop;
        made.add(key(stop));
        long seconds = Duration.between(stop.startAt(), stop.endAt()).toSeconds();
        Instant end = stop.kind() == Stop.Kind.HOTEL ? stop.endAt() : now.plusSeconds(seconds);
        busyUntil = switch (habit) {
            case LATE -> end.plusSeconds((long) random.nextInt(2) * random.nextInt(2700));
            case EARLY -> end.minusSeconds(random.nextLong(1 + Math.min(seconds / 2, 3600)));
            default -> end;
        };
    }

    private void leave() {
        if (visit.kind() == Stop.Kind.ATTRACTION) {
            visited.add(visit.placeId());
        }
        if (habit == Habit.WANDERING && visit.isVisit() && random.nextInt(3) == 0) {
            errand = off(2000 * random.nextGaussian(), 2000 * random.nextGaussian());
        }
        visit = null;
    }

    /** True once there. */
    private boolean driveTo(Location goal) {
        double share = METERS_A_SECOND / here.metersTo(goal);
        here = share >= 1
                ? goal
                : new Location(
                        here.lat() + share * (goal.lat() - here.lat()), here.lon() + share * (goal.lon() - here.lon()));
        return share >= 1;
    }

    /** The town lies on the equator. */
    private Location off(double north, double east) {
        return new Location(here.lat() + north / METERS_A_DEGREE, here.lon() + east / METERS_A_DEGREE);
    }

    private static String key(Stop stop) {
        LocalDate day = LocalDate.ofInstant(stop.startAt().minus(Duration.ofHours(8)), ZoneOffset.UTC);
        return stop.kind() + " " + stop.placeId()
                + (stop.kind() == Stop.Kind.ATTRACTION ? "" : " " + stop.meal() + " " + day);
    }
}
