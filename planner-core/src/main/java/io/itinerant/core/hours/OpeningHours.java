package io.itinerant.core.hours;

import ch.poole.openinghoursparser.OpeningHoursParseException;
import ch.poole.openinghoursparser.OpeningHoursParser;
import ch.poole.openinghoursparser.Rule;
import ch.poole.openinghoursparser.TokenMgrError;
import io.itinerant.core.model.Location;
import io.itinerant.core.model.Region;
import java.io.StringReader;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * When a place is open. Immutable and thread-safe.
 *
 * <p>As in OpenStreetMap's specification, a rule after a semicolon replaces the whole calendar day that it names,
 * including what an earlier rule carried past midnight into that day.
 */
public final class OpeningHours {
    static final int DAY_MINUTES = 24 * 60;

    /** OpenStreetMap allows 255 characters. The bound keeps the parser's look-ahead cheap. */
    private static final int MAX_CHARACTERS = 4096;

    private final List<HoursRule> rules;

    private OpeningHours(List<HoursRule> rules) {
        this.rules = List.copyOf(rules);
    }

    /** Empty if the text is unreadable or settles nothing, as with a bare comment. Never throws. */
    public static Optional<OpeningHours> parse(String text) {
        if (text.isBlank() || text.length() > MAX_CHARACTERS) {
            return Optional.empty();
        }
        return parseExactly(Spellings.tidied(text)).or(() -> parseExactly(Spellings.reworded(text)));
    }

    private static Optional<OpeningHours> parseExactly(String text) {
        try {
            List<HoursRule> rules = new ArrayList<>();
            for (Rule rule : new OpeningHoursParser(new StringReader(text)).rules(false, false)) {
                if (!rule.isEmpty()) {
                    rules.add(new HoursRule(rule));
                }
            }
            return settlesSomething(rules) ? Optional.of(new OpeningHours(rules)) : Optional.empty();
        } catch (OpeningHoursParseException | TokenMgrError | RuntimeException unreadable) {
            return Optional.empty();
        }
    }

    /** "PH off" alone says nothing of other days, while a bare "closed" does. */
    private static boolean settlesSomething(List<HoursRule> rules) {
        return rules.stream().anyMatch(rule -> rule.opens() || rule.closesAlways());
    }

    /** Whether sunrise or sunset is named, so that two places with this text may differ. */
    public boolean dependsOnLocation() {
        return rules.stream().anyMatch(HoursRule::followsTheSun);
    }

    /**
     * Sorted pairs of opening and closing epoch seconds for the spans that begin from {@code first} to {@code last}
     * in the region's zone. Spans that touch are joined. One under way as {@code first} begins starts at that
     * midnight, and one that runs past the last midnight keeps its end.
     */
    public long[] openSeconds(LocalDate first, LocalDate last, Region region, @Nullable Location location) {
        ZoneId zone = region.timeZone();
        Sun sun = new Sun(location, zone);
        Spans spans = new Spans();
        BitSet[] eve = minutesByRule(first.minusDays(1), region, sun);
        for (LocalDate date = first; !first.isAfter(last) && !date.isAfter(last.plusDays(1)); date = date.plusDays(1)) {
            BitSet[] today = minutesByRule(date, region, sun);
            BitSet open = openMinutes(eve, today);
            if (date.isAfter(last)) {
                open.and(carriedOver(eve));
            }
            for (int from = open.nextSetBit(0); from >= 0; from = open.nextSetBit(open.nextClearBit(from))) {
                spans.add(epochSecond(date, from, zone), epochSecond(date, open.nextClearBit(from), zone));
            }
            eve = today;
        }
        return spans.toArray();
    }

    /** For each rule, the minutes from the date's midnight that it names; null where it is not about the date. */
    private BitSet[] minutesByRule(LocalDate date, Region region, Sun sun) {
        BitSet[] minutes = new BitSet[rules.size()];
        for (int i = 0; i < minutes.length; i++) {
            if (rules.get(i).concerns(date, region.country())) {
                minutes[i] = rules.get(i).minutes(date, sun);
            }
        }
        return minutes;
    }

    private BitSet openMinutes(BitSet[] eve, BitSet[] today) {
        BitSet open = new BitSet(DAY_MINUTES);
        for (int i = 0; i < today.length; i++) {
            HoursRule rule = rules.get(i);
            if (today[i] != null) {
                if (rule.replacesTheDay()) {
                    open.clear();
                }
                rule.apply(today[i].get(0, DAY_MINUTES), open);
            }
            if (eve[i] != null) {
                rule.apply(pastMidnight(eve[i]), open);
            }
        }
        return open;
    }

    private static BitSet carriedOver(BitSet[] eve) {
        BitSet carried = new BitSet();
        for (BitSet minutes : eve) {
            if (minutes != null) {
                carried.or(pastMidnight(minutes));
            }
        }
        return carried;
    }

    private static BitSet pastMidnight(BitSet minutes) {
        return minutes.get(DAY_MINUTES, 2 * DAY_MINUTES);
    }

    /** Minutes count on the wall clock, so 18:00 is 18:00 on a day of 23 or 25 hours too. */
    private static long epochSecond(LocalDate date, int minute, ZoneId zone) {
        return date.atStartOfDay().plusMinutes(minute).atZone(zone).toEpochSecond();
    }

    /** Joins spans that come in wall-clock order. A skipped hour can turn one round or make it overlap the last. */
    private static final class Spans {
        private long[] seconds = new long[16];
        private int size;

        void add(long opens, long closes) {
            if (closes <= opens) {
                return;
            }
            if (size > 0 && opens <= seconds[size - 1]) {
                seconds[size - 2] = Math.min(seconds[size - 2], opens);
                seconds[size - 1] = Math.max(seconds[size - 1], closes);
                return;
            }
            if (size == seconds.length) {
                seconds = Arrays.copyOf(seconds, 2 * size);
            }
            seconds[size++] = opens;
            seconds[size++] = closes;
        }

        long[] toArray() {
            return Arrays.copyOf(seconds, size);
        }
    }
}
