package io.itinerant.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import io.itinerant.core.model.Cause;
import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.TripRequest;
import io.itinerant.formats.export.ExportFormat;
import io.itinerant.formats.json.JsonOutput;
import io.itinerant.web.view.ReadModel;
import io.itinerant.web.view.RevisionRef;
import io.itinerant.web.view.TripTable;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Makes links for travellers, and answers those who hold one. The trip is always the link's, and never a parameter's. */
final class LinkRoutes {
    static final String TRIP = "/api/shared/trip";
    static final String CALENDAR = "/api/shared/itinerary.ics";
    static final String STREAM = "/api/shared/stream";

    private static final Duration AFTER_THE_END = Duration.ofDays(1);
    private static final Duration MAX_LIFETIME = Duration.ofDays(366);

    private final AccessControl access;

    LinkRoutes(AccessControl access) {
        this.access = access;
    }

    void make(Context call, ReadModel view) {
        ApiToken signer = access.signer();
        String id = call.pathParam("id");
        TripTable.Request held = view.trips().requests(call.pathParam("region")).get(id);
        if (held == null || held.isCancelled()) {
            throw HttpProblem.missing("id", "trip", id);
        }
        TripRequest trip = held.read().orElseThrow();
        Instant expiresAt = expiry(call, trip).truncatedTo(ChronoUnit.SECONDS);
        String link = new TripLink(trip.region(), id, held.asOf(), trip.startAt(), expiresAt).signedWith(signer);
        String query = "?" + TripLink.PARAMETER + "=" + link;
        ObjectNode made = Responses.object()
                // A browser sends a fragment to no server, in a request or in a Referer.
                .put("page", "/trip.html#" + link)
                .put("calendar", CALENDAR + query)
                .put("stream", STREAM + query)
                .put("expiresAt", expiresAt.toString());
        Responses.json(call, made);
    }

    private static Instant expiry(Context call, TripRequest trip) {
        Instant now = Instant.now();
        String seconds = call.queryParam("seconds");
        if (seconds != null) {
            return now.plusSeconds(WholeNumber.parse("seconds", seconds, 1, (int) MAX_LIFETIME.toSeconds()));
        }
        Instant end = Collections.max(List.of(now, trip.endBy()));
        return Collections.min(List.of(end.plus(AFTER_THE_END), now.plus(MAX_LIFETIME)));
    }

    void trip(Context call, ReadModel view, ObjectNode mapSettings) throws InterruptedException {
        TripLink link = linkToLiveTrip(call, view);
        view.graphs()
                .find(link.region())
                .map(graph -> graph.region().currency())
                .ifPresent(currency -> mapSettings.put("currency", currency));
        newest(link, view).ifPresent(plan -> mapSettings.putRawValue("itinerary", new RawValue(JsonOutput.of(plan))));
        Responses.json(call, mapSettings);
    }

    /** That of a cancelled trip is empty: after an error, a calendar app would keep the old events. */
    void calendar(Context call, ReadModel view) throws InterruptedException {
        List<Itinerary> plans = newest(access.link(call), view).stream().toList();
        Responses.download(call, "trip", ExportFormat.ICS, plans);
    }

    void stream(Context call, ReadModel view) throws InterruptedException {
        TripLink link = linkToLiveTrip(call, view);
        RevisionStream.follow(call, view, link.region(), link.tripId(), new RevisionStream.Audience() {
            @Override
            public Instant until() {
                return link.matchesTripIn(view.trips()) ? link.expiresAt() : Instant.EPOCH;
            }

            @Override
            public Optional<Itinerary> read(RevisionRef revision) throws InterruptedException {
                // Topics have no order among them, so a cancellation before this revision may still be unread.
                view.refresh();
                return link.hasExpired() ? Optional.empty() : shown(revision, link, view);
            }
        });
    }

    private TripLink linkToLiveTrip(Context call, ReadModel view) {
        TripLink link = access.link(call);
        if (!link.matchesTripIn(view.trips())) {
            throw new HttpProblem(HttpStatus.GONE, "The trip of this link has been cancelled or replaced.");
        }
        return link;
    }

    private static Optional<Itinerary> newest(TripLink link, ReadModel view) throws InterruptedException {
        Optional<RevisionRef> newest = view.trips().newest(link.region(), link.tripId());
        return newest.isPresent() ? shown(newest.get(), link, view) : Optional.empty();
    }

    private static Optional<Itinerary> shown(RevisionRef revision, TripLink link, ReadModel view)
            throws InterruptedException {
        return link.shows(revision, view.trips())
                ? view.read(revision).map(LinkRoutes::withoutPlatformIds)
                : Optional.empty();
    }

    private static Itinerary withoutPlatformIds(Itinerary plan) {
        return new Itinerary(
                plan.region(),
                plan.tripId(),
                null,
                plan.revision(),
                plan.plannedAt(),
                plan.timeZone(),
                plan.status(),
                plan.causes().stream()
                        .map(cause -> new Cause(cause.type(), "", cause.detail()))
                        .toList(),
                plan.stops(),
                plan.skipped(),
                plan.warnings(),
                plan.changes(),
                plan.totals());
    }
}
