package io.itinerant.core.travel;

import io.itinerant.core.model.Leg;
import io.itinerant.core.model.Location;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Tells without a map whether a leg passes over some stretches of road. Legs and stretches are drawn through the same
 * points, so the test needs no tolerance. Immutable.
 */
public final class StretchSet {
    private record Step(Location from, Location to) {}

    private final Map<String, List<String>> polylinesByWay = new HashMap<>();

    public StretchSet(Collection<Stretch> stretches) {
        for (Stretch stretch : stretches) {
            polylinesByWay
                    .computeIfAbsent(stretch.wayId(), way -> new ArrayList<>())
                    .add(stretch.polyline());
        }
    }

    public Set<String> wayIds() {
        return Collections.unmodifiableSet(polylinesByWay.keySet());
    }

    /** Whether the leg goes along a part of one of them, in its direction. Crossing one does not count. */
    public boolean touch(Leg leg) {
        String polyline = leg.polyline();
        if (polyline == null || leg.linkIds().stream().noneMatch(polylinesByWay::containsKey)) {
            return false;
        }
        Set<Step> taken = stepsOf(polyline);
        return leg.linkIds().stream()
                .flatMap(way -> polylinesByWay.getOrDefault(way, List.of()).stream())
                .anyMatch(stretch -> !Collections.disjoint(taken, stepsOf(stretch)));
    }

    private static Set<Step> stepsOf(String polyline) {
        List<Location> points = Polyline.decode(polyline);
        Set<Step> steps = new HashSet<>();
        for (int i = 1; i < points.size(); i++) {
            steps.add(new Step(points.get(i - 1), points.get(i)));
        }
        return steps;
    }
}
