package io.itinerant.stream.wire;

import io.itinerant.core.model.Event;
import io.itinerant.core.model.InvalidFieldException;
import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.Removal;
import io.itinerant.formats.text.Printable;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Kafka keys: a region's id, or {@code region/id}. A fault is an {@link InvalidFieldException} of {@link #FIELD}. */
public final class Keys {
    public static final String FIELD = "key";

    private Keys() {}

    public static String of(Event event) {
        return event.type() == Event.Type.REGION ? event.region() : of(event.region(), event.id());
    }

    public static String of(Itinerary itinerary) {
        return of(itinerary.region(), itinerary.tripId());
    }

    public static String of(String region, String id) {
        return region + "/" + id;
    }

    /** Reads a key's bytes. Malformed UTF-8 is refused, since replacing it could make two keys one. */
    public static String text(byte @Nullable [] key) {
        if (key == null) {
            throw fault("is missing");
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(key))
                    .toString();
        } catch (CharacterCodingException e) {
            throw fault("is not UTF-8 text");
        }
    }

    /** What a tombstone under this key means. Splits at the first slash: a region's id has none, other ids may. */
    public static Removal removal(Event.Type type, @Nullable String key) {
        if (key == null) {
            throw fault("is missing");
        }
        int slash = key.indexOf('/');
        if (type == Event.Type.REGION) {
            if (slash >= 0 || key.isBlank()) {
                throw fault("must be a region id, without '/', not " + Printable.quotedField(key));
            }
            return new Removal(type, key, key);
        }
        if (slash < 0
                || key.substring(0, slash).isBlank()
                || key.substring(slash + 1).isBlank()) {
            throw fault("must be region/id, not " + Printable.quotedField(key));
        }
        return new Removal(type, key.substring(0, slash), key.substring(slash + 1));
    }

    /** Refuses a key that disagrees with its value. */
    public static void check(@Nullable String key, Event event) {
        String expected = of(event);
        if (!expected.equals(key)) {
            String found = key == null ? "missing" : Printable.quotedField(key);
            throw fault("is " + found + ", but the value calls for " + Printable.quotedField(expected));
        }
    }

    private static InvalidFieldException fault(String problem) {
        return new InvalidFieldException(FIELD, problem);
    }
}
