package io.itinerant.formats.feeds;

import io.itinerant.core.model.Location;
import io.itinerant.formats.text.DocumentException;
import io.itinerant.formats.text.DocumentNode;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Reads an incident of Waze's Closure and Incident Feed Specification. */
final class Cifs {
    private static final String EVERY_DAY = "everyday";

    private Cifs() {}

    static FeedEntry read(DocumentNode incident, FeedSettings settings) {
        String type = incident.get("type").word();
        if (type.isEmpty()) {
            throw new DocumentException("type: is missing");
        } else if (!type.equals("roadclosed")) {
            return FeedEntry.LeftOut.PARTIAL;
        }
        DocumentNode location = incident.get("location"); // The older form nests these fields.
        String direction =
                location.get("direction").or(incident.get("direction")).word();
        if (!Set.of("", "onedirection", "bothdirections").contains(direction)) {
            throw new DocumentException("direction: must be ONE_DIRECTION or BOTH_DIRECTIONS");
        }
        List<Location> points = Coordinates.latitudeFirst(
                location.get("polyline").or(incident.get("polyline")).text());
        return FeedEntry.Closed.of(
                List.of(ClosureShape.line(points, direction.equals("bothdirections"))),
                periods(incident, settings),
                location.get("street").or(incident.get("street")),
                incident.get("description"));
    }

    private static List<ClosurePeriod> periods(DocumentNode incident, FeedSettings settings) {
        String from = incident.get("starttime").text();
        String until = incident.get("endtime").text();
        DocumentNode schedule = incident.get("schedule");
        if (!schedule.isPresent()
                || (schedule.json().isContainerNode() && schedule.json().isEmpty())) {
            return List.of(ClosurePeriod.between(from, until, settings.zone()));
        }
        if (!schedule.declares(EVERY_DAY)
                && Stream.of(DayOfWeek.values()).noneMatch(day -> schedule.declares(day.name()))) {
            throw new DocumentException("schedule: names neither everyday nor a weekday, such as monday");
        }
        FeedTimes.Moment start = FeedTimes.moment(from, false);
        FeedTimes.Moment end = FeedTimes.moment(until, true);
        LocalDateTime earliest = start == null ? LocalDate.EPOCH.atStartOfDay() : start.in(settings.zone());
        LocalDateTime latest = end == null ? LocalDateTime.MAX : end.in(settings.zone());
        Recurrence recurrence = new Recurrence(settings.today());
        // The night before may run into the first day.
        recurrence.repeat(
                earliest.toLocalDate().minusDays(1),
                latest.toLocalDate(),
                day -> Stream.of(EVERY_DAY, day.name())
                        .flatMap(name -> schedule.get(name).list().stream())
                        .flatMap(hours -> FeedTimes.ranges(hours.text()).stream())
                        .toList());
        return recurrence.periods(earliest, latest, settings.zone());
    }
}
