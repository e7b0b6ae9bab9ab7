package io.itinerant.core.internal.tour;

import io.itinerant.core.internal.objective.Schedule;
import io.itinerant.core.model.Place;
import io.itinerant.core.search.WatchRule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/** Holds a tour against the users' Watch rules. */
public final class WatchRuleCheck {
    private final Problem problem;
    private final WatchRule[] rules;
    private final List<Place> before = new ArrayList<>();
    private final List<Place> view = Collections.unmodifiableList(before);

    public WatchRuleCheck(Problem problem) {
        this.problem = problem;
        rules = problem.limits.rules().toArray(new WatchRule[0]);
    }

    /** The first position that a rule forbids, or -1. */
    public int firstBreach(Tour tour) {
        if (rules.length == 0) {
            return -1;
        }
        restart();
        for (int i = 1; i < tour.size - 1; i++) {
            if (!follow(tour.node[i])) {
                return i;
            }
        }
        return -1;
    }

    /** Whether the rules allow the tour with the node in place of the stops between two positions. */
    boolean allows(Tour tour, int node, int after, int next) {
        if (rules.length == 0) {
            return true;
        }
        restart();
        for (int i = 1; i <= after; i++) {
            before.add(placeOf(tour.node[i]));
        }
        boolean allowed = follow(node);
        for (int i = next; allowed && i < tour.size - 1; i++) {
            allowed = follow(tour.node[i]);
        }
        return allowed;
    }

    private void restart() {
        before.clear();
        Schedule past = problem.limits.past();
        for (int i = 0; i < past.size(); i++) {
            Place place = past.place(i);
            if (place != null) {
                before.add(place);
            }
        }
    }

    private boolean follow(int node) {
        Place next = placeOf(node);
        for (WatchRule rule : rules) {
            if (!rule.allows(view, next)) {
                return false;
            }
        }
        return before.add(next);
    }

    private Place placeOf(int node) {
        return Objects.requireNonNull(problem.nodes[node].place());
    }
}
