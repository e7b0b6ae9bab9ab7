package io.itinerant.stream.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.itinerant.core.model.Event;
import io.itinerant.core.model.Link;
import io.itinerant.core.model.Outcome;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

class CodecTest {
    @Test
    void everyFieldOfEveryEventComesBack() {
        List<Event> events = Samples.events();
        assertThat(new In(Out.encode(out -> out.list(events, EventCodec::write))).list(EventCodec::read))
                .isEqualTo(events);
    }

    @Test
    void everyFieldOfAnItineraryComesBack() {
        Outcome outcome = Samples.outcome();
        assertThat(ItineraryCodec.readOutcome(new In(Out.encode(out -> ItineraryCodec.writeOutcome(out, outcome)))))
                .isEqualTo(outcome);
    }

    @Test
    void theLayoutIsFixed() {
        byte[] bytes = Out.encode(out -> EventCodec.write(out, new Link("r", "l", "a", "b", 64, 2, true)));
        // Version, "LINK", "r", "l", no removal, "a", "b", 64, 2.0, both ways.
        assertThat(HexFormat.of().formatHex(bytes))
                .isEqualTo("01" + "084c494e4b" + "0272" + "026c" + "00" + "0261" + "0262" + "8001" + "8001" + "01");
    }

    @Test
    void aNewerLayoutIsRefused() {
        assertThatThrownBy(() -> new In(new byte[] {2})).hasMessageContaining("version 2");
    }
}
