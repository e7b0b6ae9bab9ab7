package io.itinerant.core.hours;

import io.itinerant.core.model.Location;
import java.time.Month;
import java.time.ZoneId;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The months of the seasons that some hours name.
 *
 * @param four whether spring or autumn is named; else summer and winter share the year
 */
record Seasons(boolean southern, boolean four) {
    private static final Pattern SOUTHERN_ZONE = Pattern.compile("(Australia|Antarctica|America/Argentina)/.*"
            + "|.*/(Auckland|Chatham|Fiji|Noumea|Tahiti|Santiago|Punta_Arenas|Buenos_Aires|Montevideo|Asuncion|La_Paz"
            + "|Lima|Sao_Paulo|Bahia|Stanley|Johannesburg|Windhoek|Gaborone|Harare|Maputo|Lusaka|Maseru|Mbabane"
            + "|Antananarivo|Mauritius|Reunion)");

    static boolean isSouthern(@Nullable Location location, ZoneId zone) {
        return location != null
                ? location.lat() < 0
                : SOUTHERN_ZONE.matcher(zone.getId()).matches();
    }

    /** The first or last month. April and October have winter's hours, but are not closed with it. */
    Month monthOf(String season, boolean last, boolean closing) {
        int middle =
                switch (season) {
                    case "WINTER" -> 1;
                    case "SPRING" -> 4;
                    case "SUMMER" -> 7;
                    default -> 10;
                };
        int reach = four ? 1 : (season.equals("WINTER") ? 3 : 2) - (closing ? 1 : 0);
        return Month.of(middle).plus((southern ? 6L : 0L) + (last ? reach : -reach));
    }
}
