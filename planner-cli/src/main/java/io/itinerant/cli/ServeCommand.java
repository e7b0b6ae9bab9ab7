package io.itinerant.cli;

import io.itinerant.cli.embedded.DataDirectory;
import io.itinerant.cli.embedded.EmbeddedStack;
import io.itinerant.cli.http.Api;
import io.itinerant.cli.http.Backend;
import io.itinerant.cli.http.Guard;
import io.itinerant.cli.http.Monitoring;
import io.itinerant.cli.http.WebServer;
import io.itinerant.cli.text.BadInputException;
import io.itinerant.cli.text.Printable;
import io.itinerant.maps.roads.RoadAtlas;
import io.itinerant.stream.PlannerService;
import io.itinerant.stream.Role;
import io.itinerant.stream.ServiceSettings;
import io.itinerant.stream.kafka.Connection;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import org.apache.kafka.common.KafkaException;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** Runs the service until it is told to stop. */
@Command(
        name = "serve",
        description = "Run the service, on an embedded Kafka and schema registry or on yours.",
        footer = {
            "  itinerant serve --example",
            "  itinerant serve --role worker --bootstrap kafka:9092 \\",
            "      --registry http://registry:8081"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ServeCommand implements Callable<Integer> {
    private static final Duration UNTIL_EXAMPLE_IS_PLANNED = Duration.ofSeconds(20);
    private static final int MOST_PARTITIONS = 512;
    // Restoring large stores has no useful bound, and /health/ready shows that it is still going on.
    private static final Duration UNTIL_READY = Duration.ofDays(365);

    @Spec
    private CommandSpec spec;

    @Option(names = "--role", paramLabel = "all|planner|worker", description = "The parts to run (default: all).")
    private Role role = Role.ALL;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Where the embedded stack and the planner keep their data (default: data).")
    private Path data = Path.of("data");

    @Option(
            names = "--kafka-port",
            paramLabel = "PORT",
            converter = Port.class,
            description = "Of the embedded broker (default: 9092). 0 picks a free port, here and below.")
    private @Nullable Integer kafkaPort;

    @Option(
            names = "--registry-port",
            paramLabel = "PORT",
            converter = Port.class,
            description = "Of the embedded schema registry (default: 8081).")
    private @Nullable Integer registryPort;

    @Option(names = "--example", description = "Load the Tainan example, with a trip that starts tomorrow.")
    private boolean example;

    @Option(
            names = "--partitions",
            paramLabel = "N",
            description =
                    "Of the topics that do not exist yet: the most planner tasks (default: 4). Jobs get four times as many.")
    private int partitions = ServiceSettings.DEFAULT_PARTITIONS;

    @Mixin
    private ConnectionOptions connections;

    @Mixin
    private SearchOptions search;

    @Mixin
    private RoadOptions roads;

    @Mixin
    private HttpOptions web;

    /** The API is null where it is not served, and then nothing is read for it. */
    private record Http(Monitoring monitoring, @Nullable Api api, String url) {}

    @Override
    public Integer call() throws InterruptedException {
        Guard guard = web.guard();
        if (example && (role == Role.WORKER || !guard.admitsAnyone())) {
            throw new BadInputException(
                    "itinerant: --example needs the API, which a worker does not serve, and which needs"
                            + " ITINERANT_HTTP_TOKEN or --http-token-file beyond loopback");
        }
        if (partitions < 1 || partitions > MOST_PARTITIONS) {
            throw new BadInputException(
                    "itinerant: --partitions must be from 1 to " + MOST_PARTITIONS + ", not " + partitions);
        }
        ServiceSettings settings = ServiceSettings.of(connections.connection(), data)
                .withRole(role)
                .withPartitions(partitions)
                .withSearch(search.settings())
                .withMaps(roads.maps());
        boolean external = connections.external();
        if (external && (kafkaPort != null || registryPort != null)) {
            throw new BadInputException(
                    "itinerant: --kafka-port and --registry-port are for the embedded stack, which --bootstrap turns off");
        }
        if (!external && role == Role.WORKER) {
            throw new BadInputException("itinerant: a worker needs the --bootstrap and --registry of its planner");
        }
        Api api = role != Role.WORKER
                ? new Api(guard, web.tiles(settings.maps() instanceof RoadAtlas), settings.maps())
                : null;
        try (StopSignal stop = new StopSignal();
                Monitoring monitoring = new Monitoring(role.name().toLowerCase(Locale.ROOT));
                WebServer server = new WebServer(web.host(), web.port(role), monitoring, guard, api)) {
            Http http = new Http(monitoring, guard.admitsAnyone() ? api : null, server.url());
            if (api != null && !guard.admitsAnyone()) {
                spec.commandLine()
                        .getErr()
                        .println("itinerant: serving only health and metrics. Beyond loopback, the API"
                                + " and the console need ITINERANT_HTTP_TOKEN or --http-token-file.");
            }
            if (external) {
                serveExternal(settings, http, stop);
            } else {
                serveEmbedded(settings, http, stop);
            }
        }
        return ExitCode.OK;
    }

    private void serveEmbedded(ServiceSettings settings, Http http, StopSignal stop) throws InterruptedException {
        try (EmbeddedStack stack = EmbeddedStack.start(
                data,
                Objects.requireNonNullElse(kafkaPort, ConnectionOptions.KAFKA_PORT),
                Objects.requireNonNullElse(registryPort, ConnectionOptions.REGISTRY_PORT))) {
            spec.commandLine()
                    .getErr()
                    .println("itinerant: the embedded Kafka and registry are for trying things out. Their data is in "
                            + Printable.of(data.toString()) + ".");
            Connection connection = connections.connection(stack.bootstrap(), stack.registryUrl());
            serve(moved(settings, connection, stack.stateDirectory()), http, stop);
        }
    }

    private void serveExternal(ServiceSettings settings, Http http, StopSignal stop) throws InterruptedException {
        String cluster;
        try {
            cluster = BrokerCheck.awaitClusterId(
                    settings.connection(), stop::requested, LoggerFactory.getLogger(ServeCommand.class)::warn);
        } catch (CommandFailure e) {
            if (stop.requested()) {
                return;
            }
            throw e;
        }
        if (role == Role.WORKER) {
            serve(settings, http, stop);
            return;
        }
        try (DataDirectory directory = DataDirectory.lock(data)) {
            // Stores that mirror one cluster's topics must never be taken for another's.
            Path state = directory.resolve("state-" + cluster.replaceAll("[^\\w-]", "_"));
            serve(moved(settings, settings.connection(), state), http, stop);
        }
    }

    private static ServiceSettings moved(ServiceSettings settings, Connection connection, Path state) {
        return ServiceSettings.of(connection, state)
                .withRole(settings.role())
                .withPartitions(settings.partitions())
                .withSearch(settings.search())
                .withMaps(settings.maps());
    }

    private void serve(ServiceSettings settings, Http http, StopSignal stop) throws InterruptedException {
        if (stop.requested()) {
            return;
        }
        try (PlannerService service = PlannerService.start(
                settings, UnaryOperator.identity(), http.monitoring().registry())) {
            stop.then(service::close);
            if (http.api() == null) {
                service.awaitReady(UNTIL_READY);
                announceAndWait(service, settings, http, stop);
            } else {
                serveWithApi(service, settings, http, http.api(), stop);
            }
        } catch (KafkaException e) {
            if (!stop.requested()) {
                throw e;
            }
        }
    }

    private void serveWithApi(PlannerService service, ServiceSettings settings, Http http, Api api, StopSignal stop)
            throws InterruptedException {
        try (Backend backend = new Backend(settings.connection(), service::fail)) {
            api.serveFrom(backend);
            service.awaitReady(UNTIL_READY, backend.view()::hasCaughtUp);
            if (example) {
                Example.load(backend, Instant.now(), role == Role.ALL ? UNTIL_EXAMPLE_IS_PLANNED : Duration.ZERO);
                spec.commandLine().getErr().println("itinerant: the Tainan example is at " + http.url() + "/");
            }
            announceAndWait(service, settings, http, stop);
        } finally {
            api.serveFrom(null);
        }
    }

    private void announceAndWait(PlannerService service, ServiceSettings settings, Http http, StopSignal stop)
            throws InterruptedException {
        http.monitoring().readyWhen(() -> !stop.requested() && service.isReady());
        spec.commandLine().getOut().println(readyLine(settings.connection(), http));
        service.awaitStopped();
    }

    private String readyLine(Connection connection, Http http) {
        String withoutCredentials = connection.registryUrl().replaceAll("//[^/]*@", "//");
        return "ready role=" + role.name().toLowerCase(Locale.ROOT) + " bootstrap=" + connection.bootstrap()
                + " registry=" + withoutCredentials + " http=" + http.url();
    }

    /** Refuses a number that is no port before anything has started. */
    static final class Port implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            if (!text.matches("\\d{1,5}") || Integer.parseInt(text) > 65_535) {
                throw new TypeConversionException("'" + text + "' is no port from 0 to 65535");
            }
            return Integer.valueOf(text);
        }
    }
}
