package io.itinerant.core.internal.plan;

import io.itinerant.core.internal.rules.Trip;
import io.itinerant.core.model.Progress;
import io.itinerant.core.model.Stop;
import io.itinerant.core.travel.Site;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A progress report, held against the plan. */
final class ProgressCheck {
    /** Coordinates this near to a stop are at it. */
    private static final double NEAR_METERS = 150;

    private final Trip trip;
    private final Progress progress;
    private final List<Stop> plan;
    private final Instant at;
    /** Null if the report names a place that nobody knows. */
    private final @Nullable Site site;

    ProgressCheck(Trip trip, Progress progress, List<Stop> plan) {
        this.trip = trip;
        this.progress = progress;
        this.plan = plan;
        at = Stops.later(progress.at(), plan.get(0).startAt());
        Site known = trip.siteOf(progress.position());
        Site junction = new Site(progress.position().placeId(), null);
        Site coordinates = new Site(null, progress.position().location());
        site = known != null
                ? known
                : trip.router.locates(junction) ? junction : coordinates.location() != null ? coordinates : null;
    }

    /** Whether the traveller is where the plan has them, has done what it says, and can go on with it. */
    boolean agrees() {
        int current = 0;
        while (current + 1 < plan.size() && !plan.get(current + 1).arriveAt().isAfter(at)) {
            current++;
        }
        for (int i = 0; i < plan.size(); i++) {
            Stop stop = plan.get(i);
            boolean over = i <= current && !stop.endAt().isAfter(at);
            boolean unwanted = trip.isDeclined(stop.placeId())
                    || (stop.placeId() != null && trip.wasVisitedOffPlan(stop.placeId()));
            if (stop.isVisit() && !isDone(stop) && (over || unwanted)) {
                return false;
            }
        }
        return site == null
                || isOnCourse(site, plan.get(current), current + 1 < plan.size() ? plan.get(current + 1) : null);
    }

    private boolean isOnCourse(Site where, Stop current, @Nullable Stop next) {
        if (isAt(current) && (next == null || !at.isAfter(current.departAt()))) {
            return true;
        }
        if (next == null || at.isBefore(current.endAt())) {
            return false;
        }
        if (isAt(next)) {
            return true;
        }
        if (at.isBefore(current.departAt()) || (where.id() != null && !isAt(current))) {
            return false;
        }
        int seconds = trip.travelSeconds(where, trip.siteOf(next), at, next.startAt());
        return !at.plusSeconds(seconds).isAfter(next.startAt());
    }

    /** The stops that were done, and then the reported position. */
    Past past() {
        List<Stop> done = new ArrayList<>(plan.stream().filter(this::isDone).toList());
        Stop last = done.remove(done.size() - 1);
        Site where = site != null
                ? site
                : trip.siteOf(plan.stream()
                        .filter(stop -> !stop.arriveAt().isAfter(at))
                        .reduce(last, (a, b) -> b));
        Stop before = last;
        while (before.kind() == Stop.Kind.POSITION) {
            before = done.remove(done.size() - 1);
        }
        done.add(Stops.ending(before, Stops.earlier(before.endAt(), at), Stops.earlier(before.departAt(), at)));
        done.add(Stops.at(trip, Stop.Kind.POSITION, where, at, null));
        long ready = Math.max(trip.start(), Stops.later(at, trip.now).getEpochSecond());
        return Past.pickedUp(trip, done, ready, true);
    }

    private boolean isDone(Stop stop) {
        if (stop.startAt().isAfter(at) || stop.kind() == Stop.Kind.DESTINATION) {
            return false;
        }
        if (stop.kind() != Stop.Kind.ATTRACTION) {
            return true;
        }
        if (progress.visited() != null) {
            return progress.visited().contains(stop.placeId());
        }
        // Someone who is ready to leave a place in mid-visit is done with it.
        return !stop.endAt().isAfter(at) || (isAt(stop) && stop.startAt().isBefore(at));
    }

    private boolean isAt(Stop stop) {
        if (site == null) {
            return false;
        }
        if (site.id() != null) {
            return site.id().equals(stop.placeId());
        }
        return site.location() != null
                && stop.location() != null
                && site.location().metersTo(stop.location()) <= NEAR_METERS;
    }
}
