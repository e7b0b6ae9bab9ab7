package io.itinerant.core.internal.tour;

import io.itinerant.core.internal.travel.Router;
import io.itinerant.core.internal.travel.TravelTable;
import io.itinerant.core.model.Stop;
import io.itinerant.core.model.Weights;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Everything that the search knows of a trip. Immutable: threads share its arrays and never write to them. */
public final class Problem {
    /** The node and the option of the tour's first stop. */
    public static final int START = 0;
    /** The node and the option of the tour's last stop. */
    public static final int END = 1;

    public final Node[] nodes;
    public final Option[] options;
    /** In the order of time. */
    public final Slot[] slots;

    public final TravelTable travel;
    public final Weights weights;
    public final Limits limits;
    /** Period {@code p} runs from {@code periodStart[p]} to {@code periodStart[p + 1]}. */
    public final int[] periodStart;
    /** By period, the visits that fill no slot. */
    public final int[][] visitsInPeriod;
    /** By node, all its options. */
    public final int[][] optionsAt;
    /** By node, {@link Node#limit}. */
    public final int[] limit;

    public final int shortestVisit;
    public final boolean hasRepeatVisits;
    public final boolean hasTravelCap;

    /** What a slot is and when it falls due. Options name a slot by its index. */
    public record Due(Stop.Kind kind, int from) {}

    public Problem(
            List<Node> nodes,
            List<Option> options,
            List<Due> due,
            int[] periodStart,
            TravelTable travel,
            Weights weights,
            Limits limits) {
        this.nodes = nodes.toArray(new Node[0]);
        Option[] all = options.toArray(new Option[0]);
        this.options = all;
        this.periodStart = periodStart;
        this.travel = travel;
        this.weights = weights;
        this.limits = limits;
        int[][] bySlot = group(all, due.size(), Option::slots);
        slots = IntStream.range(0, due.size())
                .mapToObj(i -> new Slot(due.get(i).kind, due.get(i).from, bySlot[i], all))
                .toArray(Slot[]::new);
        visitsInPeriod = group(
                all,
                periodStart.length - 1,
                option ->
                        option.isAttraction() && option.slots().length == 0 ? new int[] {option.period()} : new int[0]);
        optionsAt = group(all, nodes.size(), option -> new int[] {option.node()});
        limit = nodes.stream().mapToInt(Node::limit).toArray();
        shortestVisit = options.stream()
                .skip(2)
                .filter(Option::isAttraction)
                .mapToInt(Option::duration)
                .min()
                .orElse(0);
        hasRepeatVisits = options.stream()
                .skip(2)
                .anyMatch(option ->
                        option.isAttraction() && nodes.get(option.node()).limit() > 1);
        hasTravelCap = limits.travelPerDay() < Router.NO_ROUTE;
    }

    public int periods() {
        return visitsInPeriod.length;
    }

    /** The charge for one stop straight after another. */
    public double backToBack(Option first, Option second) {
        return first.kind() == second.kind() && first.isSoft() ? weights.backToBack() : 0;
    }

    /** The charge for two nights in a row, by their hotels' nodes. */
    public double hotelChange(int first, int second) {
        return first == second || first == Limits.NO_HOTEL || second == Limits.NO_HOTEL ? 0 : weights.hotelChange();
    }

    /** The options other than the start and end, by group. */
    private static int[][] group(Option[] options, int groups, Function<Option, int[]> groupsOf) {
        IntStream.Builder[] members =
                Stream.generate(IntStream::builder).limit(groups).toArray(IntStream.Builder[]::new);
        for (int id = END + 1; id < options.length; id++) {
            for (int group : groupsOf.apply(options[id])) {
                members[group].add(id);
            }
        }
        return Arrays.stream(members).map(builder -> builder.build().toArray()).toArray(int[][]::new);
    }
}
