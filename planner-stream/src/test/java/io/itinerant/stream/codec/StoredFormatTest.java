package io.itinerant.stream.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.itinerant.core.model.Totals;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Two releases of the same records, each reading what the other writes. */
@SuppressWarnings("SameNameButDifferent") // The names are what is stored.
class StoredFormatTest {
    interface Older {
        enum Mode {
            CAR
        }

        sealed interface Message {}

        record Prices(double perMinute) {}

        record Trip(String id, Prices prices, Mode mode) implements Message {}
    }

    interface Newer {
        enum Mode {
            TRANSIT,
            CAR
        }

        sealed interface Message {}

        record Prices(double perMinute, double rain) {
            Prices(double perMinute) {
                this(perMinute, 2.5);
            }
        }

        record Trip(String id, Prices prices, Mode mode, List<Prices> pins, Map<String, Integer> caps, Integer walk)
                implements Message {
            Trip(String id, Prices prices, Mode mode, List<Prices> pins) {
                this(id, prices, mode, pins, Map.of(), 15);
            }

            Trip(String id, Prices prices, Mode mode) {
                this(id, prices, mode, List.of());
            }

            public boolean isLong() {
                return true;
            }

            public String getLabel() {
                return id;
            }
        }

        record Weather(String id) implements Message {}
    }

    private final StoredFormat<Older.Message> older = new StoredFormat<>(Older.Message.class);
    private final StoredFormat<Newer.Message> newer = new StoredFormat<>(Newer.Message.class);
    private final Older.Trip oldTrip = new Older.Trip("t", new Older.Prices(0.1), Older.Mode.CAR);
    private final Newer.Trip newTrip = new Newer.Trip(
            "t", new Newer.Prices(0.1, 0), Newer.Mode.CAR, List.of(new Newer.Prices(1)), Map.of("a", 1), null);
    private final Newer.Trip withDefaults =
            new Newer.Trip("t", new Newer.Prices(0.1, 2.5), Newer.Mode.CAR, List.of(), Map.of(), 15);

    @Test
    void anOlderReleasePassesOverNewFields() {
        assertThat(older.decode(newer.encode(newTrip))).isEqualTo(oldTrip);
    }

    @Test
    void anAbsentFieldMeansWhatTheOldConstructorSays() {
        assertThat(newer.decode(older.encode(oldTrip))).isEqualTo(withDefaults);
    }

    @Test
    void zeroAndNullAreNotAbsent() {
        assertThat(newer.decode(newer.encode(newTrip))).isEqualTo(newTrip);
    }

    @Test
    void aRecordThatAnOlderReleaseRewritesHasItsNewFieldsAtTheirDefaults() {
        assertThat(newer.decode(older.encode(older.decode(newer.encode(newTrip)))))
                .isEqualTo(withDefaults);
    }

    @Test
    void unknownSymbolsKindsAndVersionsAreNotGuessedAt() {
        Map.of(
                        "TRANSIT", newer.encode(new Newer.Trip("t", new Newer.Prices(1), Newer.Mode.TRANSIT)),
                        "Weather", newer.encode(new Newer.Weather("w")),
                        "version 3", new byte[] {3})
                .forEach((cause, bytes) -> assertThatThrownBy(() -> older.decode(bytes))
                        .isInstanceOf(UnreadableRecordException.class)
                        .hasMessageContainingAll("stored Message", cause));
    }

    @Test
    void halfASurrogatePairIsReplaced() {
        Older.Trip broken = new Older.Trip("a\ud800", oldTrip.prices(), oldTrip.mode());
        assertThat(((Older.Trip) older.decode(older.encode(broken))).id()).isEqualTo("a\ufffd");
    }

    @Test
    void fractionsOfASecondAndTheTermsOfAPlanComeBack() {
        StoredFormat<Instant> instants = new StoredFormat<>(Instant.class);
        assertThat(instants.decode(instants.encode(Samples.AT.plusMillis(7)))).isEqualTo(Samples.AT.plusMillis(7));
        StoredFormat<Totals> format = new StoredFormat<>(Totals.class);
        Totals totals = new Totals(1, 2, 3, 4, 0.1, Map.of("travel", 4.1, "satisfaction", -4.0));
        assertThat(format.decode(format.encode(totals))).isEqualTo(totals);
    }
}
