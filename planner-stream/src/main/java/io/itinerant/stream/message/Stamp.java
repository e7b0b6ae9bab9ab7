package io.itinerant.stream.message;

import io.itinerant.stream.codec.In;
import io.itinerant.stream.codec.Out;
import org.jspecify.annotations.Nullable;

/** Where and when an input record was written, which decides between two records of one key. */
public record Stamp(long timestamp, int partition, long offset) {
    /**
     * On one partition the later record wins, and across partitions the greater timestamp. A greater timestamp also
     * wins on one partition, where it means that the topic was made anew. A record never beats itself, so the intake
     * may deliver it twice.
     */
    public boolean beats(Stamp held) {
        if (timestamp > held.timestamp) {
            return true;
        }
        return partition == held.partition
                ? offset > held.offset
                : timestamp == held.timestamp && partition > held.partition;
    }

    /** The stamp to keep after beating {@code held}: its timestamp never falls, or the loser could win next time. */
    public Stamp after(@Nullable Stamp held) {
        return held == null || held.timestamp <= timestamp ? this : new Stamp(held.timestamp, partition, offset);
    }

    public static void write(Out out, Stamp stamp) {
        out.number(stamp.timestamp).number(stamp.partition).number(stamp.offset);
    }

    public static Stamp read(In in) {
        return new Stamp(in.number(), in.integer(), in.number());
    }
}
