package io.itinerant.formats.export;

import io.itinerant.core.model.Itinerary;
import io.itinerant.core.model.Location;
import io.itinerant.core.model.Stop;
import io.itinerant.formats.text.Printable;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** GPX 1.1: a waypoint for each stop that has coordinates, then a track for each day with a segment for each leg. */
final class Gpx {
    private final XMLStreamWriter xml;

    private Gpx(XMLStreamWriter xml) {
        this.xml = xml;
    }

    static String of(List<Itinerary> itineraries) {
        StringWriter text = new StringWriter();
        try {
            new Gpx(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text)).write(itineraries);
        } catch (XMLStreamException e) {
            throw new IllegalStateException("Cannot write GPX", e);
        }
        return text + "\n";
    }

    private void write(List<Itinerary> itineraries) throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        line("gpx");
        xml.writeDefaultNamespace("http://www.topografix.com/GPX/1/1");
        xml.writeAttribute("version", "1.1");
        xml.writeAttribute("creator", "Itinerant");
        for (ExportedStop entry : itineraries.stream()
                .flatMap(itinerary -> ExportedStop.allOf(itinerary).stream())
                .toList()) {
            writeWaypoint(entry);
        }
        for (Itinerary itinerary : itineraries) {
            Map<Integer, List<ExportedStop>> days = ExportedStop.allOf(itinerary).stream()
                    .filter(entry -> !entry.way().isEmpty())
                    .collect(Collectors.groupingBy(ExportedStop::day, TreeMap::new, Collectors.toList()));
            for (Map.Entry<Integer, List<ExportedStop>> day : days.entrySet()) {
                writeTrack(itinerary.tripId() + ", day " + day.getKey(), day.getValue());
            }
        }
        xml.writeEndDocument();
        xml.close();
    }

    private void writeWaypoint(ExportedStop entry) throws XMLStreamException {
        Stop stop = entry.stop();
        if (stop.location() != null) {
            line("wpt");
            writePoint(stop.location());
            element("time", stop.startAt().toString());
            element("name", entry.title());
            element("type", stop.kind().name());
            xml.writeEndElement();
        }
    }

    private void writeTrack(String name, List<ExportedStop> legs) throws XMLStreamException {
        line("trk");
        element("name", name);
        for (ExportedStop leg : legs) {
            line("trkseg");
            for (Location point : leg.way()) {
                xml.writeEmptyElement("trkpt");
                writePoint(point);
            }
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }

    /** The schema's longitudes stop short of 180. */
    private void writePoint(Location point) throws XMLStreamException {
        xml.writeAttribute("lat", ExportedStop.degrees(point.lat()));
        xml.writeAttribute("lon", ExportedStop.degrees(point.lon() == 180 ? -180 : point.lon()));
    }

    private void line(String element) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
    }

    /** XML cannot hold the last two code points of the basic plane or a lone surrogate, even escaped. */
    private void element(String name, String text) throws XMLStreamException {
        xml.writeStartElement(name);
        xml.writeCharacters(Printable.of(text).replaceAll("[\\x{FFFE}\\x{FFFF}\\p{Cs}]", "?"));
        xml.writeEndElement();
    }
}
