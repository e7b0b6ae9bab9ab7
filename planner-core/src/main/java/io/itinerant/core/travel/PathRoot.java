package io.itinerant.core.travel;

/** A node where paths begin, with the weight of getting there. A start in the middle of a road has one at each end. */
public record PathRoot(int node, long weight) {}
