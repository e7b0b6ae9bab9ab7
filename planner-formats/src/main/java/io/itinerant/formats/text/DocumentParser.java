package io.itinerant.formats.text;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.StringReader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Parses XML or JSON, whichever the text is. XML's namespaces are dropped, and no DTD or entity is ever loaded. */
public final class DocumentParser {
    private static final int MAX_DEPTH = 100;
    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                    JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private DocumentParser() {}

    /** An XML document becomes an object whose one field is the root element. */
    public static DocumentNode parse(String text) {
        if (text.isBlank()) {
            throw new DocumentException("is empty");
        }
        try {
            String content = text.stripLeading();
            return new DocumentNode(content.startsWith("<") ? xml(content) : JSON.readTree(text));
        } catch (JsonProcessingException e) {
            String line =
                    e.getLocation() == null ? "" : "line " + e.getLocation().getLineNr() + ": ";
            // Jackson ends some messages with advice for the programmer.
            throw new DocumentException(
                    line + "not valid JSON: " + e.getOriginalMessage().replaceFirst(": enable `.*", ""));
        } catch (XMLStreamException e) {
            String line =
                    e.getLocation() == null ? "" : "line " + e.getLocation().getLineNumber() + ": ";
            throw new DocumentException(
                    line + "not valid XML: " + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""));
        }
    }

    private static JsonNode xml(String text) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        return content(factory.createXMLStreamReader(new StringReader(text)), 0);
    }

    private static JsonNode content(XMLStreamReader xml, int depth) throws XMLStreamException {
        if (depth > MAX_DEPTH) {
            throw new DocumentException("elements are nested more than " + MAX_DEPTH + " deep");
        }
        ObjectNode fields = JsonNodeFactory.instance.objectNode();
        for (int i = 0; depth > 0 && i < xml.getAttributeCount(); i++) {
            fields.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
        }
        StringBuilder text = new StringBuilder();
        while (xml.hasNext() && xml.next() != XMLStreamConstants.END_ELEMENT) {
            if (xml.isStartElement()) {
                add(fields, xml.getLocalName(), content(xml, depth + 1));
            } else if (xml.isCharacters()) {
                text.append(xml.getText());
            }
        }
        if (fields.isEmpty()) {
            return fields.textNode(text.toString());
        }
        return text.toString().isBlank() ? fields : fields.put(DocumentNode.TEXT, text.toString());
    }

    private static void add(ObjectNode fields, String name, JsonNode value) {
        JsonNode earlier = fields.get(name);
        if (earlier instanceof ArrayNode repeated) {
            repeated.add(value);
        } else {
            fields.set(
                    name,
                    earlier == null ? value : fields.arrayNode().add(earlier).add(value));
        }
    }
}
