package io.itinerant.cli;

import io.itinerant.formats.text.InputFile;
import io.itinerant.formats.text.TextFile;
import java.nio.charset.Charset;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The flag of the commands that read text. */
final class EncodingOption {
    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            converter = Name.class,
            description = "Encoding of the files that are not Unicode and declare none, such as windows-1252 or Big5.")
    private @Nullable Charset encoding;

    /** Reads a file, or standard input for "-", and tells {@code notices} if its encoding had to be inferred. */
    TextFile read(String path, Consumer<String> notices) {
        return decode(InputFile.read(path, System.in), notices);
    }

    TextFile decode(InputFile file, Consumer<String> notices) {
        TextFile text = file.text(encoding);
        text.notice().ifPresent(notices);
        return text;
    }

    /** Says which name is unknown, where picocli's own converter would print an exception. */
    static final class Name implements ITypeConverter<Charset> {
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
