package io.itinerant.core.internal.plan;

import io.itinerant.core.internal.rules.DueMeal;
import io.itinerant.core.internal.rules.DueNight;
import io.itinerant.core.internal.rules.Trip;
import io.itinerant.core.internal.travel.Routes;
import io.itinerant.core.model.Place;
import java.time.Instant;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Picks the restaurants or the hotels of a large region: good ones near each likely stop, and an open one for each meal or night. */
final class SoftShortlist {
    private static final int SMALL = 40;
    private static final double NONE = Double.NEGATIVE_INFINITY;

    private final Frame frame;
    private final boolean hotels;
    private final List<Candidate> candidates;
    private final double rate;
    private final int duties;
    /** By candidate, the meals or nights that it can serve; worked out on first need. */
    private final @Nullable BitSet[] serves;

    private final Set<Integer> chosen = new LinkedHashSet<>();

    SoftShortlist(Frame frame, Place.Kind kind, List<Candidate> candidates, double rate) {
        this.frame = frame;
        this.candidates = candidates;
        this.rate = rate;
        hotels = kind == Place.Kind.HOTEL;
        duties = hotels ? frame.nights.size() : frame.meals.size();
        serves = new BitSet[candidates.size()];
    }

    /** The first {@code named} anchors are places that the trip is bound for; the rest are likely, the likeliest first. */
    List<Place> choose(List<Integer> anchors, int named, boolean repair) {
        if (candidates.size() <= SMALL) {
            return candidates.stream().map(Candidate::place).toList();
        }
        int most = (hotels ? 24 + 4 * duties : 40 + 7 * duties) / (repair ? 2 : 1);
        double[] meanSeconds = new double[candidates.size()];
        int[] seconds = new int[candidates.size()];
        int used = 0;
        for (; used < anchors.size() && (used < named || chosen.size() < Math.min(most, 150)); used++) {
            Routes routes = frame.travel.atBest(anchors.get(used));
            for (int i = 0; i < seconds.length; i++) {
                seconds[i] = routes.seconds(candidates.get(i).point());
                meanSeconds[i] += Math.min(seconds[i], 24 * 3600);
            }
            addNear(seconds, used < named);
        }
        int anchorsUsed = used;
        addBest(hotels ? 6 : 4 + duties, i -> value(i) - (hotels ? 2 : 0.5) * rate * meanSeconds[i] / anchorsUsed);
        for (int duty = 0; duty < duties; duty++) {
            addFallbacks(duty);
        }
        return chosen.stream().map(i -> candidates.get(i).place()).toList();
    }

    private void addNear(int[] seconds, boolean named) {
        IntToDoubleFunction score = i -> value(i) - 1.5 * rate * seconds[i];
        int[] near = addBest(hotels ? 1 : 2, score);
        if (frame.trip.request().budget() != null) {
            double perCost = 100 * (frame.nights.size() + 1) / (1 + frame.trip.budget());
            addBest(
                    1,
                    i -> score.applyAsDouble(i)
                            - 5 * perCost * candidates.get(i).place().cost());
        }
        if (!named) {
            return;
        }
        addBest(1, i -> -seconds[i]);
        BitSet covered = new BitSet();
        Arrays.stream(near).forEach(i -> covered.or(serves(i)));
        for (int duty = covered.nextClearBit(0); duty < duties; duty = covered.nextClearBit(duty + 1)) {
            int open = duty;
            Arrays.stream(addBest(1, i -> serves(i).get(open) ? score.applyAsDouble(i) : NONE))
                    .forEach(i -> covered.or(serves(i)));
        }
    }

    /** The cheapest, and the one most nearly on the way at that stage of a journey from the origin to the destination. */
    private void addFallbacks(int duty) {
        if (frame.trip.request().budget() != null) {
            addBest(
                    2,
                    i -> serves(i).get(duty)
                            ? -candidates.get(i).place().cost()
                                    - 1e-9 * candidates.get(i).there()
                            : NONE);
        }
        double stage = (duty + 1.0) / (duties + 1);
        if (frame.endPoint != frame.startPoint) {
            addBest(
                    2,
                    i -> serves(i).get(duty)
                            ? -Math.max(
                                    candidates.get(i).there() / stage,
                                    candidates.get(i).onward() / (1 - stage))
                            : NONE);
        }
    }

    private int[] addBest(int count, IntToDoubleFunction score) {
        int[] best = Candidate.best(candidates.size(), count, score);
        Arrays.stream(best).forEach(chosen::add);
        return best;
    }

    private double value(int index) {
        return serves(index).isEmpty() ? NONE : candidates.get(index).value();
    }

    private BitSet serves(int index) {
        BitSet known = serves[index];
        if (known == null) {
            known = new BitSet();
            for (int duty = 0; duty < duties; duty++) {
                known.set(
                        duty,
                        hotels
                                ? lodges(candidates.get(index), frame.nights.get(duty))
                                : feeds(candidates.get(index), frame.meals.get(duty)));
            }
            serves[index] = known;
        }
        return known;
    }

    private boolean feeds(Candidate candidate, DueMeal meal) {
        int seconds = Trip.mealSeconds(candidate.place(), meal);
        long first = Math.max(meal.opens(), frame.second(frame.ready + candidate.there()));
        long last = Math.min(meal.closes(), frame.second(frame.deadline - candidate.onward() - seconds));
        return frame.trip.availability().admits(candidate.place(), seconds, first, last);
    }

    private boolean lodges(Candidate candidate, DueNight night) {
        Instant from = Instant.ofEpochSecond(night.arriveBy());
        Instant until = Instant.ofEpochSecond(Math.min(night.leaveFrom(), frame.trip.end()));
        return frame.trip.availability().closureDuring(candidate.place().id(), from, until) == null;
    }
}
