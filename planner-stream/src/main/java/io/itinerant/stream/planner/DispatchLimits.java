package io.itinerant.stream.planner;

/** How long the planner waits, in real time, and how much it has in flight. */
final class DispatchLimits {
    /** For something unknown that a request names to arrive. */
    static final long GRACE_MILLIS = 2_000;

    /** Without a new place or link, this ends a bulk load. Without a new cause, it releases a trip's next job. */
    static final long DEBOUNCE_MILLIS = 250;

    static final long MAX_DEBOUNCE_MILLIS = 5_000;

    /** The longest that a revision waits for a bulk load of road closures to end. */
    static final long MAX_CLOSURE_LOAD_MILLIS = 30_000;

    /** For each task: this many that travellers wait for, and this many others. */
    static final int MAX_JOBS_IN_FLIGHT = 128;

    /** A record that is read later than this, or a tick that comes later, shows that the planner lags behind its inbox. */
    static final long LAG_MILLIS = 1_000;

    /** How much longer a job may be silent meanwhile. It is bounded, since a clock that is off looks like a lag. */
    static final long LAG_ALLOWANCE_MILLIS = 11_000;

    private DispatchLimits() {}

    /** Before a job that no worker has spoken of is issued again: 4 s, doubling with each timeout up to about 2 minutes. */
    static long jobTimeoutMillis(int timeouts) {
        return 4_000L << Math.min(timeouts, 5);
    }
}
