package io.itinerant.bench.chaos;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Checks a stay in the {@link GridCity} against the newest closures, weather and reports. A leg that has begun is history, and
 * so is the stop that it leads to.
 *
 * @param now in milliseconds since 1970
 */
record StayOracle(Map<String, JsonNode> places, List<JsonNode> closures, List<JsonNode> weather, long now) {

    /** For the rules that hold whatever the conditions, and so of every revision. */
    static final StayOracle ANY_CONDITIONS = new StayOracle(Map.of(), List.of(), List.of(), 0);

    List<String> faultsOf(JsonNode request, Set<JsonNode> declined, JsonNode plan) {
        JsonNode stops = plan.path("stops");
        List<String> kinds = stops.findValuesAsText("kind");
        List<String> faults = new ArrayList<>();
        if (Collections.frequency(kinds, "RESTAURANT") != 3
                || Collections.frequency(kinds, "HOTEL") != 1
                || !kinds.contains("ATTRACTION")) {
            faults.add("has " + kinds + ", and should have sights, three meals and a night");
        }
        JsonNode last = stops.path(stops.size() - 1);
        if (!last.path("kind").asText().equals("DESTINATION")
                || last.path("arriveAt").asLong() > request.path("endBy").asLong()) {
            faults.add("is not back in time");
        }
        for (int i = 1; i < stops.size(); i++) {
            long departure = stops.get(i - 1).path("departAt").asLong();
            if (departure > now) {
                checkLeg(stops.get(i), departure, faults);
                checkStop(stops.get(i), declined, faults);
            }
        }
        return faults;
    }

    private void checkLeg(JsonNode stop, long departure, List<String> faults) {
        long arrival = stop.path("arriveAt").asLong();
        for (JsonNode way : stop.path("leg").path("linkIds")) {
            if (isClosed("linkIds", way, departure, arrival)) {
                faults.add("takes the closed way " + way);
            }
        }
        long time = departure;
        for (JsonNode segment : stop.path("leg").path("segments")) {
            if (segment.path("mode").asText().equals("TRANSIT")
                    && (!isTimetabled(segment, time)
                            || isClosed("routeIds", segment.path("routeId"), time, time + 1))) {
                faults.add("rides " + segment.path("tripId") + " at " + Instant.ofEpochMilli(time)
                        + ", which does not run");
            }
            time += 1000 * segment.path("seconds").asLong();
        }
        if (!stop.path("leg").path("segments").isEmpty() && time != arrival) {
            faults.add("has a leg to " + stop.path("placeId") + " that its segments do not bear out");
        }
    }

    private static boolean isTimetabled(JsonNode ride, long departure) {
        List<Integer> calls =
                new ArrayList<>(GridCity.junctionsOf(ride.path("routeId").asInt()));
        if (ride.path("tripId").asText().endsWith("back")) {
            Collections.reverse(calls);
        }
        long on = calls.indexOf(ride.path("fromStopId").asInt());
        long off = calls.indexOf(ride.path("toStopId").asInt());
        return on >= 0
                && (departure / 1000 - on * GridCity.HOP_SECONDS) % GridCity.HEADWAY_SECONDS == 0
                && ride.path("seconds").asLong() == (off - on) * GridCity.HOP_SECONDS;
    }

    private void checkStop(JsonNode stop, Set<JsonNode> declined, List<String> faults) {
        JsonNode id = stop.path("placeId");
        long begins = stop.path("startAt").asLong();
        long ends = stop.path("endAt").asLong();
        JsonNode place = places.get(GridCity.ID + "/" + id.asText());
        if (!stop.path("kind").asText().equals("ATTRACTION") || place == null) {
            return;
        }
        if (isClosed("placeIds", id, begins, ends)) {
            faults.add("visits the closed " + id);
        }
        if (place.path("outdoor").asBoolean()
                && weather.stream()
                        .anyMatch(spell ->
                                spell.path("kind").asText().equals("STORM") && overlaps(spell, begins, ends))) {
            faults.add("visits " + id + " in a storm");
        }
        if (declined.contains(id)) {
            faults.add("visits " + id + ", which was declined");
        }
    }

    private boolean isClosed(String field, JsonNode id, long from, long until) {
        return closures.stream()
                .anyMatch(closure -> closure.path("region").asText().equals(GridCity.ID)
                        && has(closure.path(field), id)
                        && overlaps(closure, from, until));
    }

    private static boolean overlaps(JsonNode period, long from, long until) {
        return period.path("from").asLong(Long.MIN_VALUE) < until
                && from < period.path("until").asLong(Long.MAX_VALUE);
    }

    private static boolean has(JsonNode array, JsonNode item) {
        return IntStream.range(0, array.size()).anyMatch(i -> array.get(i).equals(item));
    }
}
