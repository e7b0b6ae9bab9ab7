package io.itinerant.cli;

import static io.itinerant.formats.text.BadInputException.require;

import io.itinerant.formats.text.BadInputException;
import io.itinerant.formats.text.InputFile;
import io.itinerant.stream.follow.FeedAddress;
import io.itinerant.stream.follow.PollSettings;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how a feed is fetched. */
final class PollOptions {
    private static final String KEY_VARIABLE = "ITINERANT_FEED_KEY";
    private static final int MAX_KEY_BYTES = 16 * 1024;
    private static final int DAY_SECONDS = 86_400;

    @Option(names = "--every", paramLabel = "SECONDS", description = "The pause between polls (default: 60).")
    private int every = 60;

    @Option(
            names = "--confirm",
            paramLabel = "POLLS",
            description = "How many polls in a row must agree before a doubtful reply lifts anything (default: 3).")
    private int confirmations = 3;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "How long all pages of a poll may take, to the last byte (default: 60).")
    private int timeout = 60;

    @Option(
            names = "--max-size",
            paramLabel = "MIB",
            description = "Of all pages of a poll, packed or unpacked (default: 256).")
    private int maxSize = 256;

    @Option(
            names = "--key-header",
            paramLabel = "NAME",
            description = "The header that carries the feed's key (default: Authorization).")
    private @Nullable String keyHeader;

    @Option(
            names = "--key-file",
            paramLabel = "FILE",
            description = "Holds that header's whole value (default: the variable " + KEY_VARIABLE + ").")
    private @Nullable Path keyFile;

    PollSettings settings() {
        return new PollSettings(
                Duration.ofSeconds(checked("--every", every, DAY_SECONDS)),
                Duration.ofSeconds(checked("--timeout", timeout, DAY_SECONDS)),
                Math.min(checked("--max-size", maxSize, 1024) << 20, InputFile.maxBytes()),
                checked("--confirm", confirmations, 1000));
    }

    FeedAddress address(String url) {
        String key = key();
        require(keyHeader == null || key != null, "--key-header needs a key, in " + KEY_VARIABLE + " or --key-file");
        return new FeedAddress(url, Objects.requireNonNullElse(keyHeader, "Authorization"), key);
    }

    private static int checked(String flag, int value, int max) {
        require(value >= 1 && value <= max, flag + " must be from 1 to " + max + ", not " + value);
        return value;
    }

    private @Nullable String key() {
        if (keyFile == null) {
            String text = System.getenv(KEY_VARIABLE);
            return text == null || text.isBlank() ? null : text.strip();
        }
        // The name is not repeated: the key itself may have been given by mistake.
        try (InputStream in = Files.newInputStream(keyFile)) {
            return new String(in.readNBytes(MAX_KEY_BYTES), StandardCharsets.UTF_8).strip();
        } catch (IOException e) {
            throw new BadInputException("itinerant: --key-file names no file that can be read");
        }
    }
}
