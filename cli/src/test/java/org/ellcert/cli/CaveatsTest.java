package org.ellcert.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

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
            {"audit", "-", "--trace", trace}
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
}
