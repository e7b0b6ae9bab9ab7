package io.itinerant.cli;

import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/**
 * Turns the first SIGTERM or SIGINT into a request to stop, so that a command can close what it holds and exit with
 * status 0. A second signal ends the process at once.
 *
 * <p>A shutdown hook can set the status only by halting, which skips the clean-up of RocksDB's temporary files. {@code
 * sun.misc.Signal} is called by reflection because the compiler's warning about it cannot be turned off.
 */
final class StopSignal implements AutoCloseable {
    private final CompletableFuture<Void> requested = new CompletableFuture<>();
    private final Map<Object, Object> formerHandlers = new ConcurrentHashMap<>();
    private final Method handle;

    StopSignal() {
        try {
            Class<?> signalType = Class.forName("sun.misc.Signal");
            Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
            handle = signalType.getMethod("handle", signalType, handlerType);
            Consumer<Object> onSignal = signal -> request();
            Object handler = MethodHandleProxies.asInterfaceInstance(
                    handlerType,
                    MethodHandles.publicLookup()
                            .findVirtual(Consumer.class, "accept", MethodType.methodType(void.class, Object.class))
                            .bindTo(onSignal));
            for (String name : List.of("TERM", "INT")) {
                Object signal = signalType.getConstructor(String.class).newInstance(name);
                formerHandlers.put(signal, handle.invoke(null, signal, handler));
            }
        } catch (ReflectiveOperationException e) {
            throw new CommandFailure("this Java does not let a program handle signals; is it run with -Xrs?", e);
        }
    }

    boolean requested() {
        return requested.isDone();
    }

    /** Runs the action once a stop is requested, which may be now. */
    void then(Runnable action) {
        var unused = requested.thenRun(action);
    }

    private void request() {
        close();
        requested.complete(null);
    }

    @Override
    public void close() {
        formerHandlers.forEach((signal, handler) -> {
            try {
                handle.invoke(null, signal, handler);
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        });
    }
}
