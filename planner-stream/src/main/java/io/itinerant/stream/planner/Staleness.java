package io.itinerant.stream.planner;

import io.itinerant.core.model.Cause;
import io.itinerant.core.model.Event;
import io.itinerant.stream.concern.Assessment;
import io.itinerant.stream.concern.Footprint;
import io.itinerant.stream.concern.GraphChange;
import io.itinerant.stream.concern.Impact;
import io.itinerant.stream.concern.Prospects;
import io.itinerant.stream.concern.TripIndex;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What the changes that a worker had not seen do to its plan, and the causes of the job that they call for. */
record Staleness(Impact worst, List<Cause> causes) {
    static Staleness of(Footprint trip, RegionState region, long seenVersion, Instant now) {
        List<GraphChange> unseen = region.log().since(seenVersion);
        return unseen == null ? unknown(trip, region, now) : of(trip, region, unseen, now);
    }

    private static Staleness of(Footprint trip, RegionState region, List<GraphChange> unseen, Instant now) {
        Impact worst = Impact.NONE;
        Set<Cause> causes = new LinkedHashSet<>();
        if (unseen.isEmpty()) {
            return new Staleness(worst, List.of());
        }
        Prospects prospects = new Prospects(trip, region, now);
        TripIndex own = new TripIndex();
        own.put(trip, prospects);
        for (GraphChange change : unseen) {
            Assessment assessment = new Assessment(change, region, now);
            Impact impact = assessment.candidates(own).isEmpty() ? Impact.NONE : assessment.on(trip);
            if (impact == Impact.NONE && prospects.couldGain(change, region)) {
                impact = Impact.INVITES;
            }
            if (impact != Impact.NONE) {
                causes.add(assessment.cause(trip));
                worst = impact.compareTo(worst) > 0 ? impact : worst;
            }
        }
        return new Staleness(worst, List.copyOf(causes));
    }

    /** After a restart or a flood of changes the log has a gap. The closures that hold now are still checked. */
    private static Staleness unknown(Footprint trip, RegionState region, Instant now) {
        List<GraphChange> closures = region.closures().stream()
                .map(closure -> new GraphChange(Event.Type.CLOSURE, closure.id(), null, closure))
                .toList();
        Staleness known = of(trip, region, closures, now);
        Cause gap = new Cause(Cause.Type.REGION, region.id(), "The region changed while the trip was being planned.");
        return new Staleness(
                known.worst == Impact.BREAKS ? Impact.BREAKS : Impact.DOUBTS,
                Stream.concat(known.causes.stream(), Stream.of(gap)).toList());
    }
}
