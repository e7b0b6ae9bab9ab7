package io.itinerant.formats.text;

import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A file's text. This is the one place where bytes become characters. Gzip, UTF-8, UTF-16 and UTF-32 show in the
 * bytes; a legacy code page is taken only in a clear case, and then {@link #notice} says so.
 *
 * @param name what messages call the file
 * @param detected the code page, if it was recognised and not named
 */
public record TextFile(String name, String text, @Nullable Charset detected) {
    private static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final char REPLACEMENT = 0xFFFD;
    private static final Pattern XML_ENCODING =
            Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");

    public TextFile(String name, String text) {
        this(name, text, null);
    }

    /** What to tell the user if the encoding was inferred, with the first word that depends on it. */
    public Optional<String> notice() {
        if (detected == null) {
            return Optional.empty();
        }
        Matcher word = Pattern.compile("\\p{L}{0,20}\\P{ASCII}\\p{L}{0,20}").matcher(text);
        return Optional.of(Printable.of(name) + ": read as " + detected.name().replace("x-windows-950", "Big5")
                + (word.find() ? ", as in " + Printable.quoted(word.group()) : "")
                + "; if that is wrong, say --encoding NAME");
    }

    /**
     * Reads a path, or {@code standardInput} for "-".
     *
     * @param legacy the encoding to use if the file is not Unicode
     * @throws BadInputException if the file cannot be read or decoded
     */
    public static TextFile read(String path, InputStream standardInput, @Nullable Charset legacy) {
        return InputFile.read(path, standardInput).text(legacy);
    }

    /** Decodes bytes that are not compressed. */
    public static TextFile decode(String name, byte[] bytes, @Nullable Charset legacy) {
        if (startsWith(bytes, 'P', 'K', 3, 4) || startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
            throw new BadInputException(name + ": is a zip archive or a workbook, not text; unpack or export it");
        }
        Charset marked = markedEncoding(bytes);
        try {
            return new TextFile(name, strictly(name, bytes, marked == null ? StandardCharsets.UTF_8 : marked));
        } catch (BadInputException notUnicode) {
            if (marked != null) {
                throw notUnicode;
            } else if (legacy != null) {
                return new TextFile(name, strictly(name, bytes, legacy));
            }
            Charset declared = declaredEncoding(bytes);
            if (declared != null && !declared.name().startsWith("UTF-")) {
                return new TextFile(name, strictly(name, bytes, declared));
            }
            Charset detected = CodePages.recognise(bytes).orElseThrow(() -> notUnicode);
            return new TextFile(name, strictly(name, bytes, detected), detected);
        }
    }

    /** What an XML declaration names. Files that say Latin-1 are in practice Windows-1252, which extends it. */
    private static @Nullable Charset declaredEncoding(byte[] bytes) {
        Matcher declared =
                XML_ENCODING.matcher(new String(bytes, 0, Math.min(bytes.length, 200), StandardCharsets.ISO_8859_1));
        if (!declared.lookingAt() || !Charset.isSupported(declared.group(1))) {
            return null;
        }
        Charset charset = Charset.forName(declared.group(1));
        return charset.equals(StandardCharsets.ISO_8859_1) ? Charset.forName("windows-1252") : charset;
    }

    /** By the byte-order mark, or by the zero half of a first character that is ASCII. */
    private static @Nullable Charset markedEncoding(byte[] bytes) {
        if (startsWith(bytes, 0xef, 0xbb, 0xbf)) {
            return StandardCharsets.UTF_8;
        } else if (startsWith(bytes, 0xff, 0xfe, 0, 0)) {
            return Charset.forName("UTF-32LE");
        } else if (startsWith(bytes, 0, 0, 0xfe, 0xff)) {
            return Charset.forName("UTF-32BE");
        } else if (startsWith(bytes, 0xfe, 0xff) || startsWith(bytes, 0)) {
            return StandardCharsets.UTF_16BE;
        } else if (startsWith(bytes, 0xff, 0xfe) || (bytes.length > 1 && bytes[1] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        return null;
    }

    private static String strictly(String name, byte[] bytes, Charset charset) {
        // This is several times quicker than a strict decoder, and any fault shows as a replacement character.
        String text = new String(bytes, charset);
        if (text.indexOf(REPLACEMENT) >= 0) {
            refuseMalformed(name, bytes, charset);
        }
        if (text.indexOf(BYTE_ORDER_MARK) < 0) {
            return text;
        }
        // Files joined with cat keep each one's mark.
        return text.replaceAll("(?m)^" + BYTE_ORDER_MARK + "+", "");
    }

    private static void refuseMalformed(String name, byte[] bytes, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        CharBuffer chars = CharBuffer.allocate((int) Math.ceil(bytes.length * (double) decoder.maxCharsPerByte()));
        if (decoder.decode(ByteBuffer.wrap(bytes), chars, true).isError()) {
            long line = 1 + chars.flip().chars().filter(c -> c == '\n').count();
            String before =
                    chars.toString().substring(Math.max(0, chars.length() - 20)).replaceFirst("(?s).*\n", "");
            throw new BadInputException(name + ":" + line + ": not " + charset.name() + " text"
                    + (before.isEmpty() ? "" : " after " + Printable.quoted(before)) + "; save the file as"
                    + " UTF-8, or name its encoding, such as --encoding windows-1252 or --encoding Big5");
        }
    }

    static boolean startsWith(byte[] bytes, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i >= bytes.length || Byte.toUnsignedInt(bytes[i]) != prefix[i]) {
                return false;
            }
        }
        return true;
    }
}
