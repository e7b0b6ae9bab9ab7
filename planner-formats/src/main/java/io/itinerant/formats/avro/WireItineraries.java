package io.itinerant.formats.avro;

import io.itinerant.core.model.Cause;
import io.itinerant.core.model.Change;
import io.itinerant.core.model.InvalidFieldException;
import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.Leg;
import io.itinerant.core.model.Skipped;
import io.itinerant.core.model.Stop;
import io.itinerant.core.model.Totals;
import io.itinerant.core.model.Warning;
import io.itinerant.schemas.CauseRecord;
import io.itinerant.schemas.CauseType;
import io.itinerant.schemas.ChangeRecord;
import io.itinerant.schemas.ChangeType;
import io.itinerant.schemas.ItineraryRecord;
import io.itinerant.schemas.ItineraryStatus;
import io.itinerant.schemas.LegRecord;
import io.itinerant.schemas.SkipReason;
import io.itinerant.schemas.SkippedRecord;
import io.itinerant.schemas.StopKind;
import io.itinerant.schemas.StopRecord;
import io.itinerant.schemas.TotalsRecord;
import io.itinerant.schemas.WarningCode;
import io.itinerant.schemas.WarningRecord;

/** Turns itineraries into output records and back. */
public final class WireItineraries {
    private WireItineraries() {}

    public static ItineraryRecord toWire(Itinerary itinerary) {
        Totals totals = itinerary.totals();
        return new ItineraryRecord(
                itinerary.region(),
                itinerary.tripId(),
                itinerary.requestId(),
                itinerary.revision(),
                itinerary.plannedAt(),
                itinerary.timeZone().getId(),
                ItineraryStatus.valueOf(itinerary.status().name()),
                Fields.map(itinerary.causes(), WireItineraries::causeRecord),
                Fields.map(itinerary.stops(), WireItineraries::stopRecord),
                Fields.map(itinerary.skipped(), WireItineraries::skippedRecord),
                Fields.map(itinerary.warnings(), WireItineraries::warningRecord),
                Fields.map(itinerary.changes(), WireItineraries::changeRecord),
                new TotalsRecord(
                        totals.travelSeconds(),
                        totals.meters(),
                        totals.cost(),
                        totals.satisfaction(),
                        totals.fitness()));
    }

    /**
     * The itinerary that a record stands for.
     *
     * @throws InvalidFieldException if it holds a symbol that only a newer version knows
     */
    public static Itinerary toDomain(ItineraryRecord wire) {
        TotalsRecord totals = wire.getTotals();
        return new Itinerary(
                wire.getRegion(),
                wire.getTripId(),
                wire.getRequestId(),
                wire.getRevision(),
                wire.getPlannedAt(),
                Fields.zone("timeZone", wire.getTimeZone()),
                Fields.symbol("status", wire.getStatus(), Itinerary.Status.class),
                Fields.each("causes", wire.getCauses(), WireItineraries::cause),
                Fields.each("stops", wire.getStops(), WireItineraries::stop),
                Fields.each("skipped", wire.getSkipped(), WireItineraries::skipped),
                Fields.each("warnings", wire.getWarnings(), WireItineraries::warning),
                Fields.each("changes", wire.getChanges(), WireItineraries::change),
                new Totals(
                        totals.getTravelSeconds(),
                        totals.getMeters(),
                        totals.getCost(),
                        totals.getSatisfaction(),
                        totals.getFitness()));
    }

    private static CauseRecord causeRecord(Cause cause) {
        return new CauseRecord(CauseType.valueOf(cause.type().name()), cause.id(), cause.detail());
    }

    private static Cause cause(CauseRecord wire) {
        return new Cause(Fields.symbol("type", wire.getType(), Cause.Type.class), wire.getId(), wire.getDetail());
    }

    private static StopRecord stopRecord(Stop stop) {
        Leg leg = stop.leg();
        return new StopRecord(
                StopKind.valueOf(stop.kind().name()),
                stop.placeId(),
                stop.name(),
                Fields.optionalLatLon(stop.location()),
                stop.meal(),
                stop.arriveAt(),
                stop.startAt(),
                stop.endAt(),
                stop.departAt(),
                stop.hoursAssumed(),
                leg == null ? null : new LegRecord(leg.seconds(), leg.meters(), leg.linkIds(), leg.polyline()));
    }

    private static Stop stop(StopRecord wire) {
        LegRecord leg = wire.getLeg();
        return new Stop(
                Fields.symbol("kind", wire.getKind(), Stop.Kind.class),
                wire.getPlaceId(),
                wire.getName(),
                Fields.optional("location", wire.getLocation(), Fields::location),
                wire.getMeal(),
                wire.getArriveAt(),
                wire.getStartAt(),
                wire.getEndAt(),
                wire.getDepartAt(),
                wire.getHoursAssumed(),
                leg == null ? null : new Leg(leg.getSeconds(), leg.getMeters(), leg.getLinkIds(), leg.getPolyline()));
    }

    private static SkippedRecord skippedRecord(Skipped skipped) {
        return new SkippedRecord(
                skipped.placeId(), SkipReason.valueOf(skipped.reason().name()), skipped.detail());
    }

    private static Skipped skipped(SkippedRecord wire) {
        return new Skipped(
                wire.getPlaceId(), Fields.symbol("reason", wire.getReason(), Skipped.Reason.class), wire.getDetail());
    }

    private static WarningRecord warningRecord(Warning warning) {
        return new WarningRecord(
                WarningCode.valueOf(warning.code().name()),
                warning.date(),
                warning.meal(),
                warning.placeId(),
                warning.detail());
    }

    private static Warning warning(WarningRecord wire) {
        return new Warning(
                Fields.symbol("code", wire.getCode(), Warning.Code.class),
                wire.getDate(),
                wire.getMeal(),
                wire.getPlaceId(),
                wire.getDetail());
    }

    private static ChangeRecord changeRecord(Change change) {
        return new ChangeRecord(ChangeType.valueOf(change.type().name()), change.placeId(), change.detail());
    }

    private static Change change(ChangeRecord wire) {
        return new Change(
                Fields.symbol("type", wire.getType(), Change.Type.class), wire.getPlaceId(), wire.getDetail());
    }
}
