package io.itinerant.core.internal.rules;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.itinerant.core.hours.OpeningHours;
import io.itinerant.core.hours.OpeningHours.Locality;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Parsed and evaluated opening hours, shared by all plannings. Thread-safe. */
public final class HoursCache {
    private static final int MAX_ENTRIES = 20_000;

    private record Key(OpeningHours hours, LocalDate first, LocalDate last, Locality where) {}

    private final Cache<String, Optional<OpeningHours>> parsed = Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumSize(MAX_ENTRIES)
            .build();
    private final Cache<Key, long[]> evaluated = Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumSize(MAX_ENTRIES)
            .build();

    /** Null if there is no text, or nothing of it can be read. */
    @Nullable
    OpeningHours read(@Nullable String text) {
        return text == null ? null : parsed.get(text, OpeningHours::parse).orElse(null);
    }

    /** Pairs of opening and closing seconds. The array is shared. */
    long[] openSeconds(OpeningHours hours, LocalDate first, LocalDate last, Locality where) {
        Locality shared = hours.dependsOnLocation() ? where : new Locality(where.zone(), where.country(), null);
        return evaluated.get(new Key(hours, first, last, shared), key -> hours.openSeconds(first, last, shared));
    }
}
