package io.itinerant.cli.log;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.IThrowableProxy;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.encoder.EncoderBase;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.itinerant.formats.text.Printable;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import org.slf4j.LoggerFactory;

/** Writes each entry of the log as one line of JSON, whatever its message holds. */
public final class JsonLog extends EncoderBase<ILoggingEvent> {
    /** Has the log take this form from now on. */
    public static void install() {
        Logger root = (Logger) LoggerFactory.getLogger(org.slf4j.Logger.ROOT_LOGGER_NAME);
        if (root.getAppender("stderr") instanceof OutputStreamAppender<ILoggingEvent> appender) {
            appender.setEncoder(new JsonLog());
        }
    }

    /** For what a command says outside the log. All that is written between two flushes makes one entry. */
    public static PrintWriter entries(PrintWriter err, String level, boolean flushLines) {
        StringWriter pending = new StringWriter() {
            @Override
            public void flush() {
                String message = toString().strip();
                getBuffer().setLength(0);
                if (!message.isEmpty()) {
                    String thread = Thread.currentThread().getName();
                    err.print(line(entry(Instant.now(), level, "itinerant", thread, message)));
                    err.flush();
                }
            }
        };
        return new PrintWriter(pending, flushLines);
    }

    @Override
    public byte[] encode(ILoggingEvent event) {
        ObjectNode entry = entry(
                event.getInstant(),
                event.getLevel().toString(),
                event.getLoggerName(),
                event.getThreadName(),
                event.getFormattedMessage());
        IThrowableProxy thrown = event.getThrowableProxy();
        if (thrown != null) {
            entry.put("exception", ThrowableProxyUtil.asString(thrown));
        }
        return line(entry).getBytes(StandardCharsets.UTF_8);
    }

    private static ObjectNode entry(Instant time, String level, String logger, String thread, String message) {
        return JsonNodeFactory.instance
                .objectNode()
                .put("time", time.toString())
                .put("level", level)
                .put("logger", logger)
                .put("thread", thread)
                .put("message", message);
    }

    private static String line(ObjectNode entry) {
        return Printable.json(entry.toString()) + "\n";
    }

    @Override
    public byte[] headerBytes() {
        return new byte[0];
    }

    @Override
    public byte[] footerBytes() {
        return new byte[0];
    }
}
