package io.itinerant.bench.chaos;

/** The run cannot go on, and has failed. */
final class ChaosFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    ChaosFailure(String message) {
        super(message);
    }
}
