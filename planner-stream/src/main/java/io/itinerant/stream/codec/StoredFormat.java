package io.itinerant.stream.codec;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.dataformat.cbor.CBORFactory;
import com.fasterxml.jackson.dataformat.cbor.CBORGenerator;
import io.itinerant.core.model.Event;
import io.itinerant.stream.legacy.Version1Reader;
import io.itinerant.stream.message.InboxMessage;
import io.itinerant.stream.message.WorkerJob;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;

/**
 * The stored form of one type: a version byte, then CBOR in the type's {@link StoredLayout}. Thread-safe.
 *
 * <p>New fields, symbols and kinds of message need no new version.
 */
public final class StoredFormat<T> {
    private static final int VERSION = 2;

    private static final CBORFactory CBOR = CBORFactory.builder()
            .enable(CBORGenerator.Feature.WRITE_MINIMAL_DOUBLES)
            // Half a surrogate pair in a user's text is no reason to stop.
            .enable(CBORGenerator.Feature.LENIENT_UTF_ENCODING)
            // The only names are the keys of maps, which are users' text.
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .build();

    public static final StoredFormat<Event> EVENT = new StoredFormat<>(Event.class);
    public static final StoredFormat<InboxMessage> INBOX = new StoredFormat<>(InboxMessage.class);
    public static final StoredFormat<WorkerJob> JOB = new StoredFormat<>(WorkerJob.class);

    private final Class<T> type;
    private final StoredLayout layout;

    public StoredFormat(Class<T> type) {
        this.type = type;
        layout = StoredLayout.of(type);
    }

    public byte[] encode(T value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(128);
        bytes.write(VERSION);
        try (JsonGenerator out = CBOR.createGenerator(bytes)) {
            layout.write(out, value);
        } catch (IOException | ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot encode a " + type.getSimpleName(), e);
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
                case VERSION -> read(bytes);
                case Version1Reader.VERSION -> Version1Reader.read(type, bytes);
                default -> throw new IOException("it has encoding version " + bytes[0]);
            };
        } catch (IOException | ReflectiveOperationException | RuntimeException e) {
            throw new UnreadableRecordException(
                    type, e instanceof InvocationTargetException thrown ? thrown.getTargetException() : e);
        }
    }

    private T read(byte[] bytes) throws IOException, ReflectiveOperationException {
        try (JsonParser in = CBOR.createParser(bytes, 1, bytes.length - 1)) {
            in.nextToken();
            return type.cast(layout.reader().read(in));
        }
    }
}
