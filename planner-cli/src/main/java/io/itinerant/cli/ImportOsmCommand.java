package io.itinerant.cli;

import io.itinerant.cli.terminal.ProgressLine;
import io.itinerant.core.model.Event;
import io.itinerant.core.model.Place;
import io.itinerant.core.model.Region;
import io.itinerant.formats.osm.OsmPlaces;
import io.itinerant.formats.text.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints a region and its places from an OpenStreetMap extract. */
@Command(
        name = "osm",
        description = "A ROADS region with the attractions, restaurants and hotels of an OpenStreetMap extract.",
        footer = "  itinerant import osm malta.osm.pbf --region malta --time-zone Europe/Malta")
final class ImportOsmCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "An .osm.pbf, .osm or .osm.gz file.")
    private Path file;

    @Mixin
    private ImportOptions options;

    @Option(
            names = "--time-zone",
            paramLabel = "ZONE",
            required = true,
            converter = ImportOptions.Zone.class,
            description = "The region's time zone, such as Europe/Malta.")
    @SuppressWarnings("NullAway.Init") // picocli requires it.
    private ZoneId zone;

    @Option(
            names = "--country",
            paramLabel = "CODE",
            converter = ImportOptions.Country.class,
            description = "ISO 3166 code for public holidays, such as MT or DE-BY.")
    private @Nullable String country;

    @Option(names = "--name", paramLabel = "TEXT", description = "The region's name.")
    private @Nullable String name;

    @Option(
            names = "--language",
            paramLabel = "CODE",
            description = "Prefer names in this language, such as en, to the local ones.")
    private @Nullable String language;

    @Option(
            names = "--travel",
            paramLabel = "HOW",
            description = "ROADS (the default), or STRAIGHT_LINE to plan without the map.")
    private Region.Travel travel = Region.Travel.ROADS;

    @Override
    public Integer call() {
        List<Event> events = new ArrayList<>();
        Region region = new Region(options.region(), zone, name, country, null, Region.DEFAULT_HOURS, travel);
        events.add(region);
        OsmPlaces found = read(region);
        events.addAll(found.places());
        options.print(events, zone);
        found.notices().forEach(notice -> options.say(file + ": " + notice + "."));
        options.say("Attractions: " + count(found, Place.Kind.ATTRACTION) + ", restaurants: "
                + count(found, Place.Kind.RESTAURANT)
                + ", hotels: " + count(found, Place.Kind.HOTEL) + ". Left out: " + found.merged() + " mapped twice, "
                + found.unnamed() + " without a name, " + found.unlocated() + " without a point in the extract.");
        options.say("Map data © OpenStreetMap contributors, ODbL: https://www.openstreetmap.org/copyright");
        return ExitCode.OK;
    }

    private OsmPlaces read(Region region) {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw new BadInputException(file
                    + (Files.exists(file) || file.toString().equals("-")
                            ? ": must be a readable file, not a pipe or directory, as it is read three times"
                            : ": no such file"));
        }
        try (ProgressLine line = options.progress()) {
            return OsmPlaces.read(file, region, language, line::show);
        } catch (IOException e) {
            throw options.faultOf(
                    file.toString(),
                    new BadInputException(file + ": " + Objects.requireNonNullElse(e.getMessage(), "is cut short")));
        }
    }

    private static long count(OsmPlaces found, Place.Kind kind) {
        return found.places().stream().filter(place -> place.kind() == kind).count();
    }
}
