package org.ellcert.verify.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.ellcert.verify.Certificate;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.Verification;
import org.ellcert.verify.Verifier;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CertificateFilesTest {
    @TempDir
    Path directory;

    @ParameterizedTest
    @ValueSource(strings = {"point-1.json", "multipliers-1.json"})
    void opensAndRewritesTheFirstFormat(String name) throws IOException {
        CertificateFiles.write(read(sample(name)), directory.resolve(name));
        assertThat(directory.resolve(name)).hasContent(sample(name));
    }

    @Test
    void keepsLongNumbersAndOddNames() throws IOException {
        BigInteger denominator = BigInteger.valueOf(7).pow(30_000);
        Map<String, Rational> point = new LinkedHashMap<>();
        point.put(
                "quote \" slash \\ line \n \u00e9 \ud83d\ude00", Rational.of(BigInteger.TWO.pow(90_000), denominator));
        point.put("same denominator", Rational.of(BigInteger.TEN.negate(), denominator));
        point.put("another", Rational.of(BigInteger.ONE, denominator.add(BigInteger.TWO)));
        point.put("tiny", Rational.ofDecimal(3, -20_000));
        CertificateFiles.write(new PointCertificate(point), directory.resolve("c.json.gz"));
        assertThat(CertificateFiles.read(directory.resolve("c.json.gz"))).isEqualTo(new PointCertificate(point));
    }

    @Test
    void takesFieldsInAnyOrderAndBareNumbersAsWritten() throws IOException {
        String text =
                "\ufeff{'point': {'x': 0.1}, 'by': [{}], 'verdict': 'feasible', 'format': 'ellcert-certificate/1'}";
        assertThat(read(text.replace('\'', '"'))).isEqualTo(new PointCertificate(Map.of("x", Rational.of(1, 10))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '~', textBlock = """
            certificate/1       # certificate/4                  # 1 # unknown format
            "infeasible"        # "feasible"                     # 5 # needs "point"
            "infeasible"        # "unknown"                      # 1 # must be feasible or infeasible
            "2"                 # "2", "value": "3"              # 2 # Duplicate field
            "2"                 # "5e999999999"                  # 2 # exponent beyond the limit
            "2"                 # "NaN"                          # 2 # is not a number
            "2"                 # null                           # 2 # expected an exact number
            "cap",              # "cap", "variable": "x",        # 3 # not both
            "side": "upper",    # ~~                             # 3 # a multiplier needs
            ]}                  # ]                              # 6 # truncated
            ]}                  # ]} {}                          # 5 # more text
            """)
    void refusesWithLineAndCause(String old, String replacement, int line, String cause) throws IOException {
        String text = sample("multipliers-1.json").replace(old, replacement);
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("c.json:" + line + ": ")
                .hasMessageContaining(cause);
    }

    @Test
    void refusesDeepNesting() {
        assertThatThrownBy(() -> read("{\"a\": " + "[".repeat(100_000))).hasMessageContaining("nesting depth");
    }

    @Test
    void writesVipr() throws IOException {
        Model model = ModelFiles.parse("st need: oats + rye >= 5 cap: 2 oats + 3 rye <= 6.5", ModelFormat.LP);
        Verification proof = Verifier.verify(model, read(sample("multipliers-1.json")));
        CertificateFiles.writeVipr((Verification.Accepted) proof, directory.resolve("p.vipr"));
        assertThat(Files.readString(directory.resolve("p.vipr"))).endsWith("""
                        CON 4 2
                        oats_lower G 0 1 0 1
                        rye_lower G 0 1 1 1
                        need G 5 2 0 1 1 1
                        cap L 13/2 2 0 2 1 3
                        RTP infeas
                        SOL 0
                        DER 1
                        farkas G 7/2 0 { lin 3 1 1 2 2 3 -1 } -1
                        """);
    }

    private static Certificate read(String text) throws InputException {
        return CertificateFiles.read(new ByteArrayInputStream(text.getBytes(UTF_8)), "c.json");
    }

    private static String sample(String name) throws IOException {
        try (InputStream stream = CertificateFilesTest.class.getResourceAsStream(name)) {
            return new String(stream.readAllBytes(), UTF_8);
        }
    }

    @Test
    void aMalformedFieldIsRefusedEvenIfTheFormatComesAfterIt() throws IOException {
        String text = "{'integer': 'false', 'format': 'ellcert-certificate/2', 'verdict': 'feasible', 'point': {}}";
        Path file = Files.writeString(directory.resolve("c.json"), text.replace('\'', '"'));
        assertThatThrownBy(() -> CertificateFiles.readAny(file)).hasMessageContaining("must be true or false");
    }

    @Test
    void aPrivateFileStaysPrivateWhenItIsReplaced() throws IOException {
        assumeTrue(directory.getFileSystem().supportedFileAttributeViews().contains("posix"));
        Set<PosixFilePermission> ownerOnly = PosixFilePermissions.fromString("rw-------");
        Path file = Files.setPosixFilePermissions(Files.createFile(directory.resolve("c.json")), ownerOnly);
        CertificateFiles.write(new PointCertificate(Map.of()), file);
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(ownerOnly);
    }
}
