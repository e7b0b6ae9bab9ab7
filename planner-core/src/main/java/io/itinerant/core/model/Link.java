package io.itinerant.core.model;

/** A way from one place or junction to another. An end that is no place is a junction. */
public record Link(String region, String id, String from, String to, int seconds, double meters, boolean bothWays)
        implements Event {
    private static final int MAX_SECONDS = 30 * 24 * 3600;
    private static final int MAX_METERS = 40_000_000;

    public Link {
        Require.regionId(region, "region");
        Require.id(from, "from");
        Require.id(to, "to");
        Require.id(id, Require.MAX_LINK_ID_CHARACTERS, "id");
        Require.between(seconds, 0, MAX_SECONDS, "seconds");
        Require.between(meters, 0, MAX_METERS, "meters");
    }

    public static Link oneWay(String region, String from, String to, int seconds) {
        return new Link(region, defaultId(from, to), from, to, seconds, 0, false);
    }

    public static Link twoWay(String region, String from, String to, int seconds) {
        return new Link(region, defaultId(from, to), from, to, seconds, 0, true);
    }

    /** The id of a link that is given none. */
    public static String defaultId(String from, String to) {
        return from + ">" + to;
    }

    @Override
    public Type type() {
        return Type.LINK;
    }
}
