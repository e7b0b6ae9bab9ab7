package io.itinerant.web.view;

import io.itinerant.core.model.Cause;
import io.itinerant.core.model.Change;
import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.Skipped;
import io.itinerant.core.model.Warning;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a trip lost in one revision, through all of its causes together.
 *
 * @param compared whether the revision before was read; if not, only {@code dropped} is known
 * @param addedTravelSeconds null unless both revisions have a plan
 */
public record Loss(
        int revision,
        OffsetDateTime plannedAt,
        Itinerary.Status status,
        List<Cause> causes,
        boolean compared,
        List<Change> dropped,
        List<Skipped> skipped,
        List<Warning> warnings,
        @Nullable Long addedTravelSeconds) {
    private static final int OVERHEAD_BYTES = 400;
    private static final int ITEM_BYTES = 200;

    /** As much of a revision as the next is compared with. */
    record Baseline(
            int revision, Itinerary.Status status, long travelSeconds, Set<String> skipped, Set<Warning> warnings) {
        static Baseline of(Itinerary plan) {
            return new Baseline(
                    plan.revision(),
                    plan.status(),
                    plan.totals().travelSeconds(),
                    plan.skipped().stream().map(Skipped::placeId).collect(Collectors.toUnmodifiableSet()),
                    plan.warnings().stream().map(Loss::withoutDetail).collect(Collectors.toUnmodifiableSet()));
        }
    }

    static Loss of(Itinerary plan, @Nullable Baseline before) {
        Long addedTravel = null;
        if (before != null
                && before.status != Itinerary.Status.INFEASIBLE
                && !plan.stops().isEmpty()) {
            addedTravel = plan.totals().travelSeconds() - before.travelSeconds;
        }
        return new Loss(
                plan.revision(),
                plan.plannedAt().atZone(plan.timeZone()).toOffsetDateTime(),
                plan.status(),
                plan.causes(),
                before != null,
                plan.changes().stream()
                        .filter(change -> change.type() == Change.Type.REMOVED && change.placeId() != null)
                        .toList(),
                plan.skipped().stream()
                        .filter(skipped -> before != null && !before.skipped.contains(skipped.placeId()))
                        .toList(),
                plan.warnings().stream()
                        .filter(warning -> before != null && !before.warnings.contains(withoutDetail(warning)))
                        .toList(),
                addedTravel);
    }

    /** A warning whose minutes have changed is not a new one. */
    private static Warning withoutDetail(Warning warning) {
        return new Warning(warning.code(), warning.date(), warning.meal(), warning.placeId(), "");
    }

    /** The ids of the closures among its causes. */
    List<String> closures() {
        return causes.stream()
                .filter(cause -> cause.type() == Cause.Type.CLOSURE)
                .map(Cause::id)
                .distinct()
                .toList();
    }

    /** An estimate of the memory that it takes. */
    long bytes() {
        return OVERHEAD_BYTES
                + Stream.of(causes, dropped, skipped, warnings)
                        .flatMap(List::stream)
                        .mapToLong(item -> ITEM_BYTES + 2L * item.toString().length())
                        .sum();
    }
}
