package io.itinerant.formats.feeds;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Compares random schedules with the same ones walked through day by day. */
class RecurrenceTest {
    private static final LocalDate TODAY = LocalDate.of(2030, 6, 1);
    private static final LocalDateTime NOW = TODAY.atStartOfDay();
    private static final LocalDate FAR = TODAY.plusYears(6);
    private static final List<String> HOURS = List.of("00:00-24:00", "00:00-24:00", "22:00-22:00", "22:00-05:00");

    private record Rule(LocalDate first, LocalDate last, int weekdays, String hours) {
        List<FeedTimes.Hours> on(DayOfWeek day) {
            return day.getValue() <= weekdays ? FeedTimes.ranges(hours) : List.of();
        }
    }

    private record Schedule(List<Rule> rules, Map<LocalDate, String> exceptions) {
        static Schedule random(Random random) {
            List<Rule> rules = new ArrayList<>();
            for (int i = random.nextInt(2); i < 2; i++) {
                LocalDate first = TODAY.plusDays(random.nextInt(-900, 200));
                rules.add(new Rule(
                        first,
                        random.nextBoolean() ? LocalDate.MAX : first.plusDays(random.nextInt(1200)),
                        random.nextInt(3) == 0 ? 5 : 7,
                        HOURS.get(random.nextInt(HOURS.size()))));
            }
            Map<LocalDate, String> exceptions = new HashMap<>();
            for (int i = random.nextInt(4); i < 3; i++) {
                exceptions.put(TODAY.plusDays(random.nextInt(-500, 500)), random.nextBoolean() ? "" : "06:00-24:00");
            }
            return new Schedule(rules, exceptions);
        }

        List<ClosurePeriod> importedOn(LocalDate day) {
            Recurrence recurrence = new Recurrence(day);
            rules.forEach(rule -> recurrence.repeat(rule.first, rule.last, rule::on));
            exceptions.forEach((date, hours) -> recurrence.except(date, FeedTimes.ranges(hours)));
            return recurrence.periods(LocalDateTime.MIN, LocalDateTime.MAX, ZoneOffset.UTC);
        }

        /** Ends by starts: in full, or as release 1.0.0 cut them in an import on that day. */
        TreeMap<LocalDateTime, LocalDateTime> walked(LocalDate importedOn) {
            TreeMap<LocalDate, List<FeedTimes.Hours>> days = new TreeMap<>();
            for (Rule rule : rules) {
                boolean cut = importedOn != null
                        && rule.last.isAfter(rule.first.plusDays(366))
                        && rule.first.isBefore(importedOn.minusDays(1));
                Stream.iterate(
                                cut ? importedOn.minusDays(1) : rule.first,
                                date -> !date.isAfter(rule.last) && date.isBefore(FAR),
                                date -> date.plusDays(1))
                        .limit(importedOn == null ? Long.MAX_VALUE : 367)
                        .forEach(date -> days.computeIfAbsent(date, unused -> new ArrayList<>())
                                .addAll(rule.on(date.getDayOfWeek())));
            }
            exceptions.forEach((date, hours) -> days.put(date, FeedTimes.ranges(hours)));
            TreeMap<LocalDateTime, LocalDateTime> spans = new TreeMap<>();
            days.forEach((date, parts) -> parts.stream()
                    .sorted(Comparator.comparing(FeedTimes.Hours::from))
                    .forEach(part -> {
                        LocalDateTime from = date.atStartOfDay().plus(part.from());
                        boolean joins = !spans.isEmpty() && !from.isAfter(spans.get(spans.lastKey()));
                        spans.merge(
                                joins ? spans.lastKey() : from,
                                date.atStartOfDay().plus(part.until()),
                                (a, b) -> a.isAfter(b) ? a : b);
                    }));
            return spans;
        }
    }

    @Test
    void aPeriodIsWholeOnWhicheverDayItIsImported() {
        Random random = new Random(1);
        for (int run = 0; run < 80; run++) {
            Schedule schedule = Schedule.random(random);
            LocalDate day = TODAY.plusDays(random.nextInt(-300, 300));
            List<String> all = new ArrayList<>();
            List<String> ofTheYear = new ArrayList<>();
            schedule.walked(null).forEach((from, until) -> {
                String period =
                        "@" + from + " " + (until.toLocalDate().isBefore(FAR) ? until.toInstant(ZoneOffset.UTC) : null);
                all.add(period);
                if (until.isAfter(day.atStartOfDay()) && from.toLocalDate().isBefore(day.plusDays(365))) {
                    ofTheYear.add(period);
                }
            });

            assertThat(schedule.importedOn(day))
                    .as("%s on %s", schedule, day)
                    .map(period -> period.label() + " " + period.until())
                    .isSubsetOf(all)
                    .containsAll(ofTheYear);
        }
    }

    @Test
    void everyLabelThatTheFirstReleaseLeftIsKnown() {
        Random random = new Random(2);
        for (int run = 0; run < 80; run++) {
            Schedule schedule = Schedule.random(random);
            List<String> known = schedule.importedOn(TODAY).stream()
                    .flatMap(period -> Stream.concat(Stream.of(period.label()), period.formerLabels().stream()))
                    .toList();
            for (int daysAgo : List.of(0, 1, random.nextInt(365), 365, random.nextInt(800))) {
                List<String> left = schedule.walked(TODAY.minusDays(daysAgo)).entrySet().stream()
                        .filter(span -> span.getValue().isAfter(NOW))
                        .map(span -> "@" + span.getKey())
                        .toList();

                assertThat(known).as("%s, %s days ago", schedule, daysAgo).containsAll(left);
            }
        }
    }
}
