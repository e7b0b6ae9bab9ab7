package io.itinerant.web;

import io.itinerant.core.model.Event;
import io.itinerant.core.model.InvalidFieldException;
import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.TripRequest;
import io.itinerant.formats.json.JsonOutput;
import io.itinerant.formats.json.PostedEvents;
import io.itinerant.stream.codec.SizeLimits;
import io.itinerant.stream.intake.InputDecoder;
import io.itinerant.stream.wire.Keys;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Takes events. A fault in any of them means that none is sent. */
final class EventRoute {
    static final int MAX_BODY_BYTES = 4 << 20;

    private static final int MAX_WAIT_SECONDS = 60;
    // A page of another site can send none of these without a preflight, which is never granted.
    private static final Set<String> TYPES = Set.of("application/json", "application/x-ndjson", "application/jsonl");

    private record Sent(int events, @Nullable ItineraryWaiter waiter) {}

    private final ConcurrencyLimit bodies = new ConcurrencyLimit(16, Duration.ofSeconds(10), "posts at once");
    private final ConcurrencyLimit waits = new ConcurrencyLimit(128, Duration.ZERO, "posts that wait for an itinerary");

    void post(Context call, Backend backend) throws IOException, InterruptedException {
        String type =
                Objects.requireNonNullElse(call.header("Content-Type"), "").replaceFirst(";.*", "");
        if (!TYPES.contains(type.strip().toLowerCase(Locale.ROOT))) {
            throw new HttpProblem(HttpStatus.UNSUPPORTED_MEDIA_TYPE, "Content-Type", "must be application/json");
        }
        String wait = call.queryParam("wait");
        int seconds = wait == null ? 0 : WholeNumber.parse("wait", wait, 0, MAX_WAIT_SECONDS);
        // Taken first, so that a refusal means that nothing was sent.
        ConcurrencyLimit.Permit permit = seconds > 0 ? waits.take() : () -> {};
        try (permit) {
            Sent sent = send(call, backend, seconds > 0);
            Optional<Itinerary> itinerary = Optional.empty();
            if (sent.waiter != null) {
                itinerary = sent.waiter.await(Duration.ofSeconds(seconds));
            }
            call.status(itinerary.isPresent() ? HttpStatus.OK : HttpStatus.ACCEPTED);
            Responses.json(call, itinerary.map(JsonOutput::of).orElse("{\"accepted\":" + sent.events + "}"));
        }
    }

    private Sent send(Context call, Backend backend, boolean waiting) throws IOException, InterruptedException {
        ConcurrencyLimit.Permit permit = bodies.take();
        try (permit) {
            PostedEvents posted = PostedEvents.read(bodyOf(call), backend.zones(), EventRoute::oversize);
            if (!posted.faults().isEmpty()) {
                throw HttpProblem.of(posted.faults());
            }
            ItineraryWaiter waiter = null;
            if (waiting) {
                TripRequest trip = onlyTrip(posted.events());
                backend.view().refresh();
                waiter = new ItineraryWaiter(backend.view(), trip);
            }
            backend.send(posted.events());
            return new Sent(posted.events().size(), waiter);
        }
    }

    /** The service would reject such an event after it had been acknowledged. */
    private static List<InvalidFieldException> oversize(Event event) {
        List<InvalidFieldException> faults = new ArrayList<>();
        String kind = JsonOutput.kindOf(event);
        int bytes = SizeLimits.sizeOf(event);
        if (bytes > SizeLimits.limitOf(event)) {
            faults.add(new InvalidFieldException(
                    kind, "takes " + bytes + " bytes, over the limit of " + SizeLimits.limitOf(event)));
        }
        if (Keys.of(event).getBytes(StandardCharsets.UTF_8).length > InputDecoder.MAX_KEY_BYTES) {
            faults.add(new InvalidFieldException(
                    kind + ".id", "makes a Kafka key of over " + InputDecoder.MAX_KEY_BYTES + " bytes"));
        }
        return faults;
    }

    /** A chunked body names no length, so the cap is on what is read. */
    private static byte[] bodyOf(Context call) throws IOException {
        byte[] body = call.req().getInputStream().readNBytes(MAX_BODY_BYTES + 1);
        if (body.length > MAX_BODY_BYTES) {
            throw new HttpProblem(
                    HttpStatus.CONTENT_TOO_LARGE,
                    "body",
                    "is over " + (MAX_BODY_BYTES >> 20) + " MiB; send it in parts");
        }
        return body;
    }

    private static TripRequest onlyTrip(List<Event> events) {
        List<Event> trips =
                events.stream().filter(TripRequest.class::isInstance).toList();
        if (trips.size() != 1) {
            throw HttpProblem.bad("wait", "needs exactly one trip in the body, not " + trips.size());
        }
        return (TripRequest) trips.get(0);
    }
}
