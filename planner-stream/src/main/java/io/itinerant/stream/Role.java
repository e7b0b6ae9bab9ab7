package io.itinerant.stream;

/** Which parts of the service one process runs. */
public enum Role {
    ALL,
    PLANNER,
    WORKER;

    boolean plans() {
        return this != WORKER;
    }

    boolean works() {
        return this != PLANNER;
    }
}
