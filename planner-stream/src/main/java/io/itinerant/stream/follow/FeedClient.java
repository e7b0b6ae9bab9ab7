package io.itinerant.stream.follow;

import io.itinerant.core.model.InvalidFieldException;
import io.itinerant.formats.live.FeedReading;
import io.itinerant.formats.text.BadInputException;
import io.itinerant.formats.text.DocumentException;
import io.itinerant.formats.text.InputFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpResponse;
import java.time.InstantSource;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import java.util.zip.GZIPInputStream;

/** Fetches all pages of a feed, or throws a {@link PollFailure}. */
final class FeedClient {
    private static final int MAX_PAGES = 1000;

    private final HttpGetter http;
    private final FeedAddress address;
    private final PollSettings settings;
    private final InstantSource clock;

    /**
     * A feed that has been read.
     *
     * @param conditions ask whether it is still current; none for several pages, as the first does not vouch for the rest
     * @param whole false if entries may be missing unnoticed: between pages that shifted, or after an unmarked end
     */
    record Fetched(Map<String, String> conditions, boolean whole) {}

    FeedClient(FeedAddress address, PollSettings settings, InstantSource clock) {
        this.address = address;
        this.settings = settings;
        this.clock = clock;
        http = new HttpGetter(address);
    }

    /** Empty if the server answers the conditions with "not modified". */
    Optional<Fetched> fetch(Map<String, String> conditions, FeedReading reading) throws InterruptedException {
        long deadline = System.nanoTime() + settings.timeout().toNanos();
        Set<URI> seen = new HashSet<>();
        URI url = address.url();
        int room = settings.maxBytes();
        while (seen.add(url)) {
            boolean first = seen.size() == 1;
            String name = "page " + seen.size();
            HttpResponse<byte[]> reply;
            try {
                reply = http.get(url, first ? conditions : Map.of(), room, deadline);
            } catch (TimeoutException e) {
                throw new PollFailure(
                        name + ": no whole feed within " + settings.timeout().toSeconds() + " s (--timeout)");
            }
            ReplyHeaders headers = new ReplyHeaders(reply.headers());
            if (reply.statusCode() == 304 && first && !conditions.isEmpty()) {
                return Optional.empty();
            } else if (reply.statusCode() != 200) {
                throw new PollFailure(
                        name + ": HTTP status " + reply.statusCode(), headers.retryAfter(clock.instant()));
            }
            // A gzipped file may be gzipped again on its way.
            byte[] bytes = unpack(unpack(reply.body(), room), room);
            room -= bytes.length;
            Optional<String> next = read(new InputFile(name, bytes), reading).or(headers::nextPage);
            if (next.isEmpty()) {
                return Optional.of(new Fetched(first ? headers.conditions() : Map.of(), first && headers.marksEnd()));
            }
            url = FeedAddress.resolve(reply.uri(), next.get());
            if (!List.of(FeedAddress.originOf(reply.uri()), FeedAddress.originOf(address.url()))
                    .contains(FeedAddress.originOf(url))) {
                throw new PollFailure(name + ": links to a page of another origin, " + FeedAddress.originOf(url));
            } else if (seen.size() == MAX_PAGES) {
                throw new PollFailure("the feed has more than " + MAX_PAGES + " pages");
            }
        }
        throw new PollFailure("page " + seen.size() + ": links back to a page that has been read");
    }

    private static Optional<String> read(InputFile page, FeedReading reading) {
        try {
            return reading.read(page);
        } catch (DocumentException | InvalidFieldException e) {
            throw new PollFailure(page.name() + ": " + e.getMessage());
        } catch (BadInputException e) {
            throw new PollFailure(String.join(" ", e.problems()));
        }
    }

    private byte[] unpack(byte[] bytes, int room) {
        byte[] plain = bytes;
        if (bytes.length <= room && bytes.length > 1 && bytes[0] == 0x1f && bytes[1] == (byte) 0x8b) {
            try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes), 1 << 16)) {
                plain = in.readNBytes(room + 1);
            } catch (IOException e) {
                throw new PollFailure("the gzip data is damaged or cut short");
            }
        }
        if (plain.length > room) {
            throw new PollFailure("the feed is larger than " + (settings.maxBytes() >> 20)
                    + " MiB (--max-size, and at most an eighth of the heap)");
        }
        return plain;
    }
}
