package io.itinerant.cli.terminal;

import io.itinerant.formats.text.Printable;
import java.io.PrintWriter;
import java.util.function.LongSupplier;

/** One line that is redrawn as work goes on, and erased at the end. Work that ends within a second shows nothing. */
public final class ProgressLine implements AutoCloseable {
    private static final long FIRST_NANOS = 1_000_000_000L;
    private static final long EVERY_NANOS = 100_000_000L;

    private final PrintWriter err;
    private final boolean terminal;
    private final LongSupplier nanos;
    private long due;
    private int width;

    ProgressLine(PrintWriter err, boolean terminal, LongSupplier nanos) {
        this.err = err;
        this.terminal = terminal;
        this.nanos = nanos;
        this.due = nanos.getAsLong() + FIRST_NANOS;
    }

    /** Silent unless standard error is a terminal. Java cannot tell that, so the launcher says. */
    public static ProgressLine onTerminal(PrintWriter err) {
        return new ProgressLine(err, "1".equals(System.getenv("ITINERANT_PROGRESS")), System::nanoTime);
    }

    /** Cheap enough to call for every record. A {@code total} of 0 means that it is unknown. */
    public void show(String task, long done, long total) {
        if (terminal && nanos.getAsLong() - due >= 0) {
            due = nanos.getAsLong() + EVERY_NANOS;
            draw(Printable.of(task) + ": " + (total > 0 ? 100 * done / total + "%" : Long.toString(done)));
        }
    }

    @Override
    public void close() {
        if (width > 0) {
            draw("");
        }
    }

    private void draw(String text) {
        err.print("\r" + text + " ".repeat(Math.max(0, width - text.length())) + "\r");
        err.flush();
        width = text.length();
    }
}
