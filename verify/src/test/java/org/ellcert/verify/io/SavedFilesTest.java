package org.ellcert.verify.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ellcert.verify.io.Texts.describe;
import static org.ellcert.verify.io.Texts.read;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.zip.GZIPOutputStream;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.NumberReading;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.text.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What all formats share: encodings, packing, numbers and limits. */
class SavedFilesTest {
    private static final String LP = "min\n x\nst\n caf\u00e9: 0.1 x >= 1\nend\n";
    private static final String READ = "caf\u00e9: 0.1 x [1,]; x [0,]";

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-32LE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "windows-1252, false"
    })
    void readsAnyEncodingPackedOrNot(String charset, boolean marked) throws IOException {
        byte[] bytes = ((marked ? "\ufeff" : "") + LP).getBytes(Charset.forName(charset));
        assertThat(describe(read("M.LP", bytes))).isEqualTo(READ);
        assertThat(describe(read("no-extension", gzip(bytes)))).isEqualTo(READ);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\r\n", "\r", "\t\n"})
    void countsLinesHoweverTheyEnd(String ending) throws IOException {
        String padding = "\\ a comment, so that line ends fall on the edges of buffers\n".repeat(10_000);
        Model model = read("m.lp", (padding + LP).replace("\n", ending).strip().getBytes(UTF_8));
        assertThat(describe(model)).isEqualTo(READ);
        assertThat(model.rows().get(0).line()).isEqualTo(10_004);
    }

    @Test
    void tellsTheFormatFromTheFirstLine() throws IOException {
        assertThat(read("-", "* c\nROWS\n L r\nENDATA".getBytes(UTF_8)).rows()).hasSize(1);
        assertThat(read("-", "name,max,rhs\nr,1,2".getBytes(UTF_8)).rows()).hasSize(1);
        assertThat(read("-", "min,max,rhs\n1,1,2".getBytes(UTF_8)).variables()).hasSize(2);
    }

    @Test
    void namesTheCauseOfAnUnreadableFile(@TempDir Path directory) throws IOException {
        byte[] packed = gzip(LP.getBytes(UTF_8));
        assertThatThrownBy(() -> read("m", Arrays.copyOf(packed, packed.length - 3)))
                .hasMessageContaining("truncated");
        packed[packed.length - 6] ^= 1;
        assertThatThrownBy(() -> read("m", packed)).hasMessageContaining("damaged");
        assertThatThrownBy(() -> read("m", " \n\n".getBytes(UTF_8))).hasMessage("m:1: the file is empty");
        assertThatThrownBy(() -> read("m", "PK\3\4..".getBytes(UTF_8))).hasMessageContaining("zip");
        assertThatThrownBy(() -> read("m", new byte[9])).hasMessageContaining("not a text file");
        assertThatThrownBy(() -> ModelFiles.read(directory)).hasMessageContaining("directory");
        assertThatThrownBy(() -> ModelFiles.read(directory.resolve("m"))).hasMessageContaining("no such file");
    }

    @Test
    void refusesWhatIsBeyondALimit() {
        Texts.assertRefused("1," + "1".repeat(Limits.MODEL_NUMBER + 1), ModelFormat.CSV, 1, "longer than the limit");
        Texts.assertRefused("1,1e-10001", ModelFormat.CSV, 1, "exponent beyond the limit");
        byte[] endless = new byte[Limits.LINE + 2];
        Arrays.fill(endless, (byte) 'x');
        assertThatThrownBy(() -> read("m.lp", endless)).hasMessageStartingWith("m.lp:1: the line is longer");
    }

    @Test
    void readsNumbersAsDoublesOnRequest() throws IOException {
        byte[] text = "0.1,1/3,1e400".getBytes(UTF_8);
        Model model = ModelFiles.read(new ByteArrayInputStream(text), "m.csv", null, NumberReading.DOUBLE);
        assertThat(model.rows().get(0).terms().coefficient(0)).isEqualTo(Rational.from(new BigDecimal(0.1)));
        assertThat(model.rows().get(0).terms().coefficient(1)).isEqualTo(Rational.from(new BigDecimal(1.0 / 3)));
        assertThat(model.rows().get(0).sides().upper()).isNull();
    }

    @Test
    void parsesDecimalsOfEveryLengthAsTheJdkDoes() {
        Random random = new Random(1);
        for (int bits = 1; bits < 40_000; bits += 1 + bits / 20) {
            BigDecimal value = new BigDecimal(new BigInteger(bits, random).negate(), random.nextInt(80) - 40);
            assertThat(Rational.parse(value.toPlainString())).isEqualTo(Rational.from(value));
        }
        assertThat(Rational.parse("9223372036854775808").numerator()).isEqualTo(BigInteger.TWO.pow(63));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "-", ".", "e5", "1e", "1e+", "1..2", "0x10", "1 2", "1/", "/2", "1/2/3", "1f", "\u0661"})
    void refusesWhatIsNoNumber(String text) {
        assertThatThrownBy(() -> Rational.parse(text)).isInstanceOf(NumberFormatException.class);
    }

    @Test
    void stopsWhenInterrupted() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> read("m.lp", LP.getBytes(UTF_8))).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }

    private static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }
}
