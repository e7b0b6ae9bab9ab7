package io.itinerant.web;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.itinerant.core.travel.RoadMaps;
import io.itinerant.formats.export.ExportFormat;
import io.itinerant.web.AccessControl.Credential;
import io.itinerant.web.view.ReadModel;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The table of the API's routes. They answer 503 until there is a backend that has caught up. */
public final class Api {
    static final int MAX_STREAMS = 256;
    private static final String EVENTS = "/api/events";

    private static final String REGION = "/api/regions/{region}";
    private static final String TRIP = REGION + "/trips/{id}";

    record Endpoint(HandlerType method, String path, Credential credential, Handler handler) {}

    private interface Reading {
        void answer(Context call, ReadModel view) throws InterruptedException;
    }

    private final AccessControl access;
    private final Tiles tiles;
    private final RoadGeometryRoute roads;
    private final EventRoute events = new EventRoute();
    private final ConcurrencyLimit reads = new ConcurrencyLimit(32, Duration.ofSeconds(5), "reads at once");
    private final ConcurrencyLimit streams;
    /** Apart, so that travellers cannot take the streams of the platform and its staff. */
    private final ConcurrencyLimit linkStreams;

    private final LinkRoutes links;
    private volatile @Nullable Backend backend;

    public Api(AccessControl access, Tiles tiles, RoadMaps maps) {
        this(access, tiles, maps, MAX_STREAMS);
    }

    Api(AccessControl access, Tiles tiles, RoadMaps maps, int maxStreams) {
        this.access = access;
        this.tiles = tiles;
        this.roads = new RoadGeometryRoute(maps);
        this.streams = new ConcurrencyLimit(maxStreams, Duration.ZERO, "open streams");
        this.linkStreams = new ConcurrencyLimit(maxStreams, Duration.ZERO, "open streams of links");
        this.links = new LinkRoutes(access);
    }

    /** Null takes it away again. */
    public void serveFrom(@Nullable Backend backend) {
        this.backend = backend;
    }

    List<Endpoint> routes() {
        List<Endpoint> routes = new ArrayList<>(List.of(
                new Endpoint(HandlerType.POST, EVENTS, Credential.FULL_TOKEN, call -> events.post(call, backend())),
                new Endpoint(HandlerType.POST, TRIP + "/links", Credential.FULL_TOKEN, viewing(links::make)),
                linked(LinkRoutes.TRIP, viewing((call, view) -> links.trip(call, view, mapSettings()))),
                linked(LinkRoutes.CALENDAR, viewing(links::calendar)),
                linked(LinkRoutes.STREAM, linkStreams.around(call -> links.stream(call, freshView()))),
                read("/api/regions", RegionRoutes::regions),
                read(REGION, RegionRoutes::region),
                read(REGION + "/places", RegionRoutes::places),
                read(REGION + "/places/{id}", RegionRoutes::place),
                read(REGION + "/roads", roads::roads),
                read(REGION + "/closures", RegionRoutes::closures),
                read(REGION + "/impacts", ImpactRoutes::closures),
                read(REGION + "/impacts/{id}", ImpactRoutes::trips),
                read(REGION + "/weather", RegionRoutes::weather),
                read(REGION + "/trips", TripRoutes::trips),
                read(TRIP, TripRoutes::trip),
                read(TRIP + "/itinerary", TripRoutes::itinerary),
                read(TRIP + "/revisions", TripRoutes::revisions),
                new Endpoint(
                        HandlerType.GET,
                        TRIP + "/stream",
                        Credential.ANY_TOKEN,
                        streams.around(call -> RevisionStream.follow(call, freshView()))),
                new Endpoint(HandlerType.GET, "/api/console", Credential.ANY_TOKEN, this::console),
                new Endpoint(HandlerType.GET, "/api/openapi.yaml", Credential.ANY_TOKEN, Api::description)));
        for (ExportFormat format : ExportFormat.values()) {
            String path = TRIP + "/itinerary." + Responses.extensionOf(format);
            routes.add(read(path, (call, view) -> TripRoutes.export(call, view, format)));
        }
        return routes;
    }

    void addTo(RoutesConfig server) {
        for (Endpoint route : routes()) {
            Handler guard = call -> access.admit(call, route.credential);
            Handler guarded = call -> {
                guard.handle(call);
                route.handler.handle(call);
            };
            server.addHttpHandler(route.method, route.path, guarded);
            if (route.method.equals(HandlerType.GET)) {
                // The HEAD of a stream must not wait for its end.
                server.head(route.path, route.path.endsWith("/stream") ? guard : guarded);
            }
        }
        ConsoleFiles files = new ConsoleFiles(tiles);
        WebServer.readable(server, "/", files::serve);
        WebServer.readable(server, "/<file>", files::serve);
    }

    private Endpoint read(String path, Reading reading) {
        return new Endpoint(HandlerType.GET, path, Credential.ANY_TOKEN, viewing(reading));
    }

    private static Endpoint linked(String path, Handler handler) {
        return new Endpoint(HandlerType.GET, path, Credential.LINK, handler);
    }

    private Handler viewing(Reading reading) {
        return reads.around(call -> reading.answer(call, freshView()));
    }

    static boolean takesPosts(String path) {
        return path.equals(EVENTS) || path.matches("/api/regions/[^/]+/trips/[^/]+/links");
    }

    private ReadModel freshView() throws InterruptedException {
        ReadModel view = backend().view();
        view.refresh();
        return view;
    }

    private Backend backend() {
        Backend current = backend;
        if (current == null || !current.view().hasCaughtUp()) {
            throw new HttpProblem(HttpStatus.SERVICE_UNAVAILABLE, "The service is starting or stopping.");
        }
        return current;
    }

    private void console(Context call) {
        Responses.json(call, mapSettings().put("readOnly", access.isReadOnly(call)));
    }

    private ObjectNode mapSettings() {
        return Responses.object()
                .put("tiles", tiles.url())
                .put("attribution", tiles.attribution())
                .put("now", Instant.now().truncatedTo(ChronoUnit.SECONDS).toString());
    }

    private static void description(Context call) throws IOException {
        call.contentType("application/yaml").result(OpenApiDocument.yaml());
    }
}
