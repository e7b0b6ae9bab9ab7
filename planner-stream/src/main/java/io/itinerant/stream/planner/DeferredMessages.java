package io.itinerant.stream.planner;

import io.itinerant.stream.codec.StoredFormat;
import io.itinerant.stream.codec.UnreadableRecordException;
import io.itinerant.stream.message.InboxMessage;
import io.itinerant.stream.store.StoreKey;
import io.itinerant.stream.store.StoreTables;
import java.util.ArrayDeque;
import java.util.Locale;
import java.util.Objects;
import java.util.Queue;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Stores the inbox messages that this release cannot read, and those of suspended regions, for a task that can. They
 * come late then, as any message may.
 */
final class DeferredMessages {
    private static final Logger LOG = LoggerFactory.getLogger(DeferredMessages.class);
    private static final int MAX_PER_TICK = 256;

    private final StoreTables tables;
    private final Consumer<InboxMessage> handler;
    private final Queue<StoreKey> untried = new ArrayDeque<>();

    DeferredMessages(StoreTables tables, Consumer<InboxMessage> handler) {
        this.tables = tables;
        this.handler = handler;
        tables.deferred.forEach((key, message) -> untried.add(key));
    }

    void handleOrDefer(String routingKey, long offset, byte[] message) {
        if (tables.isSuspended(routingKey) || !tryToHandle(message)) {
            // Padded, so that the store gives them back in their order.
            tables.deferred.put(new StoreKey(routingKey, String.format(Locale.ROOT, "%019d", offset)), message);
        }
    }

    boolean isBusy() {
        return !untried.isEmpty();
    }

    void tick() {
        for (int left = MAX_PER_TICK; left > 0 && isBusy(); left--) {
            StoreKey key = untried.remove();
            if (tryToHandle(Objects.requireNonNull(tables.deferred.get(key)))) {
                tables.deferred.delete(key);
            }
        }
    }

    private boolean tryToHandle(byte[] message) {
        try {
            handler.accept(StoredFormat.INBOX.decode(message));
            return true;
        } catch (UnreadableRecordException e) {
            LOG.warn("A message is kept for a newer planner. {}", e.getMessage());
            return false;
        }
    }
}
