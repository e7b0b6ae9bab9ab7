package io.itinerant.core.model;

/** Which colony plans a trip. */
public enum Preset {
    /** The colony with local search. */
    TUNED,
    /** The method and settings of Chen et al. (2023), without local search. */
    PAPER
}
