package io.itinerant.stream.message;

import io.itinerant.stream.codec.In;
import io.itinerant.stream.codec.Out;
import org.jspecify.annotations.Nullable;

/** Where and when an input record was written, which decides between two records of one key. */
public record SourcePosition(long timestamp, int partition, long offset) {
    /**
     * On one partition the later record wins, and across partitions the greater timestamp. A greater timestamp also
     * wins on one partition, where it means that the topic was made anew. A record never beats itself, so the intake
     * may deliver it twice.
     */
    public boolean supersedes(SourcePosition held) {
        if (timestamp > held.timestamp) {
            return true;
        }
        return partition == held.partition
                ? offset > held.offset
                : timestamp == held.timestamp && partition > held.partition;
    }

    /** The stamp to keep after beating {@code held}: its timestamp never falls, or the loser could win next time. */
    public SourcePosition after(@Nullable SourcePosition held) {
        return held == null || held.timestamp <= timestamp
                ? this
                : new SourcePosition(held.timestamp, partition, offset);
    }

    public static void write(Out out, SourcePosition source) {
        out.number(source.timestamp).number(source.partition).number(source.offset);
    }

    public static SourcePosition read(In in) {
        return new SourcePosition(in.number(), in.integer(), in.number());
    }
}
