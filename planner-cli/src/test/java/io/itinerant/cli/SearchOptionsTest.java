package io.itinerant.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.itinerant.core.search.ColonyParameters;
import io.itinerant.core.search.SearchSettings;
import io.itinerant.formats.text.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class SearchOptionsTest {
    @Test
    void aFlagReplacesOneValueOfThePreset() {
        assertThat(settings("--q0", "0.25", "--preset", "PAPER").colony())
                .isEqualTo(new ColonyParameters(0.5, 1, 0.25, 0.01, 0));
        assertThat(settings("--alpha=2", "--beta=3", "--q0=0.4", "--evaporation=0.5", "--ants=6")
                        .colony())
                .isEqualTo(new ColonyParameters(2, 3, 0.4, 0.5, 6));
    }

    @ParameterizedTest
    @CsvSource({"--alpha,-1", "--beta,NaN", "--q0,1.5", "--evaporation,2", "--ants,1001"})
    void aValueOutOfRangeNamesItsFlag(String flag, String value) {
        assertThatThrownBy(() -> settings(flag + "=" + value))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("itinerant: " + flag + " must be from 0 to ");
    }

    private static SearchSettings settings(String... flags) {
        return CommandLine.populateCommand(new SearchOptions(), flags).settings();
    }
}
