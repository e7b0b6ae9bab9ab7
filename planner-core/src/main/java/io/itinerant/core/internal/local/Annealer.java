package io.itinerant.core.internal.local;

import io.itinerant.core.internal.tour.Insertion;
import io.itinerant.core.internal.tour.Option;
import io.itinerant.core.internal.tour.Problem;
import io.itinerant.core.internal.tour.Tour;
import io.itinerant.core.model.Stop;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** One ant's local search: a walk from tour to tour that takes a worse one the less often the cooler it gets. */
public final class Annealer {
    private final Problem problem;
    private final FitnessScale scale;
    private final SplittableRandom random;
    private final Tour trial;
    private final Tour current;
    private final Tour best;
    private final Ruin ruin;
    private final Insertion insertion;
    private final StringRemoval strings;
    private final EjectionInsert ejection;
    private final Rearrangement rearrangement;
    private final SlotRepair slots;
    private final VisitRepair visits;
    private final HotelSelection hotels;
    private final int[] mustVisits;
    private final boolean travelCosts;

    public Annealer(Problem problem, FitnessScale scale, SplittableRandom random) {
        this.problem = problem;
        this.scale = scale;
        this.random = random;
        trial = new Tour(problem);
        current = new Tour(problem);
        best = new Tour(problem);
        ruin = new Ruin(trial);
        insertion = new Insertion(trial, scale.secondValue());
        strings = new StringRemoval(trial, ruin, random);
        ejection = new EjectionInsert(trial, ruin, insertion, random);
        rearrangement = new Rearrangement(trial, ruin, insertion, random);
        slots = new SlotRepair(trial, ruin, insertion, scale, random);
        visits = new VisitRepair(trial, ruin, insertion, random);
        hotels = new HotelSelection(trial, insertion);
        mustVisits = IntStream.range(0, problem.nodes.length)
                .filter(node -> problem.nodes[node].mustVisit() && problem.optionsAt[node].length > 0)
                .toArray();
        travelCosts = problem.travel.perSecond > 0 || problem.travel.perMeter > 0;
    }

    /** The best tour since {@link #startFrom}. */
    public Tour best() {
        return best;
    }

    /** Begins a walk at a valid, evaluated tour, first adding whatever it has room for. */
    public void startFrom(Tour tour) {
        current.copyFrom(tour);
        trial.copyFrom(tour);
        best.copyFrom(tour);
        ruin.reset(true);
        recreate(false);
        decide(ruin.isMended(), 0);
    }

    /** {@code heat} is in units of {@link FitnessScale#step}. */
    public void walk(int steps, double heat) {
        for (int step = 0; step < steps && problem.options.length > 2; step++) {
            ruin.reset(false);
            boolean usable = disturb();
            if (usable) {
                recreate(true);
            }
            decide(usable && ruin.isMended(), heat * scale.step());
        }
    }

    private void decide(boolean valid, double temperature) {
        if (valid && trial.isBetterThan(best)) {
            best.copyFrom(trial);
        }
        if (valid && isAcceptable(temperature)) {
            current.copyFrom(trial);
        } else {
            trial.copyFrom(current);
        }
    }

    private boolean isAcceptable(double temperature) {
        int rank = trial.compareRank(current);
        if (rank != 0) {
            return rank < 0;
        }
        double worse =
                trial.fitness - current.fitness + scale.secondValue() * (trial.travelSeconds - current.travelSeconds);
        return worse <= 0 || worse < -temperature * Math.log(1 - random.nextDouble());
    }

    private boolean disturb() {
        if (problem.limits.budget() < Double.POSITIVE_INFINITY) {
            // Money saved on one day can be spent on any other.
            ruin.loosened[random.nextInt(problem.periods())] = true;
        }
        int position = trial.size > 2 ? 1 + random.nextInt(trial.size - 2) : 0;
        int percent = random.nextInt(100);
        if (position == 0 || percent < 10) {
            return intrude();
        }
        if (percent < 14 && problem.hasHotelChoice) {
            return changeHotel();
        }
        boolean inDay = !trial.at(position).isHotel();
        if (percent >= 14 && percent < 17 && inDay) {
            return rearrangement.reverse(position);
        }
        if (percent >= 17 && percent < 21 && inDay && trial.days() > 1) {
            return rearrangement.swapTails(position);
        }
        if (percent >= 90) {
            strings.scatter();
        } else {
            strings.stringsNear(trial.node[position]);
        }
        return ruin.settle();
    }

    /** Forces in something that is owed, or else anything, after clearing some room near it. */
    private boolean intrude() {
        int id = 2 + random.nextInt(problem.options.length - 2);
        if (problem.slots.length > 0) {
            int slot = random.nextInt(problem.slots.length);
            id = !trial.filled[slot] || random.nextInt(8) == 0 ? anyOf(problem.slots[slot].options, id) : id;
        }
        if (mustVisits.length > 0) {
            int node = mustVisits[random.nextInt(mustVisits.length)];
            id = trial.visits[node] == 0 || random.nextInt(4) == 0 ? anyOf(problem.optionsAt[node], id) : id;
        }
        if (random.nextBoolean()) {
            strings.stringsNear(problem.options[id].node());
            if (!ruin.settle()) {
                return false;
            }
        }
        return ejection.force(id);
    }

    /** Moves one night, or a run of them, to another hotel. */
    private boolean changeHotel() {
        int slot = random.nextInt(problem.slots.length);
        while (problem.slots[slot].kind != Stop.Kind.HOTEL || problem.slots[slot].options.length < 2) {
            slot = (slot + 1) % problem.slots.length;
        }
        Option first = problem.options[anyOf(problem.slots[slot].options, 0)];
        boolean run = problem.weights.hotelChange() > 0 && random.nextBoolean();
        int firstPeriod = first.period() - (run ? random.nextInt(problem.periods()) : 0);
        int lastPeriod = first.period() + (run ? random.nextInt(problem.periods()) : 0);
        for (int id : problem.optionsAt[first.node()]) {
            int period = problem.options[id].period();
            if (period >= firstPeriod && period <= lastPeriod && !ejection.force(id)) {
                return false;
            }
        }
        return true;
    }

    private int anyOf(int[] options, int otherwise) {
        return options.length == 0 ? otherwise : options[random.nextInt(options.length)];
    }

    private void recreate(boolean noisy) {
        long half = random.nextLong();
        long quarter = half & random.nextLong();
        insertion.overlook(noisy && random.nextInt(3) == 0 ? quarter : 0);
        if (noisy && mustVisits.length > 0 && random.nextInt(3) == 0) {
            visits.restoreMustVisits();
        }
        slots.fillEmpty(noisy);
        visits.fill(noisy);
        if (travelCosts) {
            visits.prune();
        }
        slots.reselect();
        if (problem.hasHotelChoice && noisy && travelCosts && random.nextInt(32) == 0) {
            hotels.choose();
        }
    }
}
