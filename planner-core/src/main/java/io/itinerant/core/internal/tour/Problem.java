package io.itinerant.core.internal.tour;

import io.itinerant.core.internal.travel.TravelTable;
import io.itinerant.core.model.Stop;
import io.itinerant.core.model.Weights;
import io.itinerant.core.travel.Router;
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
    /** By period, the same visits as columns. */
    public final VisitWindows[] envelopes;
    /** By node, all its options; those of one kind are in the order of time. */
    public final int[][] optionsAt;
    /** By node, {@link Node#limit}. */
    public final int[] limit;

    public final int shortestVisit;
    public final boolean hasRepeatVisits;
    public final boolean hasTravelCap;
    public final boolean hasHotelChoice;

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
        int[] inOrder = IntStream.range(END + 1, all.length).toArray();
        int[] bestFirst = bestFirst(all);
        int[][] bySlot = group(all, bestFirst, due.size(), Option::slots);
        slots = IntStream.range(0, due.size())
                .mapToObj(i -> new Slot(due.get(i).kind, due.get(i).from, bySlot[i], all))
                .toArray(Slot[]::new);
        visitsInPeriod = group(
                all,
                inOrder,
                periodStart.length - 1,
                option ->
                        option.isAttraction() && option.slots().length == 0 ? new int[] {option.period()} : new int[0]);
        envelopes = Arrays.stream(visitsInPeriod)
                .map(visits -> new VisitWindows(visits, all))
                .toArray(VisitWindows[]::new);
        optionsAt = group(all, inOrder, nodes.size(), option -> new int[] {option.node()});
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
        hasHotelChoice = Arrays.stream(slots).anyMatch(slot -> slot.kind == Stop.Kind.HOTEL && slot.options.length > 1);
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

    /** The options other than the start and end, by falling value. */
    private static int[] bestFirst(Option[] options) {
        long[] keys = new long[options.length - 2];
        for (int id = END + 1; id < options.length; id++) {
            int bits = Float.floatToIntBits((float) -options[id].value());
            keys[id - 2] = (long) (bits ^ ((bits >> 31) & Integer.MAX_VALUE)) << 32 | id;
        }
        Arrays.sort(keys);
        return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
    }

    private static int[][] group(Option[] options, int[] ids, int groups, Function<Option, int[]> groupsOf) {
        IntStream.Builder[] members =
                Stream.generate(IntStream::builder).limit(groups).toArray(IntStream.Builder[]::new);
        for (int id : ids) {
            for (int group : groupsOf.apply(options[id])) {
                members[group].add(id);
            }
        }
        return Arrays.stream(members).map(builder -> builder.build().toArray()).toArray(int[][]::new);
    }
}
