package io.itinerant.core.travel;

import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Leg;
import io.itinerant.core.model.Location;
import io.itinerant.core.model.TravelMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** Travel along the great circle, lengthened by a fixed factor for the bends of real roads. */
final class StraightLineRouter implements Router {
    private static final double DETOUR = 1.3;

    private final TravelMode mode;
    private final Map<Site, Integer> numbers = new HashMap<>();
    private final List<Site> sites = new ArrayList<>();

    StraightLineRouter(TravelMode mode) {
        this.mode = mode;
    }

    static double metersBetween(Location from, Location to) {
        return from.metersTo(to) * DETOUR;
    }

    static int secondsFor(double meters, TravelMode mode) {
        double kilometresAnHour =
                switch (mode) {
                    case CAR -> 35;
                    case BIKE -> 14;
                    case FOOT -> 4.5;
                };
        return (int) Math.ceil(meters * 3.6 / kilometresAnHour);
    }

    @Override
    public int pointOf(Site site) {
        return numbers.computeIfAbsent(site, added -> {
            sites.add(added);
            return sites.size() - 1;
        });
    }

    @Override
    public boolean locates(Site site) {
        return site.location() != null;
    }

    @Override
    public Routes from(int point, List<Closure> closed) {
        return new Routes() {
            @Override
            public int seconds(int to) {
                return secondsBetween(point, to);
            }

            @Override
            public int meters(int to) {
                return (int) Math.round(distance(point, to));
            }

            @Override
            public Leg leg(int to) {
                Location a = sites.get(point).location();
                Location b = sites.get(to).location();
                return new Leg(
                        seconds(to),
                        meters(to),
                        List.of(),
                        a == null || b == null ? null : Polyline.encode(List.of(a, b)));
            }

            @Override
            public List<Closure> crossed(int to, List<Closure> among) {
                return List.of();
            }
        };
    }

    @Override
    public IntUnaryOperator secondsTo(int point, List<Closure> closed) {
        return from -> secondsBetween(from, point);
    }

    @Override
    public boolean heeds(Closure closure) {
        return false;
    }

    @Override
    public boolean blocks(Closure closure, Leg leg) {
        return false;
    }

    @Override
    public int secondsAlong(int from, int to, Leg leg) {
        return secondsBetween(from, to);
    }

    private int secondsBetween(int from, int to) {
        return Math.min(NO_ROUTE, secondsFor(distance(from, to), mode));
    }

    private double distance(int from, int to) {
        Location a = sites.get(from).location();
        Location b = sites.get(to).location();
        if (from == to) {
            return 0;
        }
        return a == null || b == null ? Double.POSITIVE_INFINITY : metersBetween(a, b);
    }
}
