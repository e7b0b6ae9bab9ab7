package io.itinerant.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;

/** Standard output, which remembers why it failed. System.out would hide that it did, and a PrintWriter hides why. */
final class StandardOutput extends FileOutputStream {
    /** What a shell reports for a program that SIGPIPE ended. The JVM ignores that signal. */
    static final int READER_GONE = 141;

    private volatile boolean readerGone;

    StandardOutput() {
        super(FileDescriptor.out);
    }

    /** Prints and flushes. Throws {@link CommandFailure} once the output takes no more. */
    static void print(PrintWriter out, String text) {
        out.print(text);
        check(out);
    }

    static void check(PrintWriter out) {
        if (out.checkError()) {
            throw new CommandFailure("cannot write to standard output");
        }
    }

    /** Whether a reader such as {@code head} has closed the pipe, which is no fault to report. */
    boolean readerGone() {
        return readerGone;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            super.write(bytes, offset, length);
        } catch (IOException e) {
            // Java has no type for EPIPE. Where the text is translated, the failure is reported like a full disk.
            readerGone |= "Broken pipe".equals(e.getMessage());
            throw e;
        }
    }
}
