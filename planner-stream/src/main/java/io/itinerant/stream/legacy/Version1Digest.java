package io.itinerant.stream.legacy;

import io.itinerant.core.model.Event;
import io.itinerant.core.model.Location;
import io.itinerant.core.model.SearchRequest;
import io.itinerant.core.model.TripRequest;
import io.itinerant.core.model.Weights;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.time.LocalTime;
import java.util.Collection;
import java.util.HexFormat;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Release 1.0.0 kept only a hash of a finished trip's request. To know a repeat, this works out the bytes that it hashed. */
public final class Version1Digest {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    private Version1Digest() {}

    public static boolean matches(String digest, TripRequest request) {
        byte[] encoded = new Version1Digest().encode(request);
        try {
            byte[] hash = MessageDigest.getInstance("SHA-256").digest(encoded);
            // The bytes lack the fields that came later. They read back as the request only if none of those is set.
            return HexFormat.of().formatHex(hash, 0, 16).equals(digest)
                    && Version1Reader.read(Event.class, encoded).equals(request);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-256", e);
        }
    }

    private byte[] encode(TripRequest trip) {
        bytes.write(Version1Reader.VERSION);
        write(trip.type(), trip.region(), trip.id(), false);
        optional(trip.requestId());
        optional(trip.origin().placeId(), trip.origin().location());
        optional(trip.destination().placeId(), trip.destination().location());
        write(trip.startAt(), trip.endBy(), trip.mode());
        list(trip.mustVisit(), this::write);
        list(trip.wishes(), wish -> write(wish.placeId()).optional(wish.value()));
        write(trip.suggest());
        list(trip.interests(), this::write);
        list(trip.visitLimits().entrySet(), limit -> write(limit.getKey(), limit.getValue()));
        list(trip.bookings(), booking -> write(booking.placeId(), booking.at(), booking.nights()));
        list(trip.meals(), meal -> write(meal.name(), meal.from(), meal.to(), meal.minutes()));
        write(trip.night().arriveBy(), trip.night().restMinutes(), trip.night().leaveFrom());
        list(trip.days(), day -> write(day.date().toEpochDay()).optional(day.leaveFrom(), day.arriveBy()));
        optional(trip.budget(), trip.maxVisitsPerDay(), trip.maxTravelMinutesPerDay());
        Weights w = trip.weights();
        write(w.perMinute(), w.perKilometre(), w.hotelChange(), w.repeatMeal(), w.backToBack(), w.change());
        write(w.attractionInterest(), w.attractionPopularity(), w.attractionCost());
        write(w.restaurantInterest(), w.restaurantPopularity(), w.restaurantCost(), w.restaurantWait());
        write(w.hotelInterest(), w.hotelPopularity(), w.hotelCost());
        SearchRequest search = trip.search();
        optional(search.preset(), search.seed(), search.millis(), search.generations());
        return bytes.toByteArray();
    }

    private <T> void list(Collection<T> values, Consumer<T> writer) {
        write(values.size());
        values.forEach(writer);
    }

    private void optional(@Nullable Object... values) {
        for (Object value : values) {
            write(value != null);
            if (value != null) {
                write(value);
            }
        }
    }

    private Version1Digest write(Object... values) {
        for (Object value : values) {
            if (value instanceof Boolean flag) {
                bytes.write(flag ? 1 : 0);
            } else if (value instanceof Double real) {
                varint(Long.reverseBytes(Double.doubleToLongBits(real)));
            } else if (value instanceof Number number) {
                varint(number.longValue());
            } else if (value instanceof Instant instant) {
                write(instant.getEpochSecond(), instant.getNano());
            } else if (value instanceof LocalTime time) {
                varint(time.toNanoOfDay());
            } else if (value instanceof Location location) {
                write(location.lat(), location.lon());
            } else {
                byte[] text = value.toString().getBytes(StandardCharsets.UTF_8);
                varint(text.length);
                bytes.writeBytes(text);
            }
        }
        return this;
    }

    private void varint(long value) {
        long rest = (value << 1) ^ (value >> 63);
        for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
            bytes.write((int) (rest & 0x7F) | 0x80);
        }
        bytes.write((int) rest);
    }
}
