package io.itinerant.routing.roads;

import com.graphhopper.util.Constants;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.slf4j.LoggerFactory;

/**
 * Keeps prepared graphs on disk, named by the content of the map file and GraphHopper's version. A graph appears
 * there by an atomic rename, so processes need no lock: at worst two of them prepare the same one.
 */
final class GraphCache {
    /** Raise it whenever {@link GraphHopperSetup}, {@link GraphImport} or {@link RoadGraph} changes. */
    private static final int FORMAT = 2;

    private final Path directory;

    GraphCache(Path directory) {
        this.directory = directory;
    }

    RoadGraph load(Path map) {
        Path file = directory.resolve(digestOf(map) + "-" + Constants.VERSION + ".roads" + FORMAT);
        if (Files.exists(file)) {
            try {
                return read(file);
            } catch (IOException e) {
                LoggerFactory.getLogger(GraphCache.class)
                        .warn("Preparing {} again, as {} is unreadable: {}", map, file, e.toString());
            }
        }
        RoadGraph graph = GraphImport.read(map);
        try {
            write(graph, file);
        } catch (IOException e) {
            LoggerFactory.getLogger(GraphCache.class)
                    .warn("Cannot cache the roads of {} in {}: {}", map, directory, e.toString());
        }
        return graph;
    }

    private static String digestOf(Path map) {
        if (!Files.isRegularFile(map)) {
            throw new MapException(map, Files.exists(map) ? "is not a file" : "no such file", null);
        }
        try (DigestInputStream in =
                new DigestInputStream(Files.newInputStream(map), MessageDigest.getInstance("SHA-256"))) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest());
        } catch (IOException | NoSuchAlgorithmException e) {
            throw new MapException(map, "cannot be read: " + e, e);
        }
    }

    private static RoadGraph read(Path file) throws IOException {
        CRC32 sum = new CRC32();
        try (DataInputStream in = new DataInputStream(new CheckedInputStream(Files.newInputStream(file), sum))) {
            List<int[]> columns = new ArrayList<>();
            while (columns.size() < RoadGraph.COLUMNS) {
                int size = in.readInt();
                if (size < 0 || size > Files.size(file)) {
                    throw new IOException("wrong length");
                }
                byte[] bytes = new byte[size];
                in.readFully(bytes);
                int[] column = new int[size / Integer.BYTES];
                ByteBuffer.wrap(bytes).asIntBuffer().get(column);
                columns.add(column);
            }
            long expected = sum.getValue();
            if (in.readLong() != expected) {
                throw new IOException("wrong checksum");
            }
            return new RoadGraph(columns);
        }
    }

    private void write(RoadGraph graph, Path file) throws IOException {
        Files.createDirectories(directory);
        Path draft = Files.createTempFile(directory, "draft", ".tmp");
        try {
            CRC32 sum = new CRC32();
            try (DataOutputStream out =
                    new DataOutputStream(new CheckedOutputStream(Files.newOutputStream(draft), sum))) {
                for (int[] column : graph.columns) {
                    byte[] bytes = new byte[Math.multiplyExact(column.length, Integer.BYTES)];
                    ByteBuffer.wrap(bytes).asIntBuffer().put(column);
                    out.writeInt(bytes.length);
                    out.write(bytes);
                }
                out.writeLong(sum.getValue());
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
