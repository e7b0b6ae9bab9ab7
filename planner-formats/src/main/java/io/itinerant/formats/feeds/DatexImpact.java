package io.itinerant.formats.feeds;

import static io.itinerant.formats.feeds.DatexElements.find;
import static io.itinerant.formats.feeds.DatexElements.findOutside;
import static io.itinerant.formats.feeds.DatexElements.number;

import io.itinerant.formats.text.DocumentNode;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;

/** What a DATEX II record does to the traffic at one of its locations. Where its fields disagree, the milder one counts. */
final class DatexImpact {
    private static final Slowdown NONE = new Slowdown(1, false, 0, 0);
    private static final Set<String> MEMBERS = Set.of(DatexElements.GROUP_MEMBER, DatexElements.ITINERARY_STEP);
    private static final String ALL_LANES = "alllanescompletecarriageway";
    private static final Set<String> CLOSURES =
            Set.of("roadclosed", "carriagewayclosures", "closedpermanentlyforthewinter", "overnightclosures");
    private static final Set<String> LANE_CLOSURES = Set.of("laneclosures", "donotusespecifiedlanesorcarriageways");
    private static final Set<String> NOT_DRIVEN = Set.of(
            "hardshoulder",
            "emergencylane",
            "escapelane",
            "verge",
            "centralreservation",
            "layby",
            "buslane",
            "busstop",
            "cyclelane",
            "cycletrack",
            "footpath");
    private static final Map<String, Double> JAM_FACTORS =
            Map.of("stationarytraffic", 10.0, "queuingtraffic", 4.0, "slowtraffic", 2.0, "heavytraffic", 1.2);
    private static final Map<String, Integer> BAND_MINUTES = Map.of(
            "uptotenminutes", 10,
            "betweentenminutesandthirtyminutes", 30,
            "betweenthirtyminutesandonehour", 60,
            "betweenonehourandthreehours", 180,
            "betweenthreehoursandsixhours", 360,
            "longerthansixhours", 360);
    /** Publishers write a lower limit where they do not know it. */
    private static final double MIN_LIMIT_KPH = 5;

    private final DocumentNode record;
    private final DocumentNode impact;
    private final String management;
    private final String constriction;
    private final List<String> lanes;
    private final List<String> carriageways;
    /** Whether the record is about other carriageways of its group than this member's. */
    private final boolean exempt;

    /** @param member one of the locations in {@code whole}, or that itself */
    DatexImpact(DocumentNode record, DocumentNode whole, DocumentNode member) {
        this.record = record;
        impact = record.get("impact");
        management = management(record);
        constriction = impact.get("trafficConstrictionType")
                .or(record.get("trafficConstrictionType"))
                .word();
        List<DocumentNode> specifiedLanes = record.get("specifiedLane").list();
        lanes = names(
                specifiedLanes.isEmpty() ? located(whole, member, "lane") : specifiedLanes, "laneUsage", "laneNumber");
        List<String> specified = names(record.get("specifiedCarriageway").list(), "carriageway");
        List<String> own = names(located(whole, member, "carriageway"), "carriageway");
        carriageways = specified.isEmpty() ? own : specified;
        exempt = !member.equals(whole) && !own.isEmpty() && Collections.disjoint(own, carriageways);
    }

    static boolean isOvernight(DocumentNode record) {
        return management(record).equals("overnightclosures");
    }

    private static String management(DocumentNode record) {
        return record.get("roadOrCarriagewayOrLaneManagementType").word();
    }

    /** A slowdown that is none if the record hinders no car. */
    RoadImpact impact() {
        if (exempt || isBesideTheRoad(carriageways)) {
            return NONE;
        } else if (!closes()) {
            return slowdown();
        } else if (record.get("complianceOption").word().equals("advisory")) {
            return NONE;
        }
        boolean bikes = DatexVehicles.includeBikes(record);
        return DatexVehicles.areThroughTraffic(record)
                ? new RoadImpact.LocalAccess(false)
                : new RoadImpact.Closed(bikes, false);
    }

    boolean closes() {
        OptionalDouble open = operationalLanes();
        if (open.orElse(0) > 0 || !(lanes.isEmpty() || lanes.contains(ALL_LANES))) {
            return false;
        }
        return saysClosed()
                || (LANE_CLOSURES.contains(management) && lanes.contains(ALL_LANES))
                || (open.isPresent()
                        && number(impact, "numberOfLanesRestricted").orElse(1) > 0
                        && !alternates())
                || (number(impact, "capacityRemaining").orElse(1) == 0 && !alternates());
    }

    /** Whether it holds in both directions, whichever way its location runs. */
    boolean isBothWays() {
        return constriction.equals("roadblocked")
                || alternates()
                || DatexElements.saysBothWays(record, "applicableForTrafficDirection");
    }

    DocumentNode direction() {
        List<DocumentNode> directions =
                record.get("applicableForTrafficDirection").list();
        return directions.size() == 1 ? directions.get(0) : record.get();
    }

    boolean isOneCarriageway() {
        return management.equals("carriagewayclosures") || constriction.equals("carriagewayblocked");
    }

    /** Whether it is on a slip road or the like, which a point does not tell from the main road. */
    boolean isOffMainCarriageway() {
        return carriageways.stream().anyMatch(name -> name.matches(".*(slip|parallel|connecting|service).*"));
    }

    /** A count of 0 is not believed if the other counts leave a lane open, and nothing else says that it is closed. */
    private OptionalDouble operationalLanes() {
        OptionalDouble open = number(impact, "numberOfOperationalLanes");
        double original = number(impact, "originalNumberOfLanes").orElse(0);
        double left = original - number(impact, "numberOfLanesRestricted").orElse(original);
        return open.orElse(1) == 0 && left > 0 && !saysClosed() ? OptionalDouble.of(left) : open;
    }

    private boolean saysClosed() {
        return CLOSURES.contains(management) || constriction.matches("(road|carriageway)blocked");
    }

    private boolean alternates() {
        return management.equals("singlealternatelinetraffic")
                || record.get("generalNetworkManagementType")
                        .word()
                        .matches("temporarytrafficlights|trafficbeingmanuallydirected");
    }

    private Slowdown slowdown() {
        double limit = number(record, "temporarySpeedLimit").orElse(0);
        DocumentNode delays = impact.get("delays");
        double seconds = number(delays, "delayTimeValue")
                .orElse(60 * BAND_MINUTES.getOrDefault(delays.get("delayBand").word(), 0));
        double jam = JAM_FACTORS.getOrDefault(record.get("abnormalTrafficType").word(), 1.0);
        int minutes = (int) Math.ceil(seconds / 60);
        // A stated delay is that of all the members together, so their lanes must not set them apart.
        double ratio = minutes > 0 ? 1 : Math.max(jam, laneRatio());
        return new Slowdown(ratio, alternates(), limit < MIN_LIMIT_KPH ? 0 : limit, minutes);
    }

    private double laneRatio() {
        OptionalDouble restricted = number(impact, "numberOfLanesRestricted");
        double original = number(impact, "originalNumberOfLanes").orElse(0);
        double closed = restricted.orElse(0);
        double open = operationalLanes().orElse(Math.max(0, original - closed));
        if (restricted.isEmpty()) {
            closed = Math.max(0, original - open);
        }
        if (closed > 0) {
            return Slowdown.laneRatio(open, closed);
        }
        boolean narrowed = saysClosed()
                || LANE_CLOSURES.contains(management)
                || management.equals("contraflow")
                || constriction.matches("lanesblocked|.*partiallyobstructed");
        long named = lanes.stream().filter(lane -> !NOT_DRIVEN.contains(lane)).count();
        return !narrowed || restricted.isPresent() || isBesideTheRoad(lanes)
                ? 1
                : Slowdown.laneRatio(open, (double) named);
    }

    private static boolean isBesideTheRoad(List<String> parts) {
        return !parts.isEmpty() && NOT_DRIVEN.containsAll(parts);
    }

    /** The member's own, else those that the group names for all its members. */
    private static List<DocumentNode> located(DocumentNode whole, DocumentNode member, String name) {
        List<DocumentNode> own = find(member, name);
        return own.isEmpty() ? findOutside(MEMBERS, whole, name) : own;
    }

    /** Version 2 has a bare value where version 3 has an element with one of these fields. */
    private static List<String> names(List<DocumentNode> parts, String... fields) {
        return parts.stream()
                .map(part -> part.get(fields).or(part).word())
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }
}
