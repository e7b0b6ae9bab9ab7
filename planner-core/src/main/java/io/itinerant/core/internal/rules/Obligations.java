package io.itinerant.core.internal.rules;

import io.itinerant.core.internal.objective.Rank;
import io.itinerant.core.model.Booking;
import io.itinerant.core.model.Place;
import io.itinerant.core.model.Stop;
import java.time.Duration;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which meals, nights and bookings a list of stops provides. */
public final class Obligations {
    private final Trip trip;
    private final List<Stop> stops;
    private final Map<Obligation, Stop> served = new HashMap<>();

    public Obligations(Trip trip, List<Stop> stops) {
        this.trip = trip;
        this.stops = stops;
        stops.forEach(stop -> servedBy(trip, stop).forEach(obligation -> served.put(obligation, stop)));
    }

    /** The {@link DueMeal}s or the {@link DueNight} that the stop stands for. */
    public static List<Obligation> servedBy(Trip trip, Stop stop) {
        long start = stop.startAt().getEpochSecond();
        Place place = trip.place(stop.placeId());
        Stream<? extends Obligation> obligations =
                switch (stop.kind()) {
                    case RESTAURANT -> atTable(trip, stop.meal(), start);
                    case HOTEL -> Stream.ofNullable(trip.calendar.nightOf(stop));
                    case ATTRACTION -> onSite(trip, stop, place);
                    default -> Stream.empty();
                };
        return obligations.map(Obligation.class::cast).toList();
    }

    /** When an edit moves the start of a trip under way, the lunch of a day left behind is not the next day's. */
    private static Stream<DueMeal> atTable(Trip trip, @Nullable String name, long start) {
        return Stream.ofNullable(trip.calendar.mealOf(name, start))
                .filter(meal -> start >= trip.start()
                        || meal.distanceTo(start) < Duration.ofHours(12).toSeconds());
    }

    /** A meal already eaten on site stays eaten, even if the place has changed or a report cut the visit short. */
    private static Stream<DueMeal> onSite(Trip trip, Stop stop, @Nullable Place place) {
        long start = stop.startAt().getEpochSecond();
        long end = stop.endAt().getEpochSecond();
        boolean eaten = stop.meal() != null && !stop.endAt().isAfter(trip.now);
        if (!eaten && (place == null || !place.mealOnSite())) {
            return Stream.empty();
        }
        return trip.calendar.meals().stream().filter(meal -> meal.isSpannedBy(start, end));
    }

    /** The places of the visits, meals and nights that still exist, in order. */
    public static List<Place> placesOf(Trip trip, List<Stop> stops) {
        return stops.stream()
                .filter(Stop::isVisit)
                .flatMap(stop -> Stream.ofNullable(trip.place(stop.placeId())))
                .toList();
    }

    public boolean serves(DueMeal meal) {
        return served.containsKey(meal);
    }

    public @Nullable Stop hotelOf(DueNight night) {
        return served.get(night);
    }

    public boolean sleepsAt(Place hotel, LocalDate evening) {
        Stop stay = served.get(trip.calendar.nightAfter(evening));
        return stay != null && hotel.id().equals(stay.placeId());
    }

    public boolean keeps(Booking booking) {
        return isOfHotel(booking)
                ? nightsKept(booking) == booking.nights()
                : stops.stream()
                        .anyMatch(stop -> stop.isVisit()
                                && booking.placeId().equals(stop.placeId())
                                && stop.startAt().equals(booking.at()));
    }

    /** What the stops' {@link Rank} has of the booking. */
    public long priorityOf(Booking booking) {
        return isOfHotel(booking)
                ? nightsKept(booking) * Rank.ofBookedNight(booking)
                : keeps(booking) ? Rank.BOOKING : 0;
    }

    /** A night that was spent stays spent, even if the hotel has been removed since. */
    private boolean isOfHotel(Booking booking) {
        Place place = trip.place(booking.placeId());
        return place != null ? place.kind() == Place.Kind.HOTEL : nightsKept(booking) > 0;
    }

    private long nightsKept(Booking booking) {
        return served.entrySet().stream()
                .filter(entry -> entry.getKey() instanceof DueNight night
                        && booking.placeId().equals(entry.getValue().placeId())
                        && trip.eveningsOf(booking).contains(night.date()))
                .count();
    }
}
