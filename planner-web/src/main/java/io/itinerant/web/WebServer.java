package io.itinerant.web;

import io.javalin.Javalin;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import io.javalin.util.JavalinException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.jspecify.annotations.Nullable;

/** The one HTTP server of a process. It starts before the service does, since a restore can take long. */
public final class WebServer implements AutoCloseable {
    /** Above what the API's streams, waits, posts and reads may hold together. */
    private static final int MAX_THREADS = 896;

    private final Javalin server;
    private final String host;

    /** Port 0 picks a free one. Without an API it serves only health and metrics. */
    public WebServer(String host, int port, Monitoring monitoring, AccessControl access, @Nullable Api api)
            throws IOException {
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
            config.jetty.threadPool = new QueuedThreadPool(MAX_THREADS, 4);
            config.http.prefer405over404 = true;
            config.routes.before(CrossSiteGuard::addSecurityHeaders);
            config.routes.before(access::checkHost);
            ErrorHandlers.addTo(config.routes);
            readable(config.routes, "/health/live", monitoring::live);
            readable(config.routes, "/health/ready", monitoring::ready);
            readable(config.routes, "/metrics", monitoring::metrics);
            if (api != null) {
                api.addTo(config.routes);
            }
        });
        try {
            probe(host, port);
            server.start(host, port);
        } catch (IOException | JavalinException e) {
            throw unusable(host + ":" + port, "port with --http-port", e);
        }
    }

    /** Left to itself, Javalin answers any HEAD with 200. */
    static void readable(RoutesConfig routes, String path, Handler handler) {
        routes.get(path, handler);
        routes.head(path, handler);
    }

    static boolean isRead(Context call) {
        return call.method().equals(HandlerType.GET) || call.method().equals(HandlerType.HEAD);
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

    private static IOException unusable(String address, String remedy, Exception cause) {
        return new IOException(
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
