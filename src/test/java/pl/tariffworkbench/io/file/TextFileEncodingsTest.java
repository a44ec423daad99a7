package pl.tariffworkbench.io.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileEncodingsTest {

    private static final String TEXT = "Łódź: zażółć gęślą jaźń, Śląsk 2018";

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1250", "ISO-8859-2"})
    void tellsAnEncodingThatHasNoMark(String charset) {
        assertThat(TextFile.decode(TEXT.getBytes(Charset.forName(charset)))).isEqualTo(TEXT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void dropsTheMark(String charset) {
        assertThat(TextFile.decode(("\uFEFF" + TEXT).getBytes(Charset.forName(charset))))
                .isEqualTo(TEXT);
    }

    @Test
    void readsCapitalsWhoseBytesHappenToBeValidUtf8() {
        assertThat(TextFile.decode("PÓŁNOC".getBytes(Charset.forName("windows-1250"))))
                .isEqualTo("PÓŁNOC");
    }

    @Test
    void readsAFilePastedTogetherFromTwoEncodings() {
        ByteArrayOutputStream both = new ByteArrayOutputStream();
        both.writeBytes(TEXT.getBytes(StandardCharsets.UTF_8));
        both.writeBytes(" Obrót".getBytes(Charset.forName("windows-1250")));

        assertThat(TextFile.decode(both.toByteArray())).isEqualTo(TEXT + " Obrót");
    }
}
