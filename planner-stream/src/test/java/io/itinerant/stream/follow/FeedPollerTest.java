package io.itinerant.stream.follow;

import static io.itinerant.stream.follow.MockFeed.reply;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.transit.realtime.GtfsRealtime;
import com.google.transit.realtime.GtfsRealtime.FeedEntity;
import com.google.transit.realtime.GtfsRealtime.FeedHeader;
import com.google.transit.realtime.GtfsRealtime.FeedMessage;
import com.google.transit.realtime.GtfsRealtime.TripDescriptor;
import com.sun.net.httpserver.HttpHandler;
import io.itinerant.core.model.Closure;
import io.itinerant.formats.live.LiveFeed;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpHeaders;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The feeds are illustrative. */
class FeedPollerTest {
    private static final String KEY = "s3cret-0123456789";
    private static final Duration EVERY = Duration.ofSeconds(60);

    private final MockFeed server = new MockFeed();
    private final MemoryTopic topic = new MemoryTopic();
    private MeterRegistry metrics = new SimpleMeterRegistry();
    private Instant now = Instant.parse("2031-07-08T10:00:00Z");
    private Duration timeout = Duration.ofSeconds(60);
    private double jitter = 1;
    private FeedPoller poller = start("open511", "/feed");

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void onlyChangesAreSentAlsoAfterARestart() throws Exception {
        assertThat(poll(roads("a", "b", "c"))).containsExactly("+a", "+b", "+c");
        assertThat(poll()).isEmpty();
        poller = start("open511", "/feed");
        assertThat(poll(events(road("b"), road("c").replace("Works", "Flood"), road("d"))))
                .containsExactly("+c", "+d", "-a");
    }

    @Test
    void anUnchangedFeedIsNotFetchedAndCountsAsFresh() throws Exception {
        String modified = "Tue, 08 Jul 2031 09:00:00 GMT";
        poll(roads("a"), "ETag", "\"1\"", "Last-Modified", modified);
        now = now.plusSeconds(90);
        assertThat(gauge("age.seconds")).isEqualTo(90);
        assertThat(poll()).isEmpty();
        assertThat(server.lastRequest().getFirst("If-Modified-Since")).isEqualTo(modified);
        assertThat(polls("unchanged")).isEqualTo(1);
        assertThat(gauge("age.seconds")).isZero();
    }

    @Test
    void anEmptyReplyIsConfirmedByWholeRepliesOnly() throws Exception {
        poll(roads("a"));
        assertThat(poll(roads(), "ETag", "\"2\"")).isEmpty();
        assertThat(gauge("unconfirmed.lifts")).isEqualTo(1);
        assertThat(poller.poll().settled()).isFalse();
        assertThat(poll()).containsExactly("-a");
        assertThat(polls("unchanged")).isZero();
        assertThat(poller.poll().settled()).isTrue();
        assertThat(polls("unchanged")).isEqualTo(1);
    }

    @Test
    void aShrunkenReplyAddsAtOnceAndItsCountStartsAgainWhenTheFeedRecovers() throws Exception {
        byte[] all = roads("a", "b", "c", "d", "e", "x");
        poll(roads("a", "b", "c", "d", "e"));
        assertThat(poll(roads("a", "x"))).containsExactly("+x");
        assertThat(poll()).isEmpty();
        assertThat(poll(all)).isEmpty();
        assertThat(poll(roads("a", "x"))).isEmpty();
        assertThat(poll()).isEmpty();
        assertThat(poll()).containsExactly("-b", "-c", "-d", "-e");
    }

    @Test
    void whatHasRunOutIsNotSentAgainAndLeavesWithoutDoubt() throws Exception {
        String brief = road("%s").replace("2032-01-01", "2031-07-09");
        poll(events(road("a"), brief.formatted("b"), brief.formatted("c")));
        now = now.plus(Duration.ofDays(3));
        assertThat(poll()).isEmpty();
        assertThat(poll(roads("a"))).containsExactly("-b", "-c");
    }

    @Test
    void aBrokenRecordStaysClosedAndOneWithoutAnIdCastsDoubt() throws Exception {
        poll(roads("a", "b", "c"));
        String broken = road("b").replace("2032-01-01", "soon");
        for (int i = 0; i < 4; i++) {
            assertThat(poll(events(road("a"), broken, road("c")))).isEmpty();
        }
        assertThat(gauge("unreadable.entries")).isEqualTo(1);
        assertThat(poll(events(road("a"), road(""), road("c")))).isEmpty();
        assertThat(poll(roads("a", "c"))).containsExactly("-b");
    }

    @Test
    void failedRepliesNeverLiftAndTheFeedAges() throws Exception {
        poll(roads("a"));
        byte[] packed = gzip(roads());
        for (HttpHandler handler : List.<HttpHandler>of(
                reply(500, roads()),
                reply(204, new byte[0]),
                reply(206, roads()),
                reply(304, new byte[0]),
                reply(200, new byte[0]),
                reply(200, bytes("<html>Sign in</html>")),
                reply(200, bytes("{'events': [")),
                reply(200, Arrays.copyOf(packed, packed.length - 4)),
                exchange -> {
                    exchange.sendResponseHeaders(200, 500);
                    exchange.getResponseBody().write(roads());
                    exchange.getResponseBody().flush();
                })) {
            server.on("/feed", handler);
            now = now.plusSeconds(10);
            assertThat(poller.poll().failure()).isNotNull();
        }
        assertThat(topic.events).containsOnlyKeys("f:a");
        assertThat(polls("failed")).isEqualTo(9);
        assertThat(gauge("age.seconds")).isEqualTo(90);
    }

    @Test
    void gzipIsReadAsFileAndAsEncodingAndSizeIsBounded() throws Exception {
        assertThat(poll(gzip(roads("a")))).containsExactly("+a");
        assertThat(poll(gzip(gzip(roads("a", "b"))), "Content-Encoding", "gzip"))
                .containsExactly("+b");
        assertThat(server.lastRequest().getFirst("Accept-Encoding")).isEqualTo("gzip");
        byte[] large = bytes("{'events': []}" + " ".repeat(1 << 20));
        for (byte[] body : List.of(large, gzip(large))) {
            server.on("/feed", reply(200, body));
            assertThat(poller.poll().failure()).contains("larger than 1 MiB");
        }
    }

    @Test
    void aBodyThatNeverEndsRunsOutOfTime() throws Exception {
        CompletableFuture<Void> over = new CompletableFuture<>();
        server.on("/feed", exchange -> {
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write('{');
            exchange.getResponseBody().flush();
            over.join();
        });
        timeout = Duration.ofMillis(300);
        try {
            assertThat(start("open511", "/feed").poll().failure()).contains("page 1: no whole feed within");
        } finally {
            over.complete(null);
        }
    }

    @Test
    void pagesThatEachComeInTimeShareOneDeadline() throws Exception {
        poll(roads("a"));
        HttpHandler slow = exchange -> {
            LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
            reply(200, page("b", "/" + server.requests.size())).handle(exchange);
        };
        server.on("*", slow);
        timeout = Duration.ofSeconds(1);
        assertThat(start("open511", "/slow").poll().failure()).endsWith("no whole feed within 1 s (--timeout)");
        assertThat(topic.events).containsOnlyKeys("f:a");
    }

    @Test
    void pagesAreFollowedAndOneThatFailsFailsThePoll() throws Exception {
        server.on("/feed?page=2", reply(200, roads("b"), "Link", "</feed>; rel=\"prev\", <third>; rel=\"next last\""));
        server.on("/third", reply(200, roads("c", "d")));
        assertThat(poll(page("a", "?page=2"), "ETag", "\"1\"")).containsExactly("+a", "+b", "+c", "+d");
        server.on("/feed?page=2", reply(200, roads("x"), "Link", "</gone>; rel=next"));
        assertThat(poller.poll().failure()).endsWith("page 3: HTTP status 404");
        assertThat(topic.events).hasSize(4);

        server.on("/feed?page=2", reply(200, roads("c", "d")));
        assertThat(poll()).as("an entry may have slipped between pages").isEmpty();
        assertThat(poll()).isEmpty();
        assertThat(poll()).containsExactly("-b");
    }

    @Test
    void aPagedFeedThatLosesAnEntryWithEachPollStillSettles() throws Exception {
        server.on("/2", reply(200, roads("b", "c", "d")));
        poll(page("a", "/2"));
        List<Boolean> settled = new ArrayList<>();
        for (byte[] rest : List.of(roads("c", "d"), roads("d"), roads())) {
            server.on("/2", reply(200, rest));
            settled.add(poller.poll().settled());
        }
        assertThat(settled).containsExactly(false, false, true);
        assertThat(topic.events).containsOnlyKeys("f:a", "f:c", "f:d");
    }

    @Test
    void pagesStayOnTheOriginAndComeToAnEnd() throws Exception {
        try (MockFeed other = new MockFeed()) {
            server.on("/feed", reply(200, page("a", other.url("/feed"))));
            assertThat(poller.poll().failure()).contains("another origin");
            assertThat(other.requests).isEmpty();
        }
        server.on("/feed", reply(200, page("a", "/feed")));
        assertThat(poller.poll().failure()).contains("links back");
        server.on("/feed", reply(302, new byte[0], "Location", "/feed"));
        assertThat(poller.poll().failure()).contains("redirects");
        server.on("/feed", reply(200, page("a", "/0")));
        server.on(
                "*",
                exchange -> reply(200, page("a", "/" + server.requests.size())).handle(exchange));
        assertThat(poller.poll().failure()).contains("more than 1000 pages");
        assertThat(topic.events).isEmpty();
    }

    @Test
    void theKeyStaysWithItsOrigin() throws Exception {
        try (MockFeed other = new MockFeed()) {
            server.on("/feed", reply(301, new byte[0], "Location", "moved"));
            server.on("/moved", reply(302, new byte[0], "Location", other.url("/copy")));
            other.on("/copy", reply(200, roads("a")));
            assertThat(poll()).containsExactly("+a");
            assertThat(server.requests)
                    .map(request -> request.getFirst("X-Key"))
                    .containsExactly(KEY, KEY);
            assertThat(other.lastRequest().containsKey("X-Key")).isFalse();
        }
    }

    @Test
    void noKeyIsShownEvenIfTheServerEchoesIt() throws Exception {
        server.on("*", reply(200, bytes("{'error': true, 'reason': 'bad " + KEY + " or query/key'}")));
        assertThat(start("open-meteo", "/path-key/feed?apikey=query%2Fkey")
                        .poll()
                        .failure())
                .isEqualTo("the feed at " + server.url("") + ": page 1: is an error from Open-Meteo: bad *** or ***");
    }

    @Test
    void aKeyInThePathIsNotShownEither() throws Exception {
        server.on("*", reply(200, bytes("{'error': true, 'reason': 'no /k3y0123456789/forecast'}")));
        assertThat(start("open-meteo", "/k3y0123456789/forecast").poll().failure())
                .endsWith("no /***/forecast");
    }

    @Test
    void failuresBackOffAndRetryAfterIsKept() throws Exception {
        for (int seconds : List.of(120, 240, 480, 900, 900)) {
            assertThat(poller.poll().pause()).hasSeconds(seconds);
        }
        jitter = 0;
        assertThat(poller.poll().pause()).hasSeconds(450);
        server.on("/feed", reply(200, roads("a")));
        assertThat(poller.poll().pause()).isEqualTo(EVERY);
        server.on("/feed", reply(429, new byte[0], "Retry-After", "soon"));
        assertThat(poller.poll().pause()).isEqualTo(EVERY);
        server.on("/feed", reply(429, bytes("Slow down"), "Retry-After", "3000"));
        assertThat(poller.poll().pause()).hasSeconds(3000);
        server.on("/feed", reply(503, new byte[0], "Retry-After", "Fri, 01 Jan 2100 00:00:00 GMT"));
        assertThat(poller.poll().pause()).hasDays(1);
    }

    @Test
    void aRetryAfterDateCountsByTheServersClock() {
        HttpHeaders headers = HttpHeaders.of(
                Map.of(
                        "Date",
                        List.of("Tue, 08 Jul 2031 07:00:00 GMT"),
                        "Retry-After",
                        List.of("Tue, 08 Jul 2031 07:20:00 GMT")),
                (name, value) -> true);
        assertThat(new ReplyHeaders(headers).retryAfter(now)).hasMinutes(20);
    }

    @Test
    void kafkaIsWaitedOutAndAHalfSentReplyIsPutRight() throws Exception {
        topic.readable = false;
        assertThat(poller.poll().pause()).hasSeconds(5);
        assertThat(server.requests).isEmpty();
        topic.readable = true;
        poll(roads("a"), "ETag", "\"1\"");
        topic.accepts = 1;
        server.on("/feed", reply(200, roads("a", "b", "c"), "ETag", "\"2\""));
        assertThat(poller.poll().failure()).contains("Kafka");
        topic.accepts = Integer.MAX_VALUE;
        assertThat(poll(roads("a"), "ETag", "\"1\"")).containsExactly("-b");
        assertThat(polls("unsent")).isEqualTo(2);
    }

    @Test
    void aSchedulesHorizonMovesWhileTheFeedStandsStill() throws Exception {
        String nightly = road("a")
                .replaceFirst(
                        "'intervals'.*?]",
                        "'recurring_schedules': [{'start_date': '2030-01-01', 'daily_start_time': '01:00', 'daily_end_time': '02:00'}]");
        assertThat(poll(events(nightly), "ETag", "\"1\"")).hasSize(367);
        now = now.plus(Duration.ofDays(1));
        assertThat(poll()).containsExactly("+a@2032-07-08T01:00", "-a@2031-07-07T01:00");
    }

    @Test
    void localTimesWaitForTheRegionAndTakeItsZone() throws Exception {
        topic.zone = null;
        server.on("/feed", reply(200, events(road("a").replace("'timezone': 'UTC',", ""))));
        assertThat(poller.poll().failure()).contains("--time-zone");
        topic.zone = ZoneId.of("Europe/Malta");
        poll();
        assertThat(topic.events.get("f:a"))
                .isInstanceOfSatisfying(
                        Closure.class, closure -> assertThat(closure.from()).isEqualTo("2031-06-30T22:00:00Z"));
    }

    @Test
    void theRegionsZoneIsReadOnceAnHour() throws Exception {
        poll(events(road("a").replace("'timezone': 'UTC',", "")));
        topic.zone = ZoneId.of("Europe/London");
        now = now.plusSeconds(3599);
        assertThat(poll()).isEmpty();
        assertThat(topic.zoneReads).isEqualTo(1);
        now = now.plusSeconds(1);
        assertThat(poll()).containsExactly("+a");
        assertThat(topic.events.get("f:a"))
                .isInstanceOfSatisfying(
                        Closure.class, closure -> assertThat(closure.from()).isEqualTo("2031-06-30T23:00:00Z"));
    }

    @Test
    void anOlderFeedIsIgnoredUntilItPersists() throws Exception {
        poller = start("cifs", "/feed");
        poll(incidents("09:58", "a", "b"));
        assertThat(gauge("timestamp.age.seconds")).isEqualTo(120);
        assertThat(poll(incidents("09:00", "a", "c"))).isEmpty();
        assertThat(poll()).isEmpty();
        assertThat(polls("stale")).isEqualTo(2);
        assertThat(poll()).containsExactly("+c", "-b");
        assertThat(gauge("timestamp.age.seconds")).isEqualTo(3600);
    }

    @Test
    void aWorkZoneFeedHasItsTimestamp() throws Exception {
        poller = start("wzdx", "/feed");
        poll(bytes("{'feed_info': {'update_date': '2031-07-08T11:59:00+02:00'}, 'features': []}"));
        assertThat(gauge("timestamp.age.seconds")).isEqualTo(60);
    }

    @Test
    void aDifferentialFeedLiftsOnlyWhatItDeletesAndLosesNoMessageToKafka() throws Exception {
        poller = start("gtfs-rt", "/feed");
        assertThat(poll(differential(cancelled("e1", "t1")))).containsExactly("+trip:t1:2031-07-08");
        topic.accepts = 0;
        server.on("/feed", reply(200, differential(cancelled("e2", "t2"))));
        assertThat(poller.poll().failure()).contains("Kafka");
        topic.accepts = Integer.MAX_VALUE;
        assertThat(poll(differential())).containsExactly("+trip:t2:2031-07-08");
        for (int i = 0; i < 3; i++) {
            assertThat(poll()).isEmpty();
        }
        assertThat(poll(differential(
                        FeedEntity.newBuilder().setId("e1").setIsDeleted(true).build())))
                .containsExactly("-trip:t1:2031-07-08");
        assertThat(poll()).isEmpty();
    }

    @Test
    void datexChangesLeaveTheRestAndEndASituationOfAnEarlierPoll() throws Exception {
        String delta =
                "<messageContainer>%s<codedExchangeProtocol>deltaPull</codedExchangeProtocol></messageContainer>";
        poller = start("datex", "/feed");
        assertThat(poll(bytes(situation("a")))).containsExactly("+a");
        assertThat(poll(bytes(delta.replace("%s", situation("b"))))).containsExactly("+b");
        for (int i = 0; i < 3; i++) {
            assertThat(poll()).isEmpty();
        }
        String end =
                "<elementReference><managementStatus>closed</managementStatus><reference id='of-a'/></elementReference>";
        assertThat(poll(bytes(delta.replace("%s", end)))).containsExactly("-a");
    }

    @Test
    void aStormIsWithdrawnOnceTheCalmIsConfirmed() throws Exception {
        String forecast =
                "{'latitude': 47, 'longitude': 9, 'utc_offset_seconds': 0, 'hourly_units': {'wind_gusts_10m': 'km/h'},"
                        + " 'hourly': {'time': ['2031-07-08T12:00', '2031-07-08T18:00'], 'wind_gusts_10m': [G, G]}}";
        poller = start("open-meteo", "/feed");
        assertThat(poll(bytes(forecast.replace("G", "95")))).containsExactly("+storm:2031-07-08");
        assertThat(poll(bytes(forecast.replace("G", "20")))).isEmpty();
        assertThat(poll()).isEmpty();
        assertThat(poll()).containsExactly("-storm:2031-07-08");
    }

    private FeedPoller start(String format, String path) {
        metrics = new SimpleMeterRegistry();
        InstantSource clock = () -> now;
        return new FeedPoller(
                new LiveFeed(format, "r", "f:", null, page -> page.text(null).text(), null, "en"),
                new FeedAddress(server.url(path), "X-Key", KEY),
                new PollSettings(EVERY, timeout, 1 << 20, 3),
                topic,
                new FeedMeters(metrics, clock),
                clock,
                () -> jitter);
    }

    private List<String> poll(byte[] body, String... headers) throws InterruptedException {
        server.on("/feed", reply(200, body, headers));
        return poll();
    }

    /** What a poll that does not fail sends. */
    private List<String> poll() throws InterruptedException {
        topic.log.clear();
        assertThat(poller.poll().failure()).isNull();
        return List.copyOf(topic.log);
    }

    private double gauge(String name) {
        return metrics.get("itinerant.feed." + name).gauge().value();
    }

    private double polls(String outcome) {
        return metrics.get("itinerant.feed.polls")
                .tag("outcome", outcome)
                .counter()
                .count();
    }

    private static String road(String id) {
        return "{'id': '" + id + "', 'headline': 'Works', 'timezone': 'UTC', 'roads': [{'state': 'CLOSED'}],"
                + " 'geography': {'type': 'LineString', 'coordinates': [[14.5, 35.89], [14.501, 35.891]]},"
                + " 'schedule': {'intervals': ['2031-07-01T00:00/2032-01-01T00:00']}}";
    }

    private static byte[] roads(String... ids) {
        return events(Stream.of(ids).map(FeedPollerTest::road).toArray(String[]::new));
    }

    private static byte[] events(String... events) {
        return bytes("{'events': [" + String.join(",", events) + "]}");
    }

    private static byte[] page(String id, String next) {
        return bytes("{'events': [" + road(id) + "], 'pagination': {'next_url': '" + next + "'}}");
    }

    private static byte[] incidents(String time, String... ids) {
        return bytes(Stream.of(ids)
                .map(
                        id -> "<incident id='" + id
                                + "'><type>ROAD_CLOSED</type><polyline>35.89 14.5 35.891 14.501</polyline>"
                                + "<starttime>2031-07-01T00:00:00Z</starttime><endtime>2032-01-01T00:00:00Z</endtime></incident>")
                .collect(
                        Collectors.joining("", "<incidents timestamp='2031-07-08T" + time + ":00Z'>", "</incidents>")));
    }

    private static String situation(String record) {
        return "<payload><situation id='of-" + record + "'><situationRecord id='" + record + "'>"
                + "<validity><validityTimeSpecification><overallStartTime>2031-07-01T00:00:00Z</overallStartTime>"
                + "</validityTimeSpecification></validity><impact><capacityRemaining>0</capacityRemaining></impact>"
                + "<locationReference><gmlLineString><posList>35.89 14.5 35.891 14.501</posList></gmlLineString>"
                + "</locationReference></situationRecord></situation></payload>";
    }

    private static FeedEntity cancelled(String id, String trip) {
        return FeedEntity.newBuilder()
                .setId(id)
                .setTripUpdate(GtfsRealtime.TripUpdate.newBuilder()
                        .setTrip(TripDescriptor.newBuilder()
                                .setTripId(trip)
                                .setStartDate("20310708")
                                .setScheduleRelationship(TripDescriptor.ScheduleRelationship.CANCELED)))
                .build();
    }

    private static byte[] differential(FeedEntity... entities) {
        return FeedMessage.newBuilder()
                .setHeader(FeedHeader.newBuilder()
                        .setGtfsRealtimeVersion("2.0")
                        .setIncrementality(FeedHeader.Incrementality.DIFFERENTIAL))
                .addAllEntity(List.of(entities))
                .build()
                .toByteArray();
    }

    private static byte[] bytes(String json) {
        return json.replace('\'', '"').getBytes(StandardCharsets.UTF_8);
    }

    private static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }
}
