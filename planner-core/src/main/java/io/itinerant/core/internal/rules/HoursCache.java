package io.itinerant.core.internal.rules;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.itinerant.core.hours.OpeningHours;
import io.itinerant.core.model.Location;
import io.itinerant.core.model.Region;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Parsed and evaluated opening hours, shared by all plannings. Thread-safe. */
public final class HoursCache {
    private static final int MAX_ENTRIES = 20_000;

    private record Key(
            String text,
            LocalDate first,
            LocalDate last,
            Region region,
            @Nullable Location location) {}

    private final Cache<String, Optional<OpeningHours>> parsed = Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumSize(MAX_ENTRIES)
            .build();
    private final Cache<Key, long[]> evaluated = Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumSize(MAX_ENTRIES)
            .build();

    boolean isReadable(@Nullable String text) {
        return text != null && parsed.get(text, OpeningHours::parse).isPresent();
    }

    /** Pairs of opening and closing seconds for readable hours. The array is shared. */
    long[] openSeconds(String text, LocalDate first, LocalDate last, Region region, @Nullable Location location) {
        OpeningHours hours = parsed.get(text, OpeningHours::parse).orElseThrow();
        Key key = new Key(text, first, last, region, hours.dependsOnLocation() ? location : null);
        return evaluated.get(key, unused -> hours.openSeconds(first, last, region, key.location));
    }
}
