package io.itinerant.core.model;

import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * An area with its own places, roads and time zone.
 *
 * @param country ISO 3166 code, for public holidays
 * @param defaultHours for attractions with no or unreadable hours
 */
public record Region(
        String id,
        ZoneId timeZone,
        @Nullable String name,
        @Nullable String country,
        @Nullable String currency,
        String defaultHours,
        Travel travel)
        implements Event {
    public static final String DEFAULT_HOURS = "09:00-18:00";

    /** Where the time from one place to another comes from. */
    public enum Travel {
        LINKS,
        ROADS,
        STRAIGHT_LINE
    }

    public Region {
        Require.regionId(id, "id");
        Require.text(name, "name");
        Require.text(country, "country");
        Require.text(currency, "currency");
        Require.text(defaultHours, "defaultHours");
    }

    public static Region of(String id, ZoneId timeZone, Travel travel) {
        return new Region(id, timeZone, null, null, null, DEFAULT_HOURS, travel);
    }

    @Override
    public Type type() {
        return Type.REGION;
    }

    @Override
    public String region() {
        return id;
    }
}
