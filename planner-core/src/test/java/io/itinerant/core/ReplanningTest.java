package io.itinerant.core;

import static io.itinerant.core.Town.at;
import static io.itinerant.core.Town.hotel;
import static io.itinerant.core.Town.ids;
import static io.itinerant.core.Town.restaurant;
import static io.itinerant.core.Town.sight;
import static io.itinerant.core.Town.stop;
import static io.itinerant.core.Town.trip;
import static io.itinerant.core.Town.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.itinerant.core.model.Booking;
import io.itinerant.core.model.Cause;
import io.itinerant.core.model.Change;
import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Event;
import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.Link;
import io.itinerant.core.model.Outcome;
import io.itinerant.core.model.Position;
import io.itinerant.core.model.Progress;
import io.itinerant.core.model.Removal;
import io.itinerant.core.model.Skipped;
import io.itinerant.core.model.Stop;
import io.itinerant.core.model.TripRequest;
import io.itinerant.core.model.Warning;
import io.itinerant.core.model.Weights;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReplanningTest {
    private final Town town = new Town()
            .add(
                    sight("a").openingHours("09:10-10:10"),
                    sight("b").openingHours("14:00-15:00"),
                    sight("c").openingHours("15:30-16:30"),
                    restaurant("r"));
    private final TripRequest.Builder request = trip("Mo 09:00", "Mo 17:00", "a", "b", "c");
    private final Itinerary first = town.plan(request);

    @Test
    void aPlanThatStillHoldsIsNotRevised() {
        assertThat(ids(first)).containsExactly("home", "a", "r", "b", "c", "home");
        town.apply(Closure.ofPlaces("town", "x", "a").during(at("Mo 10:10"), null));

        assertThat(town.replan(request, first, Cause.Type.CLOSURE, "Mo 09:30").revision())
                .isNull();
    }

    @Test
    void aClosureLeavesThePastAndTheOtherTimesAlone() {
        Outcome outcome =
                town.apply(Closure.ofPlaces("town", "x", "b")).replan(request, first, Cause.Type.CLOSURE, "Mo 11:30");
        Itinerary second = outcome.revision();

        assertThat(second.revision()).isEqualTo(2);
        assertThat(second.stops().subList(0, 2)).isEqualTo(first.stops().subList(0, 2));
        assertThat(stop(second, "c").startAt()).isEqualTo(stop(first, "c").startAt());
        assertThat(second.changes())
                .containsExactly(new Change(Change.Type.REMOVED, "b", "b is closed; dropped from Monday."));
        assertThat(outcome.hindrances()).containsExactly("x");
    }

    @Test
    void theStopThatTheTravellerIsHeadingForBecomesAPositionIfItCloses() {
        Itinerary second = town.apply(Closure.ofPlaces("town", "x", "b"))
                .replan(request, first, Cause.Type.CLOSURE, "Mo 13:55")
                .revision();

        assertThat(stop(second, "b").kind()).isEqualTo(Stop.Kind.POSITION);
        assertThat(stop(second, "b").arriveAt()).isEqualTo(at("Mo 14:00"));
        assertThat(second.skipped()).extracting(Skipped::reason).containsExactly(Skipped.Reason.CLOSED);
    }

    @Test
    void aLiftedClosureBringsTheVisitBack() {
        Itinerary second = town.apply(Closure.ofPlaces("town", "x", "b"))
                .replan(request, first, Cause.Type.CLOSURE, "Su 12:00")
                .revision();
        town.apply(new Removal(Event.Type.CLOSURE, "town", "x"));

        assertThat(ids(town.replan(request, second, Cause.Type.REOPENING, "Mo 10:00")
                        .revision()))
                .isEqualTo(ids(first));
    }

    @Test
    void aMovedVisitIsExplainedInWords() {
        town.add(sight("fort").name("Fort St. Elmo").openingHours("10:20-12:00"), hotel("h"));
        TripRequest.Builder twoDays = trip("Tu 09:00", "We 17:00", "fort").meals(List.of());
        Itinerary before = town.apply(Closure.ofPlaces("town", "x", "fort").during(at("We 00:00"), null))
                .plan(twoDays);
        town.apply(Closure.ofPlaces("town", "x", "fort").during(null, at("Tu 15:00")));

        assertThat(town.replan(twoDays, before, Cause.Type.CLOSURE, "Mo 12:00")
                        .revision()
                        .changes())
                .contains(new Change(
                        Change.Type.MOVED, "fort", "Fort St. Elmo is closed until 15:00; moved to Wednesday 10:20."));
    }

    @Test
    void aStopWhoseRoadClosedIsReroutedThoughAnotherStopNowComesBeforeIt() {
        Town shore = new Town().add(sight("near"), sight("far").openingHours("12:00-13:00"));
        shore.apply(Link.oneWay("town", "near", "far", 60), Link.oneWay("town", "far", "near", 120));
        TripRequest.Builder day = trip("Mo 09:00", "Mo 17:00", "near", "far").meals(List.of());
        Itinerary before = shore.plan(day);
        Itinerary after = shore.apply(Closure.ofLinks("town", "x", "near>far"))
                .replan(day, before, Cause.Type.CLOSURE, "Su 12:00")
                .revision();

        assertThat(ids(before)).containsExactly("home", "near", "far", "home");
        assertThat(ids(after)).containsExactly("home", "far", "near", "home");
        assertThat(after.changes())
                .filteredOn(change -> change.type() == Change.Type.REROUTED)
                .extracting(Change::detail)
                .containsExactly("The way to far on Monday takes another route, from home: 10 minutes.");
    }

    @Test
    void aBetterPlaceMustGainMoreThanTheChargeAndTheThreshold() {
        // The new restaurant gains 10 for each point of popularity above 5. The charge and the threshold are 20 each.
        request.weights(Weights.DEFAULT.toBuilder().restaurantPopularity(10).build());
        Itinerary before = town.plan(request);

        assertThat(town.add(restaurant("new").popularity(9))
                        .replan(request, before, Cause.Type.PLACE, "Su 12:00")
                        .revision())
                .isNull();
        assertThat(ids(town.add(restaurant("new").popularity(9.1))
                        .replan(request, before, Cause.Type.PLACE, "Su 12:00")
                        .revision()))
                .contains("new");
    }

    @Test
    void theOtherDaysKeepTheirOrderThoughAnyOrderWouldDo() {
        Town star = new Town().add(hotel("h"));
        for (int i = 0; i < 16; i++) {
            star.add(sight("s" + i));
        }
        TripRequest.Builder days = trip("Mo 09:00", "We 18:00").meals(List.of()).maxVisitsPerDay(5);
        Itinerary before = star.plan(days);
        star.apply(Closure.ofPlaces(
                "town", "x", ids(before).get(7), ids(before).get(8), ids(before).get(9)));
        Itinerary after =
                star.replan(days, before, Cause.Type.CLOSURE, "Su 12:00").revision();

        assertThat(ids(after)).startsWith(ids(before).subList(0, 7).toArray(String[]::new));
        assertThat(ids(after)).endsWith(ids(before).subList(12, 19).toArray(String[]::new));
    }

    @Test
    void aReportThatAgreesPublishesNothing() {
        assertThat(town.report(request, first, "Mo 10:15", "a", null).revision())
                .isNull();
        assertThat(town.report(request, first, "Mo 10:30", "r", List.of("a")).revision())
                .isNull();
    }

    @Test
    void aLateTravellerIsPickedUpWhereTheyAre() {
        Itinerary second =
                town.report(request, first, "Mo 14:30", "r", List.of("a")).revision();

        assertThat(second.stops())
                .extracting(Stop::kind, Stop::placeId)
                .containsExactly(
                        tuple(Stop.Kind.ORIGIN, "home"),
                        tuple(Stop.Kind.ATTRACTION, "a"),
                        tuple(Stop.Kind.RESTAURANT, "r"),
                        tuple(Stop.Kind.POSITION, "r"),
                        tuple(Stop.Kind.ATTRACTION, "c"),
                        tuple(Stop.Kind.DESTINATION, "home"));

        Itinerary third =
                town.report(request, second, "Mo 14:50", "b", List.of("a")).revision();
        assertThat(third.stops())
                .filteredOn(stop -> stop.kind() == Stop.Kind.POSITION)
                .extracting(Stop::placeId)
                .containsExactly("b");
    }

    @Test
    void aPlaceVisitedOffThePlanGetsNeitherAStopNorASkip() {
        Itinerary second = town.report(request, first, "Mo 10:30", "c", List.of("a", "c"), "b")
                .revision();

        assertThat(second.stops())
                .filteredOn(Stop::isVisit)
                .extracting(Stop::placeId)
                .containsExactly("a", "r");
        assertThat(second.skipped())
                .extracting(Skipped::placeId, Skipped::reason)
                .containsExactly(tuple("b", Skipped.Reason.DECLINED));
    }

    @Test
    void aTripUnderWayArrivesLateOrEndsWhereItCan() {
        town.apply(Closure.ofLinks("town", "x", "hub>home").during(at("Mo 10:00"), at("Mo 20:00")));
        Itinerary late =
                town.replan(request, first, Cause.Type.CLOSURE, "Mo 10:00").revision();
        assertThat(warnings(late)).containsExactly(Warning.Code.LATE_ARRIVAL);
        assertThat(late.stops().get(5).arriveAt()).isEqualTo(at("Mo 20:10"));

        town.apply(Closure.ofLinks("town", "x", "hub>home").during(at("Mo 10:00"), null));
        Itinerary cutOff =
                town.replan(request, late, Cause.Type.CLOSURE, "Mo 10:05").revision();
        assertThat(warnings(cutOff)).containsExactly(Warning.Code.UNREACHABLE);
        assertThat(ids(cutOff)).containsExactly("home", "a", "r", "b", "c");

        town.apply(new Removal(Event.Type.CLOSURE, "town", "x"));
        assertThat(town.replan(request, cutOff, Cause.Type.REOPENING, "Mo 16:45")
                        .revision()
                        .status())
                .isEqualTo(Itinerary.Status.COMPLETE);
    }

    @Test
    void aHotelThatClosesInTheEveningIsChangedAndOneThatClosesAtDawnIsLeftEarly() {
        town.add(hotel("h").popularity(10), hotel("h2").popularity(1));
        TripRequest.Builder night = trip("Mo 21:00", "Tu 10:00").suggest(false);
        Itinerary before = town.plan(night);
        town.apply(Closure.ofPlaces("town", "x", "h").during(at("Tu 06:00"), null));

        assertThat(ids(town.replan(night, before, Cause.Type.CLOSURE, "Mo 22:00")
                        .revision()))
                .containsExactly("home", "h", "h2", "home");
        Itinerary early =
                town.replan(night, before, Cause.Type.CLOSURE, "Tu 05:00").revision();
        assertThat(stop(early, "h").departAt()).isEqualTo(at("Tu 06:00"));
        assertThat(warnings(early)).containsExactly(Warning.Code.SHORT_REST);
    }

    @Test
    void aTravellerWhoReportsInTheEveningKeepsTheNightOffHoweverLateTheReportIsRead() {
        TripRequest.Builder night = trip("Mo 21:00", "Tu 17:00", "c").meals(List.of());
        Itinerary before = town.add(hotel("h")).plan(night);
        Progress evening = new Progress("town", "t", at("Mo 23:30"), Position.of("r"), List.of(), List.of());
        town.apply(sight("c").openingHours("04:00-06:00,12:00-15:00").build());

        for (String read : List.of("Mo 23:30", "Tu 03:30")) {
            assertThat(stop(town.report(night, before, evening, read).revision(), "c")
                            .startAt())
                    .as(read)
                    .isAfterOrEqualTo(at("Tu 12:00"));
        }
    }

    @Test
    void aClosureThatBeginsAfterTheEndStillHindersALateTraveller() {
        town.apply(
                Closure.ofLinks("town", "x", "hub>home").during(at("Mo 10:00"), at("Mo 20:00")),
                Closure.ofLinks("town", "y", "hub>home").during(at("Mo 19:00"), at("Mo 23:00")));

        assertThat(town.replan(request, first, Cause.Type.CLOSURE, "Mo 10:00").hindrances())
                .containsExactly("x", "y");
    }

    @Test
    void yesterdaysLunchIsNotTodaysWhenTheStartIsMoved() {
        Itinerary second = town.replan(trip("Tu 09:00", "Tu 17:00", "c"), first, Cause.Type.REQUEST, "Mo 14:30")
                .revision();

        assertThat(second.stops())
                .filteredOn(stop -> "lunch".equals(stop.meal()))
                .hasSize(2);
    }

    @Test
    void aStayInTheSmallHoursIsNotTheNextNightWhenTheStartIsMoved() {
        Itinerary before = town.add(hotel("h"))
                .plan(trip("Tu 02:00", "Tu 09:00").meals(List.of()).suggest(false));

        Itinerary after = town.replan(
                        trip("Tu 09:00", "We 10:00").meals(List.of()).suggest(false),
                        before,
                        Cause.Type.REQUEST,
                        "Tu 08:55")
                .revision();

        assertThat(after.stops())
                .filteredOn(stop -> stop.kind() == Stop.Kind.HOTEL)
                .hasSize(2);
    }

    @Test
    void aReportMergesEveryPositionBeforeIt() {
        Itinerary second =
                town.report(request, first, "Mo 13:50", "home", List.of("a")).revision();
        Itinerary third = town.apply(Closure.ofPlaces("town", "x", "b"))
                .replan(request, second, Cause.Type.CLOSURE, "Mo 13:55")
                .revision();
        assertThat(ids(third)).containsSequence("r", "home", "b");

        assertThat(ids(town.report(request, third, "Mo 14:30", "a", List.of("a"))
                        .revision()))
                .containsExactly("home", "a", "r", "a", "c", "home");
    }

    @Test
    void aDroppedStopSaysWhyAndWhatTakesItsPlace() {
        assertThat(town.report(request, first, "Mo 14:30", "r", List.of())
                        .revision()
                        .changes())
                .extracting(Change::detail)
                .contains("a was not visited; dropped from Monday.", "b no longer fits; dropped from Monday.");

        town.add(restaurant("r2")).apply(Closure.ofPlaces("town", "x", "r").during(at("Mo 12:15"), null));
        assertThat(town.replan(request, first, Cause.Type.CLOSURE, "Mo 08:00")
                        .revision()
                        .changes())
                .extracting(Change::detail)
                .contains("r is closed from 12:15; replaced by r2 for Monday's lunch.");
    }

    @Test
    void aBookedNightStaysKeptWhenItsHotelIsRemovedAfterwards() {
        TripRequest.Builder night = trip("Mo 21:00", "Tu 17:00", "c").meals(List.of());
        night.bookings(List.of(new Booking("h", at("Mo 22:00"), 1)));
        Itinerary before = town.add(hotel("h")).plan(night);
        town.apply(new Removal(Event.Type.PLACE, "town", "h"));

        assertThat(town.replan(night, before, Cause.Type.PLACE, "Tu 15:45").revision())
                .isNull();
    }

    @Test
    void anEditInMidTripKeepsWhatIsDone() {
        Itinerary second = town.replan(
                        trip("Mo 09:00", "Mo 17:00", "c").requestId("v2"), first, Cause.Type.REQUEST, "Mo 11:30")
                .revision();

        assertThat(ids(second)).containsExactly("home", "a", "r", "c", "home");
        assertThat(second.requestId()).isEqualTo("v2");
    }
}
