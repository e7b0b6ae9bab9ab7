package io.itinerant.formats.feeds;

import static io.itinerant.formats.feeds.DatexElements.find;
import static io.itinerant.formats.feeds.DatexElements.number;
import static io.itinerant.formats.feeds.DatexElements.words;

import io.itinerant.core.model.Location;
import io.itinerant.formats.feeds.FeedEntry.Section;
import io.itinerant.formats.text.DocumentNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/** Where a DATEX II record has which impact. Each member of a group or an itinerary has its own lanes and carriageway. */
final class DatexLocations {
    private static final Comparator<RoadImpact> MILDEST_FIRST = Comparator.comparingDouble(impact ->
            impact.isNone() ? 0 : impact instanceof Slowdown slowdown ? slowdown.laneRatio() : Double.MAX_VALUE);

    private static final String[] DIRECTIONS = {
        "tpegDirection",
        "tpegDirectionRoad",
        "alertCDirectionCoded",
        "alertCAffectedDirection",
        "directionRelativeOnLinearSection",
        "directionBoundOnLinearSection",
        "directionOnLinearSection",
        "directionRelativeAtPoint",
        "directionBoundAtPoint",
        "directionAtPoint"
    };

    private final DocumentNode record;
    private final DocumentNode whole;

    DatexLocations(DocumentNode record, DocumentNode whole) {
        this.record = record;
        this.whole = whole;
    }

    /** Reads no coordinates. */
    boolean hindersNobody() {
        return members(whole)
                .map(this::statedAt)
                .allMatch(stated -> stated.impact().isNone());
    }

    /** One for each impact that some shape has, the worst first. The last may hinder nobody. */
    List<Section> sections() {
        Map<RoadImpact, Set<ClosureShape>> byImpact = new LinkedHashMap<>();
        sections(whole)
                .forEach(section -> section.shapes()
                        .forEach(shape -> byImpact.computeIfAbsent(section.impact(), impact -> new LinkedHashSet<>())
                                .add(shape)));
        return byImpact.entrySet().stream()
                .map(same -> new Section(List.copyOf(same.getValue()), same.getKey()))
                .sorted(Comparator.comparing(Section::impact, MILDEST_FIRST.reversed()))
                .toList();
    }

    private Stream<Section> sections(DocumentNode location) {
        List<DocumentNode> group = location.get(DatexElements.GROUP_MEMBER).list();
        if (!group.isEmpty()) {
            return group.stream().flatMap(this::sections);
        }
        List<DocumentNode> itinerary = DatexGeometry.inOrder(location.get(DatexElements.ITINERARY_STEP));
        List<DocumentNode> steps = itinerary.isEmpty() ? List.of(location) : itinerary;
        List<Section> sections = new ArrayList<>();
        for (DocumentNode step : steps) {
            // Publishers give a line in one step, and its direction with its codes in the next.
            DocumentNode directed =
                    find(step, DIRECTIONS).isEmpty() && find(step, "directed").isEmpty() ? location : step;
            DatexImpact stated = statedAt(step);
            List<ClosureShape> extents = DatexGeometry.extents(step, isBothWays(stated, directed));
            if (!extents.isEmpty()) {
                sections.add(section(extents, stated, directed));
            }
        }
        return sections.isEmpty() && !DatexGeometry.hasOpenLrLine(location)
                ? throughPoints(steps, location)
                : sections.stream();
    }

    /** The points make one line, and the feed does not say where on it one point's lanes give way to the next's. */
    private Stream<Section> throughPoints(List<DocumentNode> steps, DocumentNode location) {
        List<Location> points = steps.stream().flatMap(DatexGeometry::point).toList();
        return steps.stream()
                .filter(step -> DatexGeometry.point(step).findAny().isPresent())
                .map(this::statedAt)
                .min(Comparator.comparing(DatexImpact::impact, MILDEST_FIRST))
                .map(stated -> section(DatexGeometry.line(points, isBothWays(stated, location)), stated, location))
                .stream();
    }

    private Section section(List<ClosureShape> shapes, DatexImpact stated, DocumentNode location) {
        OptionalInt towards = Compass.degrees(stated.direction());
        return new Section(
                shapes.stream()
                        .flatMap(shape -> shape.isPolygon() || shape.meters() > 0
                                ? Stream.of(towards.isPresent() ? shape.towards(towards.getAsInt()) : shape)
                                : aroundPoint(shape, stated, location))
                        .toList(),
                stated.impact());
    }

    /** A square closes every road and direction in it, so it cannot stand for one of them. */
    private Stream<ClosureShape> aroundPoint(ClosureShape point, DatexImpact stated, DocumentNode location) {
        if (stated.closes() && statedAt(location).isOffMainCarriageway()) {
            return Stream.empty();
        }
        OptionalDouble bearing = find(location, "pointByCoordinates").stream()
                .flatMapToDouble(at -> number(at, "bearing").stream())
                .findFirst();
        if (bearing.isPresent()) {
            return Stream.of(ClosureShape.through(point.points().get(0), bearing.getAsDouble(), point.bothWays()));
        }
        boolean oneWay = !point.bothWays()
                && (stated.isOneCarriageway()
                        || stated.direction().isPresent()
                        || words(location, DIRECTIONS).stream()
                                .anyMatch(direction -> !direction.matches("unknown|other")));
        return oneWay && stated.closes() ? Stream.empty() : Stream.of(ClosureShape.line(point.points(), true));
    }

    private DatexImpact statedAt(DocumentNode member) {
        return new DatexImpact(record, whole, member);
    }

    private static boolean isBothWays(DatexImpact stated, DocumentNode location) {
        return stated.isBothWays()
                || DatexElements.saysBothWays(location, DIRECTIONS)
                || words(location, "directed").contains("false");
    }

    private static Stream<DocumentNode> members(DocumentNode location) {
        List<DocumentNode> members = location.get(DatexElements.GROUP_MEMBER, DatexElements.ITINERARY_STEP)
                .list();
        return members.isEmpty() ? Stream.of(location) : members.stream().flatMap(DatexLocations::members);
    }
}
