package io.itinerant.core.hours;

import static io.itinerant.core.hours.OpeningHours.DAY_MINUTES;

import ch.poole.openinghoursparser.Rule;
import ch.poole.openinghoursparser.RuleModifier;
import ch.poole.openinghoursparser.TimeSpan;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One rule: the dates that it is about, its times, and whether it opens or closes them. */
final class HoursRule {
    /** A traveller is not sent where the hours say only "unknown" or "by appointment". */
    private enum Effect {
        OPEN,
        CLOSED,
        CLOSED_ON_OTHER_DAYS,
        UNKNOWN
    }

    private final DaySelector days;
    private final List<TimeSpan> times;
    private final Effect effect;
    private final boolean additional;
    private final boolean fallback;
    private final LastEntry lastEntry;

    HoursRule(Rule rule) {
        days = new DaySelector(rule);
        times = rule.getTimes() == null ? List.of() : List.copyOf(rule.getTimes());
        effect = effectOf(rule);
        additional = rule.isAdditive();
        fallback = rule.isFallBack();
        lastEntry = LastEntry.NONE;
    }

    private HoursRule(HoursRule rule, Effect effect, LastEntry lastEntry) {
        days = rule.days;
        times = rule.times;
        this.effect = effect;
        additional = rule.additional;
        fallback = rule.fallback;
        this.lastEntry = lastEntry;
    }

    static HoursRule closingAllBut(Rule days) {
        return new HoursRule(new HoursRule(days), Effect.CLOSED_ON_OTHER_DAYS, LastEntry.NONE);
    }

    /** Closes the days and times that this one names. */
    HoursRule closing() {
        return new HoursRule(this, Effect.CLOSED, LastEntry.NONE);
    }

    HoursRule with(LastEntry entry) {
        return new HoursRule(this, effect, lastEntry.and(entry));
    }

    LastEntry lastEntry() {
        return lastEntry;
    }

    private static Effect effectOf(Rule rule) {
        RuleModifier modifier = rule.getModifier();
        if (modifier != null && modifier.getModifier() != null) {
            return switch (modifier.getModifier()) {
                case OPEN -> Effect.OPEN;
                case CLOSED, OFF -> Effect.CLOSED;
                case UNKNOWN -> Effect.UNKNOWN;
            };
        }
        boolean commented = rule.getComment() != null || (modifier != null && modifier.getComment() != null);
        boolean timed = rule.isTwentyfourseven()
                || (rule.getTimes() != null && !rule.getTimes().isEmpty());
        return commented && !timed ? Effect.UNKNOWN : Effect.OPEN;
    }

    boolean opens() {
        return effect == Effect.OPEN;
    }

    boolean closes() {
        return !fallback && (effect == Effect.CLOSED || effect == Effect.CLOSED_ON_OTHER_DAYS);
    }

    /** Whether its first span ends by that minute of the same day. */
    boolean isOverBy(int minute) {
        return !times.isEmpty()
                && times.get(0).getStart() < times.get(0).getEnd()
                && times.get(0).getEnd() <= minute;
    }

    boolean closesAlways() {
        return effect == Effect.CLOSED && !fallback && times.isEmpty() && days.isEveryDay();
    }

    boolean followsTheSun() {
        return times.stream().anyMatch(span -> span.getStartEvent() != null || span.getEndEvent() != null);
    }

    boolean concerns(LocalDate date, @Nullable String country) {
        return days.matches(date, country) != (effect == Effect.CLOSED_ON_OTHER_DAYS);
    }

    /** A closing rule takes away only the times that it names, and a trailing remark takes away nothing. */
    boolean replacesTheDay() {
        return !additional && !fallback && (opens() || (effect == Effect.UNKNOWN && !days.isEveryDay()));
    }

    void apply(BitSet minutes, BitSet open) {
        if (opens()) {
            open.or(minutes);
        } else if (closes()) {
            open.andNot(minutes);
        }
    }

    /** The minutes from the date's midnight that the rule names, up to the end of the next day. */
    BitSet minutes(LocalDate date, Sun sun) {
        BitSet minutes = new BitSet(2 * DAY_MINUTES);
        if (times.isEmpty()) {
            minutes.set(0, DAY_MINUTES);
        }
        for (TimeSpan span : times) {
            int start = span.getStartEvent() == null ? span.getStart() : sun.minuteOf(span.getStartEvent(), date);
            int from = Math.max(0, start);
            int until = Math.min(2 * DAY_MINUTES, end(span, from, date, sun));
            if (from < until) {
                minutes.set(from, until);
            }
        }
        return minutes;
    }

    private static int end(TimeSpan span, int start, LocalDate date, Sun sun) {
        if (span.getEndEvent() != null) {
            int end = sun.minuteOf(span.getEndEvent(), date);
            // "18:00-sunset" is empty in winter; it does not run to the next day's sunset.
            return end > start || !Sun.isMorning(span.getEndEvent())
                    ? end
                    : DAY_MINUTES + sun.minuteOf(span.getEndEvent(), date.plusDays(1));
        }
        if (span.getEnd() == TimeSpan.UNDEFINED_TIME) {
            return span.isOpenEnded() ? guessedEnd(start) : start + 1;
        }
        boolean sunRisesTooLate = span.getStartEvent() != null && Sun.isMorning(span.getStartEvent());
        boolean sunSetsTooLate = span.getStartEvent() != null && span.getEnd() >= DAY_MINUTES / 2;
        if (span.getEnd() > start || sunSetsTooLate || (sunRisesTooLate && span.getEnd() > 4 * 60)) {
            return span.getEnd();
        }
        return span.getEnd() + DAY_MINUTES;
    }

    /** The end of "18:00+", as opening_hours.js guesses it. */
    private static int guessedEnd(int start) {
        if (start >= 22 * 60) {
            return start + 8 * 60;
        }
        return start >= 17 * 60 ? start + 10 * 60 : DAY_MINUTES;
    }
}
