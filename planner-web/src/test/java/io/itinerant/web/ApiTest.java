package io.itinerant.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.itinerant.core.search.SearchSettings;
import io.itinerant.embedded.EmbeddedStack;
import io.itinerant.stream.PlannerService;
import io.itinerant.stream.ServiceSettings;
import io.itinerant.stream.kafka.Connection;
import io.itinerant.stream.kafka.TopicSetup;
import io.itinerant.stream.wire.Topics;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Two instances on one real planner. The second has no cache, so it fetches each itinerary from the broker. */
@Timeout(120)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ApiTest {
    private static final String ISLE = "/api/regions/isle";
    private static final String SECRET = "a-token-for-this-test";
    private static final String REGION = """
            {"region": {"id": "isle", "timeZone": "Asia/Taipei", "travel": "LINKS"}}
            {"place": {"region": "isle", "id": "quay", "kind": "WAYPOINT", "location": {"lat": 23.0, "lon": 120.2}}}
            {"place": {"region": "isle", "id": "way/1 +%", "name": "Ħaġar Fort 古堡", "kind": "ATTRACTION", "location": {"lat": 23.01, "lon": 120.2}}}
            {"place": {"region": "isle", "id": "park", "kind": "ATTRACTION", "location": {"lat": 23.0, "lon": 120.21}}}
            {"link": {"region": "isle", "id": "hill", "from": "quay", "to": "way/1 +%", "seconds": 600, "bothWays": true}}
            {"link": {"region": "isle", "id": "shore", "from": "quay", "to": "park", "seconds": 600, "bothWays": true}}
            {"closure": {"region": "isle", "id": "later", "linkIds": ["hill"], "from": "2999-01-01T00:00"}}
            """;

    private final Deque<AutoCloseable> opened = new ArrayDeque<>();
    private final LocalDate date = LocalDate.now(ZoneOffset.UTC).plusDays(7);
    private Connection connection;
    private ApiInstance first;
    private ApiInstance second;

    @BeforeAll
    void start(@TempDir Path directory) throws Exception {
        EmbeddedStack stack = EmbeddedStack.start(directory);
        opened.push(stack);
        connection = Connection.of(stack.bootstrap(), stack.registryUrl()).withTopics(new Topics("http"));
        PlannerService service = PlannerService.start(ServiceSettings.of(connection, stack.stateDirectory())
                .withPartitions(1)
                .withSearch(SearchSettings.defaults().withGenerations(2)));
        opened.push(service);
        first = instance(1 << 20, 8);
        second = instance(0, 8);
        service.awaitReady(Duration.ofMinutes(1));
        assertThat(first.post("", REGION).json().path("accepted").asInt()).isEqualTo(7);
        await().atMost(Duration.ofMinutes(1))
                .until(() -> first.get(ISLE + "/roads").json().path("items").size() == 2
                        && first.get(ISLE + "/closures").json().path("items").size() == 1);
    }

    private ApiInstance instance(long cacheBytes, int streams) throws IOException {
        return serving(ApiInstance.open(streams), cacheBytes);
    }

    private ApiInstance guarded() throws IOException {
        return serving(new ApiInstance(new AccessControl("127.0.0.1", new ApiToken("a test", SECRET)), "none", 8), 0);
    }

    private ApiInstance serving(ApiInstance instance, long cacheBytes) {
        opened.push(instance);
        Backend backend = new Backend(connection, cacheBytes, Throwable::printStackTrace);
        opened.push(backend);
        instance.api.serveFrom(backend);
        await().atMost(Duration.ofMinutes(1)).until(backend.view()::hasCaughtUp);
        return instance;
    }

    @AfterAll
    void stop() throws Exception {
        for (AutoCloseable each : opened) {
            each.close();
        }
    }

    @Test
    void aTripIsPlannedRevisedAndCancelledAndEveryInstanceAgrees() throws Exception {
        String path = ISLE + "/trips/a%2Fb";
        try (Stream<String> lines = second.lines(path + "/stream")) {
            Iterator<String> ids = lines.filter(line -> line.startsWith("id: ")).iterator();
            JsonNode planned = first.post("?wait=60", trip("a/b", "park")).json();
            assertThat(planned.path("status").asText()).isEqualTo("COMPLETE");
            assertThat(second.get(path + "/itinerary").json()).isEqualTo(planned);
            assertThat(second.get(path).json().path("startAt").asText()).isEqualTo(date + "T09:00:00+08:00");
            assertThat(ids.next()).isEqualTo("id: 1");

            second.post("", "{\"closure\": {\"region\": \"isle\", \"id\": \"works\", \"placeIds\": [\"park\"]}}");
            assertThat(ids.next()).isEqualTo("id: 2");
            assertThat(first.get(path + "/itinerary").json().at("/causes/0/id").asText())
                    .isEqualTo("works");
            first.post("", removal("closure", "works"));
            assertThat(ids.next()).isEqualTo("id: 3");
            assertThat(first.get(ISLE + "/closures").json().findValuesAsText("id"))
                    .containsExactly("later");
            first.post("", removal("trip", "a/b"));
            assertThat(ids.next()).isEqualTo("id: 4");
        }
        ApiInstance late = instance(1 << 20, 1);
        assertThat(late.get(path + "/revisions").json().findValuesAsText("status"))
                .containsExactly("COMPLETE", "PARTIAL", "COMPLETE", "CANCELLED");
        late.get(path).isProblem(404, "id");
        JsonNode impacts = late.get(ISLE + "/impacts").json();
        assertThat(impacts.path("items"))
                .filteredOn(item -> item.path("closureId").asText().equals("works"))
                .singleElement()
                .matches(item -> !item.get("standing").asBoolean());
        JsonNode changed = late.get(ISLE + "/impacts/works").json();
        JsonNode loss = changed.at("/items/0/revisions/0");
        assertThat(changed.at("/items/0/tripId").asText()).isEqualTo("a/b");
        assertThat(loss.at("/dropped/0/placeId").asText()).isEqualTo("park");
        assertThat(loss.at("/skipped/0/reason").asText()).isEqualTo("CLOSED");
        assertThat(loss.path("addedTravelSeconds").asInt()).isEqualTo(-1200);
        assertThat(loss.get("otherCauses")).isEmpty();
        conforms(impacts, "ImpactPage");
        conforms(changed, "ChangedTripPage");
        try (Stream<String> lines = late.lines(path + "/stream", "Last-Event-ID", "2")) {
            late.get(path + "/stream").isProblem(503, "");
            assertThat(lines.filter(line -> line.startsWith("id: ")).limit(2).toList())
                    .containsExactly("id: 3", "id: 4");
        }
    }

    @Test
    void aLinkShowsItsTripOnAnyInstanceUntilItExpiresOrTheIdIsSomeoneElses() throws Exception {
        String ours = trip("shared", "way/1 +%").replace("\"meals\"", "\"requestId\": \"order-7\", \"meals\"");
        first.post("?wait=60", ours);
        ApiInstance maker = guarded();
        ApiInstance other = guarded();
        link(first, "shared/links").isProblem(403, "");
        link(maker, "absent/links").isProblem(404, "id");
        link(maker, "shared/links?seconds=31622401").isProblem(400, "seconds");
        JsonNode link = link(maker, "shared/links").json();
        conforms(link, "SharedLink");
        assertThat(link.path("expiresAt").asText()).isEqualTo(date.plusDays(1) + "T09:00:00Z");
        String calendar = link.path("calendar").asText();
        ApiInstance.Reply events = other.get(calendar);
        assertThat(events.response().body()).contains("Fort");
        assertThat(events.header("Cache-Control")).isEqualTo("no-store");
        conforms(other.get(dataOf(link)).json(), "SharedTrip");
        assertThat(other.get(dataOf(link)).response().body()).contains("Fort").doesNotContain("order-7");

        // As if compaction had taken the request that a link was made from.
        for (String start : List.of("T01:00:00Z", "T02:00:00Z")) {
            TripLink old = new TripLink(
                    "isle",
                    "shared",
                    1,
                    Instant.parse(date + start),
                    Instant.now().plusSeconds(600));
            assertThat(other.get(LinkRoutes.TRIP + "?link=" + old.signedWith(new ApiToken("a test", SECRET)))
                            .status())
                    .isEqualTo(start.startsWith("T01") ? 200 : 410);
        }

        JsonNode brief = link(maker, "shared/links?seconds=4").json();
        try (Stream<String> lines = other.lines(brief.path("stream").asText())) {
            assertThat(lines.toList()).contains("id: 1");
        }
        other.get(brief.path("stream").asText()).isProblem(410, "");

        try (Stream<String> lines = other.lines(link.path("stream").asText())) {
            Iterator<String> ids = lines.filter(line -> line.startsWith("id: ")).iterator();
            assertThat(ids.next()).isEqualTo("id: 1");
            first.post("", ours.replace("T09", "T10"));
            assertThat(ids.next()).isEqualTo("id: 2");
            first.post("", removal("trip", "shared"));
            first.post("?wait=60", ours);
            assertThat(ids.hasNext()).isFalse();
        }
        for (ApiInstance instance : List.of(other, guarded())) {
            instance.get(dataOf(link)).isProblem(410, "");
            assertThat(instance.get(calendar).response().body())
                    .contains("VCALENDAR")
                    .doesNotContain("VEVENT");
        }
        assertThat(other.get(dataOf(link(maker, "shared/links").json()))
                        .json()
                        .at("/itinerary/revision")
                        .asInt())
                .isEqualTo(4);
    }

    private static ApiInstance.Reply link(ApiInstance instance, String path) throws Exception {
        return instance.send(instance.request(ISLE + "/trips/" + path, "Authorization", "Bearer " + SECRET)
                .POST(HttpRequest.BodyPublishers.noBody()));
    }

    private static String dataOf(JsonNode link) {
        return link.path("page").asText().replace("/trip.html#", "/api/shared/trip?link=");
    }

    private static void conforms(JsonNode answer, String schema) throws IOException {
        OpenApi described = new OpenApi();
        described.check(answer, described.file.at("/components/schemas/" + schema), schema);
    }

    @Test
    void tripsAreSearchedFilteredAndPaged() throws Exception {
        first.post(
                "?wait=60", trip("desk-1", "way/1 +%").replace("\"meals\"", "\"requestId\": \"Müller-42\", \"meals\""));
        first.post("?wait=60", trip("desk-2", "nowhere"));
        assertThat(found("q=muller")).containsExactly("desk-1");
        assertThat(found("q=DESK+hagar+" + date)).containsExactly("desk-1");
        assertThat(found("q=desk+" + date.plusDays(1))).isEmpty();
        assertThat(found("q=desk&status=partial")).containsExactly("desk-2");
        assertThat(found("q=desk&status=PENDING")).isEmpty();
        JsonNode page = first.get(ISLE + "/trips?q=desk&status=PARTIAL,COMPLETE&limit=1")
                .json();
        assertThat(page.path("total").asInt()).isEqualTo(2);
        assertThat(found("q=desk&after=" + page.path("next").asText())).containsExactly("desk-2");
        first.get(ISLE + "/trips?status=late").isProblem(400, "status");
    }

    private List<String> found(String query) throws Exception {
        return second.get(ISLE + "/trips?" + query).json().findValuesAsText("id");
    }

    @Test
    void aWaitGivesTheAnswerToThatVersionOfTheRequest() throws Exception {
        JsonNode planned = first.post("?wait=60", trip("edited", "way/1 +%")).json();
        assertThat(second.post("?wait=60", trip("edited", "way/1 +%")).json()).isEqualTo(planned);
        JsonNode edited = second.post("?wait=60", trip("edited", "way/1 +%").replace("T09", "T10"))
                .json();
        assertThat(edited.path("revision").asInt()).isEqualTo(2);
        assertThat(edited.at("/stops/0/departAt").asText()).startsWith(date + "T10");
    }

    @Test
    void aWaitThatRunsOutStillAcknowledges() throws Exception {
        Connection idle = connection.withTopics(new Topics("http-idle"));
        try (Admin admin = idle.admin();
                ApiInstance instance = ApiInstance.open(1)) {
            new TopicSetup(admin, idle).ensure(1);
            try (Backend backend = new Backend(idle, Throwable::printStackTrace)) {
                instance.api.serveFrom(backend);
                await().atMost(Duration.ofMinutes(1)).until(backend.view()::hasCaughtUp);
                // No planner runs here, so only the regions topic knows the zone of these times.
                instance.post("", REGION.lines().findFirst().orElseThrow());
                assertThat(instance.post("?wait=1", trip("slow", "park")).status())
                        .isEqualTo(202);
                assertThat(instance.get(ISLE + "/trips/slow")
                                .json()
                                .path("startAt")
                                .asText())
                        .isEqualTo(date + "T01:00:00Z");
                instance.get(ISLE + "/trips/slow/itinerary").isProblem(404, "id");
            }
        }
    }

    @Test
    void placesAreSearchedAndPaged() throws Exception {
        JsonNode page = first.get(ISLE + "/places?limit=2").json();
        assertThat(page.findValuesAsText("id")).containsExactly("park", "quay");
        assertThat(page.path("total").asInt()).isEqualTo(3);
        JsonNode last = second.get(
                        ISLE + "/places?limit=1&after=" + page.path("next").asText())
                .json();
        assertThat(last.findValuesAsText("id")).containsExactly("way/1 +%");
        assertThat(last.has("next")).isFalse();
        assertThat(first.get(ISLE + "/places?q=fort+HAGAR").json().findValuesAsText("name"))
                .containsExactly("Ħaġar Fort 古堡");
        assertThat(first.get(ISLE + "/places?kind=waypoint").json().findValuesAsText("id"))
                .containsExactly("quay");
        assertThat(first.get(ISLE + "/places/way%2F1%20%2B%25").json()).isEqualTo(last.at("/items/0"));
        assertThat(first.get(ISLE).json().at("/bounds/north").asDouble()).isEqualTo(23.01);
    }

    @Test
    void aFaultNamesItsFieldAndNothingIsSent() throws Exception {
        String good = trip("unsent", "park");
        first.post("", "[" + good + "," + good.replace("mustVisit", "mustVist") + "]")
                .isProblem(400, "[1].trip.mustVist");
        first.post("", good.replace("\"isle\"", "\"nowhere\"")).isProblem(400, "trip.startAt");
        first.post("", good + "{").isProblem(400, "body");
        first.post("", "").isProblem(400, "body");
        first.post("", "null").isProblem(400, "event");
        first.post("?wait=61", good).isProblem(400, "wait");
        first.post("?wait=1", good + good).isProblem(400, "wait");
        first.post("", good + " ".repeat(EventRoute.MAX_BODY_BYTES + 1 - good.length()))
                .isProblem(413, "body");
        first.send(first.request("/api/events", "Content-Type", "text/plain")
                        .POST(HttpRequest.BodyPublishers.ofString(good)))
                .isProblem(415, "Content-Type");
        first.get(ISLE + "/trips/unsent").isProblem(404, "id");
        first.get("/api/regions/nowhere/places").isProblem(404, "region");
        first.get(ISLE + "/places?limit=5001").isProblem(400, "limit");
        first.get(ISLE + "/places?kind=pub").isProblem(400, "kind");
        first.get(ISLE + "/places?after=!").isProblem(400, "after");
        first.get(ISLE + "/trips/a/stream", "Last-Event-ID", "x").isProblem(400, "Last-Event-ID");
    }

    @Test
    void answersAreAsTheOpenApiFileSays() throws Exception {
        first.post("?wait=60", trip("park", "way/1 +%"));
        OpenApi described = new OpenApi();
        for (Api.Endpoint route : first.api.routes()) {
            if (route.credential() != AccessControl.Credential.ANY_TOKEN
                    || route.path().endsWith("/stream")) {
                continue;
            }
            ApiInstance.Reply reply =
                    second.get(route.path().replace("{region}", "isle").replace("{id}", "park"));
            JsonNode content = described
                    .file
                    .get("paths")
                    .path(route.path())
                    .at("/get/responses/" + reply.status() + "/content")
                    .path(reply.header("Content-Type").replaceFirst(";.*", ""));
            assertThat(content.isObject())
                    .as("%s: %s", route.path(), reply.response().body())
                    .isTrue();
            if (content.has("schema")) {
                described.check(reply.json(), content.get("schema"), route.path());
            }
        }
        described.check(first.post("", "{}").json(), described.file.at("/components/schemas/Problem"), "problem");
    }

    private String trip(String id, String sight) {
        return """
                {"trip": {"region": "isle", "id": "%s", "origin": {"placeId": "quay"}, "mustVisit": ["%s"], \
                "meals": [], "startAt": "%sT09:00:00", "endBy": "%sT17:00:00"}}
                """.formatted(id, sight, date, date);
    }

    private static String removal(String type, String id) {
        return "{\"remove\": {\"type\": \"%s\", \"region\": \"isle\", \"id\": \"%s\"}}".formatted(type, id);
    }
}
