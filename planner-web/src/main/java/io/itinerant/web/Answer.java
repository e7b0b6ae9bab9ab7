package io.itinerant.web;

import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.TripRequest;
import io.itinerant.web.view.Revision;
import io.itinerant.web.view.Trips;
import io.itinerant.web.view.View;
import io.itinerant.web.view.Watches;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/** Recognises the itinerary that answers a request. Make it from a fresh view, before the request is sent. */
public final class Answer {
    /** After compaction the first record of a request may be gone, so an old one is taken to be answered. */
    private static final Duration SURELY_ANSWERED = Duration.ofDays(1);

    private final View view;
    private final TripRequest trip;
    private final Predicate<Revision> candidate;

    public Answer(View view, TripRequest trip) {
        this.view = view;
        this.trip = trip;
        Trips.Request held = view.trips().requests(trip.region()).get(trip.id());
        Revision before = view.trips().newest(trip.region(), trip.id()).orElse(null);
        if (before == null) {
            candidate = revision -> true;
        } else if (held != null && held.read().equals(Optional.of(trip)) && isAnswered(held, before)) {
            // A repeat publishes nothing.
            candidate = revision -> revision.number() >= before.number();
        } else {
            candidate = revision -> revision.number() > before.number() && revision.answersRequest();
        }
    }

    private static boolean isAnswered(Trips.Request held, Revision newest) {
        return newest.timestamp() >= held.since()
                || held.since() < Instant.now().minus(SURELY_ANSWERED).toEpochMilli();
    }

    /** Empty if it has not come in time. */
    public Optional<Itinerary> await(Duration timeout) throws InterruptedException {
        long deadline = System.nanoTime() + timeout.toNanos();
        try (Watches.Watch watch = view.watches().open(trip.region(), trip.id())) {
            Optional<Itinerary> found = find();
            while (found.isEmpty()
                    && !watch.hasEnded()
                    && watch.await(Duration.ofNanos(deadline - System.nanoTime()))) {
                found = find();
            }
            return found;
        }
    }

    private Optional<Itinerary> find() throws InterruptedException {
        List<Revision> revisions = view.trips().revisions(trip.region(), trip.id());
        for (int i = revisions.size() - 1; i >= 0; i--) {
            if (candidate.test(revisions.get(i))) {
                Optional<Itinerary> read = view.read(revisions.get(i))
                        .filter(itinerary -> Objects.equals(itinerary.requestId(), trip.requestId()));
                if (read.isPresent()) {
                    return read;
                }
            }
        }
        return Optional.empty();
    }
}
