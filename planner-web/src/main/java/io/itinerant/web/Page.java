package io.itinerant.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;

/** The part of a list that a request asks for. A cursor holds the last id, so it works on any instance. */
record Page(int limit, String after) {
    private static final int DEFAULT_LIMIT = 100;
    private static final int MAX_LIMIT = 5_000;

    static Page of(Context call) {
        String limit = call.queryParam("limit");
        String cursor = Objects.requireNonNullElse(call.queryParam("after"), "");
        int size = limit == null ? DEFAULT_LIMIT : WholeNumber.parse("limit", limit, 1, MAX_LIMIT);
        try {
            return new Page(size, new String(Base64.getUrlDecoder().decode(cursor), StandardCharsets.UTF_8));
        } catch (IllegalArgumentException e) {
            throw HttpProblem.bad("after", "must be the \"next\" of an earlier page");
        }
    }

    <T> ObjectNode select(NavigableMap<String, T> all, Predicate<T> wanted, Function<T, JsonNode> json) {
        ObjectNode page = Responses.object();
        ArrayNode items = page.putArray("items");
        String last = after;
        int total = 0;
        for (Map.Entry<String, T> entry : all.entrySet()) {
            if (!wanted.test(entry.getValue())) {
                continue;
            }
            total++;
            if (entry.getKey().compareTo(after) <= 0) {
                continue;
            }
            if (items.size() < limit) {
                items.add(json.apply(entry.getValue()));
                last = entry.getKey();
            } else if (!page.has("next")) {
                page.put(
                        "next",
                        Base64.getUrlEncoder().withoutPadding().encodeToString(last.getBytes(StandardCharsets.UTF_8)));
            }
        }
        return page.put("total", total);
    }
}
