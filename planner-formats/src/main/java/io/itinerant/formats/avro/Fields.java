package io.itinerant.formats.avro;

import io.itinerant.core.model.InvalidFieldException;
import io.itinerant.core.model.Location;
import io.itinerant.core.model.Position;
import io.itinerant.schemas.LatLon;
import io.itinerant.schemas.PositionRecord;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Converts single fields, and gives each fault its full path. */
public final class Fields {
    private static final Pattern TIME_OF_DAY = Pattern.compile("([01]\\d|2[0-3]):[0-5]\\d(:[0-5]\\d)?");
    private static final int MOST_QUOTED = 200;

    private Fields() {}

    static <W, D> D nested(String field, W wire, Function<W, D> convert) {
        try {
            return convert.apply(wire);
        } catch (InvalidFieldException e) {
            throw new InvalidFieldException(field + "." + e.field(), e.problem());
        }
    }

    static <W, D> @Nullable D optional(String field, @Nullable W wire, Function<W, D> convert) {
        return wire == null ? null : nested(field, wire, convert);
    }

    static <W, D> List<D> each(String field, List<W> wire, Function<W, D> convert) {
        List<D> all = new ArrayList<>(wire.size());
        for (W item : wire) {
            all.add(nested(field + "[" + all.size() + "]", item, convert));
        }
        return all;
    }

    static <D, W> List<W> map(List<D> values, Function<D, W> convert) {
        return values.stream().map(convert).toList();
    }

    /** The domain's constant of the same name. Only the wire's {@code UNKNOWN} has none. */
    static <E extends Enum<E>> E symbol(String field, Enum<?> wire, Class<E> domain) {
        try {
            return Enum.valueOf(domain, wire.name());
        } catch (IllegalArgumentException e) {
            throw new InvalidFieldException(field, "must be one of " + Arrays.toString(domain.getEnumConstants()));
        }
    }

    static ZoneId zone(String field, String text) {
        try {
            return ZoneId.of(text);
        } catch (DateTimeException e) {
            throw new InvalidFieldException(
                    field, "unknown time zone " + quote(text) + "; use an IANA name such as Europe/Malta");
        }
    }

    static LocalTime time(String field, String text) {
        if (!TIME_OF_DAY.matcher(text).matches()) {
            throw new InvalidFieldException(field, "must be a time of day, HH:MM or HH:MM:SS, not " + quote(text));
        }
        return LocalTime.parse(text);
    }

    /** The end of a period, where 24:00 can only mean the coming midnight. */
    static LocalTime endTime(String field, String text) {
        return text.equals("24:00") || text.equals("24:00:00") ? LocalTime.MIDNIGHT : time(field, text);
    }

    static String time(LocalTime time) {
        return time.withNano(0).toString();
    }

    static LocalDate date(String field, LocalDate date) {
        if (date.getYear() < 1970 || date.getYear() > 9999) {
            throw new InvalidFieldException(field, "must lie in the years 1970 to 9999");
        }
        return date;
    }

    static Location location(LatLon wire) {
        return new Location(wire.getLat(), wire.getLon());
    }

    static LatLon latLon(Location location) {
        return new LatLon(location.lat(), location.lon());
    }

    static @Nullable LatLon optionalLatLon(@Nullable Location location) {
        return location == null ? null : latLon(location);
    }

    static Position position(PositionRecord wire) {
        return new Position(wire.getPlaceId(), optional("location", wire.getLocation(), Fields::location));
    }

    static PositionRecord positionRecord(Position position) {
        return new PositionRecord(position.placeId(), optionalLatLon(position.location()));
    }

    /** A producer's text as it may stand in a message: short, and on one line. */
    public static String quote(String text) {
        return "\"" + cut(text, MOST_QUOTED).replaceAll("\\p{Cc}", "?") + "\"";
    }

    public static String cut(String text, int most) {
        if (text.length() <= most) {
            return text;
        }
        return text.substring(0, Character.isLowSurrogate(text.charAt(most)) ? most - 1 : most) + "...";
    }
}
