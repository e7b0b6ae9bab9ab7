package io.itinerant.core.hours;

import ch.poole.openinghoursparser.Event;
import ch.poole.openinghoursparser.VariableTime;
import io.itinerant.core.model.Location;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** Sunrise, sunset and civil twilight by the sunrise equation. StrictMath keeps them the same on every machine. */
record Sun(@Nullable Location location, ZoneId zone) {
    private static final long J2000_EPOCH_DAY = LocalDate.of(2000, 1, 1).toEpochDay();
    private static final double HORIZON_DEGREES = -0.833;
    private static final double TWILIGHT_DEGREES = -6;

    static boolean isMorning(VariableTime time) {
        return time.getEvent() == Event.DAWN || time.getEvent() == Event.SUNRISE;
    }

    /** Minutes from the date's midnight on the wall clock. In a polar night the sun rises and sets at noon. */
    int minuteOf(VariableTime time, LocalDate date) {
        boolean twilight = time.getEvent() == Event.DAWN || time.getEvent() == Event.DUSK;
        int side = isMorning(time) ? -1 : 1;
        if (location == null) {
            return 12 * 60 + side * (twilight ? 390 : 360) + time.getOffset();
        }
        double days = (double) (date.toEpochDay() - J2000_EPOCH_DAY) - location.lon() / 360;
        double anomaly = 357.5291 + 0.98560028 * days;
        double longitude = anomaly + 1.9148 * sin(anomaly) + 0.02 * sin(2 * anomaly) + 282.9372;
        double declination = StrictMath.toDegrees(StrictMath.asin(sin(longitude) * sin(23.4397)));
        double cosine = (sin(twilight ? TWILIGHT_DEGREES : HORIZON_DEGREES) - sin(location.lat()) * sin(declination))
                / (sin(90 - location.lat()) * sin(90 - declination));
        double halfDayMinutes = 4 * StrictMath.toDegrees(StrictMath.acos(Math.max(-1, Math.min(1, cosine))));
        double offsetMinutes =
                date.atTime(LocalTime.NOON).atZone(zone).getOffset().getTotalSeconds() / 60.0;
        double noon = 720 - 4 * location.lon() + 7.632 * sin(anomaly) - 9.936 * sin(2 * longitude) + offsetMinutes;
        return Math.floorMod(Math.round(noon), OpeningHours.DAY_MINUTES)
                + side * (int) Math.round(halfDayMinutes)
                + time.getOffset();
    }

    private static double sin(double degrees) {
        return StrictMath.sin(StrictMath.toRadians(degrees));
    }
}
