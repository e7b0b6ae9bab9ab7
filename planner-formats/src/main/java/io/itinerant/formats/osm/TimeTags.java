package io.itinerant.formats.osm;

import io.itinerant.core.hours.OpeningHours;
import io.itinerant.core.hours.OpeningHours.Locality;
import io.itinerant.core.model.Place;
import io.itinerant.formats.text.Printable;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Fills in a place's time zone, check-in, check-out and last entry. A tag that cannot be read costs only its field. */
final class TimeTags {
    private static final int MAX_QUOTED = 80;
    private static final LocalDate ANY_YEAR = LocalDate.of(2030, 1, 1);
    private static final Pattern TIME = Pattern.compile(
            "(?i)(?<![\\d:./])([01]?\\d|2[0-4])(?:[:.h]([0-5]\\d)(?::00)?)?(?![\\d:/]|\\.\\d)(?: ?([ap])\\.?m)?");
    /** A bare number up to 24 is an hour of the day. */
    private static final Pattern MINUTES = Pattern.compile("(?i)(?:(\\d{1,3}) ?min.*|(2[5-9]|[3-9]\\d|1\\d\\d))");

    private final ZoneId regionZone;
    private final TimeZoneAreas areas;
    private final List<String> notices = new ArrayList<>();

    TimeTags(ZoneId regionZone, TimeZoneAreas areas) {
        this.regionZone = regionZone;
        this.areas = areas;
    }

    /** One for each tag that could not be read. */
    List<String> notices() {
        return List.copyOf(notices);
    }

    Place.Builder fill(Place.Builder place, Feature feature) {
        read(feature, "a time zone, such as Europe/Madrid", TimeZoneAreas::named, "timezone")
                .or(() -> areas.at(feature.location()))
                .filter(zone -> !zone.equals(regionZone))
                .ifPresent(place::timeZone);
        if (feature.type().kind() == Place.Kind.HOTEL) {
            hotelTime(feature, "in", true).ifPresent(place::checkIn);
            hotelTime(feature, "out", false).ifPresent(place::checkOut);
        } else {
            read(
                    feature,
                    "a time of day within its hours, or minutes before closing",
                    value -> withLastEntry(place, feature.tags().get("opening_hours"), value),
                    "last_entry",
                    "last_admission",
                    "opening_hours:last_entry",
                    "opening_hours:last_admission");
        }
        return place;
    }

    /** The first or last time of a value such as "14:00-22:00". Midnight is no limit. */
    private Optional<LocalTime> hotelTime(Feature hotel, String way, boolean first) {
        return read(
                        hotel,
                        "a time of day, such as 14:00",
                        value -> value.equals("24/7")
                                ? Optional.of(LocalTime.MIDNIGHT)
                                : TIME.matcher(value)
                                        .results()
                                        .map(TimeTags::timeOf)
                                        .reduce((a, b) -> first ? a : b),
                        "check_" + way,
                        "check" + way,
                        "check-" + way,
                        "opening_hours:check" + way,
                        "opening_hours:check_" + way)
                .filter(time -> !time.equals(LocalTime.MIDNIGHT));
    }

    private static LocalTime timeOf(MatchResult time) {
        int hour = Integer.parseInt(time.group(1));
        if (time.group(3) != null) {
            hour = hour % 12 + (time.group(3).equalsIgnoreCase("p") ? 12 : 0);
        }
        return LocalTime.of(hour % 24, time.group(2) == null ? 0 : Integer.parseInt(time.group(2)));
    }

    /** A time of day that is not always equally long before closing becomes a comment of the hours. */
    private static Optional<Place.Builder> withLastEntry(Place.Builder place, String hours, String value) {
        Matcher minutes = MINUTES.matcher(value);
        if (minutes.matches()) {
            return Optional.of(place.lastEntryMinutes(Integer.parseInt(minutes.group(minutes.start(1) < 0 ? 2 : 1))));
        }
        String commented = (hours.isEmpty() ? "" : hours + "; ") + "\"last entry " + value.replace("\"", "") + "\"";
        return OpeningHours.parse(commented).flatMap(read -> {
            List<Integer> margins = marginsOf(read);
            if (margins.stream().allMatch(margin -> margin == 0)) {
                return Optional.empty();
            }
            boolean steady = margins.size() == 1 && !read.lacksTimes();
            return Optional.of(steady ? place.lastEntryMinutes(margins.get(0)) : place.openingHours(commented));
        });
    }

    /** The different numbers of minutes from the last entry to closing, over a year. */
    private static List<Integer> marginsOf(OpeningHours hours) {
        Locality anywhere = new Locality(ZoneOffset.UTC, null, null);
        long[] open = hours.openSeconds(ANY_YEAR, ANY_YEAR.plusYears(1), anywhere);
        return IntStream.iterate(0, i -> i < open.length, i -> i + 2)
                .mapToObj(i -> (int) ((open[i + 1] - hours.lastEntry(open[i], open[i + 1], anywhere)) / 60))
                .distinct()
                .toList();
    }

    /** The value of the first of these keys that has one. */
    private <T> Optional<T> read(
            Feature feature, String expected, Function<String, Optional<T>> parse, String... keys) {
        Optional<String> key = Stream.of(keys).filter(feature.tags()::has).findFirst();
        Optional<T> value = key.map(feature.tags()::get).flatMap(parse);
        if (key.isPresent() && value.isEmpty()) {
            notices.add(feature.id() + ": " + key.get() + ": \""
                    + Printable.cut(feature.tags().get(key.get()), MAX_QUOTED) + "\" is not " + expected
                    + ", so it is left out");
        }
        return value;
    }
}
