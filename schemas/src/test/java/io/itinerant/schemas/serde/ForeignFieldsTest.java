package io.itinerant.schemas.serde;

import static org.assertj.core.api.Assertions.assertThat;

import io.itinerant.schemas.TripEvent;
import org.apache.avro.Schema;
import org.junit.jupiter.api.Test;

class ForeignFieldsTest {
    @Test
    void findsThemInListsAndOptionalRecordsToo() {
        Schema ours = TripEvent.getClassSchema();
        Schema theirs = new Schema.Parser()
                .parse(ours.toString()
                        .replace("\"name\":\"budget\"", "\"name\":\"budjet\"")
                        .replace("\"name\":\"nights\"", "\"name\":\"rooms\"")
                        .replace("\"name\":\"seed\"", "\"name\":\"luck\""));

        assertThat(ForeignFields.of(theirs, ours)).containsExactly("bookings.rooms", "budjet", "search.luck");
        assertThat(ForeignFields.of(ours, ours)).isEmpty();
    }
}
