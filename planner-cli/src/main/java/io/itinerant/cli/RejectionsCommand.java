package io.itinerant.cli;

import io.itinerant.cli.terminal.RejectionText;
import io.itinerant.cli.terminal.Units;
import io.itinerant.formats.json.JsonOutput;
import io.itinerant.formats.text.BadInputException;
import io.itinerant.formats.text.Printable;
import io.itinerant.schemas.RejectionRecord;
import io.itinerant.stream.client.OutputReader;
import io.itinerant.stream.kafka.Connection;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Lists the records that a running service has refused. */
@Command(
        name = "rejections",
        description = "List the records that a running service has refused, and why.",
        footer = "  itinerant rejections --since 2h")
final class RejectionsCommand extends BaseCommand {
    private static final Duration POLL = Duration.ofMillis(200);
    private static final Duration MAX_SILENCE = Duration.ofMinutes(1);

    @Option(
            names = "--since",
            paramLabel = "AGE|TIME",
            description = "Only those of the last 90s, 15m, 2h or 7d, or from a time such as 2030-03-16T08:00Z.")
    private @Nullable String since;

    @Option(names = "--follow", description = "Go on printing new ones until stopped.")
    private boolean follow;

    @Option(names = "--json", description = "Print one rejection a line as JSON, with its value in Base64.")
    private boolean json;

    @Mixin
    private ConnectionOptions connections;

    @Override
    public Integer call() {
        Instant start = since == null ? Instant.EPOCH : timeOf(since, Instant.now());
        Connection connection = connections.connection();
        String topic = connection.topics().rejections();
        BrokerCheck.requireTopics(connection, List.of(topic));
        long count = 0;
        try (OutputReader<RejectionRecord> reader = OutputReader.rejections(connection);
                StopSignal stop = new StopSignal()) {
            reader.seek(start);
            if (follow) {
                say("watching " + topic + ". Ctrl-C stops.");
            }
            Instant heard = Instant.now();
            while (!stop.requested() && (follow || !reader.hasCaughtUp())) {
                List<RejectionRecord> batch = reader.poll(POLL);
                batch.forEach(this::print);
                count += batch.size();
                if (!batch.isEmpty()) {
                    heard = Instant.now();
                } else if (!follow && Instant.now().isAfter(heard.plus(MAX_SILENCE))) {
                    throw new CommandFailure("Kafka stopped answering before " + topic + " was read to its end");
                }
            }
        }
        say(Units.count(count, "rejection") + " in " + topic + (since == null ? "." : " since " + start + "."));
        return ExitCode.OK;
    }

    private void print(RejectionRecord rejection) {
        String line = json ? Printable.json(JsonOutput.of(rejection, ZoneOffset.UTC)) : RejectionText.of(rejection);
        StandardOutput.print(out(), line + "\n");
    }

    static Instant timeOf(String text, Instant now) {
        try {
            if (text.matches("\\d{1,6}[smhd]")) {
                Duration age = Duration.parse((text.endsWith("d") ? "P" : "PT") + text);
                return Instant.ofEpochSecond(now.minus(age).getEpochSecond());
            }
            return Instant.ofEpochMilli(OffsetDateTime.parse(text).toInstant().toEpochMilli());
        } catch (DateTimeParseException | ArithmeticException e) {
            throw new BadInputException("itinerant: --since must be an age such as 15m, 2h or 7d, or a time with an"
                    + " offset such as 2030-03-16T08:00Z, not " + Printable.quoted(text));
        }
    }
}
