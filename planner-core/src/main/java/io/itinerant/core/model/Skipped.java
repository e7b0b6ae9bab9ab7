package io.itinerant.core.model;

/** A must-visit or wish that was left out, and why. */
public record Skipped(String placeId, Reason reason, String detail) {
    /** The first of these that holds is given. */
    public enum Reason {
        UNKNOWN_PLACE,
        DECLINED,
        CLOSED,
        UNREACHABLE,
        OVER_BUDGET,
        NO_TIME,
        NOT_WORTH_IT
    }
}
