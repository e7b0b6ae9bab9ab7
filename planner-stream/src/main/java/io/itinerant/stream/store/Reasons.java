package io.itinerant.stream.store;

import io.itinerant.core.model.Cause;
import io.itinerant.stream.codec.In;
import io.itinerant.stream.codec.ItineraryCodec;
import io.itinerant.stream.codec.Out;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Causes that no result has accounted for yet: one for each type and id, and a bounded number of each type. */
public record Reasons(List<Reason> all) {
    public static final Reasons NONE = new Reasons(List.of());
    private static final int MOST_OF_A_TYPE = 10;

    /** A cause, and the graph's version when it arose. */
    public record Reason(Cause cause, long version) {}

    public Reasons {
        all = List.copyOf(all);
    }

    public boolean isEmpty() {
        return all.isEmpty();
    }

    /** Whether a request or a progress report is among them. */
    public boolean awaited() {
        return all.stream().anyMatch(reason -> isTravellers(reason.cause()));
    }

    /** The same object if the cause adds nothing. */
    public Reasons with(Cause cause, long version) {
        List<Reason> more = new ArrayList<>(all);
        if (all.stream().anyMatch(reason -> reason.cause().equals(cause))) {
            return this;
        }
        more.removeIf(reason ->
                reason.cause().type() == cause.type() && reason.cause().id().equals(cause.id()));
        if (more.stream()
                        .filter(reason -> reason.cause().type() == cause.type())
                        .count()
                >= MOST_OF_A_TYPE) {
            return this;
        }
        more.add(new Reason(cause, version));
        return new Reasons(more);
    }

    public Reasons followedBy(Reasons newer) {
        Reasons merged = this;
        for (Reason reason : newer.all) {
            merged = merged.with(reason.cause(), reason.version());
        }
        return merged;
    }

    /** The changes of the graph that a worker with this version of it has seen. */
    public Reasons seenAt(long version) {
        return new Reasons(all.stream()
                .filter(reason -> !isTravellers(reason.cause()) && reason.version() <= version)
                .toList());
    }

    public Reasons travellers() {
        return new Reasons(
                all.stream().filter(reason -> isTravellers(reason.cause())).toList());
    }

    /** In an order that does not depend on which topic was read first. */
    public List<Cause> causes() {
        return all.stream()
                .map(Reason::cause)
                .sorted(Comparator.comparing(Cause::type).thenComparing(Cause::id))
                .toList();
    }

    private static boolean isTravellers(Cause cause) {
        return cause.type() == Cause.Type.REQUEST || cause.type() == Cause.Type.PROGRESS;
    }

    static void write(Out out, Reasons reasons) {
        out.list(
                reasons.all,
                (o, reason) ->
                        o.with(reason.cause(), ItineraryCodec::writeCause).number(reason.version()));
    }

    static Reasons read(In in) {
        return new Reasons(in.list(i -> new Reason(ItineraryCodec.readCause(i), i.number())));
    }
}
