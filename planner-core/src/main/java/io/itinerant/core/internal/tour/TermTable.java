package io.itinerant.core.internal.tour;

import io.itinerant.core.internal.objective.NeighbourTerm;
import io.itinerant.core.internal.objective.Objective;
import io.itinerant.core.internal.objective.SequenceTerm;
import io.itinerant.core.model.Stop;
import java.util.Arrays;
import java.util.List;

/** The sequence terms, arranged by the kinds of stop that a move concerns. Immutable. */
@SuppressWarnings("EnumOrdinal") // The table is made from values(), and read in the innermost loop.
final class TermTable {
    private static final int KINDS = Stop.Kind.values().length;

    /** Those that count for anything. */
    final SequenceTerm[] all;

    private final SequenceTerm[][] byKind = new SequenceTerm[KINDS][];
    private final double[] amongNeighbours = new double[KINDS * KINDS * KINDS];

    /** By option. */
    private final byte[] kindOf;

    TermTable(Objective objective, Option[] options) {
        List<SequenceTerm> terms = objective.termsOf(SequenceTerm.class);
        Stop.Kind[] kinds = Stop.Kind.values();
        all = terms.stream()
                .filter(term -> Arrays.stream(kinds).anyMatch(term::dependsOn))
                .toArray(SequenceTerm[]::new);
        Arrays.setAll(
                byKind,
                i -> terms.stream()
                        .filter(term -> !(term instanceof NeighbourTerm) && term.dependsOn(kinds[i]))
                        .toArray(SequenceTerm[]::new));
        for (NeighbourTerm term : objective.termsOf(NeighbourTerm.class)) {
            for (int i = 0; i < amongNeighbours.length; i++) {
                amongNeighbours[i] += term.caused(kinds[i / KINDS / KINDS], kinds[i / KINDS % KINDS], kinds[i % KINDS]);
            }
        }
        kindOf = new byte[options.length];
        for (int id = 0; id < options.length; id++) {
            kindOf[id] = (byte) options[id].kind().ordinal();
        }
    }

    /** What the neighbour terms charge for such a stop between two options. */
    double between(int before, Stop.Kind kind, int behind) {
        return amongNeighbours[(kindOf[before] * KINDS + kind.ordinal()) * KINDS + kindOf[behind]];
    }

    /** The other terms that a move of such a stop can change. */
    SequenceTerm[] of(Stop.Kind kind) {
        return byKind[kind.ordinal()];
    }
}
