package io.itinerant.cli.http;

import io.itinerant.cli.embedded.StartupException;
import io.javalin.Javalin;
import io.javalin.util.JavalinException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;

/** The one HTTP server of a process. It starts before the service does, since a restore can take long. */
public final class WebServer implements AutoCloseable {
    private final Javalin server;
    private final String host;

    /** Port 0 picks a free one. */
    public WebServer(String host, int port, Monitoring monitoring) {
        this.host = host;
        // Javalin would log an address that it cannot use as well as throw, and call every such fault a port in use.
        try {
            probe(host, 0);
        } catch (IOException e) {
            throw unusable(host, "address of this machine with --http-host", e);
        }
        server = Javalin.create(config -> {
            config.startup.showJavalinBanner = false;
            config.startup.showOldJavalinVersionWarning = false;
            config.startup.startupWatcherEnabled = false;
            config.routes.get("/health/live", monitoring::live);
            config.routes.get("/health/ready", monitoring::ready);
            config.routes.get("/metrics", monitoring::metrics);
        });
        try {
            probe(host, port);
            server.start(host, port);
        } catch (IOException | JavalinException e) {
            throw unusable(host + ":" + port, "port with --http-port", e);
        }
    }

    public static boolean isFree(String host, int port) {
        try {
            probe(host, port);
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    @SuppressWarnings("AddressSelection") // Jetty also binds a name's first address.
    private static void probe(String host, int port) throws IOException {
        new ServerSocket(port, 0, InetAddress.getByName(host)).close();
    }

    private static StartupException unusable(String address, String remedy, Exception cause) {
        return new StartupException(
                "Cannot listen on " + address + " (" + cause.getMessage() + "). Choose another " + remedy + ".", cause);
    }

    public String url() {
        boolean bareIpv6 = host.contains(":") && !host.startsWith("[");
        return "http://" + (bareIpv6 ? "[" + host + "]" : host) + ":" + server.port();
    }

    @Override
    public void close() {
        server.stop();
    }
}
