package io.itinerant.formats.feeds;

import io.itinerant.formats.text.DocumentNode;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What one entry of a feed comes to. */
sealed interface FeedEntry {
    /** Each of the shapes is closed in each of the periods. */
    record Closed(List<ClosureShape> shapes, List<ClosurePeriod> periods, String reason) implements FeedEntry {
        /** White space, control characters and a terminal's colour codes. */
        private static final Pattern GAPS = Pattern.compile("(?:\\e\\[[\\d;]*m|[\\s\\p{Cc}])++");

        static Closed of(
                List<ClosureShape> shapes, List<ClosurePeriod> periods, DocumentNode road, DocumentNode description) {
            String reason = Stream.of(road, description)
                    .map(part -> GAPS.matcher(part.text()).replaceAll(" ").strip())
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining(": "));
            return new Closed(shapes, periods, reason);
        }
    }

    /** Why an entry closes nothing, in words that follow a count. */
    enum LeftOut implements FeedEntry {
        PARTIAL("not a full closure"),
        UNSTATED("not said to be closed"),
        DETOUR("describing a detour"),
        OVER("archived, cancelled or completed"),
        NO_DATES("with no dates left in the schedule"),
        REPEATED("repeated"),
        UNREADABLE("unreadable");

        final String words;

        LeftOut(String words) {
            this.words = words;
        }
    }
}
