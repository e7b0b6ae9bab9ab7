package io.itinerant.core.model;

/** A value that makes no sense, with the name that its field has in events. */
public final class InvalidFieldException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final String field;
    private final String problem;

    public InvalidFieldException(String field, String problem) {
        super(field + ": " + problem);
        this.field = field;
        this.problem = problem;
    }

    /** The path of the field, such as {@code meals[1].minutes}. */
    public String field() {
        return field;
    }

    public String problem() {
        return problem;
    }
}
