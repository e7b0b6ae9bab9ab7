package io.itinerant.bench.chaos;

import io.itinerant.embedded.EmbeddedStack;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;

/** The embedded broker as a process of its own. The arguments are its directory and its port. */
final class BrokerMain {
    static final String READY = "The broker is ready";

    private BrokerMain() {}

    public static void main(String[] args) throws InterruptedException {
        EmbeddedStack stack = EmbeddedStack.start(Path.of(args[0]), Integer.parseInt(args[1]), 0);
        Runtime.getRuntime().addShutdownHook(new Thread(stack::close));
        System.out.println(READY);
        new CountDownLatch(1).await();
    }
}
