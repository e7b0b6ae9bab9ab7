package io.itinerant.core.hours;

import io.itinerant.core.model.Location;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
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

    /** The usual hours have none, and so do not load the vocabulary. */
    private static final Pattern WORDS = Pattern.compile("(?i)\\p{L}{4}|ete|\\P{ASCII}");

    /** Where hours are kept. The country, an ISO 3166 code, gives the holidays. */
    public record Locality(
            ZoneId zone, @Nullable String country, @Nullable Location location) {}

    private final HoursReader.Reading northern;
    private final HoursReader.Reading southern;
    private final boolean seasonal;
    private final boolean followsTheSun;
    private final boolean hasLastEntry;

    private OpeningHours(String text) {
        String named = WORDS.matcher(text).find() ? Token.joined(" ", Token.only("s", Tokenizer.tokensOf(text))) : "";
        boolean four = named.contains("SPRING") || named.contains("AUTUMN");
        seasonal = !named.isEmpty();
        northern = HoursReader.read(text, new Seasons(false, four));
        southern = seasonal ? HoursReader.read(text, new Seasons(true, four)) : northern;
        followsTheSun = northern.rules().stream().anyMatch(HoursRule::followsTheSun);
        hasLastEntry =
                northern.rules().stream().anyMatch(rule -> !rule.lastEntry().equals(LastEntry.NONE));
    }

    /** What can be read of the text. Empty if that settles nothing, as with a bare remark. Never throws. */
    public static Optional<OpeningHours> parse(String text) {
        if (text.isBlank() || text.length() > MAX_CHARACTERS) {
            return Optional.empty();
        }
        return Optional.of(new OpeningHours(Spellings.tidied(text)))
                .filter(hours -> !hours.northern.rules().isEmpty());
    }

    /** Whether it only says when the place is closed, as "PH off" does. It is then open at all other times. */
    public boolean lacksTimes() {
        return northern.lacksTimes();
    }

    /** Whether its last word is that the place is closed. */
    public boolean isClosedForGood() {
        return northern.rules().get(northern.rules().size() - 1).closesAlways();
    }

    /** The pieces of the text that were left out. Those of comments are in quotes. */
    public List<String> unread() {
        return northern.unread();
    }

    /** Whether nothing but comments was left out. */
    public boolean isComplete() {
        return unread().stream().allMatch(piece -> piece.startsWith("\""));
    }

    /** Whether the sun or a season is named, so that two places with this text may differ. */
    public boolean dependsOnLocation() {
        return seasonal || followsTheSun;
    }

    /**
     * Sorted pairs of opening and closing epoch seconds for the spans that begin from {@code first} to {@code last}
     * in the locality's zone. Spans that touch are joined. One under way as {@code first} begins starts at that
     * midnight, and one that runs past the last midnight keeps its end.
     */
    public long[] openSeconds(LocalDate first, LocalDate last, Locality where) {
        List<HoursRule> rules = rulesOf(where);
        ZoneId zone = where.zone();
        Spans spans = new Spans();
        BitSet[] eve = minutesByRule(rules, first.minusDays(1), where);
        for (LocalDate date = first; !first.isAfter(last) && !date.isAfter(last.plusDays(1)); date = date.plusDays(1)) {
            BitSet[] today = minutesByRule(rules, date, where);
            BitSet open = openMinutes(rules, eve, today);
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

    /** The last second at which the text lets a visit start, in a span of its hours. */
    public long lastEntry(long opens, long closes, Locality where) {
        if (!hasLastEntry) {
            return closes;
        }
        List<HoursRule> rules = rulesOf(where);
        long last = closes;
        LocalDate closing = LocalDate.ofInstant(Instant.ofEpochSecond(closes - 1), where.zone());
        for (LocalDate date : List.of(closing.minusDays(1), closing)) {
            LastEntry entry = LastEntry.NONE;
            for (HoursRule rule : rules) {
                if (rule.concerns(date, where.country())) {
                    entry = rule.replacesTheDay() ? rule.lastEntry() : entry.and(rule.lastEntry());
                }
            }
            last = Math.min(last, closes - 60L * entry.minutesBefore());
            for (int minute : entry.times()) {
                long second = epochSecond(date, minute, where.zone());
                last = second > opens && closes - second < DAY_MINUTES * 60L ? Math.min(last, second) : last;
            }
        }
        return last;
    }

    private List<HoursRule> rulesOf(Locality where) {
        return (seasonal && Seasons.isSouthern(where.location(), where.zone()) ? southern : northern).rules();
    }

    /** For each rule, the minutes from the date's midnight that it names; null where it is not about the date. */
    private static BitSet[] minutesByRule(List<HoursRule> rules, LocalDate date, Locality where) {
        Sun sun = new Sun(where.location(), where.zone());
        BitSet[] minutes = new BitSet[rules.size()];
        for (int i = 0; i < minutes.length; i++) {
            if (rules.get(i).concerns(date, where.country())) {
                minutes[i] = rules.get(i).minutes(date, sun);
            }
        }
        return minutes;
    }

    private static BitSet openMinutes(List<HoursRule> rules, BitSet[] eve, BitSet[] today) {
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
