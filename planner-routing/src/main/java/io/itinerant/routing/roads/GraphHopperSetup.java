package io.itinerant.routing.roads;

import com.graphhopper.GraphHopper;
import com.graphhopper.config.Profile;
import com.graphhopper.json.Statement;
import com.graphhopper.util.CustomModel;
import io.itinerant.core.model.TravelMode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;

/** Sets GraphHopper up: which roads each mode may use, and how fast. Every profile seeks the fastest way. */
public final class GraphHopperSetup {
    private GraphHopperSetup() {}

    /** Reads a map into memory. The caller closes the result. */
    public static GraphHopper read(Path file) {
        // Protobuf warns at length that a crafted file can exhaust GraphHopper's reader. docs/maps.md says so once.
        System.setProperty("com.google.protobuf.use_unsafe_pre22_gencode", "true");
        GraphHopper hopper = new GraphHopper()
                .setStoreOnFlush(false)
                .setEncodedValuesString("car_access, car_average_speed, bike_access, bike_average_speed, foot_access,"
                        + " foot_average_speed, ferry_speed, hike_rating, mtb_rating, osm_way_id, road_class,"
                        + " road_environment")
                .setProfiles(Stream.of(TravelMode.values())
                        .map(GraphHopperSetup::profile)
                        .toList());
        hopper.getReaderConfig().setWorkerThreads(1);
        try {
            // GraphHopper wants a directory even when it stores nothing.
            Path scratch = Files.createTempDirectory("itinerant-roads");
            Path plain = scratch.resolve("map.osm");
            try {
                return hopper.setOSMFile((PlainXml.copy(file, plain) ? plain : file).toString())
                        .setGraphHopperLocation(scratch.toString())
                        .importOrLoad();
            } finally {
                Files.deleteIfExists(plain);
                Files.deleteIfExists(scratch);
            }
        } catch (IOException | XMLStreamException | RuntimeException e) {
            Throwable cause = e;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            throw new MapException(
                    file,
                    "cannot be read as an OpenStreetMap file with roads (.osm.pbf, .osm or .osm.gz): "
                            + String.valueOf(cause.getMessage()).replace('\n', ' '),
                    e);
        }
    }

    /** The name of the mode's profile. */
    public static String nameOf(TravelMode mode) {
        return mode.name().toLowerCase(Locale.ROOT);
    }

    private static Profile profile(TravelMode mode) {
        String barred =
                switch (mode) {
                    case CAR -> "!car_access";
                    case BIKE -> "!bike_access || mtb_rating > 2 || hike_rating > 1";
                    case FOOT -> "!foot_access || hike_rating > 2";
                };
        return new Profile(nameOf(mode))
                .setCustomModel(new CustomModel()
                        .setDistanceInfluence(0.0)
                        .addToPriority(Statement.If(barred, Statement.Op.MULTIPLY, "0"))
                        // A mode's own speed cannot store a ferry's: on foot it stops at 15 km/h.
                        .addToSpeed(Statement.If("road_environment == FERRY", Statement.Op.LIMIT, "ferry_speed"))
                        .addToSpeed(Statement.Else(Statement.Op.LIMIT, nameOf(mode) + "_average_speed")));
    }
}
