package io.itinerant.web;

import io.itinerant.web.view.RevisionRef;
import io.itinerant.web.view.TripTable;
import io.javalin.http.HttpStatus;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.Base64;

/**
 * Permission to read one trip until some time. Its text holds all of this, signed, so no instance stores anything.
 *
 * @param requestedAt the timestamp of the trip's request when the link was made
 * @param startAt of that request
 */
record TripLink(String region, String tripId, long requestedAt, Instant startAt, Instant expiresAt) {
    static final String PARAMETER = "link";

    private static final String PURPOSE = "trip link 1";
    private static final Base64.Encoder BASE64 = Base64.getUrlEncoder().withoutPadding();

    String signedWith(ApiToken token) {
        // A region's id has no slash, so the first one divides the two.
        byte[] key = (region + "/" + tripId).getBytes(StandardCharsets.UTF_8);
        ByteBuffer fields = ByteBuffer.allocate(3 * Long.BYTES + key.length)
                .putLong(requestedAt)
                .putLong(startAt.toEpochMilli())
                .putLong(expiresAt.getEpochSecond())
                .put(key);
        return signed(BASE64.encodeToString(fields.array()), token);
    }

    /** Nothing is decoded before the signature holds, and no message repeats the text. */
    static TripLink verify(String text, ApiToken token) {
        String payload = text.substring(0, Math.max(0, text.indexOf('.')));
        if (!MessageDigest.isEqual(
                signed(payload, token).getBytes(StandardCharsets.UTF_8), text.getBytes(StandardCharsets.UTF_8))) {
            throw invalid();
        }
        ByteBuffer fields = ByteBuffer.wrap(Base64.getUrlDecoder().decode(payload));
        long requestedAt = fields.getLong();
        Instant startAt = Instant.ofEpochMilli(fields.getLong());
        Instant expiresAt = Instant.ofEpochSecond(fields.getLong());
        String[] key = StandardCharsets.UTF_8.decode(fields).toString().split("/", 2);
        TripLink link = new TripLink(key[0], key[1], requestedAt, startAt, expiresAt);
        if (link.hasExpired()) {
            throw new HttpProblem(HttpStatus.GONE, "This link has expired.");
        }
        return link;
    }

    static HttpProblem invalid() {
        return new HttpProblem(HttpStatus.FORBIDDEN, "This link is incomplete, or has been withdrawn.");
    }

    private static String signed(String payload, ApiToken token) {
        return payload + "." + BASE64.encodeToString(token.sign(PURPOSE, payload));
    }

    boolean hasExpired() {
        return !Instant.now().isBefore(expiresAt);
    }

    /** Whether the id still names the trip that the link was made for. After a cancellation it may be someone else's. */
    boolean matchesTripIn(TripTable trips) {
        TripTable.Request held = trips.requests(region).get(tripId);
        if (held == null || held.isCancelled() || held.cancelledAt() > requestedAt) {
            return false;
        }
        // Where compaction has taken the link's request, it may have taken a cancellation too.
        return held.knownSince() <= requestedAt
                || held.read().orElseThrow().startAt().equals(startAt);
    }

    /** False for what is left of an earlier trip of this id. */
    boolean shows(RevisionRef revision, TripTable trips) {
        return !trips.isOfCancelledTrip(region, tripId, revision) && matchesTripIn(trips);
    }
}
