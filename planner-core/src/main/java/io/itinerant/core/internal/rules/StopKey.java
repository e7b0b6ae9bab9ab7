package io.itinerant.core.internal.rules;

import io.itinerant.core.model.Stop;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What makes two revisions' stops the same one: the place, the day and, for a restaurant, the meal. */
public record StopKey(
        Stop.Kind kind,
        @Nullable String placeId,
        @Nullable LocalDate day,
        @Nullable String meal) {
    public static StopKey of(Trip trip, Stop stop) {
        long start = stop.startAt().getEpochSecond();
        LocalDate day = trip.calendar.dayOf(start);
        return switch (stop.kind()) {
            case ORIGIN, DESTINATION -> new StopKey(stop.kind(), stop.placeId(), null, null);
            case ATTRACTION, POSITION -> new StopKey(stop.kind(), stop.placeId(), day, null);
            case RESTAURANT -> {
                DueMeal meal = trip.calendar.mealOf(stop.meal(), start);
                boolean sameDay = meal != null
                        && meal.distanceTo(start) < Duration.ofHours(12).toSeconds();
                yield new StopKey(
                        stop.kind(), stop.placeId(), meal != null && sameDay ? meal.date() : day, stop.meal());
            }
            case HOTEL -> {
                DueNight night = trip.calendar.nightOf(stop);
                yield new StopKey(stop.kind(), stop.placeId(), night == null ? day : night.date(), null);
            }
        };
    }

    /** The keys of the visits, meals and nights. */
    public static Set<StopKey> ofVisits(Trip trip, List<Stop> stops) {
        return stops.stream().filter(Stop::isVisit).map(stop -> of(trip, stop)).collect(Collectors.toSet());
    }
}
