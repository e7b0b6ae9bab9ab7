package io.itinerant.bench.sets;

import io.itinerant.bench.sets.Instance.Vertex;
import io.itinerant.core.model.Day;
import io.itinerant.core.model.Event;
import io.itinerant.core.model.Link;
import io.itinerant.core.model.Night;
import io.itinerant.core.model.Place;
import io.itinerant.core.model.Position;
import io.itinerant.core.model.Region;
import io.itinerant.core.model.RegionGraph;
import io.itinerant.core.model.TripRequest;
import io.itinerant.core.model.Weights;
import io.itinerant.core.model.Wish;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** An instance as an ordinary region and trip: sites are places named by their index, and scores are wishes. */
final class InstanceTrip {
    /** Just after 03:00, when a night falls due. */
    private static final LocalTime MORNING = LocalTime.of(3, 10);

    private static final LocalDate FIRST_DATE = LocalDate.of(2031, 1, 1);
    static final int MAX_DAY_SECONDS = 24 * 3600 - MORNING.toSecondOfDay() - 1;

    private InstanceTrip() {}

    static Instant morningOf(int day) {
        return FIRST_DATE.plusDays(day).atTime(MORNING).toInstant(ZoneOffset.UTC);
    }

    static RegionGraph graph(Instance instance) {
        String region = instance.name();
        List<Event> events = new ArrayList<>();
        for (int i = 0; i < instance.sites().size(); i++) {
            Vertex site = instance.sites().get(i);
            events.add(
                    i < instance.hotels()
                            ? Place.builder(region, "" + i, Place.Kind.HOTEL).build()
                            : Place.builder(region, "" + i, Place.Kind.ATTRACTION)
                                    .visitMinutes(site.visit() / 60)
                                    .openingHours(
                                            site.close() == Vertex.ALWAYS
                                                    ? "24/7"
                                                    : clock(site.open()) + "-" + clock(site.close() + site.visit()))
                                    .build());
            for (int other = 0; other < i; other++) {
                events.add(Link.twoWay(region, "" + i, "" + other, instance.seconds(i, other)));
            }
        }
        return RegionGraph.of(Region.of(region, ZoneId.of("UTC"), Region.Travel.LINKS), events);
    }

    static TripRequest trip(Instance instance) {
        int last = instance.days() - 1;
        List<Vertex> sites = instance.sites();
        return TripRequest.builder(
                        instance.name(),
                        "" + instance.days(),
                        Position.of("0"),
                        morningOf(0),
                        morningOf(last).plusSeconds(instance.limits().get(last)))
                .destination(Position.of("" + instance.destination()))
                .days(IntStream.range(0, last)
                        .mapToObj(day -> new Day(
                                FIRST_DATE.plusDays(day),
                                null,
                                MORNING.plusSeconds(instance.limits().get(day))))
                        .toList())
                .wishes(IntStream.range(instance.hotels(), sites.size())
                        .filter(i -> sites.get(i).score() > 0)
                        .mapToObj(i -> new Wish("" + i, sites.get(i).score()))
                        .toList())
                .suggest(false)
                .meals(List.of())
                .night(new Night(Night.DEFAULT.arriveBy(), 0, MORNING))
                .weights(Weights.DEFAULT.toBuilder()
                        .perMinute(0)
                        .hotelChange(0)
                        .backToBack(0)
                        .hotelPopularity(0)
                        .build())
                .build();
    }

    private static String clock(int seconds) {
        int minutes = (MORNING.toSecondOfDay() + seconds) / 60;
        return String.format(Locale.ROOT, "%02d:%02d", minutes / 60, minutes % 60);
    }
}
