package io.itinerant.bench.sets;

import com.google.ortools.constraintsolver.Assignment;
import com.google.ortools.constraintsolver.FirstSolutionStrategy;
import com.google.ortools.constraintsolver.RoutingDimension;
import com.google.ortools.constraintsolver.RoutingIndexManager;
import com.google.ortools.constraintsolver.RoutingModel;
import com.google.ortools.constraintsolver.RoutingSearchParameters;
import io.itinerant.bench.sets.Instance.Vertex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/**
 * An instance as an OR-Tools model, to be solved once. With one hotel, each day is a vehicle. With a choice of hotels,
 * one vehicle drives the days end to end: each night has a copy of every hotel, of which exactly one is visited, at the
 * moment when that day's time is up. Transits are native matrices, so the search never calls back into Java.
 */
final class RoutingProblem {
    private final Instance instance;
    private final boolean choosesHotels;
    private final int vehicles;
    /** By node. The sites come first, under their own index, and then each night's copies of the hotels. */
    private final int[] siteOf;

    private final RoutingIndexManager manager;
    private final RoutingModel model;

    RoutingProblem(Instance instance, double weight) {
        this.instance = instance;
        choosesHotels = instance.hotels() > 1;
        vehicles = choosesHotels ? 1 : instance.days();
        int sites = instance.sites().size();
        int nights = instance.days() - vehicles;
        siteOf = IntStream.range(0, sites + nights * instance.hotels())
                .map(node -> node < sites ? node : (node - sites) % instance.hotels())
                .toArray();
        int[] ends = new int[vehicles];
        Arrays.fill(ends, instance.destination());
        manager = new RoutingIndexManager(siteOf.length, vehicles, new int[vehicles], ends);
        model = new RoutingModel(manager);
        long[][] travel = matrix(instance::seconds);
        model.setArcCostEvaluatorOfAllVehicles(model.registerTransitMatrix(travel));
        long horizon = endOfDay(nights);
        int transit = model.registerTransitMatrix(
                matrix((from, to) -> instance.sites().get(from).visit() + instance.seconds(from, to)));
        model.addDimension(transit, horizon, horizon, true, "time");
        RoutingDimension time = model.getMutableDimension("time");
        double meanLeg =
                Arrays.stream(travel).flatMapToLong(Arrays::stream).average().orElse(1);
        addVisits(time, horizon, weight * meanLeg);
        for (int night = 0; night < nights; night++) {
            long[] copies = new long[instance.hotels()];
            for (int hotel = 0; hotel < copies.length; hotel++) {
                copies[hotel] = copyOf(hotel, night);
                time.cumulVar(copies[hotel]).setValue(endOfDay(night));
            }
            model.addDisjunction(copies);
        }
        for (int hotel = 2; hotel < instance.hotels(); hotel++) {
            exclude(hotel);
        }
    }

    /** The route, or none if OR-Tools found none in time. Frees the native model. */
    List<RouteScore.Call> solve(RoutingSearchParameters parameters) {
        try {
            Assignment solution;
            if (choosesHotels && parameters.getFirstSolutionStrategy() == FirstSolutionStrategy.Value.ALL_UNPERFORMED) {
                // Nights cannot be left unperformed, so this start is a chain of hotels without visits.
                int[] chain = HotelWarmStart.of(instance);
                long[] route = IntStream.range(0, chain.length)
                        .mapToLong(night -> copyOf(chain[night], night))
                        .toArray();
                model.closeModelWithParameters(parameters);
                solution = model.solveFromAssignmentWithParameters(
                        model.readAssignmentFromRoutes(new long[][] {route}, true), parameters);
            } else {
                solution = model.solveWithParameters(parameters);
            }
            return solution == null ? List.of() : routeOf(solution);
        } finally {
            model.delete();
            manager.delete();
        }
    }

    private void addVisits(RoutingDimension time, long horizon, double meanPenalty) {
        double meanScore = instance.sites().stream()
                .skip(instance.hotels())
                .mapToDouble(Vertex::score)
                .average()
                .orElse(1);
        for (int node = instance.hotels(); node < instance.sites().size(); node++) {
            Vertex site = instance.sites().get(node);
            long index = manager.nodeToIndex(node);
            long earliest = Math.max(site.open(), instance.seconds(0, node));
            long latest = Math.min(site.close(), horizon - site.visit());
            if (earliest > latest || site.score() <= 0) {
                exclude(node);
            } else {
                time.cumulVar(index).setRange(earliest, latest);
                model.addDisjunction(new long[] {index}, Math.round(meanPenalty * site.score() / meanScore));
            }
        }
    }

    private void exclude(int node) {
        long index = manager.nodeToIndex(node);
        model.addDisjunction(new long[] {index}, 0);
        model.activeVar(index).setValue(0);
    }

    private List<RouteScore.Call> routeOf(Assignment solution) {
        List<RouteScore.Call> route = new ArrayList<>();
        int here = 0;
        long free = 0;
        for (int vehicle = 0; vehicle < vehicles; vehicle++) {
            for (long index = model.start(vehicle); !model.isEnd(index); ) {
                index = solution.value(model.nextVar(index));
                int next = siteOf[manager.indexToNode(index)];
                Vertex site = instance.sites().get(next);
                long start = Math.max(free + instance.seconds(here, next), site.open());
                route.add(new RouteScore.Call(next, start));
                free = next < instance.hotels() ? 0 : start + site.visit();
                here = next;
            }
        }
        return route;
    }

    private long copyOf(int hotel, int night) {
        return manager.nodeToIndex(instance.sites().size() + night * instance.hotels() + hotel);
    }

    private long endOfDay(int day) {
        return instance.limits().stream()
                .limit(day + 1L)
                .mapToLong(limit -> limit)
                .sum();
    }

    private long[][] matrix(IntBinaryOperator seconds) {
        return Arrays.stream(siteOf)
                .mapToObj(from -> Arrays.stream(siteOf)
                        .mapToLong(to -> seconds.applyAsInt(from, to))
                        .toArray())
                .toArray(long[][]::new);
    }
}
