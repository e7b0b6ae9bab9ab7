package io.itinerant.stream.follow;

import io.itinerant.formats.text.Printable;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** Remembers the region's zone for a while, since finding it takes reading the whole regions topic. */
final class RegionZoneCache {
    private static final Duration MAX_AGE = Duration.ofHours(1);

    private final FeedTopic topic;
    private final String region;
    private final InstantSource clock;
    private @Nullable ZoneId zone;
    private Instant expiry = Instant.MIN;

    RegionZoneCache(FeedTopic topic, String region, InstantSource clock) {
        this.topic = topic;
        this.region = region;
        this.clock = clock;
    }

    /** Throws a {@link PollFailure} while the region is not defined. */
    ZoneId zone() {
        if (zone == null || !clock.instant().isBefore(expiry)) {
            zone = topic.regionZone()
                    .orElseThrow(() -> new PollFailure("some times name no zone, and the region "
                            + Printable.quoted(region) + " is not defined. Send it first, or give --time-zone"));
            expiry = clock.instant().plus(MAX_AGE);
        }
        return zone;
    }
}
