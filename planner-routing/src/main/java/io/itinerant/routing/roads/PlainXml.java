package io.itinerant.routing.roads;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;

/**
 * Copies an XML map into the only form that GraphHopper reads: UTF-8, with nothing before the root. It would also
 * route on the elements that an editor has marked as deleted.
 */
final class PlainXml {
    private static final int HEAD_BYTES = 64;

    private PlainXml() {}

    /** False, and nothing is written, if the map is not XML. */
    static boolean copy(Path map, Path copy) throws IOException, XMLStreamException {
        try (InputStream raw = new BufferedInputStream(Files.newInputStream(map));
                InputStream in =
                        head(raw).startsWith("\037\213") ? new BufferedInputStream(new GZIPInputStream(raw)) : raw) {
            String head = head(in);
            if (!head.matches("(?s)[\\s\\x00\\x80-\\xff]*<.*")) {
                return false;
            }
            XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
            factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
            factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
            // The byte-order mark outweighs a declaration left from before the file was saved.
            boolean utf16 = head.startsWith("\377\376") || head.startsWith("\376\377");
            try (Writer out = Files.newBufferedWriter(copy)) {
                copyElements(
                        utf16
                                ? factory.createXMLStreamReader(new InputStreamReader(in, StandardCharsets.UTF_16))
                                : factory.createXMLStreamReader(in),
                        XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out));
            }
            return true;
        }
    }

    private static void copyElements(XMLStreamReader from, XMLStreamWriter to) throws XMLStreamException {
        int deletedDepth = 0;
        while (from.hasNext()) {
            from.next();
            if (from.isStartElement() && (deletedDepth > 0 || isDeleted(from))) {
                deletedDepth++;
            } else if (from.isStartElement()) {
                to.writeStartElement(from.getLocalName());
                for (int i = 0; i < from.getAttributeCount(); i++) {
                    to.writeAttribute(from.getAttributeLocalName(i), from.getAttributeValue(i));
                }
            } else if (from.isEndElement() && deletedDepth > 0) {
                deletedDepth--;
            } else if (from.isEndElement()) {
                to.writeEndElement();
            }
        }
        to.flush();
    }

    private static boolean isDeleted(XMLStreamReader element) {
        return "delete".equals(element.getAttributeValue(null, "action"))
                || "false".equals(element.getAttributeValue(null, "visible"));
    }

    private static String head(InputStream in) throws IOException {
        in.mark(HEAD_BYTES);
        byte[] head = in.readNBytes(HEAD_BYTES);
        in.reset();
        return new String(head, StandardCharsets.ISO_8859_1);
    }
}
