package io.itinerant.web;

import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.TripRequest;
import io.itinerant.web.view.ReadModel;
import io.itinerant.web.view.RevisionNotifier;
import io.itinerant.web.view.RevisionRef;
import io.itinerant.web.view.TripTable;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/** Waits for the itinerary that answers a request. Make it from a fresh view, before the request is sent. */
public final class ItineraryWaiter {
    /** After compaction the first record of a request may be gone, so an old one is taken to be answered. */
    private static final Duration SURELY_ANSWERED = Duration.ofDays(1);

    private final ReadModel view;
    private final TripRequest trip;
    private final Predicate<RevisionRef> candidate;

    public ItineraryWaiter(ReadModel view, TripRequest trip) {
        this.view = view;
        this.trip = trip;
        TripTable.Request held = view.trips().requests(trip.region()).get(trip.id());
        RevisionRef before = view.trips().newest(trip.region(), trip.id()).orElse(null);
        if (before == null) {
            candidate = revision -> true;
        } else if (held != null && held.read().equals(Optional.of(trip)) && isAnswered(held, before)) {
            // A repeat publishes nothing.
            candidate = revision -> revision.number() >= before.number();
        } else {
            candidate = revision -> revision.number() > before.number() && revision.answersRequest();
        }
    }

    private static boolean isAnswered(TripTable.Request held, RevisionRef newest) {
        return newest.timestamp() >= held.since()
                || held.since() < Instant.now().minus(SURELY_ANSWERED).toEpochMilli();
    }

    /** Empty if it has not come in time. */
    public Optional<Itinerary> await(Duration timeout) throws InterruptedException {
        long deadline = System.nanoTime() + timeout.toNanos();
        try (RevisionNotifier.Subscription subscription = view.notifier().open(trip.region(), trip.id())) {
            Optional<Itinerary> found = find();
            while (found.isEmpty()
                    && !subscription.hasEnded()
                    && subscription.await(Duration.ofNanos(deadline - System.nanoTime()))) {
                found = find();
            }
            return found;
        }
    }

    private Optional<Itinerary> find() throws InterruptedException {
        List<RevisionRef> revisions = view.trips().revisions(trip.region(), trip.id());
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
