package io.itinerant.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.javalin.http.HandlerType;
import java.net.http.HttpRequest;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Who gets in. No broker is needed: a request that is let through finds no backend, and gets 503. */
class AccessTest {
    private static final String SECRET = "a-token-for-this-test";
    private static final String READER = "a-token-that-only-reads";

    @Test
    void pagesOfOtherSitesAreRefused() throws Exception {
        try (ApiInstance server = ApiInstance.open(1)) {
            server.get("/api/regions").isProblem(503, "");
            server.post("", "{}", "Origin", server.url()).isProblem(503, "");
            for (String origin : List.of("https://other.example", "null", server.url() + "1", "http://127.0.0.1")) {
                server.post("", "{}", "Origin", origin).isProblem(403, "Origin");
                server.get("/api/regions", "Origin", origin).isProblem(403, "Origin");
            }
            server.get("/api/console", "Sec-Fetch-Site", "same-site").isProblem(403, "Sec-Fetch-Site");
            assertThat(server.get("/api/console", "Sec-Fetch-Site", "cross-site", "Sec-Fetch-Dest", "document")
                            .status())
                    .isEqualTo(200);
            ApiInstance.Reply preflight = server.send(server.request("/api/events", "Origin", "https://other.example")
                    .method("OPTIONS", HttpRequest.BodyPublishers.noBody()));
            preflight.isProblem(405, "");
            assertThat(preflight.header("Allow")).isEqualTo("POST");
            assertThat(preflight.header("Access-Control-Allow-Origin")).isEmpty();

            assertThat(server.statusLineFor("localhost:1", "/api/console")).contains("200");
            for (String host : List.of("other.example", "localhost.other.example", "127.0.0.1.other.example:80")) {
                assertThat(server.statusLineFor(host, "/api/console")).contains("403");
            }
        }
    }

    @Test
    void aTokenGuardsEveryRouteOfTheApiAndNothingElse() throws Exception {
        // Only the guard is told of the wider address. The server stays on loopback.
        try (ApiInstance server =
                new ApiInstance(new AccessControl("0.0.0.0", new ApiToken("a test", SECRET)), "none", 1)) {
            for (Api.Endpoint route : server.api.routes()) {
                server.send(server.request(
                                        route.path().replaceAll("[{}]", ""), "Authorization", "Bearer " + SECRET + "x")
                                .method(route.method().name(), HttpRequest.BodyPublishers.noBody()))
                        .isProblem(
                                route.credential() == AccessControl.Credential.LINK ? 403 : 401,
                                route.credential() == AccessControl.Credential.LINK ? "" : "Authorization");
            }
            server.get("/api/console").isProblem(401, "Authorization");
            server.post("?token=" + SECRET, "{}").isProblem(401, "Authorization");
            assertThat(server.get("/api/console", "Authorization", "bearer " + SECRET)
                            .status())
                    .isEqualTo(200);
            assertThat(server.statusLineFor("planner.example", "/api/console?token=" + SECRET))
                    .contains("200");
            for (String path : List.of("/health/live", "/metrics", "/vendor/leaflet/leaflet.css")) {
                assertThat(server.get(path).status()).isEqualTo(200);
            }
        }
        assertThatThrownBy(() -> new ApiToken("a test", "s3cret"))
                .hasMessageContaining("16")
                .hasMessageNotContaining("s3cret");
    }

    @Test
    void eachCredentialOpensItsOwnRoutesAndNoOther() throws Exception {
        ApiToken full = new ApiToken("a test", SECRET);
        ApiToken reader = new ApiToken("a test", READER);
        TripLink link =
                new TripLink("region", "id", 0, Instant.EPOCH, Instant.now().plusSeconds(3600));
        String signed = link.signedWith(full);
        try (ApiInstance server = new ApiInstance(new AccessControl("0.0.0.0", full, reader), "none", 1)) {
            List<String> reads = new ArrayList<>();
            List<String> shared = new ArrayList<>();
            List<String> all =
                    new ArrayList<>(List.of("POST /api/events", "POST /api/regions/{region}/trips/{id}/links"));
            for (Api.Endpoint route : server.api.routes()) {
                if (route.method().equals(HandlerType.GET)) {
                    (route.path().startsWith("/api/shared/") ? shared : reads)
                            .addAll(List.of("GET " + route.path(), "HEAD " + route.path()));
                }
            }
            all.addAll(reads);
            assertThat(shared).hasSize(6);

            assertThat(opened(server, "", "Authorization", "Bearer " + SECRET)).hasSameElementsAs(all);
            assertThat(opened(server, "?token=" + SECRET)).hasSameElementsAs(reads);
            assertThat(opened(server, "", "Authorization", "Bearer " + READER)).hasSameElementsAs(reads);
            assertThat(opened(server, "?token=" + READER)).hasSameElementsAs(reads);
            assertThat(opened(server, "?link=" + signed)).hasSameElementsAs(shared);
            assertThat(opened(server, "")).isEmpty();
            assertThat(opened(server, "?token=" + signed, "Authorization", "Bearer " + signed))
                    .isEmpty();
            assertThat(opened(server, "?link=" + link.signedWith(reader))).isEmpty();
            assertThat(opened(server, "?link=" + SECRET)).isEmpty();

            server.post("", "{}", "Authorization", "Bearer " + READER).isProblem(403, "Authorization");
            assertThat(server.get("/api/console?token=" + READER)
                            .json()
                            .get("readOnly")
                            .asBoolean())
                    .isTrue();
            assertThat(server.get("/api/console?token=" + SECRET)
                            .json()
                            .get("readOnly")
                            .asBoolean())
                    .isFalse();
        }
        assertThatThrownBy(() -> new AccessControl("127.0.0.1", null, reader)).hasMessageContaining("full one");
        assertThatThrownBy(() -> new AccessControl("127.0.0.1", full, new ApiToken("a test", SECRET)))
                .hasMessageContaining("different");
    }

    private static List<String> opened(ApiInstance server, String query, String... headers) throws Exception {
        List<String> opened = new ArrayList<>();
        for (Api.Endpoint route : server.api.routes()) {
            for (String method : route.method().equals(HandlerType.GET)
                    ? List.of("GET", "HEAD")
                    : List.of(route.method().name())) {
                int status = server.send(server.request(route.path().replaceAll("[{}]", "") + query, headers)
                                .method(method, HttpRequest.BodyPublishers.noBody()))
                        .status();
                assertThat(status).isIn(200, 503, 401, 403);
                if (status == 200 || status == 503) {
                    opened.add(method + " " + route.path());
                }
            }
        }
        return opened;
    }

    @Test
    void aLinkThatIsChangedCutOrExpiredIsRefusedWithoutBeingRepeated() throws Exception {
        ApiToken token = new ApiToken("a test", SECRET);
        TripLink link = new TripLink("isle", "a/b. 古堡", 7, Instant.EPOCH, Instant.parse("2999-01-01T00:00:00Z"));
        String text = link.signedWith(token);
        assertThat(TripLink.verify(text, new ApiToken("another instance", SECRET)))
                .isEqualTo(link);
        for (int i = 0; i < text.length(); i++) {
            String cut = text.substring(0, i);
            for (String bad : List.of(cut, cut + (text.charAt(i) == 'A' ? 'B' : 'A') + text.substring(i + 1))) {
                assertThatThrownBy(() -> TripLink.verify(bad, token))
                        .hasMessage("This link is incomplete, or has been withdrawn.");
            }
        }
        try (ApiInstance server = new ApiInstance(new AccessControl("127.0.0.1", token), "none", 1)) {
            String old = new TripLink("isle", "a", 7, Instant.EPOCH, Instant.now()).signedWith(token);
            ApiInstance.Reply expired = server.get(LinkRoutes.CALENDAR + "?link=" + old);
            expired.isProblem(410, "");
            assertThat(expired.response().body()
                            + server.get("/metrics").response().body())
                    .doesNotContain(old);
        }
    }

    @Test
    void beyondLoopbackTheApiIsOffWithoutAToken() throws Exception {
        try (ApiInstance server = new ApiInstance(new AccessControl("0.0.0.0", null), "none", 1)) {
            server.get("/api/console").isProblem(403, "");
            server.post("", "{}").isProblem(403, "");
            assertThat(server.statusLineFor("planner:8080", "/metrics")).contains("200");
        }
    }

    @Test
    void filesComeWithAPolicyThatAdmitsOnlyTheTiles() throws Exception {
        try (ApiInstance server = new ApiInstance(
                new AccessControl("127.0.0.1", null), "https://{s}.tiles.example/{z}/{x}/{y}.png?key=1", 1)) {
            ApiInstance.Reply leaflet = server.get("/vendor/leaflet/leaflet.js");
            assertThat(leaflet.response().body()).contains("Leaflet 1.9.4");
            assertThat(leaflet.header("Content-Security-Policy"))
                    .contains("script-src 'self';", "img-src 'self' data: https://*.tiles.example;")
                    .doesNotContain("unsafe");
            assertThat(server.get("/api/console").json().path("attribution").asText())
                    .isEqualTo("Tiles: tiles.example");
            server.get("/logback.xml").isProblem(404, "");
            server.get("/vendor/leaflet/..%2Fpackage.json").isProblem(404, "");
        }
        assertThat(Tiles.of("none", null, true)).isEqualTo(new Tiles(null, "© OpenStreetMap contributors"));
        for (String bad :
                List.of("https://tiles.example/map.png", "https://a;script-src/{z}/{x}/{y}", "ftp://a/{z}/{x}/{y}")) {
            assertThatThrownBy(() -> Tiles.of(bad, null, false)).hasMessageContaining("--tiles");
        }
    }
}
