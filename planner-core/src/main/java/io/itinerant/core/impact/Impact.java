package io.itinerant.core.impact;

/** What a change of the graph does to a plan, from the least to the worst. */
public enum Impact {
    NONE,
    /** The plan still keeps the rules, but another may now be better. */
    MAY_IMPROVE,
    /** The plan may break a rule; only a worker can tell. */
    MAY_BREAK,
    /** The plan uses something that is closed or gone. */
    BREAKS
}
