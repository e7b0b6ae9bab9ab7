package io.itinerant.core.internal.local;

/** One way to ruin a {@link Workspace}'s tour, before the repair. It takes stops out through the {@link Ruin}. */
interface Operator {
    /** Whether it has anything to do, given the position of a stop that was drawn at random. */
    default boolean appliesAt(int position) {
        return true;
    }

    /** False if the tour is left unusable. Otherwise its times are up to date. */
    boolean apply(int position);
}
