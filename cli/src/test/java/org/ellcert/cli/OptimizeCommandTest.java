package org.ellcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptimizeCommandTest {
    private static final Path BLEND = Path.of("..", "examples", "blend.lp");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '~', textBlock = """
        max 3 x + 1 st c: 2 x <= 1           # 0 # "verdict": "optimal", "objective": "2.5", "lower": "2.5", "upper": "2.5", "relaxed": false
        max x st c: x >= 1                   # 0 # "verdict": "unbounded", "objective": null, "lower": null, "upper": null
        max x st c: x <= -1 d: y >= 0        # 0 # "verdict": "infeasible", "objective": null
        max x st c: x >= 1 d: y <= -1        # 0 # "verdict": "infeasible"
        max x + [ x ^ 2 ] st c: x <= 1       # 2 # <stdin>:1: the objective is quadratic
        max x st c: 2 x <= 1 general x       # 0 # "verdict": "optimal", "objective": "0", "lower": "0", "upper": "0", "relaxed": false
        """)
    void givesAVerdictOrSaysWhyNot(String model, int exitCode, String json) {
        Run run = Run.withInput(model, "optimize", "-", "--json");
        assertThat(run.out()).contains(json);
        assertThat(run.exitCode()).isEqualTo(exitCode);
        assertThat(run.err().isEmpty()).isEqualTo(exitCode == 0);
    }

    @Test
    void aRelaxationSaysSoInItsHeadline() {
        String model = "max x st c: 2 x <= 1 general x";
        assertThat(Run.withInput(model, "optimize", "-", "--relax").out())
                .startsWith("optimal for the relaxation only");
        assertThat(Run.withInput(model, "optimize", "-", "--relax", "--json").out())
                .contains("\"relaxed\": true");
    }

    /** Raising the side by 1 raises the minimum by 2 in the first model, and lowers the maximum by 2 in the second. */
    @ParameterizedTest
    @CsvSource({"min 2 x st c: x >= 1, '  2  c'", "max -2 x st c: x >= 1, '  -2  c'", "min -2 x st c: x <= 1, '  -2  c'"
    })
    void aShadowPriceIsTheRateAtWhichTheOptimumFollowsItsSide(String model, String line) {
        assertThat(Run.withInput(model, "optimize", "-").out()).contains(line);
    }

    @Test
    void itsFilesPassVerifyAndAudit() throws IOException {
        Path proof = folder.resolve("proof.json");
        Path solution = folder.resolve("best.sol");
        Path vipr = folder.resolve("proof.vipr");
        assertThat(Run.of("optimize", BLEND, "--certificate", proof, "--solution", solution, "--vipr", vipr)
                        .exitCode())
                .isZero();
        assertThat(Run.of("verify", BLEND, proof, "--json").out())
                .contains("\"valid\": true, \"verdict\": \"optimal\"");
        assertThat(Files.readString(solution)).startsWith("=obj= 2.6923076923076923\noats 0.76923076923076923\n");
        assertThat(Run.of("audit", BLEND, "--solution", solution).out()).startsWith("approximate");
        assertThat(Files.readString(vipr)).contains("RTP range 35/13 35/13", "bound G 35/13 OBJ { lin ");
        Files.writeString(proof, Files.readString(proof).replace("\"35/13\"", "\"34/13\""));
        assertThat(Run.of("verify", BLEND, proof).exitCode()).isOne();
    }

    @Test
    void aBatchGivesEachModelItsLineAndItsCertificate() {
        Run run = Run.of(
                "optimize",
                BLEND,
                folder.resolve("none.lp"),
                BLEND.resolveSibling("bakery.lp"),
                "--json",
                "--certificate-dir",
                folder);
        assertThat(run.out().lines()).hasSize(3);
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(folder.resolve("blend.json")).content().contains("ellcert-certificate/2");
        assertThat(folder.resolve("bakery.json")).content().contains("ellcert-certificate/1");
    }

    @Test
    void theAuditOfASuspectRunNamesTheExtremes() {
        Run run =
                Run.withInput("min x st big: 1e7 x + y >= 1 small: 1e-5 y <= 3", "audit", "-", "--claim", "infeasible");
        assertThat(run.out())
                .contains("its coefficients span 12 orders of magnitude", "y in row small", "x in row big");
    }
}
