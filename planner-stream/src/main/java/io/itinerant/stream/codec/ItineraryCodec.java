package io.itinerant.stream.codec;

import io.itinerant.core.model.Cause;
import io.itinerant.core.model.Change;
import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.Leg;
import io.itinerant.core.model.Outcome;
import io.itinerant.core.model.Skipped;
import io.itinerant.core.model.Stop;
import io.itinerant.core.model.Totals;
import io.itinerant.core.model.Warning;
import java.time.ZoneId;
import java.util.Set;

/** The layout of itineraries and of what holds one. */
public final class ItineraryCodec {
    private ItineraryCodec() {}

    public static void writeOutcome(Out out, Outcome outcome) {
        out.optional(outcome.revision(), ItineraryCodec::write).texts(outcome.hindrances());
    }

    public static Outcome readOutcome(In in) {
        return new Outcome(in.optional(ItineraryCodec::read), Set.copyOf(in.texts()));
    }

    public static void write(Out out, Itinerary plan) {
        out.text(plan.region())
                .text(plan.tripId())
                .optionalText(plan.requestId())
                .number(plan.revision());
        out.instant(plan.plannedAt()).text(plan.timeZone().getId()).symbol(plan.status());
        out.list(plan.causes(), ItineraryCodec::writeCause).list(plan.stops(), ItineraryCodec::writeStop);
        out.list(
                plan.skipped(), (o, s) -> o.text(s.placeId()).symbol(s.reason()).text(s.detail()));
        out.list(plan.warnings(), ItineraryCodec::writeWarning);
        out.list(
                plan.changes(),
                (o, c) -> o.symbol(c.type()).optionalText(c.placeId()).text(c.detail()));
        Totals totals = plan.totals();
        out.number(totals.travelSeconds()).number(totals.meters());
        out.real(totals.cost()).real(totals.satisfaction()).real(totals.fitness());
    }

    public static Itinerary read(In in) {
        return new Itinerary(
                in.text(),
                in.text(),
                in.optionalText(),
                in.integer(),
                in.instant(),
                ZoneId.of(in.text()),
                in.symbol(Itinerary.Status.class),
                in.list(ItineraryCodec::readCause),
                in.list(ItineraryCodec::readStop),
                in.list(i -> new Skipped(i.text(), i.symbol(Skipped.Reason.class), i.text())),
                in.list(ItineraryCodec::readWarning),
                in.list(i -> new Change(i.symbol(Change.Type.class), i.optionalText(), i.text())),
                new Totals(in.number(), in.number(), in.real(), in.real(), in.real()));
    }

    public static void writeCause(Out out, Cause cause) {
        out.symbol(cause.type()).text(cause.id()).text(cause.detail());
    }

    public static Cause readCause(In in) {
        return new Cause(in.symbol(Cause.Type.class), in.text(), in.text());
    }

    private static void writeStop(Out out, Stop stop) {
        out.symbol(stop.kind()).optionalText(stop.placeId()).optionalText(stop.name());
        out.optional(stop.location(), EventCodec::writeLocation).optionalText(stop.meal());
        out.instant(stop.arriveAt())
                .instant(stop.startAt())
                .instant(stop.endAt())
                .instant(stop.departAt());
        out.flag(stop.hoursAssumed()).optional(stop.leg(), ItineraryCodec::writeLeg);
    }

    private static Stop readStop(In in) {
        return new Stop(
                in.symbol(Stop.Kind.class),
                in.optionalText(),
                in.optionalText(),
                in.optional(EventCodec::readLocation),
                in.optionalText(),
                in.instant(),
                in.instant(),
                in.instant(),
                in.instant(),
                in.flag(),
                in.optional(i -> new Leg(i.integer(), i.integer(), i.texts(), i.optionalText())));
    }

    private static void writeLeg(Out out, Leg leg) {
        out.number(leg.seconds()).number(leg.meters()).texts(leg.linkIds()).optionalText(leg.polyline());
    }

    private static void writeWarning(Out out, Warning warning) {
        out.symbol(warning.code()).optional(warning.date(), Out::date).optionalText(warning.meal());
        out.optionalText(warning.placeId()).text(warning.detail());
    }

    private static Warning readWarning(In in) {
        return new Warning(
                in.symbol(Warning.Code.class), in.optional(In::date), in.optionalText(), in.optionalText(), in.text());
    }
}
