package io.itinerant.bench.roads;

import com.graphhopper.GHRequest;
import com.graphhopper.GHResponse;
import com.graphhopper.GraphHopper;
import com.graphhopper.json.Statement;
import com.graphhopper.routing.ev.RoadClass;
import com.graphhopper.routing.ev.RoadEnvironment;
import com.graphhopper.routing.ev.Subnetwork;
import com.graphhopper.routing.util.EncodingManager;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.util.CustomModel;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.JsonFeature;
import com.graphhopper.util.PMap;
import com.graphhopper.util.PointList;
import io.itinerant.core.model.Closure;
import io.itinerant.core.model.Location;
import io.itinerant.core.model.TravelMode;
import io.itinerant.core.travel.Router;
import io.itinerant.core.travel.Site;
import io.itinerant.formats.text.BadInputException;
import io.itinerant.routing.roads.GraphHopperSetup;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/** Checks travel times against GraphHopper's own point-to-point routes, under the same profiles. */
final class RouteCheck implements AutoCloseable {
    /**
     * How one comparison came out.
     *
     * @param pairs those compared: GraphHopper moves a point off a closed road, and such pairs are left out
     * @param changed those whose time the closure changes
     * @param wrong those that differ by more than the rounding of coordinates and seconds explains
     */
    record Result(int pairs, int changed, int wrong, double maxSecondsOff) {}

    private static final double TOLERANCE_SECONDS = 3;
    private static final double APART_METERS = 3;
    private static final int TRIES_A_POINT = 1000;

    private final Path file;
    private final GraphHopper hopper;

    RouteCheck(Path file) {
        this.file = file;
        hopper = GraphHopperSetup.read(file);
    }

    /** Random junctions and bends of the mode's main network. */
    List<Location> points(TravelMode mode, int count, Random random) {
        BaseGraph graph = hopper.getBaseGraph();
        EncodingManager values = hopper.getEncodingManager();
        String name = GraphHopperSetup.nameOf(mode);
        List<Location> points = new ArrayList<>();
        for (int tries = 0; points.size() < count; tries++) {
            if (tries > count * TRIES_A_POINT) {
                throw new BadInputException(file + ": has too few roads for " + name);
            }
            EdgeIteratorState edge = graph.getEdgeIteratorStateForKey(random.nextInt(2 * graph.getEdges()));
            PointList shape = edge.fetchWayGeometry(FetchMode.ALL);
            int at = random.nextInt(shape.size() - 1);
            Location point = new Location(shape.getLat(at), shape.getLon(at));
            RoadEnvironment setting = edge.get(values.getEnumEncodedValue(RoadEnvironment.KEY, RoadEnvironment.class));
            if (setting == RoadEnvironment.ROAD
                    && edge.get(values.getEnumEncodedValue(RoadClass.KEY, RoadClass.class)) != RoadClass.MOTORWAY
                    && Double.isFinite(hopper.createWeighting(hopper.getProfile(name), new PMap())
                            .calcEdgeWeight(edge, false))
                    && !edge.get(values.getBooleanEncodedValue(Subnetwork.key(name)))
                    && (at > 0 || !isAtBarrier(edge.getBaseNode()))) {
                points.add(point);
            }
        }
        return points;
    }

    /** Compares the way from each point to the next. Of a closure, only way ids and polygon count. */
    Result compare(Router router, TravelMode mode, List<Location> points, List<Closure> closed) {
        int pairs = 0;
        int changed = 0;
        int wrong = 0;
        double worst = 0;
        CustomModel barred = barring(closed);
        for (int i = 1; i < points.size(); i++) {
            Location a = points.get(i - 1);
            Location b = points.get(i);
            GHResponse response = hopper.route(new GHRequest(a.lat(), a.lon(), b.lat(), b.lon())
                    .setProfile(GraphHopperSetup.nameOf(mode))
                    .setCustomModel(barred)
                    .putHint("instructions", false));
            if (isMoved(a, mode, barred) || isMoved(b, mode, barred)) {
                continue;
            }
            int from = router.pointOf(new Site("a", a));
            int to = router.pointOf(new Site("b", b));
            int seconds = router.from(from, closed).seconds(to);
            double off = Math.abs(seconds
                    - (response.hasErrors()
                            ? Router.NO_ROUTE
                            : response.getBest().getTime() / 1000.0));
            pairs++;
            changed += seconds == router.from(from, List.of()).seconds(to) ? 0 : 1;
            wrong += off > TOLERANCE_SECONDS ? 1 : 0;
            worst = Math.max(worst, off);
        }
        return new Result(pairs, changed, wrong, worst);
    }

    @Override
    public void close() {
        hopper.close();
    }

    /** A barrier is two nodes in one spot, so coordinates do not say which side is meant. */
    private boolean isAtBarrier(int node) {
        for (var edges = hopper.getBaseGraph().createEdgeExplorer().setBaseNode(node); edges.next(); ) {
            if (edges.getDistance() < APART_METERS) {
                return true;
            }
        }
        return false;
    }

    private boolean isMoved(Location point, TravelMode mode, CustomModel barred) {
        GHResponse stay = hopper.route(new GHRequest(point.lat(), point.lon(), point.lat(), point.lon())
                .setProfile(GraphHopperSetup.nameOf(mode))
                .setCustomModel(barred)
                .putHint("instructions", false));
        if (stay.hasErrors()) {
            return true;
        }
        PointList snapped = stay.getBest().getWaypoints();
        return point.metersTo(new Location(snapped.getLat(0), snapped.getLon(0))) > 0.1;
    }

    private static CustomModel barring(List<Closure> closures) {
        CustomModel model = new CustomModel();
        for (Closure closure : closures) {
            for (long way : closure.osmWayIds()) {
                model.addToPriority(Statement.If("osm_way_id == " + way, Statement.Op.MULTIPLY, "0"));
            }
            if (!closure.polygon().isEmpty()) {
                JsonFeature area = new JsonFeature();
                area.setId("area" + model.getAreas().getFeatures().size());
                area.setGeometry(polygonOf(closure.polygon()));
                model.getAreas().getFeatures().add(area);
                model.addToPriority(Statement.If("in_" + area.getId(), Statement.Op.MULTIPLY, "0"));
            }
        }
        return model;
    }

    private static Polygon polygonOf(List<Location> corners) {
        return new GeometryFactory()
                .createPolygon(Stream.concat(corners.stream(), Stream.of(corners.get(0)))
                        .map(corner -> new Coordinate(corner.lon(), corner.lat()))
                        .toArray(Coordinate[]::new));
    }
}
