package io.itinerant.bench.chaos;

/** The run cannot go on, and has failed. */
final class Breakdown extends RuntimeException {
    private static final long serialVersionUID = 1;

    Breakdown(String message) {
        super(message);
    }
}
