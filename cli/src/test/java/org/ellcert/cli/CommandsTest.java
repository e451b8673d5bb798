package org.ellcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ellcert.cli.terminal.Terminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
    private static final String THIRDS = "../examples/thirds.lp";

    @TempDir
    Path directory;

    @Test
    void verifySaysWhatFailedAndSuggestsTheOtherReading() throws IOException {
        Path model = Files.writeString(directory.resolve("m.lp"), "st c: x = 0.1");
        String point =
                "{\"format\": \"ellcert-certificate/1\", \"verdict\": \"feasible\", \"point\": {\"x\": \"0.1\"}}";
        assertThat(Run.withInput(point, "verify", model, "-").out()).startsWith("valid: ");
        Run run = Run.withInput(point, "verify", model, "-", "--numbers", "double");
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.out()).startsWith("invalid: ").contains("row c", "does hold with --numbers decimal");
        assertThat(Run.withInput("{", "verify", model, "-").exitCode()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"m.mps", "m.lp.gz", "m.csv"})
    void aGeneratedFileHasItsFamilysVerdict(String name) {
        for (String family : new String[] {"feasible", "infeasible"}) {
            Path file = directory.resolve(name);
            assertThat(Run.of("generate", family, "--n", 6, "--m", 14, "--output", file)
                            .exitCode())
                    .isZero();
            assertThat(Run.of("solve", file).out()).startsWith(family + ": ");
        }
    }

    @Test
    void auditRefutesAPointThatIsOnlyNearlyFeasible() {
        Path proof = directory.resolve("proof.json");
        String point = "ann 0.3333333334\nbob 0.3333333334\ncem 0.3333333334\n";
        Run run = Run.withInput(point, "audit", THIRDS, "--solution", "-", "--certificate", proof);
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.out()).startsWith("wrong: ").contains("a matter of tolerance", "row budget", "2.00e-10");
        assertThat(Run.of("verify", THIRDS, proof).exitCode()).isZero();
    }

    @Test
    void theAuditPageShowsNamesAsText() throws IOException {
        Path model = Files.writeString(directory.resolve("m.csv"), "<script>,1,>=,2");
        Run.withInput("x1 0", "audit", model, "--solution", "-", "--report", directory.resolve("a.html"));
        assertThat(directory.resolve("a.html"))
                .content()
                .contains("wrong: ", "row &lt;script&gt;")
                .doesNotContain("<script>");
    }

    @Test
    void auditHasAnExitCodeForEachFinding() {
        assertThat(Run.of("audit", THIRDS, "--claim", "infeasible", "--json").out())
                .contains("\"finding\": \"exact\", \"verdict\": \"infeasible\"");
        assertThat(Run.withInput("status = UNDEFINED", "audit", THIRDS, "--solution", "-")
                        .exitCode())
                .isEqualTo(3);
        assertThat(Run.withInput("nobody 1", "audit", THIRDS, "--ray", "-").exitCode())
                .isEqualTo(2);
    }

    @Test
    void everyCommandHasHelpWithExamples() {
        Terminal silent = new Terminal(
                InputStream.nullInputStream(), OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), false);
        for (String command : Commands.all(silent).getSubcommands().keySet()) {
            assertThat(Run.of(command, "--help").out()).contains("Example", "ellcert " + command);
        }
    }

    @Test
    void completionOffersValuesAsTheyAreTyped() {
        assertThat(Run.of("completion").out())
                .contains("freund-vera", "--certificate-dir")
                .doesNotContain("BIG_M", "\"FILE.mps\"", "\"DIR\"");
    }

    @Test
    void aResultThatCannotBePrintedIsAnError() {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        Terminal terminal = new Terminal(InputStream.nullInputStream(), full, new ByteArrayOutputStream(), false);
        assertThat(Commands.run(terminal, "solve", THIRDS)).isEqualTo(2);
    }
}
