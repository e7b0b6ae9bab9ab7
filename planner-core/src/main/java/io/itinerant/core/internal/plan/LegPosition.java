package io.itinerant.core.internal.plan;

import io.itinerant.core.model.Location;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where coordinates lie on a leg.
 *
 * @param point the nearest one of the leg, which unlike a scattered fix is on the right side of the road
 * @param shareLeft of the leg's length
 */
record LegPosition(Location point, double shareLeft) {
    /** Where a leg passes twice, both passes are this near to equally close, and the later one is taken. */
    private static final double TIE_METERS = 30;

    /** Another road to the same stop is at most this much longer than the straight line. */
    private static final double DETOUR = 1.3;

    /** Null if the line does not come within {@code reach} metres. */
    static @Nullable LegPosition on(List<Location> line, Location fix, double reach) {
        double shrink = Math.cos(Math.toRadians(fix.lat()));
        Location nearest = null;
        double minMeters = reach;
        double done = 0;
        double length = 0;
        for (int i = 1; i < line.size(); i++) {
            Location a = line.get(i - 1);
            Location b = line.get(i);
            double east = (b.lon() - a.lon()) * shrink;
            double north = b.lat() - a.lat();
            double along = ((fix.lon() - a.lon()) * shrink * east + (fix.lat() - a.lat()) * north)
                    / (east * east + north * north);
            double share = along > 0 ? Math.min(1, along) : 0;
            Location point = new Location(a.lat() + share * north, a.lon() + share * (b.lon() - a.lon()));
            double meters = point.metersTo(fix);
            if (meters <= Math.min(reach, minMeters + TIE_METERS)) {
                nearest = point;
                minMeters = Math.min(minMeters, meters);
                done = length + share * a.metersTo(b);
            }
            length += a.metersTo(b);
        }
        return nearest == null ? null : new LegPosition(nearest, length > 0 ? 1 - done / length : 0);
    }

    /** For a traveller on a road of their own; null if the fix is too far out of the way. */
    static @Nullable LegPosition between(Location from, Location to, Location fix) {
        double via = from.metersTo(fix) + fix.metersTo(to);
        return via > 0 && via <= DETOUR * from.metersTo(to) ? new LegPosition(fix, fix.metersTo(to) / via) : null;
    }
}
