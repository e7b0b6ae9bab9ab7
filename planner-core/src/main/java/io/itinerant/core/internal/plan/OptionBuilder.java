package io.itinerant.core.internal.plan;

import io.itinerant.core.internal.objective.Objective;
import io.itinerant.core.internal.objective.Rank;
import io.itinerant.core.internal.rules.DueMeal;
import io.itinerant.core.internal.rules.DueNight;
import io.itinerant.core.internal.rules.StopKey;
import io.itinerant.core.internal.rules.Trip;
import io.itinerant.core.internal.rules.TripCalendar;
import io.itinerant.core.internal.tour.Option;
import io.itinerant.core.internal.tour.Periods;
import io.itinerant.core.internal.tour.Problem;
import io.itinerant.core.model.Place;
import io.itinerant.core.model.Stop;
import io.itinerant.core.travel.Router;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns opening hours, closures, meal windows and bookings into the search's options. */
final class OptionBuilder {
    private static final int[] NO_SLOTS = {};

    /** Steers a must-visit into the daytime wherever there is room. It is no part of fitness. */
    private static final double NIGHT_CHARGE = 100;

    /** The times of an {@link Option}, and what the search is charged for them. */
    private record Window(int period, int open, int close, int duration, int release, double charge) {}

    private final Horizon horizon;
    private final Trip trip;
    private final SlotIndex slots;
    private final Set<StopKey> planned;
    private final Set<@Nullable String> plannedPlaces = new HashSet<>();
    private final LocalDate firstDay;
    private final int[] periodStart;
    private final int[] allowance;

    /** By period, when the night before it ends and when the one after it begins. */
    private final int[] morning;

    private final int[] bedtime;
    private final List<Option> options = new ArrayList<>();

    /** Keeping one of the {@code planned} stops saves the change charge. A day with an allowance has no sightseeing. */
    OptionBuilder(Horizon horizon, SlotIndex slots, Set<StopKey> planned, int[] allowance) {
        this.allowance = allowance;
        this.horizon = horizon;
        this.trip = horizon.trip;
        this.slots = slots;
        this.planned = planned;
        planned.forEach(key -> plannedPlaces.add(key.placeId()));
        TripCalendar calendar = trip.calendar;
        firstDay = calendar.dayOf(horizon.second(horizon.ready));
        LocalDate lastDay = calendar.dayOf(Math.max(trip.end(), horizon.second(horizon.ready)));
        periodStart = firstDay.minusDays(1)
                .datesUntil(lastDay.plusDays(1))
                .mapToInt(day -> horizon.since(calendar.endOf(day)))
                .toArray();
        morning = new int[periodStart.length - 1];
        bedtime = new int[morning.length];
        for (int period = 0; period < morning.length; period++) {
            DueNight before = calendar.nightAfter(firstDay.plusDays(period - 1L));
            DueNight after = calendar.nightAfter(firstDay.plusDays(period));
            morning[period] = before == null ? -Router.NO_ROUTE : horizon.since(before.leaveFrom());
            bedtime[period] = after == null ? Router.NO_ROUTE : horizon.since(after.arriveBy());
        }
        int ready = horizon.ready;
        options.add(Option.endPoint(Problem.START, horizon.past.last().kind(), 0, ready, ready));
        options.add(
                Option.endPoint(Problem.END, Stop.Kind.DESTINATION, periodStart.length - 2, ready, horizon.deadline));
    }

    List<Option> options() {
        return options;
    }

    Periods periods() {
        int[] evening = firstDay.datesUntil(firstDay.plusDays(periodStart.length - 1L))
                .mapToInt(day -> horizon.since(trip.calendar.at(day, TripCalendar.EVENING)))
                .toArray();
        return new Periods(trip.start(), periodStart, evening);
    }

    void addAttraction(int node, Place place) {

        for (Horizon.Appointment ticket : horizon.appointments) {
            if (ticket.place().id().equals(place.id())) {
                addVisit(node, place, ticket.start(), ticket.start(), slots.of(ticket), 0);
            }
        }
        if (!trip.request.suggest() && !trip.asked.contains(place.id())) {
            return;
        }
        int before = options.size();
        addVisits(node, place, true);
        if (options.size() == before && trip.asked.contains(place.id())) {
            addVisits(node, place, false);
        }
    }

    /** A night without a hotel is for rest too, but for a wish that has no other time and a must-visit that finds none. */
    private void addVisits(int node, Place place, boolean byDay) {
        boolean must = trip.request.mustVisit().contains(place.id());
        int seconds = Trip.visitSeconds(place);
        long[] spans = trip.availability.spans(place);
        for (int i = 0; i < spans.length; i += 2) {
            int last = Math.min(
                    horizon.since(trip.availability.lastStart(place, spans[i + 1], seconds)),
                    horizon.since(trip.end()) - seconds);
            for (int open = Math.max(horizon.since(spans[i]), horizon.ready); open <= last; ) {
                int close = Math.min(last, nextCut(place, open) - 1);
                int period = periodOf(open);
                int from = byDay ? Math.max(open, morning[period]) : open;
                int until = byDay ? Math.min(close, bedtime[period] - seconds) : close;
                boolean sightseeing = period >= allowance.length || allowance[period] == 0;
                if (sightseeing && from <= until) {
                    addVisit(node, place, from, until, -1, 0);
                }
                if (sightseeing && must && (from > open || until < close)) {
                    addVisit(node, place, open, close, -1, NIGHT_CHARGE);
                }
                open = close + 1;
            }
        }
    }

    /** The next start that is on another day, or spans other meals. */
    private int nextCut(Place place, int start) {
        int cut = periodStart[periodOf(start) + 1];
        for (DueMeal meal : place.mealOnSite() ? trip.calendar.meals() : List.<DueMeal>of()) {
            int first = horizon.since(meal.closes()) - Trip.visitSeconds(place);
            int after = horizon.since(meal.opens()) + 1;
            if (first < after && after > start) {
                cut = Math.min(cut, first > start ? first : after);
            }
        }
        return cut;
    }

    private void addVisit(int node, Place place, int open, int close, int bookingSlot, double charge) {
        int seconds = Trip.visitSeconds(place);
        int[] meals = !place.mealOnSite()
                ? NO_SLOTS
                : trip.calendar.meals().stream()
                        .filter(meal -> meal.isSpannedBy(horizon.second(open), horizon.second(open + seconds)))
                        .mapToInt(slots::of)
                        .toArray();
        if (meals.length > 0 && Arrays.stream(meals).anyMatch(slot -> slot < 0)) {
            return;
        }
        int[] filled = bookingSlot < 0
                ? meals
                : IntStream.concat(IntStream.of(bookingSlot), Arrays.stream(meals))
                        .toArray();
        long priority = meals.length * Rank.MEAL + (bookingSlot < 0 ? 0 : Rank.BOOKING);
        int period = periodOf(open);
        StopKey key = new StopKey(Stop.Kind.ATTRACTION, place.id(), firstDay.plusDays(period), null);
        add(node, place, key, new Window(period, open, close, seconds, open, charge), priority, filled);
    }

    void addRestaurant(int node, Place place) {
        long[] spans = trip.availability.spans(place);

        for (DueMeal meal : horizon.meals) {
            int seconds = Trip.mealSeconds(place, meal);
            StopKey key = new StopKey(Stop.Kind.RESTAURANT, place.id(), meal.date(), meal.name());
            int slot = slots.of(meal);
            for (Horizon.Appointment table : horizon.appointments) {
                if (table.place().id().equals(place.id()) && meal.equals(table.meal())) {
                    int at = table.start();
                    add(
                            node,
                            place,
                            key,
                            new Window(periodOf(at), at, at, seconds, at, 0),
                            Rank.MEAL + Rank.BOOKING,
                            slot);
                }
            }
            for (int i = 0; i < spans.length && spans[i] <= meal.closes(); i += 2) {
                int open = Math.max(horizon.ready, horizon.since(Math.max(spans[i], meal.opens())));
                int close = horizon.since(
                        Math.min(trip.availability.lastStart(place, spans[i + 1], seconds), meal.closes()));
                if (open <= close) {
                    add(node, place, key, new Window(periodOf(open), open, close, seconds, open, 0), Rank.MEAL, slot);
                }
            }
        }
    }

    void addStay(int node, Place hotel, DueNight night, HotelStays.Conditions stay) {
        StopKey key = new StopKey(Stop.Kind.HOTEL, hotel.id(), night.date(), null);
        int period = periodOf(horizon.since(night.middle()) - 1);
        long[] spans = trip.availability.spans(hotel);
        for (int i = 0; i < spans.length; i += 2) {
            int open = Math.max(Math.max(stay.arriveFrom(), periodStart[period] + 1), horizon.since(spans[i]));
            int close = Math.min(
                    stay.arriveBy(), horizon.since(trip.availability.lastStart(hotel, spans[i + 1], stay.rest())));
            if (open <= close && stay.leaveFrom() <= horizon.since(spans[i + 1])) {
                Window window = new Window(period, open, close, stay.rest(), stay.leaveFrom(), 0);
                add(node, hotel, key, window, Rank.NIGHT + stay.booked(), slots.of(night));
            }
        }
    }

    /** Adds one option for each step that the stop's value takes in the window. */
    private void add(int node, Place place, StopKey key, Window window, long priority, int... filled) {
        Objective objective = trip.objective;
        double kept = plannedPlaces.contains(place.id()) && planned.contains(key) ? objective.changeCharge() : 0;
        for (int open = window.open; open <= window.close; ) {
            long start = horizon.second(open);
            int close =
                    (int) Math.min(window.close, Math.max(start, objective.nextStep(place, start) - 1) - trip.start());
            double value = objective.value(place, start) + kept - window.charge;
            options.add(new Option(
                    node,
                    key.kind(),
                    window.period,
                    open,
                    close,
                    window.duration,
                    window.release,
                    value,
                    place.cost(),
                    priority,
                    filled));
            open = close + 1;
        }
    }

    private int periodOf(int time) {
        int found = Arrays.binarySearch(periodStart, time);
        return Math.max(0, Math.min(periodStart.length - 2, found >= 0 ? found : -found - 2));
    }
}
