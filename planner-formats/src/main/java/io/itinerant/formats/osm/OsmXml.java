package io.itinerant.formats.osm;

import com.carrotsearch.hppc.LongArrayList;
import com.graphhopper.reader.ReaderElement;
import io.itinerant.core.model.InvalidFieldException;
import io.itinerant.core.model.Location;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Reads OpenStreetMap XML. GraphHopper's reader assumes UTF-8, and refuses the negative ids that editors save. */
final class OsmXml {
    private static final String NOT_OSM = "is not an OpenStreetMap file (.osm.pbf, .osm or .osm.gz)";

    private OsmXml() {}

    /** @param utf16 whether a byte-order mark says so, which outweighs a declaration left from before it was saved */
    static void read(InputStream in, boolean utf16, Consumer<OsmElement> sink) throws IOException {
        XMLStreamReader xml = open(in, utf16);
        try {
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                    switch (xml.getLocalName()) {
                        case "node" -> element(xml, ReaderElement.Type.NODE, sink);
                        case "way" -> element(xml, ReaderElement.Type.WAY, sink);
                        case "relation" -> element(xml, ReaderElement.Type.RELATION, sink);
                        default -> {}
                    }
                }
            }
        } catch (XMLStreamException | InvalidFieldException | NumberFormatException e) {
            String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
            throw new IOException(
                    "line " + xml.getLocation().getLineNumber() + ": "
                            + (e instanceof NumberFormatException ? "an id or coordinate is not a number. " : "")
                            + cause
                            + (cause.contains("UTF-8") ? " Save the file as UTF-8, or declare its encoding." : ""),
                    e);
        }
    }

    private static XMLStreamReader open(InputStream in, boolean utf16) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            XMLStreamReader xml = utf16
                    ? factory.createXMLStreamReader(new InputStreamReader(in, StandardCharsets.UTF_16))
                    : factory.createXMLStreamReader(in);
            while (!xml.isStartElement()) {
                xml.next();
            }
            if (!xml.getLocalName().equals("osm")) {
                throw new IOException(NOT_OSM);
            }
            return xml;
        } catch (XMLStreamException e) {
            throw new IOException(NOT_OSM, e);
        }
    }

    private static void element(XMLStreamReader xml, ReaderElement.Type type, Consumer<OsmElement> sink)
            throws XMLStreamException {
        long id = Long.parseLong(attribute(xml, "id"));
        boolean deleted = attribute(xml, "action").equals("delete")
                || attribute(xml, "visible").equals("false");
        Location location = location(xml);
        Map<String, String> tags = new HashMap<>();
        LongArrayList nodes = new LongArrayList(0);
        LongArrayList ways = new LongArrayList(0);
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            } else if (event == XMLStreamConstants.START_ELEMENT && ++depth == 2) {
                String part = xml.getLocalName().equals("member") ? attribute(xml, "type") : xml.getLocalName();
                if (part.equals("tag")) {
                    tags.put(attribute(xml, "k"), attribute(xml, "v"));
                } else if (part.equals("center")) {
                    location = location(xml);
                } else if (part.equals("nd") || part.equals("node")) {
                    nodes.add(Long.parseLong(attribute(xml, "ref")));
                } else if (part.equals("way") && !attribute(xml, "role").equals("inner")) {
                    ways.add(Long.parseLong(attribute(xml, "ref")));
                }
            }
        }
        if (!deleted) {
            sink.accept(new OsmElement(type, id, new Tags(tags), location, nodes.toArray(), ways.toArray()));
        }
    }

    private static @Nullable Location location(XMLStreamReader xml) {
        String lat = attribute(xml, "lat");
        return lat.isEmpty() ? null : new Location(Double.parseDouble(lat), Double.parseDouble(attribute(xml, "lon")));
    }

    private static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }
}
