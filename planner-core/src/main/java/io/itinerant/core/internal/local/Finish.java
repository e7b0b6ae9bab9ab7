package io.itinerant.core.internal.local;

import io.itinerant.core.internal.tour.Option;
import io.itinerant.core.internal.tour.Placement;
import io.itinerant.core.internal.tour.Problem;
import io.itinerant.core.internal.tour.RuleCheck;
import io.itinerant.core.internal.tour.Tour;
import io.itinerant.core.model.Stop;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The last touches to the best tour, under either preset. Afterwards no meal, night, must-visit or worthwhile wish that
 * is left out would fit, so the reasons given for them are true.
 */
public final class Finish {
    private final Tour tour;
    private final Problem problem;
    private final Tour trial;
    private final Placement placement;
    private final RuleCheck rules;
    private final Refit refit;

    public Finish(Tour tour) {
        this.tour = tour;
        problem = tour.problem;
        trial = new Tour(problem);
        placement = new Placement(trial, 0);
        rules = new RuleCheck(problem);
        refit = new Refit(tour);
    }

    /** Returns the nodes among those asked for that fit into the finished tour, but would worsen it. */
    public BitSet apply(BitSet asked) {
        fillSlots();
        BitSet unprofitable = new BitSet();
        for (boolean changed = true; changed; ) {
            bringVisitsForward();
            changed = false;
            unprofitable.clear();
            for (int node = asked.nextSetBit(0); node >= 0; node = asked.nextSetBit(node + 1)) {
                if (tour.visits[node] == 0 && refit.bestWith(node, trial)) {
                    boolean better = trial.compareRank(tour) < 0 || trial.fitness <= tour.fitness;
                    unprofitable.set(node, !better);
                    changed |= better;
                    if (better) {
                        tour.copyFrom(trial);
                    }
                }
            }
        }
        return unprofitable;
    }

    /** A slot that an ant gave up may outrank the stops that took its time. */
    private void fillSlots() {
        SplittableRandom random = new SplittableRandom(0);
        Damage damage = new Damage(trial);
        Intrusion intrusion = new Intrusion(trial, damage, placement, random);
        SlotFilling slots = new SlotFilling(trial, damage, placement, Scale.of(tour), random);
        for (int slot = 0; slot < problem.slots.length; slot++) {
            int[] options = problem.slots[slot].options;
            for (int k = 0; k < options.length && !tour.filled[slot]; k++) {
                trial.copyFrom(tour);
                damage.reset(false);
                if (intrusion.force(options[k])) {
                    slots.fillEmpty(false);
                    slots.reselect();
                    if (damage.isMended() && trial.isBetterThan(tour)) {
                        tour.copyFrom(trial);
                    }
                }
            }
        }
    }

    /** Moves each visit to the earliest hour, on any day, that is no worse: nothing waits for the evening without gain. */
    private void bringVisitsForward() {
        for (int position = tour.size - 2; position > 0; position--) {
            int before = position - 1;
            while (before > 0 && tour.at(before).isAttraction()) {
                before--;
            }
            boolean afterMeal = tour.at(before).kind() == Stop.Kind.RESTAURANT;
            if (tour.at(position).priority() == 0 && afterMeal && isEvening(tour, position) && bringForward(position)) {
                position = tour.size - 1;
            }
        }
    }

    private boolean bringForward(int position) {
        int evenings = eveningVisits(tour);
        for (int id : problem.optionsAt[tour.node[position]]) {
            Option option = problem.options[id];
            for (int after = 0; option.slots().length == 0 && after < tour.size - 2; after++) {
                trial.copyFrom(tour);
                trial.drop(position);
                if (trial.retime() && placement.admits(option, after)) {
                    trial.insert(id, after);
                    boolean noWorse =
                            trial.evaluate() && trial.compareRank(tour) <= 0 && trial.fitness <= tour.fitness + 1e-6;
                    if (noWorse && eveningVisits(trial) < evenings && rules.firstBreach(trial) < 0) {
                        tour.copyFrom(trial);
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private int eveningVisits(Tour of) {
        return (int) IntStream.range(1, of.size - 1)
                .filter(i -> of.at(i).isAttraction() && isEvening(of, i))
                .count();
    }

    /** From 18:00, which is 15 hours into a period. */
    private boolean isEvening(Tour of, int position) {
        Option stop = of.at(position);
        return of.depart[position] - stop.duration() - problem.periodStart[stop.period()] >= 15 * 3600;
    }
}
