package io.itinerant.core.hours;

import java.util.Locale;

/** The codes that a region's {@code country} may have. */
public final class Countries {
    /** ISO 3166 assigns Kosovo no code. This is the one in use, and it has a calendar of holidays. */
    private static final String KOSOVO = "XK";

    private Countries() {}

    /** Whether it is a code such as MT or DE-BY, in any case. Of a subdivision only the form is checked. */
    public static boolean isCode(String text) {
        String country = text.strip().toUpperCase(Locale.ROOT).replaceFirst("(-[A-Z0-9]{1,3})+$", "");
        return country.equals(KOSOVO)
                || Locale.getISOCountries(Locale.IsoCountryCode.PART1_ALPHA2).contains(country);
    }
}
