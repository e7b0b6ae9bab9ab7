package io.itinerant.formats.avro;

import io.itinerant.core.model.Booking;
import io.itinerant.core.model.Day;
import io.itinerant.core.model.Meal;
import io.itinerant.core.model.Night;
import io.itinerant.core.model.Position;
import io.itinerant.core.model.Preset;
import io.itinerant.core.model.Progress;
import io.itinerant.core.model.SearchRequest;
import io.itinerant.core.model.TravelMode;
import io.itinerant.core.model.TripRequest;
import io.itinerant.core.model.Weights;
import io.itinerant.core.model.Wish;
import io.itinerant.schemas.BookingRecord;
import io.itinerant.schemas.DayRecord;
import io.itinerant.schemas.MealRecord;
import io.itinerant.schemas.ModeOfTravel;
import io.itinerant.schemas.NightRecord;
import io.itinerant.schemas.ProgressEvent;
import io.itinerant.schemas.SearchPreset;
import io.itinerant.schemas.SearchRecord;
import io.itinerant.schemas.TripEvent;
import io.itinerant.schemas.WeightsRecord;
import io.itinerant.schemas.WishRecord;

/** Converts trip requests and progress reports. */
final class WireTrips {
    private WireTrips() {}

    static TripRequest toDomain(TripEvent wire) {
        Position origin = Fields.nested("origin", wire.getOrigin(), Fields::position);
        return TripRequest.builder(wire.getRegion(), wire.getId(), origin, wire.getStartAt(), wire.getEndBy())
                .destination(Fields.optional("destination", wire.getDestination(), Fields::position))
                .requestId(wire.getRequestId())
                .mode(Fields.symbol("mode", wire.getMode(), TravelMode.class))
                .mustVisit(wire.getMustVisit())
                .wishes(Fields.each("wishes", wire.getWishes(), wish -> new Wish(wish.getPlaceId(), wish.getValue())))
                .suggest(wire.getSuggest())
                .interests(wire.getInterests())
                .visitLimits(wire.getVisitLimits())
                .bookings(Fields.each("bookings", wire.getBookings(), WireTrips::booking))
                .meals(wire.getMeals() == null ? Meal.DEFAULTS : Fields.each("meals", wire.getMeals(), WireTrips::meal))
                .night(
                        wire.getNight() == null
                                ? Night.DEFAULT
                                : Fields.nested("night", wire.getNight(), WireTrips::night))
                .days(Fields.each("days", wire.getDays(), WireTrips::day))
                .budget(wire.getBudget())
                .maxVisitsPerDay(wire.getMaxVisitsPerDay())
                .maxTravelMinutesPerDay(wire.getMaxTravelMinutesPerDay())
                .weights(
                        wire.getWeights() == null
                                ? Weights.DEFAULT
                                : Fields.nested("weights", wire.getWeights(), WireTrips::weights))
                .search(
                        wire.getSearch() == null
                                ? SearchRequest.NONE
                                : Fields.nested("search", wire.getSearch(), WireTrips::search))
                .build();
    }

    static TripEvent toWire(TripRequest trip) {
        TripEvent wire = new TripEvent();
        wire.setRegion(trip.region());
        wire.setId(trip.id());
        wire.setOrigin(Fields.positionRecord(trip.origin()));
        wire.setStartAt(trip.startAt());
        wire.setEndBy(trip.endBy());
        wire.setDestination(Fields.positionRecord(trip.destination()));
        wire.setRequestId(trip.requestId());
        wire.setMode(ModeOfTravel.valueOf(trip.mode().name()));
        wire.setMustVisit(trip.mustVisit());
        wire.setWishes(Fields.map(trip.wishes(), wish -> new WishRecord(wish.placeId(), wish.value())));
        wire.setSuggest(trip.suggest());
        wire.setInterests(trip.interests());
        wire.setVisitLimits(trip.visitLimits());
        wire.setBookings(Fields.map(trip.bookings(), b -> new BookingRecord(b.placeId(), b.at(), b.nights())));
        wire.setMeals(Fields.map(trip.meals(), WireTrips::mealRecord));
        wire.setNight(nightRecord(trip.night()));
        wire.setDays(Fields.map(trip.days(), WireTrips::dayRecord));
        wire.setBudget(trip.budget());
        // With suggest, null on the wire means the default cap, so "no cap" needs a number.
        boolean uncapped = trip.suggest() && trip.maxVisitsPerDay() == null;
        wire.setMaxVisitsPerDay(uncapped ? Integer.valueOf(Integer.MAX_VALUE) : trip.maxVisitsPerDay());
        wire.setMaxTravelMinutesPerDay(trip.maxTravelMinutesPerDay());
        wire.setWeights(weightsRecord(trip.weights()));
        wire.setSearch(searchRecord(trip.search()));
        return wire;
    }

    static Progress toDomain(ProgressEvent wire) {
        return new Progress(
                wire.getRegion(),
                wire.getTripId(),
                wire.getAt(),
                Fields.nested("position", wire.getPosition(), Fields::position),
                wire.getVisited(),
                wire.getDeclined());
    }

    static ProgressEvent toWire(Progress progress) {
        return new ProgressEvent(
                progress.region(),
                progress.tripId(),
                progress.at(),
                Fields.positionRecord(progress.position()),
                progress.visited(),
                progress.declined());
    }

    private static Booking booking(BookingRecord wire) {
        return new Booking(wire.getPlaceId(), wire.getAt(), wire.getNights());
    }

    private static Meal meal(MealRecord wire) {
        return new Meal(
                wire.getName(),
                Fields.time("from", wire.getFrom()),
                Fields.endTime("to", wire.getTo()),
                wire.getMinutes());
    }

    private static MealRecord mealRecord(Meal meal) {
        return new MealRecord(meal.name(), Fields.time(meal.from()), Fields.time(meal.to()), meal.minutes());
    }

    private static Night night(NightRecord wire) {
        return new Night(
                Fields.endTime("arriveBy", wire.getArriveBy()),
                wire.getRestMinutes(),
                Fields.time("leaveFrom", wire.getLeaveFrom()));
    }

    private static NightRecord nightRecord(Night night) {
        return new NightRecord(Fields.time(night.arriveBy()), night.restMinutes(), Fields.time(night.leaveFrom()));
    }

    private static Day day(DayRecord wire) {
        return new Day(
                Fields.date("date", wire.getDate()),
                wire.getLeaveFrom() == null ? null : Fields.time("leaveFrom", wire.getLeaveFrom()),
                wire.getArriveBy() == null ? null : Fields.endTime("arriveBy", wire.getArriveBy()));
    }

    private static DayRecord dayRecord(Day day) {
        return new DayRecord(
                day.date(),
                day.leaveFrom() == null ? null : Fields.time(day.leaveFrom()),
                day.arriveBy() == null ? null : Fields.time(day.arriveBy()));
    }

    private static SearchRequest search(SearchRecord wire) {
        Preset preset = wire.getPreset() == null ? null : Fields.symbol("preset", wire.getPreset(), Preset.class);
        return new SearchRequest(preset, wire.getSeed(), wire.getMillis(), wire.getGenerations());
    }

    private static SearchRecord searchRecord(SearchRequest search) {
        SearchPreset preset = search.preset() == null
                ? null
                : SearchPreset.valueOf(search.preset().name());
        return new SearchRecord(preset, search.seed(), search.millis(), search.generations());
    }

    private static Weights weights(WeightsRecord wire) {
        return new Weights(
                wire.getPerMinute(),
                wire.getPerKilometre(),
                wire.getHotelChange(),
                wire.getRepeatMeal(),
                wire.getBackToBack(),
                wire.getChange(),
                wire.getAttractionInterest(),
                wire.getAttractionPopularity(),
                wire.getAttractionCost(),
                wire.getRestaurantInterest(),
                wire.getRestaurantPopularity(),
                wire.getRestaurantCost(),
                wire.getRestaurantWait(),
                wire.getHotelInterest(),
                wire.getHotelPopularity(),
                wire.getHotelCost());
    }

    private static WeightsRecord weightsRecord(Weights weights) {
        return new WeightsRecord(
                weights.perMinute(),
                weights.perKilometre(),
                weights.hotelChange(),
                weights.repeatMeal(),
                weights.backToBack(),
                weights.change(),
                weights.attractionInterest(),
                weights.attractionPopularity(),
                weights.attractionCost(),
                weights.restaurantInterest(),
                weights.restaurantPopularity(),
                weights.restaurantCost(),
                weights.restaurantWait(),
                weights.hotelInterest(),
                weights.hotelPopularity(),
                weights.hotelCost());
    }
}
