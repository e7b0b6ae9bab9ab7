package io.itinerant.schemas;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.SchemaCompatibility;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Today's schemas and those of every release read each other's records: a registry's FULL_TRANSITIVE. */
class ReleasedSchemasTest {
    static List<Path> released() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("released"))) {
            return files.filter(file -> file.toString().endsWith(".avsc"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("released")
    void eachIsFullyCompatibleWithTodays(Path released) throws IOException {
        Path today = Path.of("src/main/avro").resolve(released.getFileName());
        assertThat(faults(Files.readString(released), Files.readString(today))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "name": "timeZone" | "name": "zone"
            "fields": [        | "fields": [{"name": "more", "type": "int"},
            "type": "int"      | "type": "long"
            timestamp-millis   | timestamp-micros
            """)
    void theseChangesAreNot(String before, String after) throws IOException {
        String released = Files.readString(Path.of("released/1.0.0/itinerary.avsc"));
        assertThat(faults(released, released.replace(before, after))).isNotEmpty();
    }

    private static List<Object> faults(String releasedText, String todayText) {
        Schema released = new Schema.Parser().parse(releasedText);
        Schema today = new Schema.Parser().parse(todayText);
        List<Object> faults = new ArrayList<>();
        faults.addAll(SchemaCompatibility.checkReaderWriterCompatibility(today, released)
                .getResult()
                .getIncompatibilities());
        faults.addAll(SchemaCompatibility.checkReaderWriterCompatibility(released, today)
                .getResult()
                .getIncompatibilities());
        compareMeanings(released.getName(), released, today, faults);
        return faults;
    }

    /** Avro's check lets a unit change, and an optional field or a symbol vanish, though their values are then lost. */
    private static void compareMeanings(String path, Schema released, Schema today, List<Object> faults) {
        if (released.getType() != today.getType()
                || !Objects.equals(released.getLogicalType(), today.getLogicalType())) {
            faults.add(path + " has another type");
            return;
        }
        switch (released.getType()) {
            case RECORD ->
                released.getFields().forEach(field -> {
                    Schema.Field kept = today.getField(field.name());
                    if (kept == null) {
                        faults.add(path + "." + field.name() + " is gone");
                    } else {
                        compareMeanings(path + "." + field.name(), field.schema(), kept.schema(), faults);
                    }
                });
            case ENUM ->
                released.getEnumSymbols().stream()
                        .filter(symbol -> !today.hasEnumSymbol(symbol))
                        .forEach(symbol -> faults.add(path + " has lost " + symbol));
            case UNION ->
                released.getTypes()
                        .forEach(branch -> today.getTypes().stream()
                                .filter(kept -> kept.getFullName().equals(branch.getFullName()))
                                .forEach(kept -> compareMeanings(path, branch, kept, faults)));
            case ARRAY -> compareMeanings(path, released.getElementType(), today.getElementType(), faults);
            case MAP -> compareMeanings(path, released.getValueType(), today.getValueType(), faults);
            default -> {}
        }
    }
}
