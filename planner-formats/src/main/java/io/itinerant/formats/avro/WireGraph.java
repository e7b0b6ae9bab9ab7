package io.itinerant.formats.avro;

import io.itinerant.core.hours.OpeningHours;
import io.itinerant.core.model.Closure;
import io.itinerant.core.model.InvalidFieldException;
import io.itinerant.core.model.Link;
import io.itinerant.core.model.Place;
import io.itinerant.core.model.Region;
import io.itinerant.schemas.ClosureEvent;
import io.itinerant.schemas.LinkEvent;
import io.itinerant.schemas.PlaceEvent;
import io.itinerant.schemas.PlaceKind;
import io.itinerant.schemas.RegionEvent;
import io.itinerant.schemas.TravelSource;

/** Converts the events that make up a region's graph. */
final class WireGraph {
    private WireGraph() {}

    static Region toDomain(RegionEvent wire) {
        if (OpeningHours.parse(wire.getDefaultHours()).isEmpty()) {
            throw new InvalidFieldException(
                    "defaultHours", "cannot be read as opening hours, such as \"Mo-Sa 09:00-18:00\"");
        }
        return new Region(
                wire.getId(),
                Fields.zone("timeZone", wire.getTimeZone()),
                wire.getName(),
                wire.getCountry(),
                wire.getCurrency(),
                wire.getDefaultHours(),
                Fields.symbol("travel", wire.getTravel(), Region.Travel.class));
    }

    static RegionEvent toWire(Region region) {
        return new RegionEvent(
                region.id(),
                region.timeZone().getId(),
                region.name(),
                region.country(),
                region.currency(),
                region.defaultHours(),
                TravelSource.valueOf(region.travel().name()));
    }

    static Place toDomain(PlaceEvent wire) {
        return new Place(
                wire.getRegion(),
                wire.getId(),
                Fields.symbol("kind", wire.getKind(), Place.Kind.class),
                wire.getName(),
                Fields.optional("location", wire.getLocation(), Fields::location),
                wire.getArea(),
                wire.getCategories(),
                wire.getPopularity(),
                wire.getCost(),
                wire.getVisitMinutes(),
                wire.getWaitMinutes(),
                wire.getOpeningHours(),
                wire.getMealOnSite());
    }

    static PlaceEvent toWire(Place place) {
        return new PlaceEvent(
                place.region(),
                place.id(),
                PlaceKind.valueOf(place.kind().name()),
                place.name(),
                Fields.optionalLatLon(place.location()),
                place.area(),
                place.categories(),
                place.popularity(),
                place.cost(),
                place.visitMinutes(),
                place.waitMinutes(),
                place.openingHours(),
                place.mealOnSite());
    }

    static Link toDomain(LinkEvent wire) {
        String id = wire.getId() == null ? Link.defaultId(wire.getFrom(), wire.getTo()) : wire.getId();
        return new Link(
                wire.getRegion(),
                id,
                wire.getFrom(),
                wire.getTo(),
                wire.getSeconds(),
                wire.getMeters(),
                wire.getBothWays());
    }

    static LinkEvent toWire(Link link) {
        return new LinkEvent(
                link.region(), link.from(), link.to(), link.seconds(), link.id(), link.meters(), link.bothWays());
    }

    static Closure toDomain(ClosureEvent wire) {
        return new Closure(
                wire.getRegion(),
                wire.getId(),
                wire.getFrom(),
                wire.getUntil(),
                wire.getReason(),
                wire.getPlaceIds(),
                wire.getLinkIds(),
                wire.getOsmWayIds(),
                Fields.each("line", wire.getLine(), Fields::location),
                wire.getBothWays(),
                Fields.each("polygon", wire.getPolygon(), Fields::location));
    }

    static ClosureEvent toWire(Closure closure) {
        return new ClosureEvent(
                closure.region(),
                closure.id(),
                closure.from(),
                closure.until(),
                closure.reason(),
                closure.placeIds(),
                closure.linkIds(),
                closure.osmWayIds(),
                Fields.map(closure.line(), Fields::latLon),
                closure.bothWays(),
                Fields.map(closure.polygon(), Fields::latLon));
    }
}
