package org.ellcert.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What holds across the commands: a relaxation is named, and a failure keeps the JSON's shape and names its file. */
class CaveatsTest {
    private static final String HALF = "min x\nst\n c: 2 x = 1\ngeneral\n x\nend\n";

    @TempDir
    Path folder;

    @Test
    void noCommandCallsAModelFeasibleWhenOnlyItsRelaxationIs() {
        Path trace = folder.resolve("run.jsonl");
        Object[][] commands = {
            {"solve", "-", "--trace", trace},
            {"explain", "-"},
            {"audit", "-", "--trace", trace},
            {"audit", "-", "--relax", "--claim", "feasible"}
        };
        for (Object[] command : commands) {
            assertThat(Run.withInput(HALF, command).out())
                    .contains("feasible for the relaxation only")
                    .doesNotContain("is feasible.");
        }
        assertThat(Run.withInput(HALF, "audit", "-", "--trace", trace, "--json").out())
                .contains("\"relaxed\": true");
    }

    @Test
    void aFailureStillGivesEveryPromisedField() {
        Path missing = folder.resolve("missing");
        assertThat(Run.of("explain", missing, "--json").out())
                .contains("\"conflict\": []", "\"irreducible\": false", "\"margin\": null");
        assertThat(Run.of("audit", missing, "--trace", missing, "--json").out()).contains("\"firstBadStep\": null");
        assertThat(Run.withInput(HALF, "verify", "-", missing, "--json").out())
                .contains("\"valid\": false", "\"reason\"");
    }

    @Test
    void aTraceThatCannotBeWrittenIsNamed() {
        Path full = Path.of("/dev/full");
        assumeTrue(Files.isWritable(full));
        Run run = Run.withInput(HALF, "solve", "-", "--trace", full);
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("/dev/full: cannot be written");
    }

    @Test
    void theMarginOfAModelWithIntegersIsCalledTheRelaxations() {
        assertThat(Run.withInput(HALF, "explain", "-", "--integer", "--insist").out())
                .contains("Margin of the LP relaxation: 0");
    }

    @Test
    void anOptionThatHasNoEffectIsWarnedOf() {
        Path trace = folder.resolve("run.jsonl");
        Run.withInput(HALF, "solve", "-", "--trace", trace);
        assertThat(Run.withInput(HALF, "audit", "-", "--trace", trace, "--relax")
                        .err())
                .contains("no effect with --trace");
        assertThat(Run.withInput(HALF, "audit", "-", "--claim", "infeasible", "--gap", 1)
                        .err())
                .contains("--gap has no effect");
        assertThat(Run.withInput(HALF, "optimize", "-", "--solution", folder.resolve("best.sol"))
                        .err())
                .contains("best.sol was not written");
    }

    @Test
    void aProofThatSaysNothingAboutTheModelIsInvalid() throws IOException {
        Path proof = Files.writeString(folder.resolve("p.vipr"), """
                VER 1.0
                VAR 1 x
                INT 0
                OBJ min 0
                CON 1 1
                b G 0 1 0 1
                RTP range 0 inf
                SOL 0
                DER 1
                d G 0 0 { lin 0 } -1
                """);
        assertThat(Run.of("verify", proof).exitCode()).isZero();
        assertThat(Run.withInput(HALF, "verify", "-", proof).out()).startsWith("invalid: the file claims nothing");
    }
}
