package io.itinerant.stream.codec;

import io.itinerant.core.model.Booking;
import io.itinerant.core.model.Day;
import io.itinerant.core.model.Meal;
import io.itinerant.core.model.Night;
import io.itinerant.core.model.Preset;
import io.itinerant.core.model.SearchRequest;
import io.itinerant.core.model.TravelMode;
import io.itinerant.core.model.TripRequest;
import io.itinerant.core.model.Weights;
import io.itinerant.core.model.Wish;
import java.util.Map;
import java.util.stream.Collectors;

/** The layout of a trip request, after its region and id. */
final class RequestCodec {
    private RequestCodec() {}

    static void write(Out out, TripRequest trip) {
        out.optionalText(trip.requestId());
        out.with(trip.origin(), EventCodec::writePosition).with(trip.destination(), EventCodec::writePosition);
        out.instant(trip.startAt()).instant(trip.endBy()).symbol(trip.mode()).texts(trip.mustVisit());
        out.list(trip.wishes(), (o, wish) -> o.text(wish.placeId()).optional(wish.value(), Out::real));
        out.flag(trip.suggest()).texts(trip.interests());
        out.list(
                trip.visitLimits().entrySet(),
                (o, limit) -> o.text(limit.getKey()).number(limit.getValue()));
        out.list(trip.bookings(), (o, b) -> o.text(b.placeId()).instant(b.at()).number(b.nights()));
        out.list(
                trip.meals(),
                (o, m) -> o.text(m.name()).time(m.from()).time(m.to()).number(m.minutes()));
        out.time(trip.night().arriveBy())
                .number(trip.night().restMinutes())
                .time(trip.night().leaveFrom());
        out.list(
                trip.days(),
                (o, day) ->
                        o.date(day.date()).optional(day.leaveFrom(), Out::time).optional(day.arriveBy(), Out::time));
        out.optional(trip.budget(), Out::real);
        out.optional(trip.maxVisitsPerDay(), RequestCodec::writeInteger);
        out.optional(trip.maxTravelMinutesPerDay(), RequestCodec::writeInteger);
        writeWeights(out, trip.weights());
        SearchRequest search = trip.search();
        out.optional(search.preset(), Out::symbol).optional(search.seed(), Out::number);
        out.optional(search.millis(), RequestCodec::writeInteger);
        out.optional(search.generations(), RequestCodec::writeInteger);
    }

    static TripRequest read(In in, String region, String id) {
        return new TripRequest(
                region,
                id,
                in.optionalText(),
                EventCodec.readPosition(in),
                EventCodec.readPosition(in),
                in.instant(),
                in.instant(),
                in.symbol(TravelMode.class),
                in.texts(),
                in.list(i -> new Wish(i.text(), i.optional(In::real))),
                in.flag(),
                in.texts(),
                readLimits(in),
                in.list(i -> new Booking(i.text(), i.instant(), i.integer())),
                in.list(i -> new Meal(i.text(), i.time(), i.time(), i.integer())),
                new Night(in.time(), in.integer(), in.time()),
                in.list(i -> new Day(i.date(), i.optional(In::time), i.optional(In::time))),
                in.optional(In::real),
                in.optional(In::integer),
                in.optional(In::integer),
                readWeights(in),
                new SearchRequest(
                        in.optional(i -> i.symbol(Preset.class)),
                        in.optional(In::number),
                        in.optional(In::integer),
                        in.optional(In::integer)));
    }

    private static void writeInteger(Out out, int value) {
        out.number(value);
    }

    private static Map<String, Integer> readLimits(In in) {
        return in.list(i -> Map.entry(i.text(), i.integer())).stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    private static void writeWeights(Out out, Weights w) {
        out.real(w.perMinute()).real(w.perKilometre());
        out.real(w.hotelChange()).real(w.repeatMeal()).real(w.backToBack()).real(w.change());
        out.real(w.attractionInterest()).real(w.attractionPopularity()).real(w.attractionCost());
        out.real(w.restaurantInterest()).real(w.restaurantPopularity());
        out.real(w.restaurantCost()).real(w.restaurantWait());
        out.real(w.hotelInterest()).real(w.hotelPopularity()).real(w.hotelCost());
    }

    private static Weights readWeights(In in) {
        return new Weights(
                in.real(), in.real(), in.real(), in.real(), in.real(), in.real(), in.real(), in.real(), in.real(),
                in.real(), in.real(), in.real(), in.real(), in.real(), in.real(), in.real());
    }
}
