package io.itinerant.stream.codec;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.deser.std.StdDelegatingDeserializer;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.StdDelegatingSerializer;
import com.fasterxml.jackson.databind.type.TypeFactory;
import com.fasterxml.jackson.databind.util.Converter;
import io.itinerant.core.impact.ClosureResolution;
import io.itinerant.core.travel.Stretch;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Function;

/** Stores the few types that are neither records nor known to Jackson as types that are. */
final class ValueTypes extends SimpleModule {
    private static final long serialVersionUID = 1L;

    record StoredResolution(
            ClosureResolution.State state,
            List<Stretch> stretches,
            List<ClosureResolution.Miss> misses,
            boolean eachIdChecked) {
        StoredResolution(ClosureResolution.State state, List<Stretch> stretches, List<ClosureResolution.Miss> misses) {
            this(state, stretches, misses, false);
        }
    }

    ValueTypes() {
        // Times of day are exact to the second. So is nearly every instant, and only the others are stored as text.
        add(Instant.class, Object.class, ValueTypes::storedInstant, ValueTypes::instant);
        add(LocalTime.class, Long.class, time -> (long) time.toSecondOfDay(), LocalTime::ofSecondOfDay);
        add(LocalDate.class, Long.class, LocalDate::toEpochDay, LocalDate::ofEpochDay);
        add(ZoneId.class, String.class, ZoneId::getId, ZoneId::of);
        add(
                ClosureResolution.class,
                StoredResolution.class,
                found -> new StoredResolution(found.state(), found.stretches(), found.misses(), found.eachIdChecked()),
                stored -> new ClosureResolution(
                        stored.state(), stored.stretches(), stored.misses(), stored.eachIdChecked()));
    }

    private static Object storedInstant(Instant instant) {
        return instant.getNano() == 0 ? instant.getEpochSecond() : instant.toString();
    }

    private static Instant instant(Object stored) {
        return stored instanceof Number seconds
                ? Instant.ofEpochSecond(seconds.longValue())
                : Instant.parse((String) stored);
    }

    private <T, S> void add(Class<T> type, Class<S> stored, Function<T, S> write, Function<S, T> read) {
        addSerializer(type, new StdDelegatingSerializer(type, new Conversion<>(type, stored, write)));
        addDeserializer(type, new StdDelegatingDeserializer<>(new Conversion<>(stored, type, read)));
    }

    private record Conversion<A, B>(Class<A> from, Class<B> to, Function<A, B> function) implements Converter<A, B> {
        @Override
        public B convert(A value) {
            return function.apply(value);
        }

        @Override
        public JavaType getInputType(TypeFactory types) {
            return types.constructType(from);
        }

        @Override
        public JavaType getOutputType(TypeFactory types) {
            return types.constructType(to);
        }
    }
}
