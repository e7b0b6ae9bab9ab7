package io.itinerant.core.travel;

import io.itinerant.core.model.Leg;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/** One way between two points. */
public interface Route {
    int seconds();

    int meters();

    Leg leg();

    /** What shuts it at some time from the second {@code from} to the second {@code until}, and perhaps at others. */
    default List<Blockage> blockages(long from, long until) {
        return List.of();
    }

    /** By their first and second point, the pairs whose usual route meets one of its blockages at the same spot. */
    default IntFunction<IntPredicate> sharing(Blockage blockage) {
        return from -> to -> false;
    }
}
