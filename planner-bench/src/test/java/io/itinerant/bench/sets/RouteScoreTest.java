package io.itinerant.bench.sets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RouteScoreTest {
    /** A sight worth 7 lies 10 s from the hotel, takes 5 s and starts from 20 to 30. Two days of 50 s. */
    private final Instance instance = new Instance(
            "i",
            List.of(new Instance.Vertex(0, 0, 0, 0, 0, 50), new Instance.Vertex(10, 0, 7, 5, 20, 30)),
            1,
            0,
            List.of(50, 50),
            distance -> (int) distance,
            7);

    @ParameterizedTest
    @CsvSource({
        "1@20 0@35 0@0, 7,",
        "0@0 1@30 0@50, 7,",
        "1@19 0@35 0@0, 0, 1 is closed",
        "1@31 0@46 0@0, 0, 1 is closed",
        "1@20 0@34 0@0, 0, 0 is reached too soon",
        "1@20 0@51 0@0, 0, day 1 is too long",
        "1@20 0@35 1@20 0@35, 0, 1 is visited twice",
        "0@0 0@0 0@0, 0, too many days",
        "1@20 0@35, 0, it does not end at the destination on the last day"
    })
    void scoresOnlyARouteThatKeepsEveryRule(String route, double points, String fault) {
        List<RouteScore.Call> calls = Arrays.stream(route.split(" "))
                .map(call ->
                        new RouteScore.Call(Integer.parseInt(call.substring(0, 1)), Long.parseLong(call.substring(2))))
                .toList();

        assertThat(RouteScore.of(instance, calls)).isEqualTo(new RouteScore(points, fault));
    }
}
