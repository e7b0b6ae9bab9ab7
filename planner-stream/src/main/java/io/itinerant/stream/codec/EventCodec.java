package io.itinerant.stream.codec;

import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Event;
import io.itinerant.core.model.Link;
import io.itinerant.core.model.Location;
import io.itinerant.core.model.Place;
import io.itinerant.core.model.Position;
import io.itinerant.core.model.Progress;
import io.itinerant.core.model.Region;
import io.itinerant.core.model.Removal;
import io.itinerant.core.model.TripRequest;
import java.time.ZoneId;

/** The layout of events. */
public final class EventCodec {
    private EventCodec() {}

    public static void write(Out out, Event event) {
        out.symbol(event.type()).text(event.region()).text(event.id()).flag(event instanceof Removal);
        if (event instanceof Region region) {
            out.text(region.timeZone().getId())
                    .optionalText(region.name())
                    .optionalText(region.country())
                    .optionalText(region.currency());
            out.text(region.defaultHours()).symbol(region.travel());
        } else if (event instanceof Place place) {
            out.symbol(place.kind()).optionalText(place.name()).optional(place.location(), EventCodec::writeLocation);
            out.optionalText(place.area())
                    .texts(place.categories())
                    .real(place.popularity())
                    .real(place.cost());
            out.number(place.visitMinutes()).number(place.waitMinutes());
            out.optionalText(place.openingHours()).flag(place.mealOnSite());
        } else if (event instanceof Link link) {
            out.text(link.from())
                    .text(link.to())
                    .number(link.seconds())
                    .real(link.meters())
                    .flag(link.bothWays());
        } else if (event instanceof Closure closure) {
            out.optional(closure.from(), Out::instant).optional(closure.until(), Out::instant);
            out.optionalText(closure.reason()).texts(closure.placeIds()).texts(closure.linkIds());
            out.list(closure.osmWayIds(), Out::number).list(closure.line(), EventCodec::writeLocation);
            out.flag(closure.bothWays()).list(closure.polygon(), EventCodec::writeLocation);
        } else if (event instanceof TripRequest request) {
            RequestCodec.write(out, request);
        } else if (event instanceof Progress progress) {
            out.instant(progress.at()).with(progress.position(), EventCodec::writePosition);
            out.optional(progress.visited(), Out::texts).texts(progress.declined());
        }
    }

    public static Event read(In in) {
        Event.Type type = in.symbol(Event.Type.class);
        String region = in.text();
        String id = in.text();
        if (in.flag()) {
            return new Removal(type, region, id);
        }
        return switch (type) {
            case REGION ->
                new Region(
                        id,
                        ZoneId.of(in.text()),
                        in.optionalText(),
                        in.optionalText(),
                        in.optionalText(),
                        in.text(),
                        in.symbol(Region.Travel.class));
            case PLACE ->
                new Place(
                        region,
                        id,
                        in.symbol(Place.Kind.class),
                        in.optionalText(),
                        in.optional(EventCodec::readLocation),
                        in.optionalText(),
                        in.texts(),
                        in.real(),
                        in.real(),
                        in.integer(),
                        in.integer(),
                        in.optionalText(),
                        in.flag());
            case LINK -> new Link(region, id, in.text(), in.text(), in.integer(), in.real(), in.flag());
            case CLOSURE ->
                new Closure(
                        region,
                        id,
                        in.optional(In::instant),
                        in.optional(In::instant),
                        in.optionalText(),
                        in.texts(),
                        in.texts(),
                        in.list(In::number),
                        in.list(EventCodec::readLocation),
                        in.flag(),
                        in.list(EventCodec::readLocation));
            case TRIP -> RequestCodec.read(in, region, id);
            case PROGRESS ->
                new Progress(region, id, in.instant(), readPosition(in), in.optional(In::texts), in.texts());
        };
    }

    public static TripRequest readRequest(In in) {
        return (TripRequest) read(in);
    }

    public static Progress readProgress(In in) {
        return (Progress) read(in);
    }

    /** The size of the event's encoding in bytes. */
    public static int sizeOf(Event event) {
        return Out.encode(out -> write(out, event)).length;
    }

    static void writeLocation(Out out, Location location) {
        out.real(location.lat()).real(location.lon());
    }

    static Location readLocation(In in) {
        return new Location(in.real(), in.real());
    }

    static void writePosition(Out out, Position position) {
        out.optionalText(position.placeId()).optional(position.location(), EventCodec::writeLocation);
    }

    static Position readPosition(In in) {
        return new Position(in.optionalText(), in.optional(EventCodec::readLocation));
    }
}
