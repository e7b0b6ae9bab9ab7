package io.itinerant.formats.avro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.itinerant.core.model.Booking;
import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Day;
import io.itinerant.core.model.Event;
import io.itinerant.core.model.InvalidFieldException;
import io.itinerant.core.model.Link;
import io.itinerant.core.model.Location;
import io.itinerant.core.model.Meal;
import io.itinerant.core.model.Night;
import io.itinerant.core.model.Place;
import io.itinerant.core.model.Position;
import io.itinerant.core.model.Preset;
import io.itinerant.core.model.Progress;
import io.itinerant.core.model.Region;
import io.itinerant.core.model.SearchRequest;
import io.itinerant.core.model.TravelMode;
import io.itinerant.core.model.TripRequest;
import io.itinerant.core.model.Weights;
import io.itinerant.core.model.Wish;
import io.itinerant.schemas.BookingRecord;
import io.itinerant.schemas.ClosureEvent;
import io.itinerant.schemas.DayRecord;
import io.itinerant.schemas.LatLon;
import io.itinerant.schemas.LinkEvent;
import io.itinerant.schemas.MealRecord;
import io.itinerant.schemas.NightRecord;
import io.itinerant.schemas.PlaceEvent;
import io.itinerant.schemas.PlaceKind;
import io.itinerant.schemas.PositionRecord;
import io.itinerant.schemas.ProgressEvent;
import io.itinerant.schemas.RegionEvent;
import io.itinerant.schemas.SearchRecord;
import io.itinerant.schemas.TripEvent;
import io.itinerant.schemas.WeightsRecord;
import io.itinerant.schemas.WishRecord;
import io.itinerant.schemas.serde.RegistrySerde;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.io.EncoderFactory;
import org.apache.avro.specific.SpecificDatumReader;
import org.apache.avro.specific.SpecificDatumWriter;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class WireEventsTest {
    private static final Instant START = Instant.parse("2027-05-03T07:00:00Z");
    private static final Instant END = START.plusSeconds(86_400);
    private static final Location HERE = new Location(35.9, 14.5);
    private static final Location THERE = new Location(36.0, 14.3);

    /** Every field differs from its default and from its neighbours, so that a swap shows. */
    static Stream<Event> events() {
        return Stream.of(
                new Region("r", ZoneId.of("Europe/Malta"), "Malta", "MT", "EUR", "10:00-16:00", Region.Travel.LINKS),
                new Place(
                        "r",
                        "p/1",
                        Place.Kind.HOTEL,
                        "赤崁樓",
                        HERE,
                        "West",
                        List.of("a", "b"),
                        7.5,
                        12,
                        45,
                        10,
                        "24/7",
                        true),
                new Link("r", "l", "a", "b", 90, 1200.5, true),
                new Closure(
                        "r",
                        "c",
                        START,
                        END,
                        "works",
                        List.of("p"),
                        List.of("l"),
                        List.of(1L << 40),
                        List.of(HERE, THERE),
                        false,
                        List.of(THERE, HERE, THERE)),
                new Progress("r", "t", START, Position.of(HERE), List.of(), List.of("d")),
                new Progress("r", "t", START, Position.of("p"), null, List.of()),
                trip().build(),
                trip().requestId("q")
                        .destination(Position.of(THERE))
                        .mode(TravelMode.FOOT)
                        .mustVisit(List.of("m"))
                        .wishes(List.of(new Wish("w", 3.5), new Wish("v", null)))
                        .suggest(true)
                        .interests(List.of("i"))
                        .visitLimits(Map.of("x", 0))
                        .bookings(List.of(new Booking("h", END, 2)))
                        .meals(List.of(new Meal("tea", LocalTime.of(15, 0, 30), LocalTime.of(16, 0), 20)))
                        .night(new Night(LocalTime.of(1, 0), 400, LocalTime.of(9, 0)))
                        .days(List.of(
                                new Day(LocalDate.of(2027, 5, 4), LocalTime.of(6, 0), LocalTime.of(21, 0)),
                                new Day(LocalDate.of(2027, 5, 5), null, null)))
                        .budget(99.0)
                        .maxVisitsPerDay(3)
                        .maxTravelMinutesPerDay(200)
                        .weights(new Weights(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16))
                        .search(new SearchRequest(Preset.PAPER, 5L, 100, 20))
                        .build());
    }

    @ParameterizedTest
    @MethodSource("events")
    void anEventSurvivesTheWire(Event event) {
        SpecificRecord wire = WireEvents.toWire(event);
        assertThat(wire.getSchema()).isEqualTo(WireEvents.schemaOf(event.type()));
        assertThat(WireEvents.toDomain(throughBytes(WireEvents.classOf(event.type()), wire)))
                .isEqualTo(event);
    }

    @ParameterizedTest
    @MethodSource("events")
    void eachPlainValueIsInTheFieldOfItsOwnName(Event event) throws ReflectiveOperationException {
        SpecificRecord wire = WireEvents.toWire(event);
        for (Schema.Field field : wire.getSchema().getFields()) {
            Object value = wire.get(field.pos());
            if (value instanceof String
                    || value instanceof Number
                    || value instanceof Boolean
                    || value instanceof Instant) {
                assertThat(event.getClass().getMethod(field.name()).invoke(event))
                        .as(field.name())
                        .hasToString(value.toString());
            }
        }
    }

    @Test
    void theSchemasDefaultsAreTheDomains() {
        assertThat(WireEvents.toDomain(
                        RegionEvent.newBuilder().setId("r").setTimeZone("UTC").build()))
                .isEqualTo(Region.of("r", ZoneId.of("UTC"), Region.Travel.STRAIGHT_LINE));
        assertThat(WireEvents.toDomain(PlaceEvent.newBuilder()
                        .setRegion("r")
                        .setId("p")
                        .setKind(PlaceKind.HOTEL)
                        .build()))
                .isEqualTo(Place.builder("r", "p", Place.Kind.HOTEL).build());
        assertThat(WireEvents.toDomain(LinkEvent.newBuilder()
                        .setRegion("r")
                        .setFrom("a")
                        .setTo("b")
                        .setSeconds(5)
                        .build()))
                .isEqualTo(Link.oneWay("r", "a", "b", 5));
        assertThat(WireEvents.toDomain(ClosureEvent.newBuilder()
                        .setRegion("r")
                        .setId("c")
                        .setPlaceIds(List.of("p"))
                        .build()))
                .isEqualTo(Closure.ofPlaces("r", "c", "p"));
        assertThat(WireEvents.toDomain(wireTrip().build())).isEqualTo(trip().build());
        TripEvent emptyParts = wireTrip()
                .setNight(NightRecord.newBuilder().build())
                .setWeights(WeightsRecord.newBuilder().build())
                .setSearch(SearchRecord.newBuilder().build())
                .build();
        assertThat(WireEvents.toDomain(emptyParts)).isEqualTo(trip().build());
    }

    @Test
    void defaultsThatDependOnOtherFieldsFollowThem() {
        TripRequest trip = (TripRequest) WireEvents.toDomain(
                wireTrip().setMustVisit(List.of("m")).setMeals(List.of()).build());
        assertThat(trip.suggest()).isFalse();
        assertThat(trip.maxVisitsPerDay()).isNull();
        assertThat(trip.meals()).isEmpty();
    }

    @Test
    void anEveningMayEndAtTwentyFourHundredButAMorningCannotStartThen() {
        TripRequest trip = (TripRequest) WireEvents.toDomain(wireTrip()
                .setNight(NightRecord.newBuilder()
                        .setArriveBy("24:00")
                        .setRestMinutes(1)
                        .setLeaveFrom("08:00")
                        .build())
                .build());
        assertThat(trip.night().arriveBy()).isEqualTo(LocalTime.MIDNIGHT);
        assertThatThrownBy(() -> WireEvents.toDomain(wireTrip()
                        .setNight(NightRecord.newBuilder()
                                .setArriveBy("23:00")
                                .setRestMinutes(1)
                                .setLeaveFrom("24:00")
                                .build())
                        .build()))
                .hasMessageStartingWith("night.leaveFrom: ");
    }

    static Stream<Arguments> nonsense() {
        MealRecord lunch = MealRecord.newBuilder()
                .setName("lunch")
                .setFrom("11:00")
                .setTo("13:00")
                .setMinutes(60)
                .build();
        return Stream.of(
                Arguments.of(
                        "timeZone",
                        RegionEvent.newBuilder()
                                .setId("r")
                                .setTimeZone("Mars/Olympus")
                                .build()),
                Arguments.of(
                        "kind",
                        PlaceEvent.newBuilder()
                                .setRegion("r")
                                .setId("p")
                                .setKind(PlaceKind.UNKNOWN)
                                .build()),
                Arguments.of(
                        "seconds",
                        LinkEvent.newBuilder()
                                .setRegion("r")
                                .setFrom("a")
                                .setTo("b")
                                .setSeconds(-1)
                                .setMeters(0.0)
                                .setBothWays(false)
                                .build()),
                Arguments.of(
                        "line[1].lat",
                        ClosureEvent.newBuilder()
                                .setRegion("r")
                                .setId("c")
                                .setLine(List.of(new LatLon(0.0, 0.0), new LatLon(Double.NaN, 0.0)))
                                .build()),
                Arguments.of(
                        "position.placeId",
                        ProgressEvent.newBuilder()
                                .setRegion("r")
                                .setTripId("t")
                                .setAt(START)
                                .setPosition(new PositionRecord())
                                .setDeclined(List.of())
                                .build()),
                Arguments.of("endBy", wireTrip().setEndBy(START.minusSeconds(1)).build()),
                Arguments.of(
                        "destination.location.lon",
                        wireTrip()
                                .setDestination(new PositionRecord(null, new LatLon(0.0, 181.0)))
                                .build()),
                Arguments.of(
                        "meals[1].from",
                        wireTrip()
                                .setMeals(List.of(
                                        lunch,
                                        MealRecord.newBuilder()
                                                .setName("tea")
                                                .setFrom("4pm")
                                                .setTo("17:00")
                                                .setMinutes(9)
                                                .build()))
                                .build()),
                Arguments.of(
                        "night.arriveBy",
                        wireTrip()
                                .setNight(NightRecord.newBuilder()
                                        .setArriveBy("25:00")
                                        .setRestMinutes(1)
                                        .setLeaveFrom("08:00")
                                        .build())
                                .build()),
                Arguments.of(
                        "days[0].date",
                        wireTrip()
                                .setDays(List.of(DayRecord.newBuilder()
                                        .setDate(LocalDate.ofEpochDay(Integer.MAX_VALUE))
                                        .build()))
                                .build()),
                Arguments.of(
                        "bookings[0].nights",
                        wireTrip()
                                .setBookings(List.of(BookingRecord.newBuilder()
                                        .setPlaceId("h")
                                        .setAt(START)
                                        .setNights(0)
                                        .build()))
                                .build()),
                Arguments.of(
                        "wishes[0].value",
                        wireTrip()
                                .setWishes(List.of(WishRecord.newBuilder()
                                        .setPlaceId("w")
                                        .setValue(Double.POSITIVE_INFINITY)
                                        .build()))
                                .build()),
                Arguments.of(
                        "weights.change",
                        wireTrip()
                                .setWeights(
                                        WeightsRecord.newBuilder().setChange(-1).build())
                                .build()),
                Arguments.of(
                        "search.millis",
                        wireTrip()
                                .setSearch(
                                        SearchRecord.newBuilder().setMillis(0).build())
                                .build()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("nonsense")
    void nonsenseIsRefusedWithItsFullPath(String field, SpecificRecord wire) {
        assertThatThrownBy(() -> WireEvents.toDomain(wire))
                .isInstanceOfSatisfying(
                        InvalidFieldException.class, e -> assertThat(e.field()).isEqualTo(field));
    }

    @BeforeAll
    static void trustTheGeneratedClasses() {
        RegistrySerde.trustGeneratedClasses();
    }

    static <T extends SpecificRecord> T throughBytes(Class<T> type, SpecificRecord record) {
        RegistrySerde.trustGeneratedClasses();
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            new SpecificDatumWriter<>(type)
                    .write(type.cast(record), EncoderFactory.get().directBinaryEncoder(bytes, null));
            return new SpecificDatumReader<>(type)
                    .read(null, DecoderFactory.get().binaryDecoder(bytes.toByteArray(), null));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static TripRequest.Builder trip() {
        return TripRequest.builder("r", "t", Position.of("o"), START, END);
    }

    private static TripEvent.Builder wireTrip() {
        return TripEvent.newBuilder()
                .setRegion("r")
                .setId("t")
                .setOrigin(new PositionRecord("o", null))
                .setStartAt(START)
                .setEndBy(END);
    }
}
