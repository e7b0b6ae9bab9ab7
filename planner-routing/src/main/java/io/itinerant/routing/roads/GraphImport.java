package io.itinerant.routing.roads;

import com.carrotsearch.hppc.IntArrayList;
import com.graphhopper.GraphHopper;
import com.graphhopper.routing.ev.OSMWayID;
import com.graphhopper.routing.ev.RoadClass;
import com.graphhopper.routing.ev.RoadEnvironment;
import com.graphhopper.routing.ev.Subnetwork;
import com.graphhopper.routing.util.EncodingManager;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.PMap;
import com.graphhopper.util.PointList;
import io.itinerant.core.model.Location;
import io.itinerant.core.model.TravelMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Copies GraphHopper's edges and times into a {@link RoadGraph}. */
final class GraphImport {
    /** Vertices are added to straight roads, since a leg or a closure can end only at one. */
    private static final double STEP_METERS = 20;
    /** Keeps the polylines of long straight roads and ferries short. */
    private static final int MAX_STEPS = 16;

    private final IntArrayList lat = new IntArrayList();
    private final IntArrayList lon = new IntArrayList();
    private final IntArrayList along = new IntArrayList();

    private GraphImport() {}

    static RoadGraph read(Path file) {
        GraphHopper hopper = GraphHopperSetup.read(file);
        try {
            return new GraphImport().copy(hopper);
        } finally {
            hopper.close();
        }
    }

    private RoadGraph copy(GraphHopper hopper) {
        BaseGraph graph = hopper.getBaseGraph();
        EncodingManager values = hopper.getEncodingManager();
        int edges = graph.getEdges();
        int[] tail = new int[2 * edges];
        int[] way = new int[edges];
        int[] flags = new int[edges];
        int[] firstVertex = new int[edges + 1];
        for (int edge = 0; edge < edges; edge++) {
            EdgeIteratorState state = graph.getEdgeIteratorStateForKey(2 * edge);
            tail[2 * edge] = state.getBaseNode();
            tail[2 * edge + 1] = state.getAdjNode();
            way[edge] = state.get(values.getIntEncodedValue(OSMWayID.KEY));
            RoadEnvironment setting = state.get(values.getEnumEncodedValue(RoadEnvironment.KEY, RoadEnvironment.class));
            boolean through = setting == RoadEnvironment.TUNNEL
                    || state.get(values.getEnumEncodedValue(RoadClass.KEY, RoadClass.class)) == RoadClass.MOTORWAY;
            flags[edge] = (setting == RoadEnvironment.FERRY ? RoadGraph.FERRY : 0) | (through ? RoadGraph.THROUGH : 0);
            addVertices(state.fetchWayGeometry(FetchMode.ALL));
            firstVertex[edge + 1] = lat.size();
        }
        int[] fragment = new int[edges];
        List<int[]> columns = new ArrayList<>(
                List.of(tail, way, flags, fragment, firstVertex, lat.toArray(), lon.toArray(), along.toArray()));
        for (TravelMode mode : TravelMode.values()) {
            columns.add(times(hopper, mode, fragment));
        }
        return new RoadGraph(columns);
    }

    private static int[] times(GraphHopper hopper, TravelMode mode, int[] fragment) {
        String name = GraphHopperSetup.nameOf(mode);
        Weighting weighting = hopper.createWeighting(hopper.getProfile(name), new PMap());
        var cutOff = hopper.getEncodingManager().getBooleanEncodedValue(Subnetwork.key(name));
        int[] millis = new int[2 * fragment.length];
        for (int link = 0; link < millis.length; link++) {
            EdgeIteratorState state = hopper.getBaseGraph().getEdgeIteratorStateForKey(link);
            millis[link] = Double.isFinite(weighting.calcEdgeWeight(state, false))
                    ? (int) Math.min(Integer.MAX_VALUE, weighting.calcEdgeMillis(state, false))
                    : -1;
            fragment[link / 2] |= state.get(cutOff) ? 1 << RoadGraph.indexOf(mode) : 0;
        }
        return millis;
    }

    private void addVertices(PointList points) {
        Location from = new Location(points.getLat(0), points.getLon(0));
        add(from, 0);
        double before = 0;
        for (int i = 1; i < points.size(); i++) {
            Location to = new Location(points.getLat(i), points.getLon(i));
            double meters = from.metersTo(to);
            int steps = Math.max(1, Math.min(MAX_STEPS, (int) Math.ceil(meters / STEP_METERS)));
            for (int step = 1; step < steps; step++) {
                add(LocalProjection.between(from, to, (double) step / steps), before + meters * step / steps);
            }
            before += meters;
            add(to, before);
            from = to;
        }
    }

    private void add(Location point, double meters) {
        lat.add((int) Math.round(point.lat() * RoadGraph.UNITS_PER_DEGREE));
        lon.add((int) Math.round(point.lon() * RoadGraph.UNITS_PER_DEGREE));
        along.add((int) Math.round(meters * 10));
    }
}
