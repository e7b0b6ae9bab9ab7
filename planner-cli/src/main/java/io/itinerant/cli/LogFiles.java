package io.itinerant.cli;

import io.itinerant.cli.json.EventLogReader;
import io.itinerant.cli.json.LogEntry;
import io.itinerant.cli.text.BadInputException;
import io.itinerant.cli.text.TextFile;
import io.itinerant.core.model.Event;
import java.nio.charset.Charset;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** The arguments of the commands that read event logs. */
final class LogFiles {
    @Spec(Spec.Target.MIXEE)
    @SuppressWarnings("NullAway.Init")
    private CommandSpec spec;

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "Event logs, read in order. They may be gzipped; - is standard input.")
    private List<String> files = List.of();

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            converter = Encoding.class,
            description = "Encoding of the files that are neither UTF-8 nor UTF-16, such as windows-1252 or Big5.")
    private @Nullable Charset encoding;

    /** Every entry of every file, or a {@link BadInputException} with what is wrong in all of them. */
    List<LogEntry> read() {
        return read(new EventLogReader());
    }

    /** The events alone, asking {@code zones} for the time zone of a region that the files do not define. */
    List<Event> readEvents(Function<String, Optional<ZoneId>> zones) {
        return read(EventLogReader.ignoringClocks(zones)).stream()
                .flatMap(entry -> entry instanceof LogEntry.Of of ? Stream.of(of.event()) : Stream.empty())
                .toList();
    }

    private List<LogEntry> read(EventLogReader reader) {
        for (String file : files) {
            try {
                TextFile text = TextFile.read(file, System.in, encoding);
                text.notice().ifPresent(spec.commandLine().getErr()::println);
                reader.read(text);
            } catch (BadInputException unreadable) {
                unreadable.problems().forEach(reader::report);
            }
        }
        return reader.entries();
    }

    /** Says which name is unknown, where picocli's own converter would print an exception. */
    static final class Encoding implements ITypeConverter<Charset> {
        @Override
        public Charset convert(String name) {
            try {
                return Charset.forName(name);
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException("unknown encoding '" + name + "'");
            }
        }
    }
}
