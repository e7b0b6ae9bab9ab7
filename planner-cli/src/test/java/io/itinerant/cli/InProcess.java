package io.itinerant.cli;

import java.io.PrintWriter;

/** The command, run in the tests' own JVM. */
final class InProcess {
    private InProcess() {}

    /** Returns the exit status. */
    static int run(PrintWriter out, PrintWriter err, String... args) {
        return Main.execute(out, err, err, () -> false, args);
    }
}
