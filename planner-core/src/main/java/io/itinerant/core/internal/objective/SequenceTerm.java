package io.itinerant.core.internal.objective;

import io.itinerant.core.model.Stop;

/**
 * A charge for how stops go together: neighbours, a whole day, or how many of a kind the trip has. It does not read
 * {@link Schedule#start}, which a move may change for every later stop. The search calls it in its innermost loop, from
 * several threads, so it keeps no state and allocates nothing.
 */
public non-sealed interface SequenceTerm extends Term {
    /** Whether a move of such a stop can change the total. The search does not ask about the others. */
    boolean dependsOn(Stop.Kind kind);

    /** The total after the move, less the total now. */
    double change(Schedule plan, Move move);

    /** An upper bound on what each stop at a new place of the kind saves, as one more visit or in another's stead. */
    double maxSaving(Schedule plan, Stop.Kind kind);

    /** The same for another place in the stead of one stop. A tighter bound lets the search prune more. */
    default double maxSavingAt(Schedule plan, int position) {
        return maxSaving(plan, plan.kind(position));
    }

    /** An upper bound on what a second less of travel saves. */
    default double maxSavingPerSecond() {
        return 0;
    }

    /** Its charge for a change of hotel, which the operators that choose several nights at once go by. */
    default double perHotelChange() {
        return 0;
    }
}
