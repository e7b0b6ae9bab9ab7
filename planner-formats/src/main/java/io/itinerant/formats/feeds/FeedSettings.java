package io.itinerant.formats.feeds;

import java.time.LocalDate;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * What a feed does not say itself.
 *
 * @param idPrefix put before the feed's ids, so that two feeds cannot replace each other's closures
 * @param zone of times without an offset; null leaves them local to the region
 * @param today where schedules that last over a year are taken up
 */
public record FeedSettings(
        String region, String idPrefix, @Nullable ZoneId zone, LocalDate today) {}
