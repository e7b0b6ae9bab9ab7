package io.itinerant.stream.message;

/** Names a job. A region never uses a number twice, but a job that is issued again keeps its own. */
public record JobId(String region, String tripId, long number) {}
