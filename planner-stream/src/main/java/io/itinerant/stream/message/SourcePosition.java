package io.itinerant.stream.message;

import org.jspecify.annotations.Nullable;

/** Where and when an input record was written, which decides between two records of one key. */
public record SourcePosition(long timestamp, int partition, long offset) {
    /**
     * On one partition the later record wins, and across partitions the greater timestamp. A greater timestamp also
     * wins on one partition, where it means that the topic was made anew. A record never supersedes itself, so the intake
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

    /** The position to keep after superseding {@code held}: its timestamp never falls, or the loser could win next time. */
    public SourcePosition after(@Nullable SourcePosition held) {
        return held == null || held.timestamp <= timestamp
                ? this
                : new SourcePosition(held.timestamp, partition, offset);
    }
}
