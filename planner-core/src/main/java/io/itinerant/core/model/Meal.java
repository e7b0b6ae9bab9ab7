package io.itinerant.core.model;

import java.time.LocalTime;
import java.util.List;

/** A daily meal that starts from {@code from} to {@code to}. A {@code to} before {@code from} is after midnight. */
public record Meal(String name, LocalTime from, LocalTime to, int minutes) {
    public static final List<Meal> DEFAULTS = List.of(
            new Meal("lunch", LocalTime.of(11, 0), LocalTime.of(13, 0), 90),
            new Meal("dinner", LocalTime.of(18, 0), LocalTime.of(20, 0), 90));

    public Meal {
        Require.id(name, "name");
        Require.between(minutes, 0, 24 * 60, "minutes");
    }
}
