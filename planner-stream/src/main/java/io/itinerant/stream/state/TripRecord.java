package io.itinerant.stream.state;

import io.itinerant.core.model.Progress;
import io.itinerant.core.model.TripRequest;
import io.itinerant.stream.message.SourcePosition;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a trip, apart from its itinerary. The trip is live while it has a request.
 *
 * @param source of the newest request or cancellation
 * @param legacyDigest what release 1.0.0 kept in place of {@code finished}
 * @param revisions how many have been published
 * @param expiresAt in trip time: when a live trip is retired, or any other is forgotten
 * @param finished the request of a finished trip, by which a repeat of it is known
 * @param confirmedAt the time of the newest report that the itinerary accounts for
 * @param map the version of the road map that the itinerary was planned on, if that is known
 */
public record TripRecord(
        @Nullable TripRequest request,
        @Nullable SourcePosition source,
        @Nullable Progress progress,
        @Nullable SourcePosition progressSource,
        @Nullable String legacyDigest,
        int revisions,
        Instant expiresAt,
        @Nullable TripRequest finished,
        @Nullable Instant confirmedAt,
        @Nullable String map) {
    public TripRecord(
            @Nullable TripRequest request,
            @Nullable SourcePosition source,
            @Nullable Progress progress,
            @Nullable SourcePosition progressSource,
            @Nullable String legacyDigest,
            int revisions,
            Instant expiresAt,
            @Nullable TripRequest finished,
            @Nullable Instant confirmedAt) {
        this(
                request,
                source,
                progress,
                progressSource,
                legacyDigest,
                revisions,
                expiresAt,
                finished,
                confirmedAt,
                null);
    }

    public TripRecord(
            @Nullable TripRequest request,
            @Nullable SourcePosition source,
            @Nullable Progress progress,
            @Nullable SourcePosition progressSource,
            @Nullable String legacyDigest,
            int revisions,
            Instant expiresAt,
            @Nullable TripRequest finished) {
        this(request, source, progress, progressSource, legacyDigest, revisions, expiresAt, finished, null);
    }

    public boolean isFinished() {
        return finished != null || legacyDigest != null;
    }

    public static TripRecord unknown(Instant expiresAt) {
        return new TripRecord(null, null, null, null, null, 0, expiresAt, null);
    }

    public TripRecord withRequest(TripRequest request, Instant expiresAt) {
        return new TripRecord(
                request, source, progress, progressSource, null, revisions, expiresAt, null, confirmedAt, map);
    }

    public TripRecord withSource(SourcePosition source) {
        return new TripRecord(
                request,
                source,
                progress,
                progressSource,
                legacyDigest,
                revisions,
                expiresAt,
                finished,
                confirmedAt,
                map);
    }

    public TripRecord withProgress(Progress progress, SourcePosition progressSource) {
        return new TripRecord(
                request,
                source,
                progress,
                progressSource,
                legacyDigest,
                revisions,
                expiresAt,
                finished,
                confirmedAt,
                map);
    }

    public TripRecord withRevisions(int revisions, @Nullable String map, Instant expiresAt) {
        return new TripRecord(
                request,
                source,
                progress,
                progressSource,
                legacyDigest,
                revisions,
                expiresAt,
                finished,
                confirmedAt,
                map);
    }

    public TripRecord withConfirmedAt(Instant confirmedAt) {
        return new TripRecord(
                request,
                source,
                progress,
                progressSource,
                legacyDigest,
                revisions,
                expiresAt,
                finished,
                confirmedAt,
                map);
    }

    /** What is remembered once the trip has finished or been cancelled. */
    public TripRecord ended(@Nullable TripRequest finished, Instant expiresAt) {
        return new TripRecord(null, source, null, null, null, revisions, expiresAt, finished);
    }
}
