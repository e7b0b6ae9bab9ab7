package io.itinerant.stream.planner;

import io.itinerant.core.impact.GraphChange;
import io.itinerant.core.impact.IgnoredField;
import io.itinerant.core.model.Cause;
import io.itinerant.core.model.Event;
import io.itinerant.core.model.Place;
import io.itinerant.core.model.Region;
import io.itinerant.core.model.TripRequest;
import io.itinerant.stream.state.GraphEntry;
import io.itinerant.stream.state.TripRecord;
import io.itinerant.stream.store.StoreKey;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/** Publishes a rejection for each {@link IgnoredField}, also where the event came before what shows it to be one. */
final class IgnoredFieldReporter {
    private record Subject(Event.Type type, StoreKey key) {}

    private final TaskContext task;

    /** The places and links that came before their region's {@code travel}. They may be too many for one transaction. */
    private final Deadlines<Subject> unjudged = new Deadlines<>();

    IgnoredFieldReporter(TaskContext task) {
        this.task = task;
    }

    /** To be called once the change is stored. What held for the event before is not said again. */
    void changed(RegionState region, GraphChange change) {
        if (change.after() == null) {
            return;
        }
        report(
                change.after(),
                field -> change.before() == null || !fieldsOf(change.before()).contains(field));
        if (change.after() instanceof Region now
                && now.travel() != Region.Travel.LINKS
                && !(change.before() instanceof Region old && old.travel() == now.travel())) {
            for (Event.Type type : List.of(Event.Type.PLACE, Event.Type.LINK)) {
                task.tables().entries(type).keysIn(region.id()).forEach(key -> unjudged.set(new Subject(type, key), 0));
            }
        } else if (change.after() instanceof Place place
                && place.kind() == Place.Kind.WAYPOINT
                && !(change.before() instanceof Place old && old.kind() == place.kind())) {
            region.closures().stream()
                    .filter(closure -> closure.placeIds().contains(place.id()))
                    .forEach(closure -> report(closure, field -> field.field().equals("placeIds")));
        }
    }

    /** A request or report is judged when it is answered, since it has then waited for its region and places. */
    void answered(TripRecord trip, List<Cause> causes) {
        List<Cause.Type> types = causes.stream().map(Cause::type).toList();
        TripRequest request = Objects.requireNonNull(trip.request());
        if (types.contains(Cause.Type.REQUEST) || types.contains(Cause.Type.REGION)) {
            task.outputs().ignored(request, Objects.requireNonNull(trip.source()), fieldsOf(request));
        }
        if (types.contains(Cause.Type.PROGRESS) && trip.progress() != null && trip.progressSource() != null) {
            task.outputs()
                    .ignored(
                            trip.progress(),
                            trip.progressSource(),
                            IgnoredField.ofAnswered(trip.progress(), task.region(request.region())::isPlaceOrJunction));
        }
    }

    /** Says whether all that was due has been done. */
    boolean sweep() {
        return unjudged.sweep(0, subject -> {
            GraphEntry entry = task.tables().entries(subject.type).get(subject.key);
            if (entry != null) {
                report(entry.event(), field -> true);
            }
        });
    }

    private void report(Event stored, Predicate<IgnoredField> isNews) {
        List<IgnoredField> news = fieldsOf(stored).stream().filter(isNews).toList();
        if (!news.isEmpty()) {
            GraphEntry entry = task.tables().entries(stored.type()).get(StoreKey.of(stored));
            task.outputs().ignored(stored, Objects.requireNonNull(entry).source(), news);
        }
    }

    private List<IgnoredField> fieldsOf(Event event) {
        RegionState region = task.region(event.region());
        return IgnoredField.of(event, region.region(), region::place);
    }
}
