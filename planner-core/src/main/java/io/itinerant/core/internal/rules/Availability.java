package io.itinerant.core.internal.rules;

import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Place;
import io.itinerant.core.model.Region;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** When places can be visited during one trip. Spans are sorted pairs of a first second and the second after the last. */
public final class Availability {
    private static final long[] ALWAYS = {Long.MIN_VALUE / 2, Long.MAX_VALUE / 2};

    private final HoursCache hours;
    private final Region region;
    private final LocalDate first;
    private final LocalDate last;
    private final String defaultHours;
    private final Map<String, List<Closure>> closures = new HashMap<>();
    private final Map<String, long[]> spans = new HashMap<>();

    Availability(HoursCache hours, Region region, Collection<Closure> all, LocalDate first, LocalDate last) {
        this.hours = hours;
        this.region = region;
        this.first = first;
        this.last = last;
        defaultHours = hours.isReadable(region.defaultHours()) ? region.defaultHours() : Region.DEFAULT_HOURS;
        for (Closure closure : all) {
            closure.placeIds()
                    .forEach(id -> closures.computeIfAbsent(id, unused -> new ArrayList<>())
                            .add(closure));
        }
    }

    /** Whether the place is planned by a default, for want of readable hours of its own. */
    public boolean isAssumed(Place place) {
        return (place.kind() == Place.Kind.ATTRACTION || place.kind() == Place.Kind.RESTAURANT)
                && !hours.isReadable(place.openingHours());
    }

    public List<Closure> closuresOf(String placeId) {
        return closures.getOrDefault(placeId, List.of());
    }

    /** The closure of the place that begins first among those that hold at some moment of the period. */
    public @Nullable Closure closureDuring(String placeId, Instant begin, Instant end) {
        return closuresOf(placeId).stream()
                .filter(closure -> closure.overlaps(begin, end))
                .min(Comparator.comparingLong(Closure::fromSecond))
                .orElse(null);
    }

    /** Whether the period lies within the opening hours, closures aside. */
    public boolean hoursAllow(Place place, long begin, long end) {
        long[] open = openingHours(place);
        for (int i = 0; i < open.length; i += 2) {
            if (open[i] <= begin && end <= open[i + 1]) {
                return true;
            }
        }
        return false;
    }

    /** The spans in which the place is open and free of closures. */
    public long[] spans(Place place) {
        return spans.computeIfAbsent(place.id(), id -> {
            long[] open = openingHours(place);
            for (Closure closure : closuresOf(id)) {
                open = without(open, closure);
            }
            return open;
        });
    }

    /** Whether a stay of that length can start at some second from {@code earliest} to {@code latest}. */
    public boolean admits(Place place, int seconds, long earliest, long latest) {
        long[] open = spans(place);
        for (int i = 0; i < open.length && open[i] <= latest; i += 2) {
            if (Math.max(open[i], earliest) <= Math.min(lastStart(place, open[i + 1], seconds), latest)) {
                return true;
            }
        }
        return false;
    }

    /** The last start of a stay in a span. A stay of no length may start at closing time, but not as a closure begins. */
    public long lastStart(Place place, long spanEnd, int seconds) {
        boolean meetsClosure =
                seconds == 0 && closuresOf(place.id()).stream().anyMatch(closure -> closure.fromSecond() == spanEnd);
        return spanEnd - (meetsClosure ? 1 : seconds);
    }

    private long[] openingHours(Place place) {
        String own = place.openingHours();
        if (place.kind() != Place.Kind.HOTEL && own != null && hours.isReadable(own)) {
            return hours.openSeconds(own, first, last, region, place.location());
        }
        return place.kind() == Place.Kind.ATTRACTION
                ? hours.openSeconds(defaultHours, first, last, region, place.location())
                : ALWAYS;
    }

    private static long[] without(long[] open, Closure closure) {
        LongStream.Builder left = LongStream.builder();
        for (int i = 0; i < open.length; i += 2) {
            if (open[i] < closure.fromSecond()) {
                left.add(open[i]).add(Math.min(open[i + 1], closure.fromSecond()));
            }
            if (open[i + 1] > closure.untilSecond()) {
                left.add(Math.max(open[i], closure.untilSecond())).add(open[i + 1]);
            }
        }
        return left.build().toArray();
    }
}
