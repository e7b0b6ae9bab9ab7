package io.itinerant.stream.state;

import io.itinerant.core.model.Progress;
import io.itinerant.core.model.TripRequest;
import io.itinerant.stream.codec.EventCodec;
import io.itinerant.stream.codec.In;
import io.itinerant.stream.codec.Out;
import io.itinerant.stream.message.SourcePosition;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a trip, apart from its itinerary. The trip is live while it has a request.
 *
 * @param source of the newest request or cancellation
 * @param digest of a finished trip's request, by which a repeat of it is known
 * @param revisions how many have been published
 * @param expiresAt in trip time: when a live trip is retired, or any other is forgotten
 */
public record TripRecord(
        @Nullable TripRequest request,
        @Nullable SourcePosition source,
        @Nullable Progress progress,
        @Nullable SourcePosition progressSource,
        @Nullable String digest,
        int revisions,
        Instant expiresAt) {
    public static TripRecord unknown(Instant expiresAt) {
        return new TripRecord(null, null, null, null, null, 0, expiresAt);
    }

    public TripRecord withRequest(TripRequest request, Instant expiresAt) {
        return new TripRecord(request, source, progress, progressSource, null, revisions, expiresAt);
    }

    public TripRecord withSource(SourcePosition source) {
        return new TripRecord(request, source, progress, progressSource, digest, revisions, expiresAt);
    }

    public TripRecord withProgress(Progress progress, SourcePosition progressSource) {
        return new TripRecord(request, source, progress, progressSource, digest, revisions, expiresAt);
    }

    public TripRecord withRevisions(int revisions, Instant expiresAt) {
        return new TripRecord(request, source, progress, progressSource, digest, revisions, expiresAt);
    }

    /** What is remembered once the trip has finished or been cancelled. */
    public TripRecord ended(@Nullable String digest, Instant expiresAt) {
        return new TripRecord(null, source, null, null, digest, revisions, expiresAt);
    }

    public static void write(Out out, TripRecord trip) {
        out.optional(trip.request, EventCodec::write).optional(trip.source, SourcePosition::write);
        out.optional(trip.progress, EventCodec::write).optional(trip.progressSource, SourcePosition::write);
        out.optionalText(trip.digest).number(trip.revisions).instant(trip.expiresAt);
    }

    public static TripRecord read(In in) {
        return new TripRecord(
                in.optional(EventCodec::readRequest),
                in.optional(SourcePosition::read),
                in.optional(EventCodec::readProgress),
                in.optional(SourcePosition::read),
                in.optionalText(),
                in.integer(),
                in.instant());
    }
}
