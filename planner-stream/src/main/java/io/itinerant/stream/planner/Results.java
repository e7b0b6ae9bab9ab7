package io.itinerant.stream.planner;

import io.itinerant.core.explain.Notices;
import io.itinerant.core.impact.Impact;
import io.itinerant.core.impact.PastConflict;
import io.itinerant.core.impact.TripFootprint;
import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.Outcome;
import io.itinerant.core.model.TripState;
import io.itinerant.stream.message.Inbound;
import io.itinerant.stream.store.Key;
import io.itinerant.stream.store.Tables;
import io.itinerant.stream.store.Work;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Takes workers' reports: drops duplicates, checks results against what changed meanwhile, and has them published. */
final class Results {
    static final int MOST_TRIES = 3;

    /** After this many, a result that is only in doubt is published and followed up, so that no trip starves. */
    private static final int MOST_DISCARDS = 2;

    private static final long RETURNED_WAIT_MILLIS = 500;
    private static final Duration LONGEST_DELAY = Duration.ofMinutes(1);

    private final Tables tables;
    private final Regions regions;
    private final Backlog backlog;
    private final TripKeeper trips;
    private final Inquiries inquiries;
    private final MissingMaps maps;
    private final Clocks clocks;

    Results(
            Tables tables,
            Regions regions,
            Backlog backlog,
            TripKeeper trips,
            Inquiries inquiries,
            MissingMaps maps,
            Clocks clocks) {
        this.tables = tables;
        this.regions = regions;
        this.backlog = backlog;
        this.trips = trips;
        this.inquiries = inquiries;
        this.maps = maps;
        this.clocks = clocks;
    }

    void take(Inbound.Report report) {
        Key key = new Key(report.job().region(), report.job().tripId());
        Work.Flight flight =
                Optional.ofNullable(backlog.workOf(key)).map(Work::flight).orElse(null);
        if (flight == null || flight.number() != report.job().number()) {
            return;
        }
        if (report instanceof Inbound.Solved solved) {
            solved(key, solved);
        } else if (report instanceof Inbound.Started) {
            backlog.update(key, flight.restarted());
            backlog.awaitAnswer(key);
        } else if (report instanceof Inbound.NoMap noMap) {
            if (noMap.last()) {
                maps.park(key, flight.reasons());
                giveUp(key, "no worker has the road map of the region " + key.region(), true);
            } else if (noMap.detour() == backlog.detourOf(key)) {
                backlog.passOn(key);
            }
        } else if (report instanceof Inbound.Failed failed) {
            if (flight.failures() + 1 >= MOST_TRIES) {
                giveUp(key, failed.why());
            } else {
                backlog.update(key, flight.failed());
                backlog.timeOutAt(key, 0);
            }
        } else {
            backlog.update(key, flight.returned());
            backlog.timeOutAt(key, clocks.realMillis() + RETURNED_WAIT_MILLIS);
        }
    }

    void giveUp(Key key, String why) {
        giveUp(key, why, false);
    }

    private void giveUp(Key key, String why, boolean unlessTold) {
        Work work = workOf(key);
        TripState trip = tables.state(key, work.inFlight().causes());
        Itinerary notice = Notices.planningFailed(
                trip, regions.of(key.region()).zone(), clocks.tripNow(), "The trip could not be planned: " + why + ".");
        Set<String> hindrances = Optional.ofNullable(tables.plans().get(key))
                .map(Outcome::hindrances)
                .orElse(Set.of());
        trips.settle(
                key, new Outcome(unlessTold ? Notices.unlessTold(trip, notice) : notice, hindrances), trip.causes());
        backlog.landed(key, work.givenUp());
    }

    private void solved(Key key, Inbound.Solved result) {
        inquiries.catchUp(key);
        RegionState region = regions.of(key.region());
        TripState trip = tables.state(key, List.of());
        Itinerary revision = result.outcome().revision();
        Itinerary plan = revision != null ? revision : trip.previous();
        if (plan == null) {
            giveUp(key, "the solver gave no itinerary");
            return;
        }
        TripFootprint footprint = new TripFootprint(
                trip.request(), trip.progress(), plan, result.outcome().hindrances());
        Staleness staleness = Staleness.of(footprint, region, result.graphVersion(), result.now());
        Work work = workOf(key);
        Instant now = clocks.tripNow();
        // A plan that says "leave now" is always a little late, so only the old plan's deeds count to the second.
        boolean late = PastConflict.differs(plan, trip.previous(), result.now(), now.minus(LONGEST_DELAY));
        boolean doubtful =
                staleness.worst() == Impact.MAY_BREAK || work.pending().awaited() || late;
        boolean discard = revision != null
                && (staleness.worst() == Impact.BREAKS
                        || PastConflict.differs(trip.previous(), plan, result.now(), now)
                        || (doubtful && work.discards() < MOST_DISCARDS));
        if (!discard) {
            maps.release(key);
            trips.settle(
                    key,
                    result.outcome(),
                    work.inFlight()
                            .followedBy(work.pending().seenAt(result.graphVersion()))
                            .causes());
        }
        staleness
                .causes()
                .forEach(cause ->
                        backlog.mark(trip.request(), cause, region.log().version()));
        Work rest = workOf(key);
        // A notice of failure has not accounted for the request or the progress.
        backlog.landed(key, discard ? rest.discarded() : Notices.hasFailed(plan) ? rest.givenUp() : rest.answered());
    }

    private Work workOf(Key key) {
        return Objects.requireNonNull(backlog.workOf(key));
    }
}
