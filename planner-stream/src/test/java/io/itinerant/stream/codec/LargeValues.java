package io.itinerant.stream.codec;

import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Day;
import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.Leg;
import io.itinerant.core.model.Location;
import io.itinerant.core.model.Outcome;
import io.itinerant.core.model.Position;
import io.itinerant.core.model.Progress;
import io.itinerant.core.model.Stop;
import io.itinerant.core.model.Totals;
import io.itinerant.core.model.TripRequest;
import io.itinerant.core.model.Wish;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Values within 2% of release 1.0.0's limits, made of what today's encoding takes the most more room for. */
final class LargeValues {
    private static final Instant AT = Instant.parse("2031-05-05T07:00:00Z");

    private LargeValues() {}

    static TripRequest request() {
        return TripRequest.builder("r", "t", Position.of("a"), AT, AT.plusSeconds(9))
                .mustVisit(ids(500, 24))
                .wishes(ids(1000, 24).stream().map(id -> new Wish(id, 2.0)).toList())
                .visitLimits(ids(2000, 41).stream().collect(Collectors.toMap(id -> id, id -> 24)))
                .days(IntStream.range(0, 366)
                        .mapToObj(day -> new Day(LocalDate.ofEpochDay(day), LocalTime.MIN, LocalTime.MIN))
                        .toList())
                .build();
    }

    static Progress progress() {
        return new Progress("r", "t", AT, Position.of("a"), ids(2000, 32), ids(2000, 31));
    }

    static Closure closure() {
        List<Location> points = Collections.nCopies(5000, new Location(0, 2));
        return new Closure(
                "r",
                "c",
                null,
                null,
                null,
                ids(3030, 24),
                List.of(),
                Collections.nCopies(5000, 1L << 32),
                points,
                true,
                points);
    }

    static Outcome outcome() {
        Leg leg = new Leg(60, 60, ids(100, 24), null);
        Stop stop = new Stop(Stop.Kind.HOTEL, "h", null, new Location(0, 0), null, AT, AT, AT, AT, false, leg);
        return new Outcome(
                new Itinerary(
                        "r",
                        "t",
                        null,
                        1,
                        AT,
                        ZoneId.of("UTC"),
                        Itinerary.Status.COMPLETE,
                        List.of(),
                        Collections.nCopies(257, stop),
                        List.of(),
                        List.of(),
                        List.of(),
                        Totals.ZERO),
                Set.of());
    }

    static List<String> ids(int count, int length) {
        return IntStream.range(0, count)
                .mapToObj(i -> (i + "x".repeat(length)).substring(0, length))
                .toList();
    }
}
