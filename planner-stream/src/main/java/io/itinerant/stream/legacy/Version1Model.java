package io.itinerant.stream.legacy;

import io.itinerant.core.model.Booking;
import io.itinerant.core.model.Cause;
import io.itinerant.core.model.Change;
import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Day;
import io.itinerant.core.model.Event;
import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.Leg;
import io.itinerant.core.model.Link;
import io.itinerant.core.model.Meal;
import io.itinerant.core.model.Night;
import io.itinerant.core.model.Outcome;
import io.itinerant.core.model.Place;
import io.itinerant.core.model.Position;
import io.itinerant.core.model.Preset;
import io.itinerant.core.model.Progress;
import io.itinerant.core.model.Region;
import io.itinerant.core.model.Removal;
import io.itinerant.core.model.SearchRequest;
import io.itinerant.core.model.Skipped;
import io.itinerant.core.model.Stop;
import io.itinerant.core.model.Totals;
import io.itinerant.core.model.TravelMode;
import io.itinerant.core.model.TripRequest;
import io.itinerant.core.model.Warning;
import io.itinerant.core.model.Weights;
import io.itinerant.core.model.Wish;
import java.time.ZoneId;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads events and itineraries. */
final class Version1Model {
    private final Version1Input in;

    Version1Model(Version1Input in) {
        this.in = in;
    }

    Event event() {
        Event.Type type = in.symbol(Event.Type.class);
        String region = in.text();
        String id = in.text();
        if (in.flag()) {
            return new Removal(type, region, id);
        }
        return switch (type) {
            case REGION -> region(id);
            case PLACE -> place(region, id);
            case LINK -> new Link(region, id, in.text(), in.text(), in.integer(), in.real(), in.flag());
            case CLOSURE -> closure(region, id);
            case TRIP -> request(region, id);
            case PROGRESS -> new Progress(region, id, in.instant(), position(), in.optional(in::texts), in.texts());
            default -> throw new IllegalArgumentException("Version 1 has no " + type);
        };
    }

    private Region region(String id) {
        return new Region(
                id,
                ZoneId.of(in.text()),
                in.optionalText(),
                in.optionalText(),
                in.optionalText(),
                in.text(),
                in.symbol(Region.Travel.class));
    }

    private Place place(String region, String id) {
        return new Place(
                region,
                id,
                in.symbol(Place.Kind.class),
                in.optionalText(),
                in.optional(in::location),
                in.optionalText(),
                in.texts(),
                in.real(),
                in.real(),
                in.integer(),
                in.integer(),
                in.optionalText(),
                in.flag());
    }

    private Closure closure(String region, String id) {
        return new Closure(
                region,
                id,
                in.optional(in::instant),
                in.optional(in::instant),
                in.optionalText(),
                in.texts(),
                in.texts(),
                in.list(in::number),
                in.list(in::location),
                in.flag(),
                in.list(in::location));
    }

    private TripRequest request(String region, String id) {
        return new TripRequest(
                region,
                id,
                in.optionalText(),
                position(),
                position(),
                in.instant(),
                in.instant(),
                in.symbol(TravelMode.class),
                in.texts(),
                in.list(() -> new Wish(in.text(), in.optional(in::real))),
                in.flag(),
                in.texts(),
                in.list(() -> Map.entry(in.text(), in.integer())).stream()
                        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)),
                in.list(() -> new Booking(in.text(), in.instant(), in.integer())),
                in.list(() -> new Meal(in.text(), in.time(), in.time(), in.integer())),
                new Night(in.time(), in.integer(), in.time()),
                in.list(() -> new Day(in.date(), in.optional(in::time), in.optional(in::time))),
                in.optional(in::real),
                in.optional(in::integer),
                in.optional(in::integer),
                new Weights(
                        in.real(), in.real(), in.real(), in.real(), in.real(), in.real(), in.real(), in.real(),
                        in.real(), in.real(), in.real(), in.real(), in.real(), in.real(), in.real(), in.real()),
                new SearchRequest(
                        in.optional(() -> in.symbol(Preset.class)),
                        in.optional(in::number),
                        in.optional(in::integer),
                        in.optional(in::integer)));
    }

    private Position position() {
        return new Position(in.optionalText(), in.optional(in::location));
    }

    Outcome outcome() {
        return new Outcome(in.optional(this::itinerary), Set.copyOf(in.texts()));
    }

    Itinerary itinerary() {
        return new Itinerary(
                in.text(),
                in.text(),
                in.optionalText(),
                in.integer(),
                in.instant(),
                ZoneId.of(in.text()),
                in.symbol(Itinerary.Status.class),
                in.list(this::cause),
                in.list(this::stop),
                in.list(() -> new Skipped(in.text(), in.symbol(Skipped.Reason.class), in.text())),
                in.list(this::warning),
                in.list(() -> new Change(in.symbol(Change.Type.class), in.optionalText(), in.text())),
                new Totals(in.number(), in.number(), in.real(), in.real(), in.real()));
    }

    Cause cause() {
        return new Cause(in.symbol(Cause.Type.class), in.text(), in.text());
    }

    private Stop stop() {
        return new Stop(
                in.symbol(Stop.Kind.class),
                in.optionalText(),
                in.optionalText(),
                in.optional(in::location),
                in.optionalText(),
                in.instant(),
                in.instant(),
                in.instant(),
                in.instant(),
                in.flag(),
                in.optional(() -> new Leg(in.integer(), in.integer(), in.texts(), in.optionalText())));
    }

    private Warning warning() {
        return new Warning(
                in.symbol(Warning.Code.class), in.optional(in::date), in.optionalText(), in.optionalText(), in.text());
    }
}
