package io.itinerant.core;

import io.itinerant.core.model.Cause;
import io.itinerant.core.model.Event;
import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.Link;
import io.itinerant.core.model.Outcome;
import io.itinerant.core.model.Place;
import io.itinerant.core.model.Position;
import io.itinerant.core.model.Progress;
import io.itinerant.core.model.Region;
import io.itinerant.core.model.RegionGraph;
import io.itinerant.core.model.Stop;
import io.itinerant.core.model.TripRequest;
import io.itinerant.core.model.TripState;
import io.itinerant.core.model.Warning;
import io.itinerant.core.search.SearchSettings;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;

/** A small region for tests: every place is five minutes from a hub unless it is given links of its own. */
public final class Town {
    public static final ZoneId ZONE = ZoneId.of("Europe/Rome");
    public static final Instant LONG_BEFORE = Instant.parse("2031-01-01T00:00:00Z");
    public static final SearchSettings QUICK =
            SearchSettings.defaults().withThreads(1).withGenerations(2);

    private final RegionGraph.Builder graph = RegionGraph.builder("town");
    private final TripPlanner planner;

    public Town() {
        this(new TripPlanner(QUICK, List.of()));
    }

    public Town(TripPlanner planner) {
        this.planner = planner;
        graph.apply(Region.of("town", ZONE, Region.Travel.LINKS));
        add(place("home", Place.Kind.WAYPOINT));
    }

    /** "Mo 09:00" in the week of Monday 5 May 2031. */
    public static Instant at(String dayAndTime) {
        int day = List.of("Su", "Mo", "Tu", "We", "Th", "Fr", "Sa").indexOf(dayAndTime.substring(0, 2));
        return LocalDate.of(2031, 5, 4 + day)
                .atTime(LocalTime.parse(dayAndTime.substring(3)))
                .atZone(ZONE)
                .toInstant();
    }

    public static Place.Builder place(String id, Place.Kind kind) {
        return Place.builder("town", id, kind);
    }

    public static Place.Builder sight(String id) {
        return place(id, Place.Kind.ATTRACTION);
    }

    public static Place.Builder restaurant(String id) {
        return place(id, Place.Kind.RESTAURANT);
    }

    public static Place.Builder hotel(String id) {
        return place(id, Place.Kind.HOTEL);
    }

    public static TripRequest.Builder trip(String start, String end, String... mustVisit) {
        return TripRequest.builder("town", "t", Position.of("home"), at(start), at(end))
                .mustVisit(List.of(mustVisit));
    }

    public static List<String> ids(Itinerary plan) {
        return plan.stops().stream().map(Stop::placeId).toList();
    }

    public static Stop stop(Itinerary plan, String placeId) {
        return plan.stops().stream()
                .filter(stop -> placeId.equals(stop.placeId()))
                .findFirst()
                .orElseThrow();
    }

    public static List<Warning.Code> warnings(Itinerary plan) {
        return plan.warnings().stream().map(Warning::code).toList();
    }

    public Town add(Place.Builder... places) {
        for (Place.Builder place : places) {
            apply(place.build(), Link.twoWay("town", "hub", place.build().id(), 300));
        }
        return this;
    }

    public Town apply(Event... events) {
        Arrays.stream(events).forEach(graph::apply);
        return this;
    }

    public RegionGraph graph() {
        return graph.build();
    }

    public Itinerary plan(TripRequest.Builder request) {
        return planner.plan(graph.build(), request.build(), LONG_BEFORE);
    }

    public Outcome replan(TripRequest.Builder request, Itinerary old, Cause.Type cause, String now) {
        return planner.replan(
                graph.build(), new TripState(request.build(), old, null, List.of(new Cause(cause, "x", ""))), at(now));
    }

    public Outcome report(
            TripRequest.Builder request,
            Itinerary old,
            String now,
            String position,
            List<String> visited,
            String... declined) {
        return report(
                request,
                old,
                new Progress("town", "t", at(now), Position.of(position), visited, List.of(declined)),
                now);
    }

    public Outcome report(TripRequest.Builder request, Itinerary old, Progress progress, String now) {
        return planner.replan(
                graph.build(),
                new TripState(request.build(), old, progress, List.of(new Cause(Cause.Type.PROGRESS, "t", ""))),
                at(now));
    }
}
