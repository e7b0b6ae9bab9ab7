package io.itinerant.stream.follow;

import io.itinerant.core.model.Event;
import io.itinerant.formats.live.FeedReading;
import io.itinerant.formats.live.LiveFeed;
import io.itinerant.formats.text.Printable;
import io.itinerant.formats.text.ProblemList;
import io.itinerant.stream.codec.SizeLimits;
import io.itinerant.stream.follow.FeedMeters.PollResult;
import io.itinerant.stream.intake.InputDecoder;
import io.itinerant.stream.kafka.KafkaFutures;
import io.itinerant.stream.wire.Keys;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.errors.InterruptException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes one poll after another from the feed to the topic, and says how long to wait. It never waits itself. */
final class FeedPoller {
    private static final Logger LOG = LoggerFactory.getLogger(FeedPoller.class);
    private static final Duration KAFKA_RETRY = Duration.ofSeconds(5);

    private final LiveFeed feed;
    private final FeedAddress address;
    private final PollSettings settings;
    private final FeedTopic topic;
    private final FeedMeters meters;
    private final InstantSource clock;
    private final DoubleSupplier jitter;
    private final FeedClient client;
    private final RegionZoneCache region;

    private @Nullable Reply applied;
    /** A differential reply is sent even late, since no later one repeats it. */
    private @Nullable Reply unsent;

    private Map<String, Integer> unconfirmed = Map.of();
    private List<String> problems = List.of();
    /** Whether a send failed, so that the topic may hold part of another reply than the applied one. */
    private boolean dirty;

    private int failures;
    private int staleReplies;
    /** Replies in a row that have left something to confirm. */
    private int doubtfulReplies;

    private record Reply(FeedReading reading, FeedClient.Fetched fetched, LocalDate date) {}

    /**
     * How a poll ended.
     *
     * @param failure null if it did not fail
     * @param settled whether the first doubt has been resolved. A busy feed raises another with each reply
     */
    record Polled(Duration pause, @Nullable String failure, boolean settled) {}

    FeedPoller(
            LiveFeed feed,
            FeedAddress address,
            PollSettings settings,
            FeedTopic topic,
            FeedMeters meters,
            InstantSource clock,
            DoubleSupplier jitter) {
        this.feed = feed;
        this.address = address;
        this.settings = settings;
        this.topic = topic;
        this.meters = meters;
        this.clock = clock;
        this.jitter = jitter;
        client = new FeedClient(address, settings, clock);
        region = new RegionZoneCache(topic, feed.region(), clock);
    }

    Polled poll() throws InterruptedException {
        // Until the feed has been asked, an early retry costs its server nothing.
        Duration pause = Collections.min(List.of(KAFKA_RETRY, settings.every()));
        try {
            topic.held();
            if (unsent != null) {
                apply(unsent);
            }
            pause = settings.every();
            PollResult result = fetchAndApply();
            failures = 0;
            meters.polled(result);
            boolean resolved = doubtfulReplies == 0 || doubtfulReplies >= settings.confirmations();
            return new Polled(pause, null, result != PollResult.STALE && resolved);
        } catch (InterruptException e) {
            throw new InterruptedException();
        } catch (KafkaException e) {
            if (KafkaFutures.causes(e).stream().anyMatch(ConfigException.class::isInstance)) {
                throw e;
            }
            meters.polled(PollResult.UNSENT);
            return new Polled(pause, "Kafka or the registry cannot be used: " + e.getMessage(), false);
        } catch (RuntimeException e) {
            // Also a reply that trips a reader: the next may not.
            meters.polled(PollResult.FAILED);
            PollFailure failure = e instanceof PollFailure known ? known : new PollFailure("cannot be read: " + e);
            return new Polled(
                    settings.backoff(++failures, failure.retryAfter, jitter.getAsDouble()),
                    "the feed at " + address + ": " + address.redact(String.valueOf(failure.getMessage())),
                    false);
        }
    }

    private PollResult fetchAndApply() throws InterruptedException {
        Instant now = clock.instant();
        FeedReading reading = feed.newReading(now);
        Optional<FeedClient.Fetched> fetched = client.fetch(conditions(now), reading);
        if (fetched.isEmpty()) {
            return PollResult.UNCHANGED;
        }
        if (isOlder(reading) && ++staleReplies < settings.confirmations()) {
            LOG.warn("The feed at {} is older than it was, and is ignored until that is confirmed", address);
            return PollResult.STALE;
        }
        staleReplies = 0;
        apply(new Reply(reading, fetched.get(), feed.today(now)));
        return PollResult.READ;
    }

    /** "Not modified" would confirm a reply that was cut off, and would keep a schedule's horizon where it was. */
    private Map<String, String> conditions(Instant now) {
        return applied != null
                        && !dirty
                        && unconfirmed.isEmpty()
                        && staleReplies == 0
                        && applied.date().equals(feed.today(now))
                ? applied.fetched().conditions()
                : Map.of();
    }

    private boolean isOlder(FeedReading reading) {
        Instant last =
                applied == null ? Instant.MIN : applied.reading().timestamp().orElse(Instant.MIN);
        return reading.timestamp().filter(last::isAfter).isPresent();
    }

    private void apply(Reply reply) {
        FeedReading reading = reply.reading();
        unsent = reading.isDifferential() ? reply : null;
        Map<String, Event> held = topic.held();
        List<String> found = new ArrayList<>(reading.problems());
        List<Event> wanted = new ArrayList<>();
        for (Event event : reading.events(region::zone)) {
            if (event.equals(held.get(event.id())) || fits(event)) {
                wanted.add(event);
            } else {
                found.add(Printable.quoted(event.id()) + ": is over the service's limit of size");
            }
        }
        Set<String> gone = reading.gone(List.copyOf(held.keySet()), applied == null ? null : applied.reading());
        boolean doubtful = !reading.isDifferential()
                && (!reply.fetched().whole()
                        || reading.hasNamelessFault()
                        || Reconciliation.hasShrunk(held.values(), wanted, clock.instant()));
        Reconciliation next =
                Reconciliation.of(feed, held, wanted, gone, doubtful ? settings.confirmations() : 1, unconfirmed);
        if (!next.changes().isEmpty()) {
            dirty = true;
            topic.send(next.changes());
            LOG.info("Sent {} changes of the feed at {}", next.changes().size(), address);
        }
        report(found, next);
        dirty = false;
        unsent = null;
        applied = reply;
        unconfirmed = next.unconfirmed();
        doubtfulReplies = unconfirmed.isEmpty() ? 0 : doubtfulReplies + 1;
        meters.applied(reading, next, topic.held().size(), found.size());
    }

    private static boolean fits(Event event) {
        return SizeLimits.fits(event)
                && Keys.of(event).getBytes(StandardCharsets.UTF_8).length <= InputDecoder.MAX_KEY_BYTES;
    }

    /** Says what is new since the last poll. */
    private void report(List<String> found, Reconciliation next) {
        found.stream()
                .limit(ProblemList.MAX_SHOWN)
                .filter(problem -> !problems.contains(problem))
                .forEach(problem -> LOG.warn("The feed at {}: {}", address, address.redact(problem)));
        problems = found;
        if (unconfirmed.isEmpty() && !next.unconfirmed().isEmpty()) {
            LOG.info(
                    "{} events seem to have left the feed at {}, and stay until that is confirmed",
                    next.unconfirmed().size(),
                    address);
        }
    }
}
