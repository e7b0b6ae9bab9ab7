package io.itinerant.schemas;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.Set;
import org.apache.avro.Schema;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the published files to the conventions that let them evolve. */
class SchemasTest {
    @ParameterizedTest
    @ValueSource(strings = {"region", "place", "link", "closure", "trip", "progress", "itinerary", "rejection"})
    void eachFileStandsAloneAndIsDocumentedAndOpenToChange(String name) throws IOException {
        try (InputStream file = RegionEvent.class.getResourceAsStream(name + ".avsc")) {
            check(new Schema.Parser().parse(file));
        }
    }

    private static void check(Schema schema) {
        switch (schema.getType()) {
            case RECORD -> {
                assertThat(schema.getDoc()).as(schema.getName()).isNotBlank();
                assertThat(schema.getNamespace()).isEqualTo("io.itinerant.schemas");
                for (Schema.Field field : schema.getFields()) {
                    String where = schema.getName() + "." + field.name();
                    assertThat(field.doc()).as(where).isNotBlank();
                    if (Set.of(Schema.Type.UNION, Schema.Type.ARRAY, Schema.Type.MAP)
                            .contains(field.schema().getType())) {
                        assertThat(field.hasDefaultValue()).as(where).isTrue();
                    }
                    check(field.schema());
                }
            }
            case ENUM ->
                assertThat(schema.getEnumDefault()).as(schema.getName()).isEqualTo("UNKNOWN");
            case UNION -> schema.getTypes().forEach(SchemasTest::check);
            case ARRAY -> check(schema.getElementType());
            default -> {}
        }
    }
}
