package io.itinerant.core.impact;

import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Event;
import io.itinerant.core.model.Link;
import io.itinerant.core.model.Place;
import io.itinerant.core.model.Region;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A region, place, link or closure before and after an event.
 *
 * @param before null if it is new
 * @param after null if it was removed
 */
public record GraphChange(
        Event.Type type,
        String id,
        @Nullable Event before,
        @Nullable Event after) {
    /** Whether a plan that uses the thing could now break a rule. */
    boolean mayInvalidate() {
        if (before instanceof Place old && after instanceof Place place) {
            return differs(old, place)
                    || old.visitMinutes() != place.visitMinutes()
                    || old.waitMinutes() != place.waitMinutes();
        }
        if (before instanceof Link old && after instanceof Link link) {
            return link.seconds() > old.seconds() || !sameEnds(old, link) || (old.bothWays() && !link.bothWays());
        }
        if (before instanceof Region old && after instanceof Region region) {
            return !old.timeZone().equals(region.timeZone())
                    || old.travel() != region.travel()
                    || !old.defaultHours().equals(region.defaultHours())
                    || !Objects.equals(old.country(), region.country());
        }
        return true;
    }

    /** Whether some trip that does not use the place or link could now want to. */
    public boolean mayOfferGain() {
        if (before instanceof Place old && after instanceof Place place) {
            return makesUsable()
                    || old.popularity() != place.popularity()
                    || old.cost() != place.cost()
                    || old.waitMinutes() != place.waitMinutes()
                    || !old.categories().equals(place.categories());
        }
        return makesUsable() || secondsSaved() > 0 || metersSaved() > 0;
    }

    /** Whether the place or link could fit where it did not. Opening hours are not read here: any change counts. */
    boolean makesUsable() {
        if (after instanceof Place place) {
            return !(before instanceof Place old)
                    || differs(old, place)
                    || place.cost() < old.cost()
                    || place.visitMinutes() + place.waitMinutes() < old.visitMinutes() + old.waitMinutes();
        }
        return after instanceof Link link
                && (!(before instanceof Link old) || !sameEnds(old, link) || (link.bothWays() && !old.bothWays()));
    }

    /** The most that one use of a link saves; without bound for a new connection. */
    int secondsSaved() {
        if (after instanceof Link && makesUsable()) {
            return Integer.MAX_VALUE;
        }
        return before instanceof Link old && after instanceof Link link
                ? Math.max(0, old.seconds() - link.seconds())
                : 0;
    }

    double metersSaved() {
        return before instanceof Link old && after instanceof Link link ? old.meters() - link.meters() : 0;
    }

    /** Whether a closure now leaves open something that it closed. */
    boolean reopens() {
        if (!(before instanceof Closure old)) {
            return false;
        }
        return !(after instanceof Closure closure)
                || closure.fromSecond() > old.fromSecond()
                || closure.untilSecond() < old.untilSecond()
                || !Set.copyOf(closure.placeIds()).containsAll(old.placeIds())
                || !Set.copyOf(closure.linkIds()).containsAll(old.linkIds())
                || !Set.copyOf(closure.osmWayIds()).containsAll(old.osmWayIds())
                || !closure.line().equals(old.line())
                || !closure.polygon().equals(old.polygon())
                || (old.bothWays() && !closure.bothWays());
    }

    /** The links that a reopening may have brought back. */
    Stream<Link> reopenedLinks(GraphView graph) {
        return before instanceof Closure old && reopens()
                ? old.linkIds().stream().flatMap(linkId -> Stream.ofNullable(graph.link(linkId)))
                : Stream.empty();
    }

    /** The links that the change removes or closes. */
    Stream<Link> lostLinks(GraphView graph) {
        if (after instanceof Closure closure) {
            return closure.linkIds().stream().flatMap(linkId -> Stream.ofNullable(graph.link(linkId)));
        }
        return before instanceof Link old && after == null ? Stream.of(old) : Stream.empty();
    }

    private static boolean differs(Place old, Place place) {
        return old.kind() != place.kind()
                || old.mealOnSite() != place.mealOnSite()
                || !Objects.equals(old.location(), place.location())
                || !Objects.equals(old.openingHours(), place.openingHours());
    }

    private static boolean sameEnds(Link old, Link link) {
        return old.from().equals(link.from()) && old.to().equals(link.to());
    }
}
