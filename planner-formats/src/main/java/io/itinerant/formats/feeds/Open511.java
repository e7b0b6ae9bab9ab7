package io.itinerant.formats.feeds;

import io.itinerant.formats.text.DocumentException;
import io.itinerant.formats.text.DocumentNode;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads an event of Open511. */
final class Open511 {
    /** A road's state is optional, and some publishers say it only in a stock sentence of the description. */
    private static final Pattern SAYS_CLOSED = Pattern.compile("(?i)(^|\\.\\s+)(road|highway|bridge) closed(\\.|$)");

    private Open511() {}

    static FeedEntry read(DocumentNode event, FeedSettings settings) {
        if (event.get("status").word().equals("archived")) {
            return FeedEntry.LeftOut.OVER;
        }
        List<DocumentNode> roads = event.get("roads").items("road");
        List<DocumentNode> closed = roads;
        if (roads.stream().anyMatch(road -> road.get("state").isPresent())) {
            closed = roads.stream()
                    .filter(road -> road.get("state").word().equals("closed"))
                    .toList();
            if (closed.isEmpty()) {
                return FeedEntry.LeftOut.PARTIAL;
            }
        } else if (!SAYS_CLOSED.matcher(event.get("description").text()).find()) {
            return FeedEntry.LeftOut.UNSTATED;
        }
        List<ClosureShape> shapes = Coordinates.shapes(event.get("closure_geometry", "geography"), true);
        List<OptionalInt> bearings = closed.stream()
                .map(road -> Compass.degrees(road.get("direction")))
                .distinct()
                .toList();
        if (bearings.size() == 1 && bearings.get(0).isPresent()) {
            shapes = shapes.stream()
                    .map(shape -> shape.towards(bearings.get(0).getAsInt()))
                    .toList();
        }
        DocumentNode name = (closed.isEmpty() ? event : closed.get(0)).get("name");
        return FeedEntry.Closed.of(shapes, periods(event, settings), name, event.get("description", "headline"));
    }

    private static List<ClosurePeriod> periods(DocumentNode event, FeedSettings settings) {
        ZoneId zone = zone(event, settings);
        DocumentNode schedule = event.get("schedule");
        // Drafts of the format, which are still served, had a list of schedules with specific dates among them.
        List<DocumentNode> drafts = event.get("schedules").items("schedule");
        List<DocumentNode> rules = Stream.concat(
                        schedule.get("recurring_schedules").items("recurring_schedule").stream(),
                        Stream.concat(drafts.stream(), Stream.of(schedule)).filter(rule -> rule.declares("start_date")))
                .toList();
        List<DocumentNode> exceptions =
                new ArrayList<>(schedule.get("exceptions").items("exception"));
        drafts.forEach(draft -> exceptions.addAll(draft.get("specific_dates").items("specific_date")));
        if (rules.isEmpty() && exceptions.isEmpty()) {
            return intervals(schedule.get("intervals").items("interval"), zone);
        }
        if (rules.size() == 1
                && exceptions.isEmpty()
                && weekdays(rules.get(0)).size() == 7
                && hours(rules.get(0)).equals(FeedTimes.Hours.ALL_DAY)) {
            return List.of(ClosurePeriod.between(
                    rules.get(0).get("start_date").text(),
                    rules.get(0).get("end_date").text(),
                    zone));
        }
        Recurrence recurrence = new Recurrence(settings.today());
        for (DocumentNode rule : rules) {
            Set<DayOfWeek> weekdays = weekdays(rule);
            List<FeedTimes.Hours> hours = List.of(hours(rule));
            String last = rule.get("end_date").text();
            recurrence.repeat(
                    FeedTimes.date(rule.get("start_date").text()),
                    last.isEmpty() ? LocalDate.MAX : FeedTimes.date(last),
                    day -> weekdays.contains(day) ? hours : List.of());
        }
        for (DocumentNode exception : exceptions) {
            String[] parts = exception.text().split("\\s+", 2);
            recurrence.except(FeedTimes.date(parts[0]), FeedTimes.ranges(parts.length > 1 ? parts[1] : ""));
        }
        return recurrence.periods(LocalDateTime.MIN, LocalDateTime.MAX, zone);
    }

    private static List<ClosurePeriod> intervals(List<DocumentNode> intervals, @Nullable ZoneId zone) {
        if (intervals.isEmpty()) {
            return List.of(ClosurePeriod.between("", "", zone));
        }
        return intervals.stream()
                .map(interval -> interval.text().split("\\s*/\\s*", 2))
                .map(ends -> ClosurePeriod.between(ends[0], ends.length > 1 ? ends[1] : "", zone))
                .map(period -> intervals.size() > 1 ? period.labelledByStart() : period)
                .toList();
    }

    private static FeedTimes.Hours hours(DocumentNode rule) {
        return FeedTimes.Hours.of(
                rule.get("daily_start_time", "start_time").text(),
                rule.get("daily_end_time", "end_time").text());
    }

    private static Set<DayOfWeek> weekdays(DocumentNode rule) {
        Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
        for (DocumentNode day : rule.get("days").items("day")) {
            if (!day.text().matches("[1-7]")) {
                throw new DocumentException("days: \"" + day.text() + "\" is not from 1 (Monday) to 7");
            }
            days.add(DayOfWeek.of(Integer.parseInt(day.text())));
        }
        return days.isEmpty() ? EnumSet.allOf(DayOfWeek.class) : days;
    }

    private static @Nullable ZoneId zone(DocumentNode event, FeedSettings settings) {
        String name = event.get("timezone").text();
        try {
            return name.isEmpty() ? settings.zone() : ZoneId.of(name);
        } catch (DateTimeException e) {
            throw new DocumentException("timezone: \"" + name + "\" is unknown");
        }
    }
}
