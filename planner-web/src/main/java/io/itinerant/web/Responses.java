package io.itinerant.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;

/** Writes responses, always in UTF-8. */
final class Responses {
    private Responses() {}

    static void send(Context call, String mediaType, String text) {
        call.contentType(mediaType).result(text.getBytes(StandardCharsets.UTF_8));
    }

    static void json(Context call, String json) {
        send(call, "application/json", json);
    }

    static void json(Context call, JsonNode json) {
        json(call, json.toString());
    }

    static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    static ObjectNode items(Stream<? extends JsonNode> items) {
        ObjectNode list = object();
        items.forEachOrdered(list.putArray("items")::add);
        return list;
    }
}
