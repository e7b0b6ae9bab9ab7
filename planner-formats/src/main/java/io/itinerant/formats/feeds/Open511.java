package io.itinerant.formats.feeds;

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

    static Reading read(Node event, FeedSettings settings) {
        if (event.get("status").word().equals("archived")) {
            return Reading.LeftOut.OVER;
        }
        List<Node> roads = event.get("roads").items("road");
        List<Node> closed = roads;
        if (roads.stream().anyMatch(road -> road.get("state").isPresent())) {
            closed = roads.stream()
                    .filter(road -> road.get("state").word().equals("closed"))
                    .toList();
            if (closed.isEmpty()) {
                return Reading.LeftOut.PARTIAL;
            }
        } else if (!SAYS_CLOSED.matcher(event.get("description").text()).find()) {
            return Reading.LeftOut.UNSTATED;
        }
        List<Shape> shapes = Geometry.shapes(event.get("closure_geometry", "geography"), true);
        List<OptionalInt> bearings = closed.stream()
                .map(road -> Compass.degrees(road.get("direction")))
                .distinct()
                .toList();
        if (bearings.size() == 1 && bearings.get(0).isPresent()) {
            shapes = shapes.stream()
                    .map(shape -> shape.towards(bearings.get(0).getAsInt()))
                    .toList();
        }
        Node name = (closed.isEmpty() ? event : closed.get(0)).get("name");
        return Reading.Closed.of(shapes, periods(event, settings), name, event.get("description", "headline"));
    }

    private static List<Period> periods(Node event, FeedSettings settings) {
        ZoneId zone = zone(event, settings);
        Node schedule = event.get("schedule");
        // Drafts of the format, which are still served, had a list of schedules with specific dates among them.
        List<Node> drafts = event.get("schedules").items("schedule");
        List<Node> rules = Stream.concat(
                        schedule.get("recurring_schedules").items("recurring_schedule").stream(),
                        Stream.concat(drafts.stream(), Stream.of(schedule)).filter(rule -> rule.declares("start_date")))
                .toList();
        List<Node> exceptions = new ArrayList<>(schedule.get("exceptions").items("exception"));
        drafts.forEach(draft -> exceptions.addAll(draft.get("specific_dates").items("specific_date")));
        if (rules.isEmpty() && exceptions.isEmpty()) {
            return intervals(schedule.get("intervals").items("interval"), zone);
        }
        if (rules.size() == 1
                && exceptions.isEmpty()
                && weekdays(rules.get(0)).size() == 7
                && hours(rules.get(0)).equals(Times.Hours.ALL_DAY)) {
            return List.of(Period.between(
                    rules.get(0).get("start_date").text(),
                    rules.get(0).get("end_date").text(),
                    zone));
        }
        Recurrence recurrence = new Recurrence(settings.today());
        for (Node rule : rules) {
            Set<DayOfWeek> weekdays = weekdays(rule);
            List<Times.Hours> hours = List.of(hours(rule));
            String last = rule.get("end_date").text();
            recurrence.repeat(
                    Times.date(rule.get("start_date").text()),
                    last.isEmpty() ? LocalDate.MAX : Times.date(last),
                    day -> weekdays.contains(day) ? hours : List.of());
        }
        for (Node exception : exceptions) {
            String[] parts = exception.text().split("\\s+", 2);
            recurrence.except(Times.date(parts[0]), Times.ranges(parts.length > 1 ? parts[1] : ""));
        }
        return recurrence.periods(LocalDateTime.MIN, LocalDateTime.MAX, zone);
    }

    private static List<Period> intervals(List<Node> intervals, @Nullable ZoneId zone) {
        if (intervals.isEmpty()) {
            return List.of(Period.between("", "", zone));
        }
        return intervals.stream()
                .map(interval -> interval.text().split("\\s*/\\s*", 2))
                .map(ends -> Period.between(ends[0], ends.length > 1 ? ends[1] : "", zone))
                .map(period -> intervals.size() > 1 ? period.labelledByStart() : period)
                .toList();
    }

    private static Times.Hours hours(Node rule) {
        return Times.Hours.of(
                rule.get("daily_start_time", "start_time").text(),
                rule.get("daily_end_time", "end_time").text());
    }

    private static Set<DayOfWeek> weekdays(Node rule) {
        Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
        for (Node day : rule.get("days").items("day")) {
            if (!day.text().matches("[1-7]")) {
                throw new FeedException("days: \"" + day.text() + "\" is not from 1 (Monday) to 7");
            }
            days.add(DayOfWeek.of(Integer.parseInt(day.text())));
        }
        return days.isEmpty() ? EnumSet.allOf(DayOfWeek.class) : days;
    }

    private static @Nullable ZoneId zone(Node event, FeedSettings settings) {
        String name = event.get("timezone").text();
        try {
            return name.isEmpty() ? settings.zone() : ZoneId.of(name);
        } catch (DateTimeException e) {
            throw new FeedException("timezone: \"" + name + "\" is unknown");
        }
    }
}
