package io.itinerant.formats.realtime;

import com.google.transit.realtime.GtfsRealtime.TripDescriptor;
import io.itinerant.core.travel.GtfsTimes;
import io.itinerant.formats.realtime.StaticTimetable.GtfsCall;
import io.itinerant.formats.realtime.StaticTimetable.GtfsRun;
import io.itinerant.formats.text.DocumentException;
import io.itinerant.formats.text.Printable;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the one run that a trip descriptor means: in the timetable if there is one, else as nearly as it can be told. */
final class RunFinder {
    private static final Pattern TIME = Pattern.compile("(\\d{1,3}):([0-5]\\d):([0-5]\\d)");
    private static final long HOUR = 3600;
    private static final long DAY = 24 * HOUR;
    /** A trip with no exact times may start at any time, but one this far from every run is none of them. */
    private static final long MAX_OFF_FREQUENCY = HOUR / 2;
    /** The span around a known start leaves out a day's neighbours, also where clocks change, for runs up to 21 hours. */
    private static final long BEFORE_START = HOUR;

    private static final long AFTER_START = 22 * HOUR;
    /** The span around a moment near the run moves only in steps, so that it does not change with each poll. */
    private static final long STEP = 3 * HOUR;

    private static final long AROUND = 11 * HOUR;
    /** When the fewest vehicles are out, and one service day is taken to give way to the next. */
    private static final long DAY_BREAK = 3 * HOUR;

    private final @Nullable StaticTimetable timetable;
    private final @Nullable ZoneId zone;
    private final Consumer<Omission> omit;

    /** @param zone counts only without a timetable */
    RunFinder(@Nullable StaticTimetable timetable, @Nullable ZoneId zone, Consumer<Omission> omit) {
        this.timetable = timetable;
        this.zone = zone;
        this.omit = omit;
    }

    /**
     * Null if there is none, which has then been counted.
     *
     * @param near the second that the run is nearest to, if it has no date
     * @param underWay whether the feed says that it is under way then
     */
    @Nullable
    DatedRun find(TripDescriptor trip, long near, boolean underWay) {
        LocalDate date = trip.getStartDate().isEmpty() ? null : date(trip.getStartDate());
        Long time = trip.getStartTime().isEmpty() ? null : time(trip.getStartTime());
        if (trip.getTripId().isEmpty() && (trip.getRouteId().isEmpty() || time == null)) {
            return none(Omission.INEXPRESSIBLE);
        } else if (timetable != null) {
            return lookUp(timetable, trip, date, time, near);
        } else if (trip.getTripId().isEmpty()) {
            return none(Omission.NEEDS_TIMETABLE);
        }
        String id = trip.getTripId();
        ZoneId in = zone == null ? ZoneOffset.UTC : zone;
        if (time != null) {
            if (date == null && zone == null) {
                return none(Omission.NEEDS_ZONE);
            }
            LocalDate day = date == null ? dateAt(near - time + DAY / 2, in) : date;
            long start = GtfsTimes.origin(day, in) + time;
            return new DatedRun(
                    id,
                    name(id, day, time),
                    start - BEFORE_START,
                    start + AFTER_START,
                    Instant.ofEpochSecond(start),
                    zone == null,
                    List.of());
        } else if (date != null && !underWay) {
            return new DatedRun(
                    id,
                    name(id, date, null),
                    GtfsTimes.origin(date, in) + DAY_BREAK,
                    GtfsTimes.origin(date.plusDays(1), in) + DAY_BREAK,
                    null,
                    zone == null,
                    List.of());
        }
        long middle = (near + STEP / 2) / STEP * STEP;
        return new DatedRun(id, name(id, date, null), middle - AROUND, middle + AROUND, null, false, List.of());
    }

    private @Nullable DatedRun lookUp(
            StaticTimetable in, TripDescriptor trip, @Nullable LocalDate date, @Nullable Long time, long near) {
        boolean byId = !trip.getTripId().isEmpty();
        List<RunOnDate> candidates = new ArrayList<>();
        for (GtfsRun run : byId ? in.runsOfTrip(trip.getTripId()) : in.runsOfRoute(trip.getRouteId())) {
            if (run.byFrequency() && time == null) {
                return none(Omission.INEXPRESSIBLE);
            }
            // Some feeds name a run of 24:30 by the calendar's date, and 00:30.
            int daysBack = time != null && !run.byFrequency() && run.start() == time + DAY ? 1 : 0;
            long off = time == null || (byId && !run.byFrequency()) ? 0 : Math.abs(run.start() - daysBack * DAY - time);
            if (off <= (run.byFrequency() ? MAX_OFF_FREQUENCY : 0) && (byId || goesTheWayOf(trip, run))) {
                LocalDate today = dateAt(near - run.start(), in.zone());
                (date == null ? today.minusDays(1).datesUntil(today.plusDays(2)) : Stream.of(date.minusDays(daysBack)))
                        .filter(run.days())
                        .forEach(day -> candidates.add(new RunOnDate(run, day, GtfsTimes.origin(day, in.zone()), off)));
            }
        }
        candidates.sort(Comparator.comparingLong(RunOnDate::off).thenComparingLong(each -> each.secondsFrom(near)));
        if (candidates.isEmpty()) {
            return none(Omission.UNKNOWN);
        }
        RunOnDate best = candidates.get(0);
        boolean ambiguous = candidates.stream()
                .anyMatch(other -> other.off() == best.off()
                        && other.day().equals(best.day())
                        && !other.run().tripId().equals(best.run().tripId()));
        return ambiguous || best.overlapsAnotherDay(in.zone()) ? none(Omission.INEXPRESSIBLE) : best.dated();
    }

    private static boolean goesTheWayOf(TripDescriptor trip, GtfsRun run) {
        return !trip.hasDirectionId() || Objects.equals(run.directionId(), trip.getDirectionId());
    }

    /** @param off the seconds between its start and the one that the feed gives */
    private record RunOnDate(GtfsRun run, LocalDate day, long origin, long off) {
        long secondsFrom(long second) {
            return Math.max(0, Math.max(origin + run.start() - second, second - origin - run.end()));
        }

        boolean overlapsAnotherDay(ZoneId zone) {
            return Stream.of(day.minusDays(1), day.plusDays(1))
                    .filter(run.days())
                    .anyMatch(other -> Math.abs(GtfsTimes.origin(other, zone) - origin) <= run.end() - run.start());
        }

        DatedRun dated() {
            List<GtfsCall> calls = run.calls().stream()
                    .map(call -> new GtfsCall(
                            call.stopId(), call.sequence(), origin + call.arrival(), origin + call.departure()))
                    .toList();
            return new DatedRun(
                    run.tripId(),
                    name(run.tripId(), day, run.byFrequency() ? run.start() : null),
                    calls.get(0).arrival(),
                    calls.get(calls.size() - 1).departure() + 1,
                    run.byFrequency() ? Instant.ofEpochSecond(origin + run.start()) : null,
                    false,
                    calls);
        }
    }

    private @Nullable DatedRun none(Omission why) {
        omit.accept(why);
        return null;
    }

    private static String name(String tripId, @Nullable LocalDate date, @Nullable Long time) {
        return "trip:" + tripId + (date == null ? "" : ":" + date)
                + (time == null
                        ? ""
                        : String.format(Locale.ROOT, "T%02d:%02d:%02d", time / HOUR, time / 60 % 60, time % 60));
    }

    private static LocalDate dateAt(long second, ZoneId zone) {
        return LocalDate.ofInstant(Instant.ofEpochSecond(second), zone);
    }

    private static LocalDate date(String text) {
        try {
            return LocalDate.parse(text.strip(), DateTimeFormatter.BASIC_ISO_DATE);
        } catch (DateTimeParseException e) {
            throw new DocumentException("start_date: must be a date such as 20270503, not " + Printable.quoted(text));
        }
    }

    private static Long time(String text) {
        Matcher time = TIME.matcher(text.strip());
        if (!time.matches()) {
            throw new DocumentException("start_time: must be a time such as 25:15:00, not " + Printable.quoted(text));
        }
        return Long.parseLong(time.group(1)) * HOUR
                + Long.parseLong(time.group(2)) * 60
                + Long.parseLong(time.group(3));
    }
}
