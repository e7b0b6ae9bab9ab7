package io.itinerant.core.hours;

import java.util.List;
import java.util.stream.Stream;

/**
 * How late a visit may start.
 *
 * @param minutesBefore closing
 * @param times minutes from midnight; each holds for the span of hours that it falls in
 */
record LastEntry(int minutesBefore, List<Integer> times) {
    static final LastEntry NONE = new LastEntry(0, List.of());

    /** From a phrase such as "last entry 16:30" or "last admission an hour before closing". */
    static LastEntry of(Token phrase) {
        if (!phrase.has("hib")) {
            return new LastEntry(
                    0,
                    Token.only("tn", phrase.parts()).stream()
                            .flatMap(time -> readings(time.value()))
                            .toList());
        }
        int minutes = 0;
        int count = 0;
        for (Token part : Token.only("tnhi", phrase.parts())) {
            switch (part.kind()) {
                case 'n' -> count = part.value().length() <= 3 ? Integer.parseInt(part.value()) : 0;
                case 't' -> minutes += Math.max(0, TimePhrase.minuteOf(part.value()));
                default -> {
                    minutes += Math.max(1, count) * Integer.parseInt(part.value());
                    count = 0;
                }
            }
        }
        return new LastEntry(minutes + count, List.of());
    }

    /** "4:30" may be in the afternoon, and a small hour after the day's midnight. */
    private static Stream<Integer> readings(String time) {
        int minute = TimePhrase.minuteOf(time);
        int afternoon = TimePhrase.isOneDigit(time) ? minute + OpeningHours.DAY_MINUTES / 2 : minute;
        boolean small = minute < 6 * 60;
        return minute < 0 ? Stream.of() : Stream.of(afternoon, small ? minute + OpeningHours.DAY_MINUTES : afternoon);
    }

    LastEntry and(LastEntry other) {
        return new LastEntry(
                Math.max(minutesBefore, other.minutesBefore),
                Stream.concat(times.stream(), other.times.stream()).toList());
    }
}
