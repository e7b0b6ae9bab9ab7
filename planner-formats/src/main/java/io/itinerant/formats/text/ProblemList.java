package io.itinerant.formats.text;

import java.util.ArrayList;
import java.util.List;

/** Gathers what is wrong with some input, so that one run shows several faults but not thousands. */
public final class ProblemList {
    public static final int MAX_SHOWN = 20;

    private final List<String> shown = new ArrayList<>();
    private int count;

    public void add(String problem) {
        if (count++ < MAX_SHOWN) {
            shown.add(problem);
        }
    }

    /** Throws a {@link BadInputException} unless the list is empty. */
    public void throwIfAny() {
        List<String> lines = new ArrayList<>(shown);
        if (count > MAX_SHOWN) {
            lines.add("... and " + (count - MAX_SHOWN) + " more");
        }
        if (count > 0) {
            throw new BadInputException(lines);
        }
    }
}
