package org.ellcert.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ellcert.verify.Finding;
import org.ellcert.verify.io.ModelFiles;
import org.ellcert.verify.io.ModelFormat;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Claims about the objective, in each solver's words. In these texts, a bar starts a new line. */
class FileAuditTest {
    /** The optimum is 5 at x = 3 and y = 1, with the duals 2 and −1. */
    private static final String MODEL = "min x + 2 y st need: x + y >= 4 cap: x <= 3";

    private static FileAudit audit(String model, String text) throws IOException {
        Model read = ModelFiles.parse(model.equals("M") ? MODEL : model, ModelFormat.LP);
        InputStream stream = stream(text.replace('|', '\n'));
        AnswerFile file = text.startsWith("#ray")
                ? AnswerFile.readRay(read, stream, "a")
                : AnswerFile.readSolution(read, stream, "a");
        return audit(read, file);
    }

    /** The findings are the whole, and then optimality, the stated value, the duals and the ray, by their initials. */
    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '~', textBlock = """
        M @ Optimal - objective value 5|0 need 4 2|1 cap 3 -1|0 x 3 0|1 y 1 0           @ EEEE-
        M @ Optimal - objective value 5|0 need 4 -2|1 cap 3 1|0 x 3 0|1 y 1 0           @ EEEE-
        M @ Optimal - objective value 5|0 need 4 2|1 cap 3 -0.5|0 x 3 0|1 y 1 0         @ WEEW-
        M @ Optimal - objective value 5|0 need 4 3|1 cap 3 -2|0 x 3 0|1 y 1 0           @ WEEW-
        M @ Optimal - objective value 6|0 x 3 0|1 y 1 0                                 @ WEW--
        M @ Optimal - objective value 8|0 x 0 0|1 y 4 0                                 @ WWE--
        M @ Optimal - objective value 5.000002|0 x 3 0|1 y 1.000001 0                   @ AAE--
        M @ Optimal - objective value 5.00002|0 x 3 0|1 y 1.00001 0                     @ WWE--
        M @ Stopped on time - objective value 8|0 x 0 0|1 y 4 0                         @ U----
        M @ Unbounded - objective value 8|0 x 0 0|1 y 4 0                               @ WW---
        M @ # Objective value = 8|x 0|y 4                                               @ E-E--
        M @ =obj= 5|x 0|y 4                                                             @ W-W--
        M @ solution status: optimal solution found|objective value: 8|y 4 (obj:2)      @ WWE--
        M @ s bas 2 2 f f 8|i 1 l 4 2|i 2 b 0 0|j 1 l 0 -1|j 2 b 4 0|e o f              @ WWEW-
        M @ s bas 2 2 f i 8|i 1 l 4 2|i 2 b 0 0|j 1 l 0 -1|j 2 b 4 0|e o f              @ E-E--
        M @ s bas 2 2 f n 8|i 1 l 4 2|i 2 b 0 0|j 1 l 0 -1|j 2 b 4 0|e o f              @ WWE--
        M @ Value of objective function: 8|Actual values of the variables:|x 0|y 4      @ WWE--
        M @ Suboptimal solution|Value of objective function: 8|Actual values of the variables:|x 0|y 4 @ E-E--
        M @ This problem is unbounded                                                   @ WW---
        M @ status = OPTIMAL|Value = 5|VARS:|x = 3|y = 1|REDUCED COST:|PI:|need = 2|SLACK: @ WEEW-
        M @ {"SolutionInfo": {"Status": 2, "ObjVal": 8}, "Vars": [{"VarName": "y", "X": 4}]} @ WWE--
        M @ {"SolutionInfo": {"Status": 4}}                                             @ WW---
        M @ <CPLEXSolution><header objectiveValue="5" solutionStatusString="optimal"/><constraint name="need" dual="1"/><variable name="x" value="3"/><variable name="y" value="1"/></CPLEXSolution> @ WEEW-
        max y st c: x + y >= 4            @ {"SolutionInfo": {"Status": 4}}             @ EE---
        max y st c: x + y <= -4           @ {"SolutionInfo": {"Status": 4}}             @ EE---
        max y st c: x + y <= -4           @ This problem is unbounded                   @ WW---
        max y st c: x + y >= 4            @ Optimal - objective value 4|0 x 0 0|1 y 4 0 @ WWE--
        max y + 1 st c: y <= 4            @ Optimal - objective value -4|0 y 4 0        @ EEA--
        max y + 5 st c: y <= 3            @ Value of objective function: 3              @ EU---
        max y + 5 st c: y <= 3            @ Value of objective function: 4              @ WW---
        max y st c: x - y = 4             @ #ray|x 1|y 1                                @ EE--E
        max y st c: x - y = 4             @ #ray|x 1|y 1.0000001                        @ AE--A
        max y st c: x - y = 4             @ #ray|x 1|y 1.001                            @ WE--W
        max y st c: x - y >= 4            @ #ray|x 1                                    @ WE--W
        max y st c: y <= -4               @ #ray|c 1                                    @ E----
        max y st c: x - y = 4             @ Primal ray (name, value):|x 1|y 1|All other entries are zero. @ EE--E
        max y st c: 2 y <= 3 general y    @ Optimal - objective value 1|0 y 1 0         @ EEE--
        max y st c: 2 y <= 4 general y    @ Optimal - objective value 1|0 y 1 0         @ WWE--
        max y st c: 2 y <= 4 general y    @ Optimal - objective value 2|0 y 2 0         @ EEE--
        max y - [ y ^ 2 ] st c: y <= 4    @ Optimal - objective value 0.25|0 y 0.5 0    @ EU---
        """)
    void judgesEachPart(String model, String text, String findings) throws IOException {
        FileAudit audit = audit(model, text);
        assertThat(Stream.of(
                                Optional.of(audit.finding()),
                                audit.optimality(),
                                audit.statedValue(),
                                audit.duals(),
                                audit.ray())
                        .map(part -> part.map(finding -> finding.name().substring(0, 1))
                                .orElse("-"))
                        .collect(Collectors.joining()))
                .as(audit.reasons().toString())
                .isEqualTo(findings);
    }

    @Test
    void aRefutationComesWithTheBetterPoint() throws IOException {
        assertThat(audit("M", "Optimal - objective value 8|0 x 0 0|1 y 4 0")
                        .betterPoint()
                        .orElseThrow()
                        .point())
                .hasToString("{x=3, y=1}");
    }

    /** With {@code -printingOptions integer}, CBC leaves out the continuous variables. */
    @Test
    void aPointThatMayBePartialIsNeitherBlamedNorCalledOptimal() throws IOException {
        Model model = ModelFiles.parse(
                "min - x - y st c: x + y <= 10\nBounds\n x <= 3\n y <= 2.5\nGenerals\n x\nEnd", ModelFormat.LP);
        AnswerFile file =
                AnswerFile.readSolution(model, stream("Optimal - objective value -5.50000000\n0 x 3 -1\n"), "a");
        assertThat(audit(model, file).finding()).isEqualTo(Finding.EXACT);
        assertThat(audit(model, file).optimality()).contains(Finding.UNDECIDED);
    }

    @Test
    void anInterruptedAuditStillReturns() throws IOException {
        Model model = ModelFiles.parse(MODEL, ModelFormat.LP);
        AnswerFile file = AnswerFile.ofOptimum(model, Map.of("x", Rational.of(3), "y", Rational.ONE), Rational.of(5));
        Thread.currentThread().interrupt();
        try {
            assertThat(audit(model, file).optimality()).contains(Finding.UNDECIDED);
        } finally {
            Thread.interrupted();
        }
    }

    @Test
    void aRayOfAnotherModelIsRefused() throws IOException {
        AnswerFile ray =
                AnswerFile.readRay(ModelFiles.parse("max q st c: q >= 4", ModelFormat.LP), stream("q 1\n"), "a");
        Model model = ModelFiles.parse(MODEL, ModelFormat.LP);
        assertThatThrownBy(() -> audit(model, ray)).hasMessageContaining("the name q");
    }

    private static InputStream stream(String text) {
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }

    private static FileAudit audit(Model model, AnswerFile file) {
        return Ellcert.auditFile(
                model, file, AnswerAudit.DEFAULT_TOLERANCE, AnswerAudit.DEFAULT_TOLERANCE, Options.defaults());
    }
}
