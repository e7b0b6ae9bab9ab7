package io.itinerant.bench.sets;

import io.itinerant.bench.sets.Instance.Vertex;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a route is worth under the benchmark's own rules. It uses no code of either solver. */
record RouteScore(double points, @Nullable String fault) {
    /** A stop after the origin. A visit starts, or a hotel is reached, {@code start} seconds after its day began. */
    record Call(int site, long start) {}

    static RouteScore of(Instance instance, List<Call> route) {
        BitSet visited = new BitSet();
        double points = 0;
        int day = 0;
        int here = 0;
        long free = 0;
        for (Call call : route) {
            Vertex site = instance.sites().get(call.site);
            if (day == instance.days()) {
                return invalid("too many days");
            }
            if (call.start < free + instance.seconds(here, call.site)) {
                return invalid(call.site + " is reached too soon");
            }
            if (call.site < instance.hotels()) {
                if (call.start > instance.limits().get(day)) {
                    return invalid("day " + (day + 1) + " is too long");
                }
                day++;
                free = 0;
            } else {
                if (call.start < site.open() || call.start > site.close()) {
                    return invalid(call.site + " is closed");
                }
                if (visited.get(call.site)) {
                    return invalid(call.site + " is visited twice");
                }
                visited.set(call.site);
                points += site.score();
                free = call.start + site.visit();
            }
            here = call.site;
        }
        return day == instance.days() && here == instance.destination()
                ? new RouteScore(points, null)
                : invalid("it does not end at the destination on the last day");
    }

    private static RouteScore invalid(String fault) {
        return new RouteScore(0, fault);
    }
}
