package io.itinerant.core.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ControlCharactersTest {
    @ParameterizedTest
    @ValueSource(ints = {0, '\n', 0x1B, 0x9B, 0x2028, 0x2029, 0x202A, 0x202E, 0x2066, 0x2069, 0xD83D})
    void eachIsReplaced(int character) {
        assertThat(ControlCharacters.replace("a" + Character.toString(character) + "b", "?"))
                .isEqualTo("a?b");
    }

    @Test
    void otherScriptsAndWholePairsStay() {
        assertThat(ControlCharacters.replace("Għarb 台南 🚌", "?")).isEqualTo("Għarb 台南 🚌");
    }
}
