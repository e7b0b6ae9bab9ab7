package io.itinerant.cli.terminal;

import io.itinerant.formats.text.Printable;
import io.itinerant.schemas.RejectionRecord;
import java.nio.ByteBuffer;
import java.time.temporal.ChronoUnit;

/** A rejection for people: when, why and where, and then the record's key and the start of its value. */
public final class RejectionText {
    private static final int MAX_BYTES_SHOWN = 80;

    private RejectionText() {}

    public static String of(RejectionRecord rejection) {
        StringBuilder text = new StringBuilder()
                .append(rejection.getRejectedAt().truncatedTo(ChronoUnit.SECONDS))
                .append("  ")
                .append(rejection.getCode())
                .append("  ")
                .append(Printable.of(rejection.getTopic()))
                .append(", partition ")
                .append(rejection.getPartition())
                .append(", offset ")
                .append(rejection.getOffset())
                .append('\n');
        row(text, "key", rejection.getKey() == null ? "(none)" : rejection.getKey());
        if (rejection.getField() != null) {
            row(text, "field", rejection.getField());
        }
        row(text, "why", rejection.getMessage());
        if (rejection.getPayload() != null) {
            row(text, "value", start(rejection.getPayload()));
        }
        return text.toString();
    }

    private static void row(StringBuilder text, String name, String value) {
        text.append("  %-5s  %s".formatted(name, Printable.of(value))).append('\n');
    }

    /** As a hex dump's text column: enough to tell JSON from Avro, and to spot an id. */
    private static String start(ByteBuffer value) {
        if (!value.hasRemaining()) {
            return "(empty)";
        }
        StringBuilder shown = new StringBuilder();
        for (int i = 0; i < Math.min(value.remaining(), MAX_BYTES_SHOWN); i++) {
            byte next = value.get(value.position() + i);
            shown.append(next >= ' ' && next <= '~' ? (char) next : '.');
        }
        return shown + (value.remaining() > MAX_BYTES_SHOWN ? " (and more)" : "");
    }
}
