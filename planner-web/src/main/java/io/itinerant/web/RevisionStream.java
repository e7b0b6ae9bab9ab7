package io.itinerant.web;

import io.itinerant.core.model.Itinerary;
import io.itinerant.formats.json.JsonOutput;
import io.itinerant.web.view.ReadModel;
import io.itinerant.web.view.RevisionNotifier;
import io.itinerant.web.view.RevisionRef;
import io.javalin.http.Context;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One client's server-sent events. It has a thread of its own, so a client that stops reading holds up nobody else. */
final class RevisionStream {
    private static final Logger LOG = LoggerFactory.getLogger(RevisionStream.class);
    /** Only a write shows that the client has gone. */
    private static final Duration HEARTBEAT = Duration.ofSeconds(5);

    /** What a client may see. */
    interface Audience {
        /** Asked again at each revision and heartbeat. */
        default Instant until() {
            return Instant.MAX;
        }

        Optional<Itinerary> read(RevisionRef revision) throws InterruptedException;
    }

    private final Audience audience;
    private final ReadModel view;
    private final String region;
    private final String tripId;
    private int sent;

    private RevisionStream(Context call, ReadModel view, String region, String tripId, Audience audience) {
        this.view = view;
        this.region = region;
        this.tripId = tripId;
        this.audience = audience;
        String last = call.header("Last-Event-ID");
        int newest =
                view.trips().newest(region, tripId).map(RevisionRef::number).orElse(0);
        int seen = last == null || last.isEmpty()
                ? Integer.MAX_VALUE
                : WholeNumber.parse("Last-Event-ID", last, 0, 999_999_999);
        // A number from the future belongs to an earlier trip of this id.
        sent = seen > newest ? newest - 1 : seen;
    }

    static void follow(Context call, ReadModel view) throws InterruptedException {
        follow(call, view, call.pathParam("region"), call.pathParam("id"), view::read);
    }

    static void follow(Context call, ReadModel view, String region, String tripId, Audience audience)
            throws InterruptedException {
        RevisionStream stream = new RevisionStream(call, view, region, tripId, audience);
        call.contentType("text/event-stream; charset=utf-8").header("X-Accel-Buffering", "no");
        try {
            stream.writeTo(call.res().getOutputStream());
        } catch (IOException e) {
            LOG.debug("A client has left its stream");
        }
    }

    private void writeTo(OutputStream out) throws IOException, InterruptedException {
        try (RevisionNotifier.Subscription subscription = view.notifier().open(region, tripId)) {
            write(out, "retry: 2000\n\n");
            while (!subscription.hasEnded() && Instant.now().isBefore(audience.until())) {
                for (RevisionRef revision : view.trips().revisions(region, tripId)) {
                    if (revision.number() > sent) {
                        send(out, revision);
                    }
                }
                if (!subscription.await(nextWait())) {
                    write(out, ": heartbeat\n\n");
                }
            }
        }
    }

    private Duration nextWait() {
        Instant now = Instant.now();
        Instant until = audience.until();
        return until.isAfter(now.plus(HEARTBEAT)) ? HEARTBEAT : Duration.between(now, until);
    }

    private void send(OutputStream out, RevisionRef revision) throws IOException, InterruptedException {
        Optional<Itinerary> read = audience.read(revision);
        if (read.isPresent()) {
            write(out, "event: revision\nid: " + revision.number() + "\ndata: " + JsonOutput.of(read.get()) + "\n\n");
        }
        sent = revision.number();
    }

    private static void write(OutputStream out, String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
        out.flush();
    }
}
