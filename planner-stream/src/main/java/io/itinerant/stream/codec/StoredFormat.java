package io.itinerant.stream.codec;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.dataformat.cbor.CBORFactory;
import com.fasterxml.jackson.dataformat.cbor.CBORGenerator;
import com.fasterxml.jackson.dataformat.cbor.databind.CBORMapper;
import io.itinerant.core.model.Event;
import io.itinerant.stream.legacy.Version1Reader;
import io.itinerant.stream.message.InboxMessage;
import io.itinerant.stream.message.WorkerJob;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;

/**
 * The stored form of one type: a version byte, then CBOR in the {@link RecordLayout}. Thread-safe.
 *
 * <p>New fields, symbols and kinds of message need no new version.
 */
public final class StoredFormat<T> {
    private static final int VERSION = 2;

    private static final ObjectMapper MAPPER = CBORMapper.builder(CBORFactory.builder()
                    .enable(CBORGenerator.Feature.WRITE_MINIMAL_DOUBLES)
                    // Half a surrogate pair in a user's text is no reason to stop.
                    .enable(CBORGenerator.Feature.LENIENT_UTF_ENCODING)
                    // The only names are the keys of maps, which are users' text.
                    .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
                    .build())
            .annotationIntrospector(new RecordLayout())
            .addModule(new ValueTypes())
            .addModule(new OlderConstructors())
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .disable(SerializationFeature.FAIL_ON_EMPTY_BEANS)
            // A type takes a while to inspect, and some commands only measure sizes.
            .disable(DeserializationFeature.EAGER_DESERIALIZER_FETCH)
            .build();

    public static final StoredFormat<Event> EVENT = new StoredFormat<>(Event.class);
    public static final StoredFormat<InboxMessage> INBOX = new StoredFormat<>(InboxMessage.class);
    public static final StoredFormat<WorkerJob> JOB = new StoredFormat<>(WorkerJob.class);

    private final Class<T> type;
    private final ObjectWriter writer;
    private final ObjectReader reader;

    public StoredFormat(Class<T> type) {
        this.type = type;
        writer = MAPPER.writerFor(type);
        reader = MAPPER.readerFor(type);
    }

    public byte[] encode(T value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(128);
        bytes.write(VERSION);
        try {
            writer.writeValue(bytes, value);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot encode a " + type.getSimpleName(), e);
        }
        return bytes.toByteArray();
    }

    /**
     * Also reads the bytes of release 1.0.0.
     *
     * @throws UnreadableRecordException if they hold a symbol, a kind or a value that this release does not know
     */
    public T decode(byte[] bytes) {
        try {
            return switch (bytes[0]) {
                case VERSION -> reader.readValue(bytes, 1, bytes.length - 1);
                case Version1Reader.VERSION -> Version1Reader.read(type, bytes);
                default -> throw new IOException("it has encoding version " + bytes[0]);
            };
        } catch (IOException | RuntimeException e) {
            throw new UnreadableRecordException(type, e);
        }
    }
}
