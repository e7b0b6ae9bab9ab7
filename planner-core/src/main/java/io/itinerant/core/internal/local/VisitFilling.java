package io.itinerant.core.internal.local;

import io.itinerant.core.internal.tour.Option;
import io.itinerant.core.internal.tour.Placement;
import io.itinerant.core.internal.tour.Problem;
import io.itinerant.core.internal.tour.Tour;
import io.itinerant.core.internal.travel.TravelTable;
import java.util.SplittableRandom;

/**
 * Puts attractions into the room that a ruin has made, the most appealing first. A candidate is priced again only when
 * it comes to the top, since an insertion seldom makes another more appealing.
 */
final class VisitFilling {
    private static final float OWED = 1e30f;

    private final Tour tour;
    private final Problem problem;
    private final Damage damage;
    private final Placement placement;
    private final SplittableRandom random;
    private final Candidates candidates;
    /** The positions of one period with room for a visit after them. */
    private final int[] roomy;

    private int order;
    private double noise;
    private int insertions;

    VisitFilling(Tour tour, Damage damage, Placement placement, SplittableRandom random) {
        this.tour = tour;
        this.problem = tour.problem;
        this.damage = damage;
        this.placement = placement;
        this.random = random;
        candidates = new Candidates(problem.options.length);
        roomy = new int[tour.option.length];
    }

    /** Puts back just the must-visits that were taken out. */
    void restoreMustVisits() {
        begin(true);
        offerRemoved(true);
        insertCandidates();
    }

    void fill(boolean noisy) {
        begin(noisy);
        for (int period = 0; period < problem.periods(); period++) {
            if (damage.loosened[period]) {
                offerPeriod(period);
            }
        }
        offerRemoved(false);
        insertCandidates();
    }

    /** Drops the visits of the loosened days that cost more than they give. */
    void prune() {
        TravelTable travel = problem.travel;
        for (int i = tour.size - 2; i > 0; i--) {
            Option stop = tour.at(i);
            boolean owed = problem.nodes[stop.node()].mustVisit() && tour.visits[stop.node()] == 1;
            if (stop.priority() > 0 || owed || !damage.loosened[stop.period()]) {
                continue;
            }
            int from = tour.node[i - 1];
            int to = tour.node[i + 1];
            double saved = tour.legCost(i)
                    + tour.legCost(i + 1)
                    - travel.cost(from, to)
                    - problem.backToBack(tour.at(i - 1), tour.at(i + 1));
            if (saved > stop.value() + 1e-9
                    && !travel.isTimed(from, to)
                    && tour.depart[i - 1] + travel.seconds[from][to] <= tour.latest[i + 1]) {
                tour.drop(i);
                tour.retime();
            }
        }
    }

    private void begin(boolean noisy) {
        candidates.clear();
        order = noisy ? random.nextInt(8) : 0;
        noise = noisy ? 2 * Knobs.NOISE * random.nextDouble() : 0;
    }

    private void offerPeriod(int period) {
        int count = 0;
        int until = problem.periodStart[period + 1];
        for (int i = placement.firstPositionFor(problem.periodStart[period]);
                i < tour.size - 1 && tour.depart[i] < until;
                i++) {
            if (tour.latest[i + 1] - tour.depart[i] >= problem.shortestVisit
                    && tour.dayVisits[tour.day[i]] < problem.limits.visitsPerDay()) {
                roomy[count++] = i;
            }
        }
        if (count == 0) {
            return;
        }
        for (int id : problem.visitsInPeriod[period]) {
            Option option = problem.options[id];
            if (tour.visits[option.node()] < problem.limit[option.node()]) {
                int first = firstWithTime(option, count);
                if (first >= 0) {
                    offer(id, first);
                }
            }
        }
    }

    /** The search's hottest loop: most options fit nowhere, and this tells so with the fewest reads. */
    private int firstWithTime(Option option, int count) {
        int[] into = problem.travel.secondsInto[option.node()];
        int[] out = problem.travel.seconds[option.node()];
        for (int k = 0; k < count; k++) {
            int i = roomy[k];
            int start = Math.max(tour.depart[i] + into[tour.node[i]], option.open());
            if (((option.close() - start) | (tour.latest[i + 1] - start - option.duration() - out[tour.node[i + 1]]))
                    >= 0) {
                return i;
            }
        }
        return -1;
    }

    private void offerRemoved(boolean mustVisits) {
        for (int k = 0; k < damage.removedCount; k++) {
            int node = damage.removed[k];
            if (tour.visits[node] >= problem.limit[node]
                    || (mustVisits && (!problem.nodes[node].mustVisit() || tour.visits[node] > 0))) {
                continue;
            }
            for (int id : problem.optionsAt[node]) {
                Option option = problem.options[id];
                if (option.slots().length == 0 && (mustVisits || !damage.loosened[option.period()])) {
                    offer(id, placement.firstPositionFor(option.end(option.open())));
                }
            }
        }
    }

    private void offer(int id, int first) {
        Option option = problem.options[id];
        if (!candidates.isFull() && placement.isAvailable(option) && placement.find(option, first)) {
            candidates.luck[id] = (float) random.nextDouble();
            candidates.add(id, appeal(id));
        }
    }

    private void insertCandidates() {
        while (!candidates.isEmpty()) {
            int id = candidates.top();
            Option option = problem.options[id];
            if (candidates.stamp[id] == insertions) {
                boolean worthIt = candidates.topAppeals();
                candidates.removeTop();
                if (worthIt) {
                    tour.insert(id, candidates.after[id]);
                    insertions++;
                    if (loosenedDaysAreFull()) {
                        return;
                    }
                }
            } else if (placement.isAvailable(option) && placement.find(option)) {
                candidates.reviseTop(appeal(id));
            } else {
                candidates.removeTop();
            }
        }
    }

    private boolean loosenedDaysAreFull() {
        for (int day = 0; day < tour.days(); day++) {
            if (tour.dayVisits[day] < problem.limits.visitsPerDay()) {
                return false;
            }
        }
        return true;
    }

    /** The appeal of the option that was just placed; 0 if it would worsen the tour. */
    private float appeal(int id) {
        Option option = problem.options[id];
        candidates.after[id] = placement.after;
        candidates.stamp[id] = insertions;
        double luck = candidates.luck[id];
        double gain = -placement.price;
        if (placement.priorityOf(option) > 0) {
            // Must-visits go first, the cheapest or a random one among them.
            return OWED
                    * (float)
                            (order % 2 == 0
                                    ? (1 + noise * luck)
                                            / (2
                                                    + Math.max(
                                                            -1,
                                                            (placement.price + option.value()) / 10
                                                                    + placement.detour / 1e4))
                                    : 0.01 + luck);
        }
        if (gain <= 1e-9) {
            return 0;
        }
        double seconds = Math.max(1, placement.detour + option.duration());
        double appeal =
                switch (order) {
                    case 0, 1 -> gain;
                    case 2, 3 -> gain / seconds;
                    case 4, 5, 6 -> gain * gain / seconds;
                    default -> gain * (0.01 + luck);
                };
        return (float) Math.min(appeal * (1 + noise * luck), 1e20);
    }
}
