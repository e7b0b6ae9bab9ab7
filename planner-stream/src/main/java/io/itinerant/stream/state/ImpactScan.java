package io.itinerant.stream.state;

import io.itinerant.core.impact.GraphChange;
import java.time.Instant;

/**
 * A change of the graph whose impact has not yet been checked on every trip that it may concern.
 *
 * @param version the graph's version once the change was accepted
 * @param at the trip time then
 */
public record ImpactScan(GraphChange change, long version, Instant at) {}
