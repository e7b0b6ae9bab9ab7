package io.itinerant.core.travel;

/**
 * A part of an OpenStreetMap way, in one direction.
 *
 * @param wayId as in a leg's {@code linkIds}
 * @param polyline its points in the order of travel, which are the very points of a leg that passes there
 */
public record Stretch(String wayId, String polyline) {}
