package io.itinerant.formats.avro;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.itinerant.schemas.CauseRecord;
import io.itinerant.schemas.LatLon;
import org.junit.jupiter.api.Test;

/** The real mappings are made in the same way, so the tests beside this one fail if a field and a component do not pair up. */
class RecordMappingTest {
    public record Shorter(double lat) {}

    public record Longer(double lat, double lon, double height) {}

    public record OtherType(double lat, int lon) {}

    public record OtherSymbol(Kind type, String id, String detail) {
        public enum Kind {
            REQUEST,
            ECLIPSE
        }
    }

    @Test
    void aFieldWithoutAComponentIsRefused() {
        assertThatThrownBy(() -> new RecordMapping<>(Shorter.class, LatLon.getClassSchema()))
                .hasMessage("Only one of Shorter and LatLon has [lon]");
    }

    @Test
    void aComponentWithoutAFieldIsRefused() {
        assertThatThrownBy(() -> new RecordMapping<>(Longer.class, LatLon.getClassSchema()))
                .hasMessage("Only one of Longer and LatLon has [height]");
    }

    @Test
    void aComponentOfAnotherTypeIsRefused() {
        assertThatThrownBy(() -> new RecordMapping<>(OtherType.class, LatLon.getClassSchema()))
                .hasMessageStartingWith("lon: int does not pair up");
    }

    @Test
    void aSymbolThatTheSchemaLacksIsRefused() {
        assertThatThrownBy(() -> new RecordMapping<>(OtherSymbol.class, CauseRecord.getClassSchema()))
                .hasMessageContaining("ECLIPSE");
    }
}
