package io.itinerant.stream.message;

import io.itinerant.core.model.Closure;
import io.itinerant.core.model.TripState;
import io.itinerant.schemas.RejectionCode;
import io.itinerant.schemas.RejectionRecord;
import io.itinerant.stream.codec.EventCodec;
import io.itinerant.stream.codec.In;
import io.itinerant.stream.codec.ItineraryCodec;
import io.itinerant.stream.codec.Out;
import io.itinerant.stream.codec.ResolutionCodec;
import java.nio.ByteBuffer;
import java.util.List;
import org.apache.kafka.common.utils.Utils;

/** The layout of the inbox and of jobs. */
public final class Messages {
    /** A job holds a request, progress and an itinerary, and must fit Kafka's default limit of 1 MB on a record. */
    public static final int MAX_EVENT_BYTES = 128 * 1024;

    /** What that leaves for an itinerary, with room for causes. */
    public static final int MAX_OUTCOME_BYTES = 640 * 1024;

    private enum Kind {
        RECEIVED,
        REFUSED,
        CHECKPOINT,
        SOLVED,
        STARTED,
        FAILED,
        RETURNED,
        NO_MAP,
        MAP_ANSWER
    }

    /** In the order of their tags. */
    private static final List<Job.Attempt> COPIES =
            List.of(Job.Attempt.FIRST, Job.Attempt.RETRY, Job.Attempt.QUARANTINED);

    private Messages() {}

    public static byte[] encode(InboxMessage message) {
        return Out.encode(out -> write(out, message));
    }

    private static void write(Out out, InboxMessage message) {
        if (message instanceof InboxMessage.Received received) {
            out.symbol(Kind.RECEIVED)
                    .with(received.event(), EventCodec::write)
                    .with(received.source(), SourcePosition::write);
        } else if (message instanceof InboxMessage.Rejected refused) {
            out.symbol(Kind.REFUSED)
                    .with(refused.rejection(), Messages::writeRejection)
                    .number(refused.recordTimestamp());
        } else if (message instanceof InboxMessage.Solved solved) {
            out.symbol(Kind.SOLVED).with(solved.job(), Messages::writeId).number(solved.graphVersion());
            out.instant(solved.now()).with(solved.outcome(), ItineraryCodec::writeOutcome);
        } else if (message instanceof InboxMessage.Started started) {
            out.symbol(Kind.STARTED).with(started.job(), Messages::writeId);
        } else if (message instanceof InboxMessage.Failed failed) {
            out.symbol(Kind.FAILED).with(failed.job(), Messages::writeId).text(failed.why());
        } else if (message instanceof InboxMessage.Returned returned) {
            out.symbol(Kind.RETURNED).with(returned.job(), Messages::writeId);
        } else if (message instanceof InboxMessage.NoMap noMap) {
            out.symbol(Kind.NO_MAP)
                    .with(noMap.job(), Messages::writeId)
                    .number(noMap.partitionShift())
                    .flag(noMap.last());
        } else if (message instanceof InboxMessage.MapAnswer answer) {
            out.symbol(Kind.MAP_ANSWER)
                    .number(answer.job().partitionShift())
                    .with(answer.job(), Messages::writeQuestion);
            out.with(answer.resolution(), ResolutionCodec::write).flag(answer.last());
        } else {
            out.symbol(Kind.CHECKPOINT);
        }
    }

    public static InboxMessage decodeInbound(byte[] bytes) {
        In in = new In(bytes);
        return switch (in.symbol(Kind.class)) {
            case RECEIVED -> new InboxMessage.Received(EventCodec.read(in), SourcePosition.read(in));
            case REFUSED -> new InboxMessage.Rejected(readRejection(in), in.number());
            case CHECKPOINT -> new InboxMessage.Checkpoint();
            case SOLVED ->
                new InboxMessage.Solved(readId(in), in.number(), in.instant(), ItineraryCodec.readOutcome(in));
            case STARTED -> new InboxMessage.Started(readId(in));
            case FAILED -> new InboxMessage.Failed(readId(in), in.text());
            case RETURNED -> new InboxMessage.Returned(readId(in));
            case NO_MAP -> new InboxMessage.NoMap(readId(in), in.integer(), in.flag());
            case MAP_ANSWER ->
                new InboxMessage.MapAnswer(readQuestion(in.integer(), in), ResolutionCodec.read(in), in.flag());
        };
    }

    public static byte[] encode(Job job) {
        TripState trip = job.trip();
        return Out.encode(out -> {
            out.number(job.partitionShift()).flag(true);
            out.number(job.number())
                    .number(job.graphVersion())
                    .tag(COPIES.indexOf(job.attempt()))
                    .instant(job.now());
            out.with(trip.request(), EventCodec::write).optional(trip.previous(), ItineraryCodec::write);
            out.optional(trip.progress(), EventCodec::write).list(trip.causes(), ItineraryCodec::writeCause);
        });
    }

    public static byte[] encode(MapJob job) {
        return Out.encode(out -> out.number(job.partitionShift()).flag(false).with(job, Messages::writeQuestion));
    }

    /** Of an encoded job of either kind. */
    public static int partitionShiftOf(byte[] bytes) {
        return new In(bytes).integer();
    }

    public static WorkerJob decodeTask(byte[] bytes) {
        In in = new In(bytes);
        int partitionShift = in.integer();
        return in.flag() ? readJob(partitionShift, in) : readQuestion(partitionShift, in);
    }

    private static void writeQuestion(Out out, MapJob job) {
        out.text(job.region()).optional(job.closure(), EventCodec::write);
    }

    private static MapJob readQuestion(int partitionShift, In in) {
        return new MapJob(in.text(), (Closure) in.optional(EventCodec::read), partitionShift);
    }

    private static Job readJob(int partitionShift, In in) {
        return new Job(
                in.number(),
                in.number(),
                COPIES.get(in.tag()),
                in.instant(),
                new TripState(
                        EventCodec.readRequest(in),
                        in.optional(ItineraryCodec::read),
                        in.optional(EventCodec::readProgress),
                        in.list(ItineraryCodec::readCause)),
                partitionShift);
    }

    private static void writeId(Out out, JobId id) {
        out.text(id.region()).text(id.tripId()).number(id.number());
    }

    private static JobId readId(In in) {
        return new JobId(in.text(), in.text(), in.number());
    }

    private static void writeRejection(Out out, RejectionRecord rejection) {
        out.text(rejection.getTopic()).number(rejection.getPartition()).number(rejection.getOffset());
        out.optionalText(rejection.getKey()).optional(rejection.getPayload(), (o, b) -> o.bytes(Utils.toArray(b)));
        out.symbol(rejection.getCode()).optionalText(rejection.getField()).text(rejection.getMessage());
        out.instant(rejection.getRejectedAt());
    }

    private static RejectionRecord readRejection(In in) {
        return new RejectionRecord(
                in.text(),
                in.integer(),
                in.number(),
                in.optionalText(),
                in.optional(i -> ByteBuffer.wrap(i.bytes())),
                in.symbol(RejectionCode.class),
                in.optionalText(),
                in.text(),
                in.instant());
    }
}
