package io.itinerant.stream.codec;

import static org.assertj.core.api.Assertions.assertThat;

import io.itinerant.core.model.TripRequest;
import io.itinerant.stream.legacy.Version1Digest;
import org.junit.jupiter.api.Test;

/** The digests are those that release 1.0.0 gave. */
class Version1DigestTest {
    private final TripRequest trip = (TripRequest) Samples.events().get(4);

    @Test
    void aRequestWithEveryFieldSetMatchesItsOwnDigestOnly() {
        String digest = "bf1f7a652230fa401a4b5e127551841d";
        assertThat(Version1Digest.matches(digest, trip)).isTrue();
        assertThat(Version1Digest.matches(digest, trip.toBuilder().budget(12.0).build()))
                .isFalse();
    }

    /** As with a field that came later: the old bytes have a question mark in place of half a surrogate pair. */
    @Test
    void aRequestThatDiffersInWhatTheOldBytesCannotHoldIsNoRepeat() {
        String digest = "9141e46f3f2fd84e30094896da81e5fe";
        assertThat(Version1Digest.matches(
                        digest, trip.toBuilder().requestId("v?").build()))
                .isTrue();
        assertThat(Version1Digest.matches(
                        digest, trip.toBuilder().requestId("v\ud800").build()))
                .isFalse();
    }
}
