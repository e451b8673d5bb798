package org.ellcert.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ellcert.engine.AnswerAudit.Violation;
import org.ellcert.verify.Finding;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.io.ModelFiles;
import org.ellcert.verify.io.ModelFormat;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnswerAuditTest {
    private static final String CLASH = "need: x + y >= 5 cap: 2 x + 3 y <= 6";

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            c: 3 x = 1                      # x 1/3         # EXACT       # EXACT       # []
            c: 3 x = 1                      # x 0.33333333  # APPROXIMATE # EXACT       # []
            c: 3 x = 1                      # x 0.34        # WRONG       # EXACT       # []
            c: 9 x = 10                     # x 1.11111     # APPROXIMATE # EXACT       # []
            c: 7 x = 8                      # x 1.14286     # WRONG       # EXACT       # [PRINTED_DIGITS]
            c: x <= 1                       # x 1.000001    # APPROXIMATE # EXACT       # []
            c: x <= 1                       # x 1e400       # WRONG       # EXACT       # []
            c: 2 x = 1 general x            # x 0.5         # WRONG       # WRONG       # [INTEGRALITY]
            c: x - 1e7 b <= 0 binary b      # x 6 b 6e-7    # WRONG       # EXACT       # [BIG_M_LEAK]
            c: x - 1e7 b <= 0 binary b      # x 0 b 6e-7    # APPROXIMATE # EXACT       # []
            c: x + 1e7 b <= 1e7 binary b    # x 6 b 0.9999994 # WRONG     # EXACT       # [BIG_M_LEAK]
            c: x + 1e7 b <= 1e7 binary b    # x 6 b 1       # WRONG       # EXACT       # []
            c: x <= 3 bounds 2 <= x semi x  # x 1           # WRONG       # UNDECIDED   # [DISJUNCTION]
            c: x <= 3 bounds 2 <= x semi x  # x 1e-9        # APPROXIMATE # EXACT       # []
            c: b = 1 -> x <= 1 binary b     # x 2 b 1       # WRONG       # UNDECIDED   # [DISJUNCTION]
            c: b = 1 -> x <= 1 binary b     # x 2 b 0       # EXACT       # EXACT       # []
            c: x <= 9 sos S2:: x:1 z:3 y:2  # x 1 y 1       # EXACT       # EXACT       # []
            c: x <= 9 sos S2:: x:1 z:3 y:2  # x 1 z 1       # WRONG       # UNDECIDED   # [DISJUNCTION]
            c: x <= 9 sos S1:: x:1 y:2      # x 1 y 1e-7    # APPROXIMATE # EXACT       # []
            c: 2 x >= 1 general x           # x 1.0000001   # APPROXIMATE # EXACT       # []
            c: x <= 1 d: x >= 1.000000001   # x 1           # WRONG       # WRONG       # [TOLERANCE]
            c: x <= 1 d: x >= 1.00000000000000000001 # x 7  # WRONG       # WRONG       # [TOLERANCE, DOUBLES]
            c: x <= 1 d: x >= 2             # x 1           # WRONG       # WRONG       # [GROSS]
            """)
    void judgesStatusAndPointSeparately(String rows, String point, Finding finding, Finding status, String causes)
            throws InputException {
        AnswerAudit audit = Ellcert.audit(model(rows), new Answer.Point(values(point)));
        assertThat(audit.finding()).isEqualTo(finding);
        assertThat(audit.status()).isEqualTo(status);
        assertThat(audit.causes()).hasToString(causes);
        assertThat(audit.outcome())
                .as("the outcome is about the relaxation")
                .isInstanceOf(
                        status != Finding.WRONG || rows.contains("general")
                                ? Outcome.Feasible.class
                                : Outcome.Infeasible.class);
    }

    @Test
    void listsViolationsFromTheWorst() throws InputException {
        AnswerAudit audit = Ellcert.audit(model("big: 100 x >= 1000"), new Answer.Point(values("x -1")));
        assertThat(audit.violations())
                .containsExactly(
                        new Violation(Violation.Kind.BELOW_ROW, "big", Rational.of(1100), Rational.of(11, 10)),
                        new Violation(Violation.Kind.BELOW_BOUND, "x", Rational.ONE, Rational.ONE));
    }

    @ParameterizedTest
    @CsvSource({
        "need 2 cap -1, EXACT, LOWER",
        "need -2 cap 1, EXACT, UPPER",
        "need -0.66666667 cap 0.33333333, APPROXIMATE, UPPER",
        "need 2 cap -0.9, WRONG, LOWER",
        "need 1e-9 cap -0.4e-9, WRONG, LOWER",
        "need 0, WRONG, LOWER"
    })
    void triesBothSignsOfARay(String ray, Finding finding, Side positiveSide) throws InputException {
        AnswerAudit audit = Ellcert.audit(model(CLASH), new Answer.Ray(values(ray)));
        assertThat(audit.finding()).isEqualTo(finding);
        assertThat(audit.positiveSide()).contains(positiveSide);
        assertThat(audit.outcome()).isInstanceOf(Outcome.Infeasible.class);
    }

    @ParameterizedTest
    @CsvSource({
        "c: x >= 1, FEASIBLE, EXACT, []",
        "c: x >= 1, INFEASIBLE, WRONG, [GROSS]",
        "c: x >= 1 d: x <= 1, INFEASIBLE, WRONG, [TOLERANCE]",
        "c: 0.1 x + 0.2 y = 0.3 d: x = 1 e: y = 1, INFEASIBLE, WRONG, [DOUBLES]",
        "c: 2 x = 1 general x, INFEASIBLE, EXACT, []",
        "c: 2 x = 1 general x, FEASIBLE, WRONG, []",
        "c: 2 x + 3 y = 7 general x y, INFEASIBLE, WRONG, [GROSS]",
        "c: 2 x = 2 general x, FEASIBLE, EXACT, []",
        "c: x <= -1 general x, INFEASIBLE, EXACT, []"
    })
    void judgesABareClaim(String rows, Verdict claim, Finding finding, String causes) throws InputException {
        AnswerAudit audit = Ellcert.audit(model(rows), new Answer.Claim(claim));
        assertThat(audit.finding()).isEqualTo(finding);
        assertThat(audit.causes()).hasToString(causes);
    }

    @Test
    void neverSkipsAnUnknownName() throws InputException {
        Model model = model(CLASH);
        assertThatIllegalArgumentException().isThrownBy(() -> Ellcert.audit(model, new Answer.Point(values("z 0"))));
        assertThatIllegalArgumentException().isThrownBy(() -> Ellcert.audit(model, new Answer.Ray(values("x 1"))));
    }

    @Test
    void isUndecidedAtTheTimeLimit() throws InputException {
        Options hurried = Options.defaults().withTimeLimit(Duration.ZERO);
        AnswerAudit audit = Ellcert.audit(model(CLASH), new Answer.Claim(Verdict.FEASIBLE), Rational.ZERO, hurried);
        assertThat(audit.finding()).isEqualTo(Finding.UNDECIDED);
        assertThat(((Outcome.Unknown) audit.outcome()).reason()).contains("time limit");
    }

    private static Model model(String rows) throws InputException {
        return ModelFiles.parse("st " + rows, ModelFormat.LP);
    }

    private static Map<String, Rational> values(String pairs) {
        String[] words = pairs.split(" ");
        Map<String, Rational> values = new LinkedHashMap<>();
        for (int k = 0; k < words.length; k += 2) {
            values.put(words[k], Rational.parse(words[k + 1]));
        }
        return values;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            c: 7 x = 8                        # x 1.14286     # APPROXIMATE
            c: x - 1000 y = 0.004 d: y = 1    # x 1000|y 1    # APPROXIMATE
            c: x = 1234567 general x          # x 1.23457e+06 # APPROXIMATE
            c: 7 x = 8                        # x 1.14288     # WRONG
            c: x - y >= 9e-6 d: y - z >= 9e-6 e: z - w >= 9e-6 # x 1|y 1|z 1|w 1 # UNDECIDED
            """)
    void blamesNoSolverForItsSixDigits(String rows, String values, Finding finding) throws InputException {
        Model model = model(rows);
        String text = "Actual values of the variables:\n" + values.replace('|', '\n');
        AnswerFile file =
                AnswerFile.readSolution(model, new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "a");
        assertThat(Ellcert.auditFile(model, file, AnswerAudit.DEFAULT_TOLERANCE, Rational.ONE, Options.defaults())
                        .feasibility()
                        .finding())
                .isEqualTo(finding);
    }
}
