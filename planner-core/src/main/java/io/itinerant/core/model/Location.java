package io.itinerant.core.model;

/** A point on the earth, in degrees (WGS 84). */
public record Location(double lat, double lon) {
    private static final double EARTH_RADIUS_METERS = 6_371_000;

    public Location {
        Require.between(lat, -90, 90, "lat");
        Require.between(lon, -180, 180, "lon");
    }

    /** The great-circle distance. */
    public double metersTo(Location other) {
        double north = Math.sin(Math.toRadians(other.lat - lat) / 2);
        double east = Math.sin(Math.toRadians(other.lon - lon) / 2);
        double h = north * north + Math.cos(Math.toRadians(lat)) * Math.cos(Math.toRadians(other.lat)) * east * east;
        return 2 * EARTH_RADIUS_METERS * Math.asin(Math.min(1, Math.sqrt(h)));
    }
}
