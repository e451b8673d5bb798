package org.ellcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntegerCommandTest {
    private static final String KNAPSACK =
            "max 5 a + 4 b + 3 c + 1\nst\n weight: 4 a + 3 b + 2.5 c <= 6.6\n odd: a + b + c - 2 k = 0\nbinary a b c\ngeneral k\nend\n";
    private static final String PARITY =
            "min x\nst\n one: x + y = 1\n two: y + z = 1\n three: x + z = 1\nbinary x y z\nend\n";

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @ParameterizedTest
    @CsvSource({
        "optimize, KNAPSACK, optimal",
        "optimize, PARITY, infeasible",
        "solve, KNAPSACK, feasible",
        "solve, PARITY, infeasible"
    })
    void bothFilesOfAProofVerify(String command, String name, String verdict) throws IOException {
        Path model = file("model.lp", name.equals("PARITY") ? PARITY : KNAPSACK);
        Path json = folder.resolve("proof.json");
        Path vipr = folder.resolve("proof.vipr.gz");
        Run run = Run.of(
                command,
                model,
                "--certificate",
                json,
                "--vipr",
                vipr,
                "--json",
                command.equals("solve") ? "--integer" : "--gap=0");
        String field = "\"verdict\": \"" + verdict + "\"";
        assertThat(run.out()).contains(field, "\"relaxed\": false");
        assertThat(run.err()).isEmpty();
        assertThat(Files.readString(json)).contains("ellcert-certificate/2", "\"integer\": true");
        for (Run check : List.of(
                Run.of("verify", model, json, "--json"),
                Run.of("verify", vipr, "--json"),
                Run.of("verify", model, vipr, "--json"),
                Run.withInput(Files.readString(json), "verify", model, "-", "--json"))) {
            assertThat(check.out()).contains("\"valid\": true", field);
            assertThat(check.exitCode()).isZero();
        }
        assertThat(Run.of("verify", model, vipr).out())
                .startsWith("valid: ")
                .contains(verdict.equals("optimal") ? " is 9\n" : " is " + verdict);
    }

    @Test
    void aProofAboutAnotherModelIsInvalid() throws IOException {
        Path vipr = folder.resolve("proof.vipr");
        Run.of("solve", file("model.lp", PARITY), "--integer", "--vipr", vipr);
        Run run = Run.of("verify", file("other.lp", PARITY.replace("x + z = 1", "x + 2 z = 1")), vipr);
        assertThat(run.out())
                .startsWith("invalid: the proof is about another model: its constraint three")
                .contains("it gives z the coefficient 1 in place of 2");
        assertThat(run.exitCode()).isOne();
    }

    @Test
    void theNumberOfIntegersFollowsTheNumberOfVariables() {
        assertThat(Run.withInput(KNAPSACK, "solve", "-", "--integer", "--numbers", "double")
                        .out())
                .contains("4 variables, of which 4 are integer, with numbers read as doubles");
    }

    @Test
    void aFalseStepIsNamed() throws IOException {
        Path vipr = file(
                "proof.vipr",
                "VER 1.0 VAR 1 x INT 0 OBJ min 0 CON 1 0 low G 1/2 1 0 1 RTP infeas SOL 0 DER 1\nup G 1 1 0 1 { rnd 1 0 1 } -1\n");
        Run run = Run.of("verify", vipr, "--json");
        assertThat(run.out())
                .contains("\"valid\": false", "\"step\": 1", "\"condition\": \"whole-sum\"", "step 1 (up): it rounds");
        assertThat(run.exitCode()).isOne();
    }

    @Test
    void wrongUsageSaysWhatIsNeeded() throws IOException {
        Path model = file("model.lp", PARITY);
        assertThat(Run.of("verify", model))
                .satisfies(
                        run -> assertThat(run.err()).contains("ellcert verify MODEL CERTIFICATE"),
                        run -> assertThat(run.exitCode()).isEqualTo(2));
        assertThat(Run.of("solve", model, "--integer", "--method", "sea").err())
                .contains("--integer chooses its own method");
        assertThat(Run.of("audit", model, "--claim", "feasible", "--complete").err())
                .contains("--complete goes with --solution");
    }

    @Test
    void conditionsBeyondIntegralityStayInTheHeadline() {
        String model =
                "max x + y\nst\n c: 2 x + 2 y <= 5\nbounds\n x <= 1\n y <= 1\ngeneral x y\nsos\n s: S1:: x:1 y:2\nend\n";
        assertThat(Run.withInput(model, "optimize", "-").out())
                .startsWith("optimal for the relaxation only (SOS conditions left out)");
        assertThat(Run.withInput(model, "solve", "-", "--integer", "--json").out())
                .contains("\"relaxed\": true, \"relaxations\": [\"SOS\"]");
    }

    @Test
    void anAuditWritesTheProofThatRefutes() throws IOException {
        Path model = file("model.lp", KNAPSACK);
        Path proof = folder.resolve("proof.json");
        Run run = Run.of(
                "audit",
                model,
                "--solution",
                file("cbc.sol", "Optimal - objective value 8\n0 b 1 0\n1 c 1 0\n2 k 1 0\n"),
                "--certificate",
                proof);
        assertThat(run.out())
                .startsWith("wrong: ")
                .contains("calls 8 optimal, but the optimum is 9")
                .doesNotContain("relaxation");
        assertThat(Run.of("verify", model, proof).out()).contains("the maximum is 9");
    }

    @Test
    void aPartialSolutionThatCannotBeCompletedIsWrong() throws IOException {
        Run run =
                Run.of("audit", file("model.lp", KNAPSACK), "--solution", file("part.sol", "a 1\nb 1\n"), "--complete");
        assertThat(run.out())
                .startsWith("wrong: ")
                .contains("No values of the other variables complete it", "weight: 4 a + 3 b");
    }
}
