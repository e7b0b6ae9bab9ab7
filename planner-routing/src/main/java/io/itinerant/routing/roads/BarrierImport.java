package io.itinerant.routing.roads;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongHashSet;
import com.graphhopper.reader.ReaderElement;
import com.graphhopper.reader.ReaderNode;
import com.graphhopper.reader.ReaderRelation;
import com.graphhopper.reader.ReaderWay;
import com.graphhopper.reader.osm.OSMInputFile;
import com.graphhopper.reader.osm.SkipOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;

/** Reads the lines of {@link Barriers} from a map file: its relations, then its ways, then just the nodes of those. */
final class BarrierImport {
    /** Points of one line, so that its box is small. */
    private static final int PIECE = 16;

    /** Water that is smaller each way, in grid units of about a metre, is a pond or a fountain and is walked round. */
    private static final int MIN_WATER_UNITS = 80;

    private static final int MISSING = Integer.MIN_VALUE;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Line(int kind, long[] nodes) {}

    private final LongHashSet shoreWays = new LongHashSet();
    private final List<Line> lines = new ArrayList<>();
    private final IntArrayList first = new IntArrayList();
    private final IntArrayList kinds = new IntArrayList();
    private final IntArrayList lat = new IntArrayList();
    private final IntArrayList lon = new IntArrayList();

    private BarrierImport() {}

    static void read(Path file, Columns columns) throws IOException, XMLStreamException {
        BarrierImport barriers = new BarrierImport();
        scan(file, ReaderRelation.class, barriers::noteShores);
        scan(file, ReaderWay.class, barriers::noteLine);
        long[] ids = barriers.lines.stream()
                .flatMapToLong(line -> Arrays.stream(line.nodes))
                .sorted()
                .toArray();
        int[] lats = new int[ids.length];
        int[] lons = new int[ids.length];
        Arrays.fill(lats, MISSING);
        scan(file, ReaderNode.class, node -> {
            int slot = Arrays.binarySearch(ids, node.getId());
            if (slot >= 0) {
                lats[slot] = RoadGraph.units(node.getLat());
                lons[slot] = RoadGraph.units(node.getLon());
            }
        });
        for (Line line : barriers.lines) {
            barriers.add(
                    line.kind,
                    Arrays.stream(line.nodes)
                            .mapToInt(id -> Arrays.binarySearch(ids, id))
                            .toArray(),
                    lats,
                    lons);
        }
        barriers.first.add(barriers.lat.size());
        BoxTree boxes = BoxTree.of(barriers.first.toArray(), barriers.lat.toArray(), barriers.lon.toArray());
        columns.put("barrier first", barriers.first.toArray())
                .put("barrier kind", barriers.kinds.toArray())
                .put("barrier lat", barriers.lat.toArray())
                .put("barrier lon", barriers.lon.toArray())
                .put("barrier items", boxes.items)
                .put("barrier boxes", boxes.boxes);
    }

    private static <T extends ReaderElement> void scan(Path file, Class<T> type, Consumer<T> action)
            throws IOException, XMLStreamException {
        SkipOptions others =
                new SkipOptions(type != ReaderNode.class, type != ReaderWay.class, type != ReaderRelation.class);
        try (OSMInputFile input = new OSMInputFile(file.toFile())
                .setWorkerThreads(1)
                .setSkipOptions(others)
                .open()) {
            for (ReaderElement element = input.getNext(); element != null; element = input.getNext()) {
                if (type.isInstance(element)) {
                    action.accept(type.cast(element));
                }
            }
        }
    }

    private void noteShores(ReaderRelation relation) {
        if (isWater(relation)) {
            relation.getMembers().stream()
                    .filter(member -> member.getType() == ReaderElement.Type.WAY)
                    .forEach(member -> shoreWays.add(member.getRef()));
        }
    }

    private void noteLine(ReaderWay way) {
        int kind;
        if (isWater(way) || way.hasTag("natural", "coastline") || shoreWays.contains(way.getId())) {
            kind = Barriers.SHORE;
        } else if (way.hasTag("railway", "rail", "light_rail", "narrow_gauge", "subway")) {
            kind = Barriers.RAILWAY;
        } else if (way.hasTag("waterway", "river", "canal")
                || way.hasTag("highway", "motorway", "motorway_link")
                || way.hasTag("motorroad", "yes")) {
            kind = Barriers.OTHER;
        } else {
            return;
        }
        if (isAtGroundLevel(way) && way.getNodes().size() > 1) {
            lines.add(new Line(kind, way.getNodes().toArray()));
        }
    }

    private static boolean isWater(ReaderElement area) {
        return (area.hasTag("natural", "water")
                        || area.hasTag("waterway", "riverbank", "dock")
                        || area.hasTag("landuse", "reservoir"))
                && isAtGroundLevel(area);
    }

    private static boolean isAtGroundLevel(ReaderElement line) {
        return Stream.of("tunnel", "bridge", "covered", "intermittent")
                        .allMatch(key -> line.getTag(key, "no").equals("no"))
                && !line.hasTag("location", "underground");
    }

    /** A clipped file lacks some nodes, and the line is broken there. */
    private void add(int kind, int[] slots, int[] lats, int[] lons) {
        if (kind == Barriers.SHORE
                && slots[0] == slots[slots.length - 1]
                && Math.max(extent(slots, lats), extent(slots, lons)) < MIN_WATER_UNITS) {
            return;
        }
        int points = PIECE;
        for (int i = 1; i < slots.length; i++) {
            if (lats[slots[i - 1]] == MISSING || lats[slots[i]] == MISSING) {
                points = PIECE;
                continue;
            }
            if (points == PIECE) {
                first.add(lat.size());
                kinds.add(kind);
                lat.add(lats[slots[i - 1]]);
                lon.add(lons[slots[i - 1]]);
                points = 1;
            }
            lat.add(lats[slots[i]]);
            lon.add(lons[slots[i]]);
            points++;
        }
    }

    private static long extent(int[] slots, int[] values) {
        IntSummaryStatistics range =
                Arrays.stream(slots).map(slot -> values[slot]).summaryStatistics();
        return (long) range.getMax() - range.getMin();
    }
}
