package io.itinerant.bench.chaos;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the public topics hold, and what is wrong with it. Thread-safe. */
final class TopicAudit {
    static final ObjectMapper JSON = new ObjectMapper();
    static final String PREFIX = "itinerant.";
    static final List<String> TOPICS = List.of(
            "regions",
            "places",
            "links",
            "closures",
            "weather",
            "trip-requests",
            "trip-progress",
            "itineraries",
            "rejections");

    /** The newest value of each key, by topic. */
    private final Map<String, Map<String, JsonNode>> newest = new HashMap<>();

    private final Set<String> broken = new HashSet<>();
    private final Set<String> rejected = new HashSet<>();
    private final List<String> faults = new ArrayList<>();
    private final Map<String, Long> askedAt = new HashMap<>();
    private final Map<String, Long> answeredAt = new HashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();

    private final Map<String, Set<JsonNode>> declined = new HashMap<>();
    private final Map<String, JsonNode> stays = new HashMap<>();
    private int stayRevisions;
    private int rides;

    synchronized void note(String topic, String key, @Nullable JsonNode value, long timestamp) {
        counts.merge(topic, 1, Integer::sum);
        if (topic.equals("itineraries")) {
            noteRevision(key, value, timestamp);
        } else if (topic.equals("rejections") && value != null) {
            String record = addressOf(
                    value.path("topic").asText(),
                    value.path("partition").asInt(),
                    value.path("offset").asLong());
            if (!rejected.add(record)) {
                faults.add(record + " was rejected twice");
            }
        } else if (topic.equals("trip-requests")) {
            askedAt.putIfAbsent(key, timestamp);
            if (isStay(key) && value != null) {
                stays.put(key, value);
            }
        } else if (topic.equals("trip-progress") && value != null) {
            value.path("declined").forEach(declined.computeIfAbsent(key, unused -> new HashSet<>())::add);
        }
        of(topic).compute(key, (unused, old) -> value);
    }

    private void noteRevision(String key, @Nullable JsonNode plan, long timestamp) {
        JsonNode before = of("itineraries").get(key);
        int due = before == null ? 1 : before.path("revision").asInt() + 1;
        if (plan == null || plan.path("revision").asInt() != due) {
            faults.add(key + ": revision " + due + " was due, and came "
                    + (plan == null ? "a tombstone" : plan.path("revision")));
        } else if (plan.path("warnings").findValuesAsText("code").contains("PLANNING_FAILED")) {
            faults.add(key + " was given up: " + plan.path("warnings"));
        }
        answeredAt.putIfAbsent(key, timestamp);
        // A request may be read after its answer, as the topics have no order among them.
        JsonNode stay = stays.get(key);
        if (stay != null && plan != null && !plan.path("status").asText().equals("CANCELLED")) {
            stayRevisions++;
            rides += Collections.frequency(plan.path("stops").findValuesAsText("mode"), "TRANSIT");
            StayOracle.ANY_CONDITIONS
                    .faultsOf(stay, Set.of(), plan)
                    .forEach(fault -> faults.add(key + " revision " + due + " " + fault));
        }
    }

    synchronized void noteBroken(String topic, int partition, long offset) {
        broken.add(addressOf(topic, partition, offset));
    }

    synchronized boolean hasAnswered(String tripKey) {
        return answeredAt.containsKey(tripKey);
    }

    private static boolean isStay(String key) {
        return key.startsWith(GridCity.ID + "/");
    }

    synchronized int stayRevisions() {
        return stayRevisions;
    }

    synchronized int rides() {
        return rides;
    }

    synchronized int count(String topic) {
        return counts.getOrDefault(topic, 0);
    }

    /** For each trip that has an answer, the milliseconds from its first request to its first revision, sorted. */
    synchronized long[] waits() {
        return answeredAt.entrySet().stream()
                .mapToLong(trip -> trip.getValue() - askedAt.getOrDefault(trip.getKey(), trip.getValue()))
                .sorted()
                .toArray();
    }

    /** What no further record can put right. */
    synchronized List<String> lastingFaults() {
        return List.copyOf(faults);
    }

    /** What is wrong if the service has nothing more to say, given how many input records were acknowledged. */
    synchronized List<String> openFaults(int sent) {
        List<String> open = new ArrayList<>();
        int read = broken.size()
                + counts.values().stream().mapToInt(n -> n).sum()
                - count("itineraries")
                - count("rejections");
        if (read != sent) {
            open.add(sent + " records were sent, and " + read + " are in the topics");
        }
        rejected.stream()
                .filter(record -> !broken.contains(record))
                .forEach(record -> open.add(record + " is good and was rejected"));
        broken.stream()
                .filter(record -> !rejected.contains(record))
                .forEach(record -> open.add(record + " is broken and was not rejected"));
        ItineraryOracle validity = new ItineraryOracle(
                of("places"), of("links"), List.copyOf(of("closures").values()));
        if (rides == 0 && !stays.isEmpty()) {
            open.add("no stay took a ride");
        }
        StayOracle city = new StayOracle(
                of("places"),
                List.copyOf(of("closures").values()),
                List.copyOf(of("weather").values()),
                System.currentTimeMillis());
        for (String key : askedAt.keySet()) {
            JsonNode request = of("trip-requests").get(key);
            JsonNode plan = of("itineraries").get(key);
            if (plan == null) {
                open.add(key + " has no answer");
            } else if (request == null) {
                if (!plan.path("status").asText().equals("CANCELLED")) {
                    open.add(key + " is not cancelled");
                }
            } else if (!plan.path("requestId").equals(request.path("requestId"))) {
                open.add(key + " has no answer to its newest request");
            } else {
                (isStay(key)
                                ? city.faultsOf(request, declined.getOrDefault(key, Set.of()), plan)
                                : validity.faultsOf(request, plan))
                        .forEach(fault -> open.add(key + " " + fault));
            }
        }
        return open;
    }

    private Map<String, JsonNode> of(String topic) {
        return newest.computeIfAbsent(topic, unused -> new HashMap<>());
    }

    private static String addressOf(String topic, int partition, long offset) {
        return topic + "-" + partition + "@" + offset;
    }
}
