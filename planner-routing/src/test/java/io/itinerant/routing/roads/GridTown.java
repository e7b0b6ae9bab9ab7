package io.itinerant.routing.roads;

import static io.itinerant.routing.roads.OsmSketch.at;
import static io.itinerant.routing.roads.OsmSketch.line;

import java.util.stream.IntStream;

/**
 * An illustrative town, in meters east and north: 12 x 12 streets 200 m apart, of which every third is one-way. Row r
 * is way 100 + r, and column c is way 200 + c.
 */
public final class GridTown {
    static final String BRIDGE = "301";
    static final String PEDESTRIAN = "302";
    static final String BEND = "303";
    static final String FERRY = "306";

    private GridTown() {}

    public static String xml() {
        return sketch().xml();
    }

    public static OsmSketch sketch() {
        OsmSketch town = new OsmSketch();
        for (int i = 0; i < 12; i++) {
            int fixed = 200 * i;
            String tags = "highway=" + (i % 4 == 0 ? "secondary" : "residential") + (i % 3 == 1 ? " oneway=yes" : "");
            town.way(
                    100 + i,
                    tags,
                    IntStream.range(0, 12).mapToObj(j -> at(200 * j, fixed)).toList());
            town.way(
                    200 + i,
                    tags,
                    IntStream.range(0, 12).mapToObj(j -> at(fixed, 200 * j)).toList());
        }
        town.way(301, "highway=residential bridge=yes layer=1", line(400, 200, 440, 370, 560, 430, 600, 600));
        town.way(302, "highway=pedestrian", line(0, 0, -300, 0, -300, -300));
        town.way(303, "highway=residential", line(2200, 0, 2300, -100, 2400, -100, 2500, 0, 2600, 0));
        town.way(304, "highway=residential", line(-1000, 2000, -1200, 2000, -1200, 2200));
        town.way(305, "highway=residential", line(4000, 2200, 4200, 2200));
        town.way(306, "route=ferry motorcar=yes foot=yes bicycle=yes duration=00:02", line(2200, 2200, 4000, 2200));
        town.way(307, "highway=footway", line(800, 0, 810, 6, 990, 6, 1000, 0));
        town.way(308, "highway=primary oneway=yes", line(0, 2200, 0, 2400, 600, 2400, 600, 2200));
        town.way(309, "highway=primary oneway=yes", line(800, 2200, 800, 2412, -200, 2412, 0, 2200));
        return town;
    }
}
