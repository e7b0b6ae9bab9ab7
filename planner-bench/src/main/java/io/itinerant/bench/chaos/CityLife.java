package io.itinerant.bench.chaos;

import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Event;
import io.itinerant.core.model.Position;
import io.itinerant.core.model.Progress;
import io.itinerant.core.model.Removal;
import io.itinerant.core.model.TravelMode;
import io.itinerant.core.model.TripRequest;
import io.itinerant.core.model.Weather;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;

/** What happens in the {@link GridCity}: stays that begin now, by car and by bus, their reports, closures and the weather. */
final class CityLife {

    private static final int LIVE_STAYS = 4;

    /** One in which the run begins between 08:00 and 09:00, so that each stay has lunch, dinner, a night and lunch ahead. */
    private final ZoneOffset zone =
            ZoneOffset.ofHours(Math.floorMod(8 - LocalTime.now(ZoneOffset.UTC).getHour() + 12, 24) - 12);

    private final LocalDate tomorrow = LocalDate.now(zone).plusDays(1);
    private final Deque<TripRequest> stays = new ArrayDeque<>();
    private final Predicate<TripRequest> isAnswered;
    private final Random random;
    private int turn;
    private int arrivals;

    CityLife(Predicate<TripRequest> isAnswered, Random random) {
        this.isAnswered = isAnswered;
        this.random = random;
    }

    List<Event> graph() {
        return GridCity.graph(zone, random);
    }

    /** Each kind of closure has one key, so a new one also lifts the last. */
    List<Event> next() {
        return switch (turn++ % 7) {
            case 0 -> arrival();
            case 1, 4 -> report();
            case 2 ->
                List.of(Closure.ofLinks(
                                GridCity.ID,
                                "road",
                                Integer.toString(100 * (1 + random.nextInt(2)) + random.nextInt(GridCity.SIDE)))
                        .during(at(10), at(12)));
            case 3 ->
                List.of(Closure.ofTransit(
                        GridCity.ID,
                        "line",
                        List.of(GridCity.LINES
                                .get(random.nextInt(GridCity.LINES.size()))
                                .toString()),
                        List.of(),
                        List.of()));
            case 5 -> List.of(Closure.ofPlaces(GridCity.ID, "sight", anySight()));
            default -> {
                int hour = 9 + random.nextInt(6);
                yield List.of(new Weather(
                        GridCity.ID,
                        "sky",
                        at(hour),
                        at(hour + 2),
                        random.nextBoolean() ? Weather.Kind.STORM : Weather.Kind.RAIN,
                        List.of()));
            }
        };
    }

    /** A new stay, which takes the place of the oldest. */
    List<Event> arrival() {
        List<Event> events = new ArrayList<>();
        while (stays.size() >= LIVE_STAYS && isAnswered.test(stays.getFirst())) {
            events.add(new Removal(
                    Event.Type.TRIP, GridCity.ID, stays.removeFirst().id()));
        }
        String id = "stay" + ++arrivals;
        TripRequest stay = TripRequest.builder(
                        GridCity.ID, id, Position.of("hotel" + random.nextInt(2)), Instant.now(), at(18))
                .requestId(id)
                .mode(arrivals % 2 == 0 ? TravelMode.CAR : TravelMode.TRANSIT)
                .build();
        stays.addLast(stay);
        events.add(stay);
        return events;
    }

    private List<Event> report() {
        TripRequest stay = List.copyOf(stays).get(random.nextInt(stays.size()));
        return List.of(new Progress(
                GridCity.ID, stay.id(), Instant.now(), Position.of(anySight()), null, List.of(anySight())));
    }

    private String anySight() {
        return "sight" + random.nextInt(GridCity.SIGHTS);
    }

    private Instant at(int hourTomorrow) {
        return tomorrow.atTime(hourTomorrow, 0).toInstant(zone);
    }
}
