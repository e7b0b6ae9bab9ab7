package io.itinerant.stream.state;

import io.itinerant.core.model.Cause;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Causes that no result has accounted for yet: one for each type and id, and a bounded number of each type. */
public record PendingCauses(List<Versioned> all) {
    public static final PendingCauses NONE = new PendingCauses(List.of());
    private static final int MAX_PER_TYPE = 10;

    /** A cause, and the graph's version when it arose. */
    public record Versioned(Cause cause, long version) {}

    public PendingCauses {
        all = List.copyOf(all);
    }

    public boolean isEmpty() {
        return all.isEmpty();
    }

    /** Whether a request or a progress report is among them. */
    public boolean interactive() {
        return all.stream().anyMatch(pending -> isInteractive(pending.cause()));
    }

    /** The same object if the cause adds nothing. */
    public PendingCauses with(Cause cause, long version) {
        List<Versioned> more = new ArrayList<>(all);
        if (all.stream().anyMatch(pending -> pending.cause().equals(cause))) {
            return this;
        }
        more.removeIf(pending ->
                pending.cause().type() == cause.type() && pending.cause().id().equals(cause.id()));
        if (more.stream()
                        .filter(pending -> pending.cause().type() == cause.type())
                        .count()
                >= MAX_PER_TYPE) {
            return this;
        }
        more.add(new Versioned(cause, version));
        return new PendingCauses(more);
    }

    public PendingCauses followedBy(PendingCauses newer) {
        PendingCauses merged = this;
        for (Versioned pending : newer.all) {
            merged = merged.with(pending.cause(), pending.version());
        }
        return merged;
    }

    /** The changes of the graph that a worker with this version of it has seen. */
    public PendingCauses seenAt(long version) {
        return new PendingCauses(all.stream()
                .filter(pending -> !isInteractive(pending.cause()) && pending.version() <= version)
                .toList());
    }

    public PendingCauses fromTraveller() {
        return new PendingCauses(
                all.stream().filter(pending -> isInteractive(pending.cause())).toList());
    }

    /** In an order that does not depend on which topic was read first. */
    public List<Cause> causes() {
        return all.stream()
                .map(Versioned::cause)
                .sorted(Comparator.comparing(Cause::type).thenComparing(Cause::id))
                .toList();
    }

    private static boolean isInteractive(Cause cause) {
        return cause.type() == Cause.Type.REQUEST || cause.type() == Cause.Type.PROGRESS;
    }
}
