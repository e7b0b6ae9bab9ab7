package io.itinerant.formats.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
    private static final String TEXT = "name\n赤崁樓";
    private static final String MARK = Character.toString(0xFEFF);
    private static final Charset BIG5 = Charset.forName("Big5");

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void unicodeIsRecognisedWithOrWithoutAMark(Charset charset) {
        assertThat(piped(TEXT.getBytes(charset), null)).isEqualTo(TEXT);
        assertThat(piped((MARK + TEXT).getBytes(charset), BIG5)).isEqualTo(TEXT);
    }

    @ParameterizedTest
    @CsvSource({"windows-1252, Café Müller – 5 €", "windows-1252, Größe à São João’s", "Big5, 赤崁樓 安平古堡 台南孔廟 花園夜市"})
    void aClearCodePageIsRecognisedAndReported(Charset charset, String text) {
        TextFile file = TextFile.decode("f", text.getBytes(charset), null);
        assertThat(file.text()).isEqualTo(text);
        assertThat(file.notice().orElseThrow()).contains("read as " + charset.name(), "--encoding");
    }

    @ParameterizedTest
    @CsvSource({
        "GBK, 北京故宫博物院 天坛公园",
        "Shift_JIS, 東京タワー 浅草寺",
        "EUC-KR, 경복궁 남산타워",
        "windows-1251, Красная площадь",
        "windows-1250, Łódź Wrocław",
        "windows-1254, Topkapı Sarayı",
        "IBM850, Café Müller"
    })
    void otherCodePagesAreNotMistakenForThose(Charset charset, String text) {
        assertThatThrownBy(() -> piped(text.getBytes(charset), null)).hasMessageContaining("--encoding");
        assertThat(piped(text.getBytes(charset), charset)).isEqualTo(text);
    }

    @Test
    void tooLittleOfACodePageMustBeNamed() {
        assertThat(piped(TEXT.getBytes(BIG5), BIG5)).isEqualTo(TEXT);
        assertThatThrownBy(() -> piped(TEXT.getBytes(BIG5), null))
                .hasMessageStartingWith("standard input:2: not UTF-8")
                .hasMessageContaining("--encoding");
    }

    @Test
    void gzipIsRecognisedByItsBytes() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (GZIPOutputStream gzip = new GZIPOutputStream(bytes)) {
            gzip.write(TEXT.getBytes(UTF_8));
        }
        assertThat(piped(bytes.toByteArray(), null)).isEqualTo(TEXT);
        assertThatThrownBy(() -> piped(Arrays.copyOf(bytes.toByteArray(), 15), null))
                .hasMessage("standard input: the gzip data is damaged or cut short");
    }

    private static String piped(byte[] bytes, Charset legacy) {
        return TextFile.read("-", new ByteArrayInputStream(bytes), legacy).text();
    }
}
