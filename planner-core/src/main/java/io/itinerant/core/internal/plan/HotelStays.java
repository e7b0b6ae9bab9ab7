package io.itinerant.core.internal.plan;

import io.itinerant.core.internal.objective.Rank;
import io.itinerant.core.internal.rules.DueNight;
import io.itinerant.core.model.Place;
import io.itinerant.core.travel.Site;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The conditions of each night at each hotel. They are the traveller's own, and give way only where the trip's start,
 * its end or a booking leaves no hotel that could keep them, or does not let the booked one.
 */
record HotelStays(Horizon horizon, OptionBuilder options) {
    /** {@code booked} is the night's share of a booking's priority. */
    record Conditions(int arriveBy, int rest, int leaveFrom, long booked) {}

    void addAll(Map<Integer, Place> hotelsByNode) {
        for (DueNight night : horizon.nights) {
            boolean anyKeeps = hotelsByNode.values().stream()
                    .anyMatch(hotel -> isFree(hotel, night) && own(night, 0).equals(relaxed(hotel, night, 0)));
            hotelsByNode.forEach((node, hotel) -> {
                long booked = bookedShare(hotel, night);
                Conditions conditions = anyKeeps && booked == 0 ? own(night, 0) : relaxed(hotel, night, booked);
                if (conditions != null) {
                    options.addStay(node, hotel, night, conditions);
                }
            });
        }
    }

    private Conditions own(DueNight night, long booked) {
        return new Conditions(
                horizon.since(night.arriveBy()), night.restSeconds(), horizon.since(night.leaveFrom()), booked);
    }

    /** The conditions bent no more than they must be; null if there is no time for the hotel at all. */
    private @Nullable Conditions relaxed(Place hotel, DueNight night, long booked) {
        int point = horizon.travel.pointOf(Site.of(hotel));
        int middle = horizon.since(night.middle());
        int arrival = horizon.arrivalAt(point);
        for (Horizon.Appointment before : horizon.appointments) {
            if (before.start() < middle) {
                arrival = Math.max(arrival, horizon.travel.earliestArrival(before.point(), point, before.end()));
            }
        }
        int departure = horizon.latestDeparture(point, middle);
        Conditions own = own(night, booked);
        int evening = horizon.since(horizon.trip.calendar.endOf(night.date().minusDays(1)));
        if (arrival > Math.min(departure, horizon.since(horizon.trip.calendar.latestBedtime(night)))
                || departure < (evening + middle) / 2) {
            return null;
        }
        int arriveBy = Math.max(own.arriveBy, arrival);
        if (Math.max(own.leaveFrom, arrival + own.rest) <= departure) {
            return new Conditions(arriveBy, own.rest, own.leaveFrom, booked);
        }
        // The rest is short whatever the plan, so it must not cost the evening's dinner too.
        return new Conditions(arriveBy, Math.max(0, Math.min(own.rest, departure - arriveBy)), departure, booked);
    }

    private boolean isFree(Place hotel, DueNight night) {
        return horizon.trip.availability.closureDuring(
                        hotel.id(), Instant.ofEpochSecond(night.arriveBy()), Instant.ofEpochSecond(night.leaveFrom()))
                == null;
    }

    private long bookedShare(Place hotel, DueNight night) {
        return horizon.trip.request.bookings().stream()
                .filter(booking -> booking.placeId().equals(hotel.id())
                        && horizon.trip.eveningsOf(booking).contains(night.date()))
                .mapToLong(Rank::ofBookedNight)
                .sum();
    }
}
