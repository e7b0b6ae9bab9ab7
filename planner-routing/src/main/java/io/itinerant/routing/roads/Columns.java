package io.itinerant.routing.roads;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;

/** Named arrays, the form in which a prepared map is kept on disk. */
final class Columns {
    private static final int CHUNK_BYTES = 1 << 20;

    private final Map<String, int[]> byName = new LinkedHashMap<>();

    Columns put(String name, int[] values) {
        byName.put(name, values);
        return this;
    }

    int[] get(String name) {
        return Objects.requireNonNull(byName.get(name), name);
    }

    static Columns read(Path file) throws IOException {
        CRC32 sum = new CRC32();
        Columns columns = new Columns();
        ByteBuffer chunk = ByteBuffer.allocate(CHUNK_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        try (DataInputStream in = new DataInputStream(new CheckedInputStream(Files.newInputStream(file), sum))) {
            for (int left = in.readInt(); left > 0; left--) {
                String name = in.readUTF();
                int size = in.readInt();
                if (size < 0 || size > Files.size(file) / Integer.BYTES) {
                    throw new IOException("wrong length");
                }
                int[] values = new int[size];
                for (int done = 0; done < size; done += CHUNK_BYTES / Integer.BYTES) {
                    int count = Math.min(size - done, CHUNK_BYTES / Integer.BYTES);
                    in.readFully(chunk.array(), 0, count * Integer.BYTES);
                    chunk.asIntBuffer().get(values, done, count);
                }
                columns.put(name, values);
            }
            long expected = sum.getValue();
            if (in.readLong() != expected) {
                throw new IOException("wrong checksum");
            }
        }
        return columns;
    }

    void write(Path file) throws IOException {
        CRC32 sum = new CRC32();
        ByteBuffer chunk = ByteBuffer.allocate(CHUNK_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        try (DataOutputStream out = new DataOutputStream(new CheckedOutputStream(Files.newOutputStream(file), sum))) {
            out.writeInt(byName.size());
            for (Map.Entry<String, int[]> column : byName.entrySet()) {
                int[] values = column.getValue();
                out.writeUTF(column.getKey());
                out.writeInt(values.length);
                for (int done = 0; done < values.length; done += CHUNK_BYTES / Integer.BYTES) {
                    int count = Math.min(values.length - done, CHUNK_BYTES / Integer.BYTES);
                    chunk.asIntBuffer().put(values, done, count);
                    out.write(chunk.array(), 0, count * Integer.BYTES);
                }
            }
            out.writeLong(sum.getValue());
        }
    }
}
