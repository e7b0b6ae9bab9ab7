package io.itinerant.stream.legacy;

import io.itinerant.core.impact.ClosureResolution;
import io.itinerant.core.impact.GraphChange;
import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Event;
import io.itinerant.core.model.Outcome;
import io.itinerant.core.model.Progress;
import io.itinerant.core.model.TripRequest;
import io.itinerant.core.model.TripState;
import io.itinerant.core.travel.Stretch;
import io.itinerant.schemas.RejectionCode;
import io.itinerant.stream.message.GraphUpdate;
import io.itinerant.stream.message.InboxMessage;
import io.itinerant.stream.message.Job;
import io.itinerant.stream.message.JobId;
import io.itinerant.stream.message.MapJob;
import io.itinerant.stream.message.Rejection;
import io.itinerant.stream.message.SourcePosition;
import io.itinerant.stream.message.WorkerJob;
import io.itinerant.stream.state.GraphEntry;
import io.itinerant.stream.state.ImpactScan;
import io.itinerant.stream.state.PendingCauses;
import io.itinerant.stream.state.TripRecord;
import io.itinerant.stream.state.TripWork;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Reads the values of stores and internal topics. */
public final class Version1Reader {
    /** The first byte of each value. */
    public static final int VERSION = 1;

    /** In the order of their tags. */
    private static final List<Job.Attempt> ATTEMPTS =
            List.of(Job.Attempt.FIRST, Job.Attempt.RETRY, Job.Attempt.QUARANTINED);

    private static final Map<Class<?>, Function<Version1Reader, Object>> READERS = Map.ofEntries(
            Map.entry(InboxMessage.class, Version1Reader::inboxMessage),
            Map.entry(WorkerJob.class, Version1Reader::job),
            Map.entry(GraphEntry.class, Version1Reader::graphEntry),
            Map.entry(ImpactScan.class, Version1Reader::impactScan),
            Map.entry(ClosureResolution.class, Version1Reader::resolution),
            Map.entry(PendingCauses.class, Version1Reader::causes),
            Map.entry(TripRecord.class, Version1Reader::trip),
            Map.entry(TripWork.class, Version1Reader::work),
            Map.entry(Event.class, reader -> reader.model.event()),
            Map.entry(Outcome.class, reader -> reader.model.outcome()),
            Map.entry(Long.class, reader -> reader.in.number()));

    private final Version1Input in;
    private final Version1Model model;

    private Version1Reader(byte[] bytes) {
        in = new Version1Input(bytes);
        model = new Version1Model(in);
    }

    public static <T> T read(Class<T> type, byte[] bytes) {
        return type.cast(Objects.requireNonNull(READERS.get(type), "version 1 has no such record")
                .apply(new Version1Reader(bytes)));
    }

    /** A mark has its region only in its key. */
    public static GraphUpdate graphUpdate(String region, byte[] bytes) {
        Version1Reader reader = new Version1Reader(bytes);
        long version = reader.in.number();
        return reader.in.isAtEnd()
                ? new GraphUpdate.Mark(region, version)
                : new GraphUpdate.Put(reader.model.event(), version);
    }

    private InboxMessage inboxMessage() {
        String kind = in.text();
        return switch (kind) {
            case "RECEIVED" -> new InboxMessage.Received(model.event(), source());
            case "REFUSED" -> new InboxMessage.Rejected(rejection(), in.number());
            case "CHECKPOINT" -> new InboxMessage.Checkpoint();
            case "SOLVED" -> new InboxMessage.Solved(jobId(), in.number(), in.instant(), model.outcome());
            case "STARTED" -> new InboxMessage.Started(jobId());
            case "FAILED" -> new InboxMessage.Failed(jobId(), in.text());
            case "RETURNED" -> new InboxMessage.Returned(jobId());
            case "NO_MAP" -> new InboxMessage.NoMap(jobId(), in.integer(), in.flag());
            case "MAP_ANSWER" -> new InboxMessage.MapAnswer(mapJob(in.integer()), resolution(), in.flag());
            default -> throw new IllegalArgumentException("Version 1 has no " + kind);
        };
    }

    private Rejection rejection() {
        return new Rejection(
                in.text(),
                in.integer(),
                in.number(),
                in.optionalText(),
                in.optional(() -> ByteBuffer.wrap(in.bytes())),
                in.symbol(RejectionCode.class),
                in.optionalText(),
                in.text(),
                in.instant());
    }

    private WorkerJob job() {
        int partitionShift = in.integer();
        return in.flag()
                ? new Job(in.number(), in.number(), ATTEMPTS.get(in.tag()), in.instant(), tripState(), partitionShift)
                : mapJob(partitionShift);
    }

    private TripState tripState() {
        return new TripState(
                (TripRequest) model.event(),
                in.optional(model::itinerary),
                (Progress) in.optional(model::event),
                in.list(model::cause));
    }

    private MapJob mapJob(int partitionShift) {
        return new MapJob(in.text(), (Closure) in.optional(model::event), partitionShift);
    }

    private JobId jobId() {
        return new JobId(in.text(), in.text(), in.number());
    }

    private SourcePosition source() {
        return new SourcePosition(in.number(), in.integer(), in.number());
    }

    private GraphEntry graphEntry() {
        return new GraphEntry(model.event(), source(), in.number(), in.number());
    }

    private ImpactScan impactScan() {
        GraphChange change = new GraphChange(
                in.symbol(Event.Type.class), in.text(), in.optional(model::event), in.optional(model::event));
        return new ImpactScan(change, in.number(), in.instant());
    }

    private ClosureResolution resolution() {
        return new ClosureResolution(
                in.symbol(ClosureResolution.State.class),
                in.list(() -> new Stretch(in.text(), in.text())),
                in.list(() -> new ClosureResolution.Miss(in.text(), in.text())));
    }

    private PendingCauses causes() {
        return new PendingCauses(in.list(() -> new PendingCauses.Versioned(model.cause(), in.number())));
    }

    private TripRecord trip() {
        return new TripRecord(
                (TripRequest) in.optional(model::event),
                in.optional(this::source),
                (Progress) in.optional(model::event),
                in.optional(this::source),
                in.optionalText(),
                in.integer(),
                in.instant(),
                null);
    }

    private TripWork work() {
        return new TripWork(
                causes(),
                causes(),
                in.optional(() -> new TripWork.InFlightJob(in.number(), causes(), in.integer(), in.integer())),
                in.integer(),
                in.instant());
    }
}
