package io.itinerant.core.internal.tour;

import io.itinerant.core.internal.objective.Move;
import io.itinerant.core.internal.objective.Schedule;
import io.itinerant.core.internal.objective.SequenceTerm;
import io.itinerant.core.internal.travel.TimedRoute;
import io.itinerant.core.internal.travel.TravelTimes;

/** Prices the moves of one tour under the objective. Operators learn what a move does to fitness only from here. */
public final class CostEvaluator {
    private final Tour tour;
    private final Problem problem;
    private final TravelTimes travel;
    private final Move move = new Move();

    public CostEvaluator(Tour tour) {
        this.tour = tour;
        problem = tour.problem;
        travel = problem.travel;
    }

    /** What an option adds that fits between two positions: neighbours, or with one stop of its kind between. */
    public double ofInsertion(Option option, int after, int next) {
        double price = ofLegs(option, after, next) - option.value() - tour.legCost(next);
        if (next > after + 1) {
            price += tour.at(after + 1).value() - tour.legCost(after + 1);
        }
        return price + ofSequence(option, true, after, next);
    }

    /** What taking a stop out adds, if the leg that closes the gap is constant. */
    public double ofRemoval(int position) {
        Option stop = tour.at(position);
        move.secondsIn = 0;
        move.secondsOut = travel.minSeconds(tour.node[position - 1], tour.node[position + 1]);
        return stop.value() - detourCost(position) + ofSequence(stop, false, position - 1, position + 1);
    }

    /** An upper bound on what another place saves in a stop's stead, values aside, if no detour is a shortcut. */
    public double maxSavingAt(int position) {
        double saving = detourCost(position);
        for (SequenceTerm term : problem.termsFor(tour.at(position))) {
            saving += term.maxSavingAt(tour.schedule, position);
        }
        return saving;
    }

    /** What the two legs of an option that fits between two positions cost. */
    public double ofLegs(Option option, int after, int next) {
        int from = tour.node[after];
        int here = option.node();
        int to = tour.node[next];
        move.secondsIn = travel.minSeconds(from, here);
        move.secondsOut = travel.minSeconds(here, to);
        return travel.isConstant(from, here) && travel.isConstant(here, to)
                ? problem.minLegCost(from, here) + problem.minLegCost(here, to)
                : ofTimedLegs(option, after, next);
    }

    /** The seconds of those two legs, as last priced. */
    int secondsIn() {
        return move.secondsIn;
    }

    int secondsOut() {
        return move.secondsOut;
    }

    private double ofTimedLegs(Option option, int after, int next) {
        int from = tour.node[after];
        int here = option.node();
        int to = tour.node[next];
        int ready = tour.depart[after];
        double cost = problem.minLegCost(from, here);
        if (!travel.isConstant(from, here)) {
            int leaveBy = travel.latestDeparture(here, to, tour.latest[next]);
            TimedRoute in = travel.route(from, here, ready, Math.min(option.close(), leaveBy - option.duration()));
            ready = in.departFrom(ready);
            move.secondsIn = in.seconds;
            cost = problem.objective.legCost(in.seconds, in.meters);
        }
        if (travel.isConstant(here, to)) {
            return cost + problem.minLegCost(here, to);
        }
        int end = option.end(Math.max(ready + move.secondsIn, option.open()));
        TimedRoute out = travel.route(here, to, end, tour.latest[next]);
        move.secondsOut = out.seconds;
        return cost + problem.objective.legCost(out.seconds, out.meters);
    }

    private double detourCost(int position) {
        return tour.legCost(position)
                + tour.legCost(position + 1)
                - problem.minLegCost(tour.node[position - 1], tour.node[position + 1]);
    }

    private double ofSequence(Option stop, boolean adds, int after, int next) {
        SequenceTerm[] terms = problem.termsFor(stop);
        if (terms.length == 0) {
            return 0;
        }
        move.after = after;
        move.next = next;
        move.kind = stop.kind();
        move.node = adds ? stop.node() : Schedule.NO_NODE;
        move.place = adds ? problem.nodes[stop.node()].place() : null;
        move.duration = adds ? stop.duration() : 0;
        double change = 0;
        for (SequenceTerm term : terms) {
            change += term.change(tour.schedule, move);
        }
        return change;
    }
}
