package io.itinerant.formats.text;

import java.util.List;

/** Input that cannot be used. Each problem is one line that says where it is and what is wrong. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final List<String> problems;

    public BadInputException(String problem) {
        this(List.of(problem));
    }

    public BadInputException(List<String> problems) {
        super(String.join("\n", problems));
        this.problems = List.copyOf(problems);
    }

    /** For a rule about flags, whose message names no file. */
    public static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new BadInputException("itinerant: " + otherwise);
        }
    }

    public List<String> problems() {
        return problems;
    }
}
