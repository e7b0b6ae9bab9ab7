package io.itinerant.bench.chaos;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.kafka.common.utils.Utils;

/** A TCP relay on loopback. While it is cut, it resets every connection, old or new. */
final class TcpRelay implements AutoCloseable {
    private final InetAddress host = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    private final ServerSocket server = new ServerSocket(0, 50, host);
    private final Set<Socket> open = ConcurrentHashMap.newKeySet();
    private final AtomicInteger turnedAway = new AtomicInteger();
    private final int target;
    private boolean cut;

    TcpRelay(int target) throws IOException {
        this.target = target;
        inBackground(this::accept);
    }

    int port() {
        return server.getLocalPort();
    }

    int turnedAway() {
        return turnedAway.get();
    }

    synchronized void cut() {
        cut = true;
        open.forEach(this::drop);
    }

    synchronized void mend() {
        cut = false;
    }

    private void accept() {
        while (!server.isClosed()) {
            try {
                join(server.accept());
            } catch (IOException e) {
                // The relay is closing, or its target is away and the client will try again.
            }
        }
    }

    private synchronized void join(Socket client) throws IOException {
        open.add(client);
        if (cut) {
            turnedAway.incrementAndGet();
            client.setSoLinger(true, 0);
            drop(client);
            return;
        }
        try {
            Socket upstream = new Socket(host, target);
            open.add(upstream);
            inBackground(() -> copy(client, upstream));
            inBackground(() -> copy(upstream, client));
        } catch (IOException e) {
            drop(client);
        }
    }

    private void copy(Socket from, Socket to) {
        try {
            from.getInputStream().transferTo(to.getOutputStream());
        } catch (IOException e) {
            // One side has gone, and the other follows below.
        } finally {
            drop(from);
            drop(to);
        }
    }

    private void drop(Socket socket) {
        open.remove(socket);
        Utils.closeQuietly(socket, "a relayed connection");
    }

    private static void inBackground(Runnable task) {
        Thread thread = new Thread(task, "relay");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        server.close();
        cut();
    }
}
