package io.itinerant.bench.chaos;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Checks an itinerary against the newest places, links and closures. It knows the rules as far as the trips of
 * {@link SyntheticTowns} need them: one day in UTC, with time for every sight that is open.
 */
record ItineraryOracle(Map<String, JsonNode> places, Map<String, JsonNode> links, List<JsonNode> closures) {
    private static final long DAY_MILLIS = Duration.ofDays(1).toMillis();

    List<String> faultsOf(JsonNode request, JsonNode plan) {
        String region = request.path("region").asText();
        JsonNode stops = plan.path("stops");
        if (stops.size() < 2) {
            return List.of("has no stops");
        }
        List<String> faults = new ArrayList<>();
        long start = request.path("startAt").asLong();
        long end = request.path("endBy").asLong();
        String origin = placeOf(request.path("origin"));
        JsonNode first = stops.get(0);
        JsonNode last = stops.get(stops.size() - 1);
        if (!placeOf(first).equals(origin) || !placeOf(last).equals(origin)) {
            faults.add("does not start and end at its origin");
        }
        if (first.path("departAt").asLong() < start || last.path("arriveAt").asLong() > end) {
            faults.add("leaves too early or is back too late");
        }
        List<String> visited = new ArrayList<>();
        for (int i = 1; i < stops.size(); i++) {
            checkLeg(region, stops.get(i - 1), stops.get(i), faults);
            if (i < stops.size() - 1) {
                checkVisit(region, stops.get(i), faults);
                visited.add(placeOf(stops.get(i)));
            }
        }
        List<String> due = texts(request.path("mustVisit")).stream()
                .filter(sight -> !isClosed(region, "placeIds", sight, start, end))
                .sorted()
                .toList();
        if (!visited.stream().sorted().toList().equals(due)) {
            faults.add("visits " + visited + " and should visit " + due);
        }
        return faults;
    }

    private void checkLeg(String region, JsonNode from, JsonNode to, List<String> faults) {
        long leaves = from.path("departAt").asLong();
        long arrives = to.path("arriveAt").asLong();
        String at = placeOf(from);
        long seconds = 0;
        for (String id : texts(to.path("leg").path("linkIds"))) {
            JsonNode link = links.get(region + "/" + id);
            List<String> ends = link == null
                    ? List.of()
                    : List.of(link.path("from").asText(), link.path("to").asText());
            if (link == null || !ends.contains(at)) {
                faults.add("takes " + id + ", which does not leave " + at);
                return;
            }
            if (isClosed(region, "linkIds", id, leaves, arrives)) {
                faults.add("takes the closed link " + id);
            }
            at = ends.get(1 - ends.indexOf(at));
            seconds += link.path("seconds").asLong();
        }
        if (!at.equals(placeOf(to)) || arrives - leaves != seconds * 1000) {
            faults.add("has a leg to " + placeOf(to) + " that its links do not bear out");
        }
    }

    private void checkVisit(String region, JsonNode stop, List<String> faults) {
        String id = placeOf(stop);
        JsonNode place = places.get(region + "/" + id);
        if (place == null) {
            faults.add("visits the unknown place " + id);
            return;
        }
        long begins = stop.path("startAt").asLong();
        long ends = stop.path("endAt").asLong();
        if (begins < stop.path("arriveAt").asLong()
                || ends > stop.path("departAt").asLong()
                || ends - begins != place.path("visitMinutes").asLong() * 60_000) {
            faults.add("has the wrong times at " + id);
        }
        String[] hours = place.path("openingHours").asText().split("-", 2);
        long midnight = begins - begins % DAY_MILLIS;
        if (begins < midnight + millisOf(hours[0]) || ends > midnight + millisOf(hours[1])) {
            faults.add("visits " + id + " outside its hours");
        }
    }

    private boolean isClosed(String region, String field, String id, long from, long until) {
        return closures.stream()
                .anyMatch(closure -> closure.path("from").asLong() < until
                        && from < closure.path("until").asLong()
                        && closure.path("region").asText().equals(region)
                        && texts(closure.path(field)).contains(id));
    }

    private static long millisOf(String time) {
        return LocalTime.parse(time).toSecondOfDay() * 1000L;
    }

    private static String placeOf(JsonNode stop) {
        return stop.path("placeId").asText();
    }

    private static List<String> texts(JsonNode array) {
        List<String> texts = new ArrayList<>();
        array.forEach(item -> texts.add(item.asText()));
        return texts;
    }
}
