package io.itinerant.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
    private static final Instant START = Instant.parse("2031-05-05T09:00:00Z");

    private static TripRequest.Builder trip() {
        return TripRequest.builder("r", "t", Position.of("home"), START, START.plusSeconds(3600));
    }

    private static List<String> ids(int count) {
        return IntStream.range(0, count).mapToObj(i -> "p" + i).toList();
    }

    private static <T> List<T> many(int count, IntFunction<T> make) {
        return IntStream.range(0, count).mapToObj(make).toList();
    }

    private static Closure line(int points) {
        return new Closure(
                "r",
                "c",
                null,
                null,
                null,
                List.of(),
                List.of(),
                List.of(),
                many(points, i -> new Location(0, 0)),
                true,
                List.of());
    }

    private static Progress declining(List<String> places) {
        return new Progress("r", "t", START, Position.of("home"), null, places);
    }

    record Limit(String field, int most, IntFunction<Object> make) {}

    static Stream<Limit> limits() {
        return Stream.of(
                new Limit("id", 64, n -> Region.of("r".repeat(n), ZoneOffset.UTC, Region.Travel.LINKS)),
                new Limit(
                        "id",
                        256,
                        n -> Place.builder("r", "p".repeat(n), Place.Kind.HOTEL).build()),
                new Limit("from", 256, n -> Link.oneWay("r", "p".repeat(n), "q".repeat(256), 1)),
                new Limit(
                        "name",
                        4096,
                        n -> Place.builder("r", "p", Place.Kind.HOTEL)
                                .name("n".repeat(n))
                                .build()),
                new Limit(
                        "categories",
                        100,
                        n -> Place.builder("r", "p", Place.Kind.HOTEL)
                                .categories(ids(n))
                                .build()),
                new Limit("line", 5000, LimitsTest::line),
                new Limit("linkIds", 5000, n -> Closure.ofLinks("r", "c", ids(n).toArray(String[]::new))),
                new Limit(
                        "endBy",
                        90,
                        n -> trip().endBy(START.plus(Duration.ofDays(n))).build()),
                new Limit("mustVisit", 500, n -> trip().mustVisit(ids(n)).build()),
                new Limit(
                        "wishes",
                        1000,
                        n -> trip().wishes(many(n, i -> new Wish("p" + i, null)))
                                .build()),
                new Limit(
                        "bookings",
                        200,
                        n -> trip().bookings(many(n, i -> new Booking("p", START, 1)))
                                .build()),
                new Limit(
                        "meals",
                        6,
                        n -> trip().meals(many(n, i -> new Meal("m" + i, LocalTime.NOON, LocalTime.NOON, 1)))
                                .build()),
                new Limit("declined", 2000, n -> declining(ids(n))));
    }

    @ParameterizedTest
    @MethodSource("limits")
    void theLimitIsTakenAndOneMoreIsRefusedByName(Limit limit) {
        assertThat(limit.make().apply(limit.most())).isNotNull();
        assertThatThrownBy(() -> limit.make().apply(limit.most() + 1))
                .hasMessageStartingWith(limit.field() + ": ")
                .hasMessageContaining("" + limit.most());
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
    void numbersMustBeFinite(double value) {
        assertThatThrownBy(() -> new Location(value, 0)).hasMessageStartingWith("lat: ");
        assertThatThrownBy(() -> new Wish("p", value)).hasMessageStartingWith("value: ");
        assertThatThrownBy(() -> trip().budget(value).build()).hasMessageStartingWith("budget: ");
        assertThatThrownBy(() -> Weights.DEFAULT.toBuilder().hotelCost(value).build())
                .hasMessageStartingWith("hotelCost: ");
    }

    @Test
    void reportsThatAddUpPastTheLimitForgetTheOldestDeclines() {
        assertThat(declining(ids(2000)).followedBy(declining(List.of("new"))).declined())
                .hasSize(2000)
                .endsWith("new")
                .doesNotContain("p0");
    }
}
