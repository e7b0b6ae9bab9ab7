package io.itinerant.formats.feeds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Removal;
import io.itinerant.formats.text.DocumentException;
import io.itinerant.formats.text.FileFormat;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The feeds are illustrative. Their road runs north for 1 km, and 3 May 2027 is a Monday. For short,
 * {@code a[x=1](b(c))} stands for {@code <a x="1"><b>c</b></a>}.
 */
class DatexTest {
    private static final Pattern TAG = Pattern.compile("\\s*([\\w:]+)(?:\\[([^]]*)])?\\(|\\)");
    private static final String LINE = "gmlLineString(posList(47 9 47.008993 9))";
    private static final String CLOSED = "TYPE(roadClosed)";
    private static final String OVERALL = "overallStartTime(2027-05-03T00:00:00+02:00)";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TYPE(roadClosed)                                                          | [CAR, BIKE]
            TYPE(carriagewayClosures) FOR(vehicleType(anyVehicle))                    | [CAR, BIKE]
            impact(trafficConstrictionType(roadBlocked))                              | [CAR, BIKE]
            impact(capacityRemaining(0.0))                                            | [CAR, BIKE]
            TYPE(laneClosures) impact(numberOfOperationalLanes(0))                    | [CAR, BIKE]
            TYPE(laneClosures) specifiedLane(allLanesCompleteCarriageway)             | [CAR, BIKE]
            TYPE(roadClosed) FOR(vehicleType(lorry) vehicleType(car))                 | [CAR]
            TYPE(roadClosed) FOR(vehicleType(lorry)) FOR(vehicleType(car))            | [CAR]
            TYPE(roadClosed) FOR(HIGHER vehicleHeight(1.2)))                          | [CAR]
            TYPE(roadClosed) applicableForTrafficType(throughTraffic)                 | [CAR] local
            TYPE(laneClosures)                                                        | [CAR] x1.5
            TYPE(carriagewayClosures) specifiedLane(laneUsage(rightLane))             | [CAR] x1.5
            TYPE(roadClosed) impact(numberOfOperationalLanes(1))                      | [CAR] x2.0
            impact(numberOfLanesRestricted(1) originalNumberOfLanes(4))               | [CAR] x1.33
            impact(numberOfLanesRestricted(1) numberOfOperationalLanes(0) originalNumberOfLanes(4)) | [CAR] x1.33
            impact(numberOfLanesRestricted(2) numberOfOperationalLanes(0) originalNumberOfLanes(2)) | [CAR, BIKE]
            TYPE(singleAlternateLineTraffic) impact(numberOfOperationalLanes(0))      | [CAR] x2.42
            temporarySpeedLimit(80.0)                                                 | [CAR] x1.25
            abnormalTrafficType(queuingTraffic)                                       | [CAR] x4.0
            impact(delays(delayTimeValue(360)))                                       | [CAR] x6.0
            impact(delays(delayBand(upToTenMinutes)))                                 | [CAR] x9.33
            temporarySpeedLimit(1.0)                                                  | not said to close or slow a road
            TYPE(laneClosures) impact(numberOfLanesRestricted(0))                     | not said to close or slow a road
            TYPE(laneClosures) specifiedLane(hardShoulder)                            | not said to close or slow a road
            TYPE(roadClosed) specifiedCarriageway(carriageway(cycleTrack))            | not said to close or slow a road
            TYPE(roadClosed) complianceOption(advisory)                               | not said to close or slow a road
            TYPE(roadClosed) FOR(vehicleType(lorry))                                  | not for ordinary cars
            TYPE(roadClosed) FOR(vehicleType(car) fuelType(diesel))                   | not for ordinary cars
            TYPE(roadClosed) FOR(vehicleType(anyVehicle) HIGHER vehicleHeight(4.5)))  | not for ordinary cars
            TYPE(roadClosed) FOR(HIGHER vehicleHeight(0.0)))                          | not for ordinary cars
            TYPE(roadClosed) applicableForTrafficType(destinedForAirport)             | not for ordinary cars
            TYPE(roadClosed) probabilityOfOccurrence(riskOf)                          | only a risk
            TYPE(roadClosed) management(lifeCycleManagement(cancel(true)))            | archived, cancelled or completed
            TYPE(roadClosed) management(lifeCycleManagement(end(true)))               | archived, cancelled or completed
            TYPE(roadClosed) management(lifeCycleManagement(end(false)))              | [CAR, BIKE]
            TYPE(overnightClosures)                                                   | closed overnight at unstated hours
            reroutingManagementType(followDiversionSigns)                             | describing a detour
            temporarySpeedLimit(fast)                                                 | unreadable
            """)
    void aRecordHasItsImpact(String fields, String expected) {
        assertThat(outcome(
                        read(feed(record("a", 1, fields, LINE, OVERALL))),
                        closure -> closure.modes()
                                + (closure.localAccess() ? " local" : "")
                                + (closure.slowdown() == null ? "" : " x" + closure.slowdown())))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gmlLineString[srsName=EPSG:4326](posList(47 9 47.1 9))                        | 47.0,9.0 > 47.1,9.0
            gmlLineString[srsName=urn:ogc:def:crs:OGC:1.3:CRS84](posList(9 47 9 47.1))    | 47.0,9.0 > 47.1,9.0
            gmlLineString[srsDimension=3](posList(47 9 400 47.1 9 410))                   | 47.0,9.0 > 47.1,9.0
            linearExtension(x(gmlLineString(srsName(WGS84 EPSG 4326) posList(47 9 47.1 9)))) | 47.0,9.0 > 47.1,9.0
            gmlLineString(posList(47 9 47.1 9)) alertCLinear(alertCDirectionCoded(both))  | 47.0,9.0 = 47.1,9.0
            tpegLinearLocation(to(@B) from(@A))                                           | 47.0,9.0 > 47.1,9.0
            tpegLinearLocation(tpegDirection(bothWays) to(@B) from(@A))                   | 47.0,9.0 = 47.1,9.0
            linearByCoordinates(directed(false) start(@A) end(@B))                        | 47.0,9.0 = 47.1,9.0
            firstDirection(openlrLocationReferencePoint(@A) openlrLastLocationReferencePoint(@B)) | 47.0,9.0 > 47.1,9.0
            STEP[index=1](location(pointByCoordinates(@A))) STEP[index=0](location(pointByCoordinates(@B))) | 47.1,9.0 > 47.0,9.0
            STEP(location(gmlLineString(posList(47 9 47.1 9)))) STEP(location(alertCLinear(x(1)))) | 47.0,9.0 > 47.1,9.0
            MEMBER(pointByCoordinates(@A)) MEMBER(pointByCoordinates(@B))                 | 4 corners; 4 corners
            pointByCoordinates(bearing(180) @A)                                           | 47.0001349,9.0 > 46.9998651,9.0
            tpegPointLocation(tpegDirection(bothWays) point(@A))                          | 4 corners
            openlrPointLocationReference(openlrCoordinates(latitude(47) longitude(9)))    | 4 corners
            x(openlrPointLocationReference(openlrGeoCoordinate(openlrCoordinate(latitude(47) longitude(9))))) | 4 corners
            openlrPointLocationReference(openlrLocationReferencePoint(@B) openlrLastLocationReferencePoint(@B)) pointByCoordinates(bearing(180) @A) | 47.0001349,9.0 > 46.9998651,9.0
            openlrPointLocationReference(openlrLocationReferencePoint(@A) openlrLastLocationReferencePoint(@B)) | IMPRECISE
            gmlMultiPolygon(gmlPolygon(exterior(posList(47 9 47.1 9 47 9.1))))            | 3 corners
            alertCLinear(specificLocation(12))                                            | located only by codes
            tpegPointLocation(tpegDirection(northBound) point(@A))                        | IMPRECISE
            pointByCoordinates(bearing(0) @A) x(carriageway(carriageway(exitSlipRoad)))   | IMPRECISE
            tpegLinearLocation(from(@A))                                                  | IMPRECISE
            gmlLineString(posList(47 9 48 9))                                             | IMPRECISE
            locationForDisplay(latitude(47) longitude(9))                                 | IMPRECISE
            linearWithinLinearElement(linearElement(gmlLineString(posList(47 9 47.1 9)))) | IMPRECISE
            firstDirection(openlrLocationReferencePoint(@A) openlrLastLocationReferencePoint(@B) openlrPositiveOffset(900)) | IMPRECISE
            gmlLineString[srsName=EPSG:25832](posList(47 9 47.1 9))                       | unreadable
            """)
    void aLocationHasItsShape(String location, String expected) {
        String fields = CLOSED + "alternativeRoute(gmlLineString(posList(1 1 1.1 1)))";

        assertThat(outcome(read(feed(record("a", 1, fields, location, OVERALL))), DatexTest::shape))
                .isEqualTo(expected.replace("IMPRECISE", FeedEntry.LeftOut.IMPRECISE.words));
    }

    /** The first line starts at 47.0 and the second at 48.0. Each is 1 km long, and takes 72 s. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TYPE(laneClosures) | lane(rightLane)          | lane(allLanesCompleteCarriageway) | 48.0 closed; 47.0 x1.5
            TYPE(laneClosures) | lane(hardShoulder)       | lane(allLanesCompleteCarriageway) | 48.0 closed
            TYPE(laneClosures) | lane(rightLane)          | lane(leftLane)                    | 47.0 x1.5; 48.0 x1.5
            TYPE(laneClosures) | lane(rightLane)          | lane(leftLane) lane(middleLane)   | 48.0 x2.0; 47.0 x1.5
            TYPE(roadClosed)   | lane(rightLane)          | x(1)                              | 48.0 closed; 47.0 x1.5
            TYPE(roadClosed)   | carriageway(cycleTrack)  | carriageway(mainCarriageway)      | 48.0 closed
            TYPE(roadClosed)   | carriageway(cycleTrack)  | lane(hardShoulder)                | not said to close or slow a road
            TYPE(roadClosed) specifiedLane(rightLane) | x(1) | lane(allLanesCompleteCarriageway) | 47.0 x1.5; 48.0 x1.5
            TYPE(roadClosed) specifiedCarriageway(exitSlipRoad) | carriageway(mainCarriageway) | carriageway(exitSlipRoad) | 48.0 closed
            TYPE(laneClosures) impact(delays(delayTimeValue(360))) | lane(rightLane) | lane(leftLane) lane(middleLane) | 47.0 x3.5; 48.0 x3.5
            """)
    void eachMemberHasItsOwnLanesAndCarriageway(String fields, String first, String second, String expected) {
        for (String member : List.of("MEMBER", "STEP")) {
            String location =
                    member + "(" + LINE + first + ") " + member + "(" + LINE.replace("47", "48") + second + ")";

            assertThat(outcome(read(feed(record("a", 1, fields, location, OVERALL))), DatexTest::startAndImpact))
                    .as(member)
                    .isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            STEP(pointByCoordinates(@A) lane(allLanesCompleteCarriageway)) STEP(pointByCoordinates(@B) lane(rightLane)) | 47.0 x1.37
            STEP(LINE lane(hardShoulder)) STEP(alertCLinear(x(1)))            | not said to close or slow a road
            MEMBER(LINE) extension(lane(rightLane))                           | 47.0 x1.5
            MEMBER(pointByCoordinates(bearing(90) @A) carriageway(exitSlipRoad)) MEMBER(pointByCoordinates(bearing(90) @B)) | 47.1 closed
            """)
    void aGroupClosesNoMoreThanItSays(String location, String expected) {
        String record = record("a", 1, CLOSED, location.replace("LINE", LINE), OVERALL);

        assertThat(outcome(read(feed(record)), DatexTest::startAndImpact)).isEqualTo(expected);
    }

    @Test
    void aStepKeepsItsOwnDirection() {
        String steps = "STEP(tpegLinearLocation(tpegDirection(bothWays) from(@A) to(@B)))"
                + " STEP(tpegLinearLocation(tpegDirection(southBound) from(@B) to(@A)))";

        assertThat(outcome(read(feed(record("a", 1, CLOSED, steps, OVERALL))), DatexTest::shape))
                .isEqualTo("47.0,9.0 = 47.1,9.0; 47.1,9.0 > 47.0,9.0");
    }

    @Test
    void aCompassDirectionTurnsTheLine() {
        String fields = CLOSED + "applicableForTrafficDirection(southBound)";

        assertThat(outcome(read(feed(record("a", 1, fields, LINE, OVERALL))), DatexTest::shape))
                .isEqualTo("47.008993,9.0 > 47.0,9.0");
    }

    /** The record lasts from Monday 00:00 to Thursday 00:00 at +02:00. The periods are in UTC. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            validPeriod(startOfPeriod(2027-05-01T00:00:00Z) endOfPeriod(2027-05-04T00:00:00Z))      | 02T22/04T00
            validPeriod(endOfPeriod(2027-05-04T00:00:00Z)) validPeriod(startOfPeriod(2027-05-03T00:00:00Z)) | 02T22/05T22
            exceptionPeriod(startOfPeriod(2027-05-03T10:00:00Z) endOfPeriod(2027-05-03T12:00:00Z))  | 02T22/03T10; 03T12/05T22
            validPeriod(NIGHTS)                                            | 02T22/03T03; 03T20/04T03; 04T20/05T03; 05T20/05T22
            validPeriod(NIGHTS DAYS(applicableDay(tuesday)))               | 04T20/05T03
            validPeriod(DAYS(applicableDay(monday) applicableDay(tuesday))) | 02T22/04T22
            validPeriod(DAYS(applicableWeek(firstWeekOfMonth) applicableMonth(may))) | 02T22/05T22
            validPeriod(DAYS(applicableMonth(june)))                       | with no dates left in the schedule
            validPeriod(DAYS(applicableWeek(secondWeekOfMonth)))           | with no dates left in the schedule
            exceptionPeriod(NIGHTS)                                        | 03T03/03T20; 04T03/04T20; 05T03/05T20
            validPeriod(recurringTimePeriodOfDay(startTimeOfPeriod(08:00:00Z) endTimeOfPeriod(09:00:00Z))) | 03T08/03T09; 04T08/04T09; 05T08/05T09
            validPeriod(DAYS(applicableDay(someday)))                      | unreadable
            validPeriod(recurringSpecialDay(specialDayType(publicHoliday))) | unreadable
            """)
    void aValidityHasItsPeriods(String periods, String expected) {
        String times = OVERALL + "overallEndTime(2027-05-06T00:00:00+02:00)" + periods;

        assertThat(outcome(
                        read(feed(record("a", 1, CLOSED, LINE, times))),
                        closure -> (closure.from() + "/" + closure.until()).replaceAll("2027-05-|:00:00Z", "")))
                .isEqualTo(expected);
    }

    @Test
    void recurringExceptionsLeaveNoEndlessClosureAfterTheLastThatIsListed() {
        String times = "overallStartTime(2025-01-01T00:00:00Z) exceptionPeriod(DAYS(applicableDay(sunday)))";

        List<ClosureFeed.Item> weeks =
                read(feed(record("a", 1, CLOSED, LINE, times))).closures();

        assertThat(weeks)
                .hasSizeBetween(49, 52)
                .allSatisfy(week -> assertThat(week.closure().until())
                        .isBefore(week.closure().from().plusSeconds(7 * 86_400)));
        assertThat(weeks.get(0).closure().id()).isEqualTo("datex:a@2027-05-02T22:00");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            validityStatus(definedByValidityTimeSpec)                   | 2027-05-03T01:00:00Z
            validityStatus(definedByValidityTimeSpec) overrunning(true) | null
            validityStatus(active)                                      | null
            validityStatus(suspended)                                   | suspended
            """)
    void theStatusOverrulesAnEndThatHasPassed(String status, String expected) {
        String record = record("a", 1, CLOSED, LINE, OVERALL + "overallEndTime(2027-05-03T01:00:00Z)")
                .replace("validity(", "validity(" + status);

        assertThat(outcome(read(feed(record)), closure -> String.valueOf(closure.until())))
                .isEqualTo(expected);
    }

    @Test
    void theHighestVersionCountsInAnyOrder() {
        String first = feed(record("a", 9, CLOSED, LINE, OVERALL));
        String ended = feed(record("a", 10, CLOSED + "lifeCycleManagement(end(true))", LINE, OVERALL));

        for (FeedImport both : List.of(read(first, ended), read(ended, first))) {
            assertThat(both.lift(read(first), List.of())).map(Removal::id).containsExactly("datex:a");
            assertThat(both.summary()).contains("Left out: 2 (", "1 replaced by a later version");
        }
    }

    @Test
    void aBrokenRecordIsNamedAndStaysClosed() {
        String good = record("b", 1, CLOSED, LINE, OVERALL);
        FeedImport before = read(feed(record("a", 1, CLOSED, LINE, OVERALL) + good));

        FeedImport now = read(feed(record("a", 2, CLOSED, LINE, OVERALL + "overallEndTime(soon)") + good));

        assertThat(now.problems()).singleElement().asString().contains("entry 1 (a): overallEndTime: \"soon\"");
        assertThat(outcome(now, Closure::id)).isEqualTo("datex:b");
        assertThat(now.lift(before, List.of())).isEmpty();
    }

    @Test
    void envelopesAreOpenedAndTheirStatusesObeyed() {
        String situation = "situation[id=s](" + record("a", 1, CLOSED, LINE, OVERALL) + ")";
        String soap = "s:Envelope[xmlns:s=urn:soap](s:Body(d2LogicalModel(payloadPublication(" + situation + "))))";
        String container = "messageContainer(payload(" + situation + ") informationManagement("
                + "elementReference(managementStatus(cancelled) reference[id=s]())))";
        String exercise = soap.replace("[id=s](", "(headerInformation(informationStatus(technicalExercise))");

        assertThat(outcome(read(xml(soap)), Closure::id)).isEqualTo("datex:a");
        assertThat(outcome(read(xml(container)), Closure::id)).isEqualTo("archived, cancelled or completed");
        assertThat(outcome(read(xml(exercise)), Closure::id)).isEqualTo("marked as a test or exercise");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            generalPublicComment(comment(values(value[lang=de](Fest) value[lang=en-GB](Fair)))) | L 1: Fair
            generalPublicComment(comment(values(value[lang=fr](Foire) value[lang=de](Fest))))   | L 1: Fest
            generalPublicComment(comment(values(value(Fest))) commentType(internalNote))        | L 1: road closed
            cause(causeType(roadMaintenance))                                  | L 1: road closed, road maintenance
            """)
    void theReasonIsTheRoadAndAComment(String fields, String expected) {
        String record = record("a", 1, CLOSED + fields, LINE + "roadInformation(roadNumber(L 1))", OVERALL);

        assertThat(outcome(read(feed(record)), Closure::reason)).isEqualTo(expected);
    }

    @Test
    void onlyAWholeSituationPublicationCanLift() {
        String whole = feed(record("a", 1, CLOSED, LINE, OVERALL));

        assertThat(read(feed("")).lift(read(whole), List.of())).hasSize(1);
        assertThat(FileFormat.of(whole.getBytes(StandardCharsets.UTF_8))).isEqualTo(FileFormat.DATEX);
        for (String other : List.of(
                whole.substring(0, whole.indexOf("</situation>")),
                xml("d2LogicalModel(exchange(keepAlive(true)))"),
                xml("payload[type=MeasuredDataPublication](publicationTime(2027-05-03T00:00:00Z))"),
                "<!DOCTYPE payload [<!ENTITY e 'roadClosed'>]>" + whole.replace("roadClosed", "&e;"))) {
            assertThatThrownBy(() -> read(other)).isInstanceOf(DocumentException.class);
        }
    }

    /** Before, the records a and b were of the situation s, and c was of t. The message ends a. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            updateMethod(snapshot)                                             | a b c
            codedExchangeProtocol(snapshotPull)                                | a b c
            codedExchangeProtocol(snapshotPull) updateMethod(allElementUpdate) | a b c
            codedExchangeProtocol(deltaPull) updateMethod(snapshot)            | a b c
            subscription(updateMethod(singleElementUpdate))                    | a
            subscription(updateMethod(allElementUpdate))                       | a b
            codedExchangeProtocol(deltaPull)                                   | a
            codedExchangeProtocol(snapshotPull) completedPaylod(false)         | a
            """)
    void aMessageOfChangesLiftsOnlyWhatItMentions(String exchange, String lifted) {
        String ended = feed(record("a", 2, CLOSED + "lifeCycleManagement(end(true))", LINE, OVERALL));
        String message = "<container>" + ended + xml("exchange(" + exchange + ")") + "</container>";

        assertThat(read(message).lift(read(twoSituations()), List.of()))
                .map(removal -> removal.id().replace("datex:", ""))
                .containsExactly(lifted.split(" "));
    }

    @ParameterizedTest
    @CsvSource({"reference[id=s], a b", "versionedReference[id=s], a b", "reference[id=c], c"})
    void aCancellationNeedsNoPayload(String reference, String lifted) {
        String message = xml("messageContainer(informationManagement(elementReference(managementStatus(closed) "
                + reference + "())))");

        for (FeedImport now : List.of(read(message), read(twoSituations(), message))) {
            assertThat(now.lift(read(twoSituations()), List.of()))
                    .map(removal -> removal.id().replace("datex:", ""))
                    .containsExactly(lifted.split(" "));
        }
    }

    private static String twoSituations() {
        return xml("payload(situation[id=s](" + record("a", 1, CLOSED, LINE, OVERALL)
                + record("b", 1, CLOSED, LINE, OVERALL) + ") situation[id=t](" + record("c", 1, CLOSED, LINE, OVERALL)
                + "))");
    }

    private static String startAndImpact(Closure closure) {
        return closure.line().get(0).lat() + (closure.slowdown() == null ? " closed" : " x" + closure.slowdown());
    }

    private static String shape(Closure closure) {
        return closure.line().isEmpty()
                ? closure.polygon().size() + " corners"
                : closure.line().stream()
                        .map(point -> point.lat() + "," + point.lon())
                        .collect(Collectors.joining(closure.bothWays() ? " = " : " > "));
    }

    /** The closures, or else why the one record was left out. */
    private static String outcome(FeedImport feed, Function<Closure, String> describe) {
        return feed.closures().isEmpty()
                ? feed.summary().replaceFirst(".*Left out: 1 \\(1 (.*)\\)\\.", "$1")
                : feed.closures().stream()
                        .map(item -> describe.apply(item.closure()))
                        .collect(Collectors.joining("; "));
    }

    private static FeedImport read(String... files) {
        FeedImport feed = new FeedImport(
                FeedFormat.DATEX,
                new FeedSettings("r", "datex:", ZoneId.of("Europe/Berlin"), LocalDate.of(2027, 5, 3)));
        for (String file : files) {
            feed.read("feed.xml", file);
        }
        return feed;
    }

    private static String record(String id, int version, String fields, String location, String times) {
        return "situationRecord[id=%s version=%d](validity(validityTimeSpecification(%s)) locationReference(%s) %s)"
                .formatted(id, version, times, location, fields);
    }

    private static String feed(String records) {
        return xml("payload[xmlns=http://datex2.eu/schema/3/d2Payload type=sit:SituationPublication lang=de]("
                + "publicationTime(2027-05-03T08:00:00Z) situation[id=s](" + records + "))");
    }

    private static String xml(String shorthand) {
        String text = shorthand
                .replace("TYPE", "roadOrCarriagewayOrLaneManagementType")
                .replace("FOR", "forVehiclesWithCharacteristicsOf")
                .replace("HIGHER", "heightCharacteristic(comparisonOperator(greaterThan)")
                .replace("STEP", "locationContainedInItinerary")
                .replace("MEMBER", "locationContainedInGroup")
                .replace("DAYS", "recurringDayWeekMonthPeriod")
                .replace("NIGHTS", "recurringTimePeriodOfDay(startTimeOfPeriod(22:00:00) endTimeOfPeriod(05:00:00))")
                .replace("@A", "pointCoordinates(latitude(47) longitude(9))")
                .replace("@B", "pointCoordinates(latitude(47.1) longitude(9))");
        Deque<String> open = new ArrayDeque<>();
        return TAG.matcher(text).replaceAll(tag -> {
            if (tag.group(1) == null) {
                return "</" + open.pop() + ">";
            }
            open.push(tag.group(1));
            String attributes = tag.group(2) == null ? "" : " " + tag.group(2).replaceAll("=(\\S+)", "='$1'");
            return "<" + tag.group(1) + attributes + ">";
        });
    }
}
