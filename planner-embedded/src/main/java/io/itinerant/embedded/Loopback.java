package io.itinerant.embedded;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;

/** The address that the embedded servers listen on. */
public final class Loopback {
    public static final String HOST = "127.0.0.1";

    private Loopback() {}

    /**
     * Checks that a port is free, or picks a free one for 0.
     *
     * @param flag the option by which the user can choose another
     */
    public static int freePort(int port, String flag) {
        try (ServerSocket probe = new ServerSocket()) {
            probe.bind(address(port));
            return probe.getLocalPort();
        } catch (IOException e) {
            throw unusable(port, flag, e);
        }
    }

    @SuppressWarnings("AddressSelection") // The JDK's own loopback address may be IPv6, and HOST is advertised.
    static InetSocketAddress address(int port) {
        return new InetSocketAddress(HOST, port);
    }

    static StartupException unusable(int port, String flag, Throwable cause) {
        return new StartupException(
                "Cannot listen on " + HOST + ":" + port + " (" + cause.getMessage() + "). Choose another port with "
                        + flag + ".",
                cause);
    }
}
