package io.itinerant.formats.feeds;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** From one instant or local time until another. */
record FeedSpan<T extends Comparable<? super T>>(T from, T until) {
    boolean isEmpty() {
        return from.compareTo(until) >= 0;
    }

    FeedSpan<T> within(FeedSpan<T> other) {
        return new FeedSpan<>(later(from, other.from), earlier(until, other.until));
    }

    Stream<FeedSpan<T>> without(FeedSpan<T> other) {
        return Stream.of(
                        new FeedSpan<T>(from, earlier(until, other.from)),
                        new FeedSpan<T>(later(from, other.until), until))
                .filter(part -> !part.isEmpty());
    }

    /** In order, with those that overlap or touch made one. */
    static <T extends Comparable<? super T>> List<FeedSpan<T>> joined(Stream<FeedSpan<T>> spans) {
        List<FeedSpan<T>> joined = new ArrayList<>();
        for (FeedSpan<T> span : spans.sorted(Comparator.comparing((FeedSpan<T> each) -> each.from))
                .toList()) {
            int last = joined.size() - 1;
            if (last < 0 || joined.get(last).until.compareTo(span.from) < 0) {
                joined.add(span);
            } else {
                joined.set(last, new FeedSpan<>(joined.get(last).from, later(joined.get(last).until, span.until)));
            }
        }
        return joined;
    }

    static <T extends Comparable<? super T>> T later(T a, T b) {
        return Collections.max(List.of(a, b));
    }

    static <T extends Comparable<? super T>> T earlier(T a, T b) {
        return Collections.min(List.of(a, b));
    }
}
