package org.ellcert.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ellcert.verify.io.CertificateFile;
import org.ellcert.verify.io.CertificateFiles;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.io.ModelFiles;
import org.ellcert.verify.io.ModelFormat;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each condition of the rules for optima and rays, broken alone, for a minimum and for a maximum. */
class ObjectiveRulesTest {
    private static final String ROWS = " st need: x + y >= 4 cap: x <= 3 bounds z free";

    private static Model model(String objective) throws InputException {
        return ModelFiles.parse(objective + ROWS, ModelFormat.LP);
    }

    private static Map<String, Rational> values(String text) {
        Map<String, Rational> values = new LinkedHashMap<>();
        String[] words = text.isBlank() ? new String[0] : text.split(" ");
        for (int k = 0; k < words.length; k += 2) {
            values.put(words[k], Rational.parse(words[k + 1]));
        }
        return values;
    }

    /** A name with a plus is an upper side, and one of one letter a variable's. */
    private static List<Multiplier> multipliers(String text) {
        return values(text).entrySet().stream()
                .map(entry -> {
                    String name = entry.getKey().replace("+", "");
                    Side side = entry.getKey().endsWith("+") ? Side.UPPER : Side.LOWER;
                    return new Multiplier(
                            name.length() == 1 ? Inequality.ofVariable(name, side) : Inequality.ofRow(name, side),
                            entry.getValue());
                })
                .toList();
    }

    private static String result(Model model, ObjectiveCertificate certificate) {
        ObjectiveVerification verification = Verifier.verifyObjective(model, certificate);
        assertThat(verification.isAccepted()).isEqualTo(verification.rejection().isEmpty());
        return verification
                .rejection()
                .map(fault -> fault.condition()
                        + fault.amount().map(amount -> " " + amount).orElse(""))
                .orElse(certificate.verdict().toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        min x + 2 y + 10   # 15   # 15   # x 3 y 1   # need 2 cap+ 1      # optimal
        min x + 2 y + 10   # 14   # 18   # y 4       # need 1 y 1         # bounded
        min x + 2 y + 10   # 13   # 19   # y 4       # need 1 y 1         # bounded
        min x + 2 y + 10   # 5    # 5    # x 3 y 1   # need 2 cap+ 1      # VALUE_ATTAINED 10
        min x + 2 y + 10   # 18   # 18   # y 4       # need 2 cap+ 1      # BOUND_REACHED 3
        min x + 2 y + 10   # 15   # 15   # x 3 y 1   # need 1 y 1         # BOUND_REACHED 1
        min x + 2 y + 10   # 14   # 14   # x 4       # need 1 y 1         # WITHIN_SIDES 1
        min x + 2 y + 10   # 15   # 15   # x 3 y 1   # need 2             # VARIABLES_CANCEL 1
        min x + 2 y + 10   # 15   # 18   # y 4       # need 2 x -1        # NONNEGATIVE_MULTIPLIER 1
        min x + 2 y + 10   # 15   # 18   # y 4       # need 2 x+ 1        # FINITE_SIDE
        min x + 2 y + z    # 5    # 5    # x 3 y 1   # need 2 cap+ 1      # VARIABLES_CANCEL 1
        min x + 2 y + 10   # 16   # 15   # x 3 y 1   # need 2 cap+ 1      # BOUND_REACHED 1
        max - x - 2 y + 10 # 5    # 5    # x 3 y 1   # need 2 cap+ 1      # optimal
        max - x - 2 y + 10 # 2    # 6    # y 4       # need 1 y 1         # bounded
        max - x - 2 y + 10 # 3    # 6    # y 4       # need 1 y 1         # VALUE_ATTAINED 1
        max - x - 2 y + 10 # 2    # 2    # y 4       # need 2 cap+ 1      # BOUND_REACHED 3
        max x + 2 y        # 5    # 5    # x 3 y 1   # need 2 cap+ 1      # VARIABLES_CANCEL 2
        min x + 2 y + [ x ^ 2 ] # 5 # 5  # x 3 y 1   # need 2 cap+ 1      # LINEAR_OBJECTIVE
        """)
    void anOptimumNeedsEveryCondition(
            String objective, String lower, String upper, String point, String sum, String expected)
            throws InputException {
        ObjectiveCertificate certificate = ObjectiveCertificate.bounded(
                Rational.parse(lower), Rational.parse(upper), new PointCertificate(values(point)), multipliers(sum));
        assertThat(result(model(objective), certificate)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        max y            # y 4 # y 1       # unbounded
        min z            # y 4 # z -1      # unbounded
        max y            # y 3 # y 1       # WITHIN_SIDES 1
        max y            # y 4 # y 1 w 1   # KNOWN_NAME
        max y            # y 4 # y 3 x -2  # RAY_RECEDES 2
        max y            # y 4 # y 1 x 2   # RAY_RECEDES 2
        min y            # y 4 # y 1       # RAY_IMPROVES 1
        max y            # y 4 # z 1       # RAY_IMPROVES 0
        max z            # y 4 # z -1      # RAY_IMPROVES 1
        max y - [ y ^ 2 ] # y 4 # y 1      # LINEAR_OBJECTIVE
        """)
    void aRayNeedsEveryCondition(String objective, String point, String ray, String expected) throws InputException {
        assertThat(result(
                        model(objective),
                        ObjectiveCertificate.unbounded(new PointCertificate(values(point)), values(ray))))
                .isEqualTo(expected);
    }

    @Test
    void aRayMayNotLeaveARowThroughItsLowerSide() throws InputException {
        Model model = ModelFiles.parse("min x st c: x >= -5 bounds x free", ModelFormat.LP);
        assertThat(result(model, ObjectiveCertificate.unbounded(new PointCertificate(Map.of()), values("x -1"))))
                .isEqualTo("RAY_RECEDES 1");
    }

    /** The stored samples of format 2 are never regenerated. */
    @ParameterizedTest
    @CsvSource({"optimal, min x + 2 y + 10", "bounded, min x + 2 y + 10", "unbounded, max y"})
    void storedCertificatesOpenAndAreWrittenBackWhole(String verdict, String objective, @TempDir Path folder)
            throws IOException {
        try (InputStream stream = getClass().getResourceAsStream("io/" + verdict + "-2.json")) {
            ObjectiveCertificate certificate =
                    CertificateFiles.readAny(stream, "sample").onObjective().orElseThrow();
            assertThat(result(model(objective), certificate)).isEqualTo(verdict);
            CertificateFiles.writeObjective(certificate, folder.resolve("c.json"));
            assertThat(CertificateFiles.readAny(folder.resolve("c.json"))
                            .onObjective()
                            .orElseThrow())
                    .usingRecursiveComparison()
                    .isEqualTo(certificate);
            assertThatThrownBy(() -> CertificateFiles.read(folder.resolve("c.json")))
                    .hasMessageContaining("about the objective");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '~', textBlock = """
        {'format': 'F/2', 'verdict': 'optimal', 'point': {}, 'multipliers': []}    # needs "objective"
        {'format': 'F/2', 'verdict': 'unbounded', 'point': {}}                      # needs "ray"
        {'format': 'F/2', 'verdict': 'feasible', 'integer': 1, 'point': {}}         # true or false
        {'integer': true, 'format': 'F/2', 'verdict': 'infeasible'}                 # needs "multipliers"
        {'format': 'F/1', 'verdict': 'optimal', 'point': {}}                        # must be feasible or infeasible
        {'ray': {'x': [1]}, 'format': 'F/2', 'verdict': 'unbounded', 'point': {}}   # expected an exact number
        """)
    void aMalformedCertificateIsRefused(String text, String cause) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(InputException.class).hasMessageContaining(cause);
    }

    @Test
    void theFirstFormatStillIgnoresFieldsThatTheSecondUses() throws InputException {
        assertThat(
                        read("{'ray': {'x': [1, {}]}, 'lower': [], 'objective': 'none', 'format': 'F/1', 'upper': {}, 'verdict': 'feasible', 'point': {}}")
                                .onFeasibility())
                .contains(new PointCertificate(Map.of()));
    }

    private static CertificateFile read(String text) throws InputException {
        return CertificateFiles.readAny(
                new ByteArrayInputStream(text.replace('\'', '"')
                        .replace("F/", "ellcert-certificate/")
                        .getBytes(StandardCharsets.UTF_8)),
                "c");
    }
}
