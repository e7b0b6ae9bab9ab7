package io.itinerant.core.internal.plan;

import io.itinerant.core.internal.rules.Trip;
import io.itinerant.core.internal.tour.Option;
import io.itinerant.core.internal.tour.Tour;
import io.itinerant.core.internal.travel.Router;
import io.itinerant.core.internal.travel.Site;
import io.itinerant.core.internal.travel.Way;
import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Leg;
import io.itinerant.core.model.Place;
import io.itinerant.core.model.Stop;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Writes a tour out as stops after the past ones. Slack becomes free time before a leg, not a wait at the door. */
final class Timetable {
    private static final Leg STAYING = new Leg(0, 0, List.of(), null);

    private final Formulation formulation;
    private final Frame frame;
    private final Trip trip;
    private final Tour tour;
    private final Pace pace;
    private final List<Stop> stops;

    private Timetable(Formulation formulation, Tour tour, List<Stop> planned) {
        this.formulation = formulation;
        this.frame = formulation.frame;
        this.trip = frame.trip;
        this.tour = tour;
        pace = new Pace(formulation, tour, planned);
        stops = new ArrayList<>(frame.past.stops());
    }

    static List<Stop> of(Formulation formulation, Tour tour, List<Stop> planned) {
        Timetable timetable = new Timetable(formulation, tour, planned);
        for (int position = 1; position < timetable.pace.size(); position++) {
            timetable.travelTo(position);
        }
        if (formulation.frame.destination == null) {
            timetable.leave(timetable.pace.end(timetable.pace.size() - 1));
        }
        return timetable.stops;
    }

    private void travelTo(int position) {
        Option option = tour.at(position);
        Way way = pace.way[position];
        int start = pace.start[position];
        int departure = way.departBy(start - way.seconds);
        int checkOut = checkOut(position - 1);
        if (departure > checkOut) {
            // The hotel closes first. The traveller waits at the next door if they can get there, else outside this
            // one.
            int early = way.departBy(checkOut);
            if (early >= pace.end(position - 1) && !option.isHotel()) {
                departure = early;
            } else {
                leave(checkOut);
                stops.add(Stops.at(trip, Stop.Kind.POSITION, trip.siteOf(last()), frame.instant(checkOut), STAYING));
            }
        }
        leave(departure);
        int arrival = departure + way.seconds;
        if (position == tour.size - 1) {
            stops.add(Stops.at(
                    trip,
                    Stop.Kind.DESTINATION,
                    Objects.requireNonNull(frame.destination),
                    frame.instant(arrival),
                    way.leg()));
            return;
        }
        Place place = formulation.placeOf(option.node());
        Leg leg = way.leg();
        if (option.isHotel() && arrival < start) {
            // The road closes before the hotel opens.
            stops.add(Stops.at(trip, Stop.Kind.POSITION, Site.of(place), frame.instant(arrival), leg));
            leave(start);
            arrival = start;
            leg = STAYING;
        }
        Instant end = frame.instant(option.end(start));
        stops.add(new Stop(
                option.kind(),
                place.id(),
                place.name(),
                place.location(),
                formulation.slots.mealOf(option),
                frame.instant(arrival),
                frame.instant(start),
                end,
                end,
                trip.availability().isAssumed(place),
                leg));
    }

    /** When the stop at the position must be left because it is a hotel that closes. */
    private int checkOut(int position) {
        if (position == 0) {
            return frame.since(frame.past.leaveBy());
        }
        Closure closure = tour.at(position).isHotel()
                ? trip.availability()
                        .closureDuring(formulation.placeOf(tour.node[position]).id(), last().arriveAt(), Instant.MAX)
                : null;
        return closure == null ? Router.NO_ROUTE : frame.since(closure.fromSecond());
    }

    private void leave(int departure) {
        stops.set(stops.size() - 1, Stops.leaving(last(), frame.instant(departure)));
    }

    private Stop last() {
        return stops.get(stops.size() - 1);
    }
}
