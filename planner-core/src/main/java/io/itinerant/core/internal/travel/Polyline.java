package io.itinerant.core.internal.travel;

import io.itinerant.core.model.Location;
import java.util.List;

/** Google's encoded polyline format, with 5 digits. */
public final class Polyline {
    private static final double SCALE = 1e5;

    private Polyline() {}

    public static String encode(List<Location> points) {
        StringBuilder text = new StringBuilder();
        int lat = 0;
        int lon = 0;
        for (Location point : points) {
            int nextLat = (int) Math.round(point.lat() * SCALE);
            int nextLon = (int) Math.round(point.lon() * SCALE);
            append(text, nextLat - lat);
            append(text, nextLon - lon);
            lat = nextLat;
            lon = nextLon;
        }
        return text.toString();
    }

    private static void append(StringBuilder text, int step) {
        int rest = step < 0 ? ~(step << 1) : step << 1;
        for (; rest >= 0x20; rest >>= 5) {
            text.append((char) ((0x20 | (rest & 0x1f)) + 63));
        }
        text.append((char) (rest + 63));
    }
}
