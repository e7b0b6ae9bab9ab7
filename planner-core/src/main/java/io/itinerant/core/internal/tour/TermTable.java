package io.itinerant.core.internal.tour;

import io.itinerant.core.internal.objective.Objective;
import io.itinerant.core.internal.objective.SequenceTerm;
import io.itinerant.core.model.Stop;
import java.util.Arrays;
import java.util.List;

/** The sequence terms that a move can change, by the kinds of its stop and of the two neighbours. Immutable. */
@SuppressWarnings("EnumOrdinal") // The table is made from values(), and read in the innermost loop.
final class TermTable {
    private static final int KINDS = Stop.Kind.values().length;

    /** Those that count for anything. */
    final SequenceTerm[] all;

    private final SequenceTerm[][] byKinds = new SequenceTerm[KINDS * KINDS * KINDS][];

    /** By option. */
    private final byte[] kindOf;

    TermTable(Objective objective, Option[] options) {
        List<SequenceTerm> terms = objective.termsOf(SequenceTerm.class);
        Stop.Kind[] kinds = Stop.Kind.values();
        all = terms.stream()
                .filter(term -> Arrays.stream(kinds).anyMatch(term::dependsOn))
                .toArray(SequenceTerm[]::new);
        Arrays.setAll(
                byKinds,
                i -> Arrays.stream(all)
                        .filter(term ->
                                term.dependsOn(kinds[i / KINDS / KINDS], kinds[i / KINDS % KINDS], kinds[i % KINDS]))
                        .toArray(SequenceTerm[]::new));
        kindOf = new byte[options.length];
        for (int id = 0; id < options.length; id++) {
            kindOf[id] = (byte) options[id].kind().ordinal();
        }
    }

    /** The neighbours are given as options. */
    SequenceTerm[] between(int before, Stop.Kind kind, int behind) {
        return byKinds[(kindOf[before] * KINDS + kind.ordinal()) * KINDS + kindOf[behind]];
    }
}
