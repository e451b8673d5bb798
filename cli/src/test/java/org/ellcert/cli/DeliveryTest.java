package org.ellcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.ellcert.cli.terminal.Terminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a command leaves behind when a signal, an unwritable file or a closed pipe ends it. */
class DeliveryTest {
    private static final Path REPORTS = Path.of("src/test/resources/reports/delivery");
    private static final Path EXAMPLES = Path.of("../examples");

    @TempDir
    Path directory;

    private static int run(InputStream in, OutputStream out, OutputStream err, Object... args) {
        return Commands.run(
                new Terminal(in, out, err, false),
                Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
    }

    /** Returns a stream that does to this thread what a signal does, as soon as anything is written to it. */
    private static ByteArrayOutputStream signalling() {
        Thread command = Thread.currentThread();
        return new ByteArrayOutputStream() {
            @Override
            public synchronized void write(byte[] bytes, int offset, int length) {
                if (size() == 0) {
                    command.interrupt();
                }
                super.write(bytes, offset, length);
            }
        };
    }

    @Test
    void aConflictThatIsStillBeingReducedIsWritten() {
        Path model = REPORTS.resolve("large-conflict.mps.gz");
        Path proof = directory.resolve("c.json");
        Path subsystem = directory.resolve("s.mps");
        ByteArrayOutputStream out = signalling();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exitCode = run(
                InputStream.nullInputStream(),
                out,
                err,
                "explain",
                model,
                "--certificate",
                proof,
                "--subsystem",
                subsystem);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(exitCode).isEqualTo(3);
        assertThat(out.toString()).startsWith("infeasible: ").containsOnlyOnce("infeasible: " + model);
        assertThat(err.toString()).contains("unfinished: interrupted");
        assertThat(Run.of("verify", model, proof).out()).startsWith("valid: ");
        assertThat(Run.of("verify", subsystem, proof).out()).startsWith("valid: ");
    }

    @Test
    void aSignalAmongTheFilesOfARepairCostsNothing() throws IOException {
        // The warning about the name with a blank comes after the model is written, and before the page is.
        Path model = Files.writeString(directory.resolve("in.csv"), "name,x,sense,rhs\nlow est,1,>=,2\ntop,1,<=,1\n");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        int exitCode = run(
                InputStream.nullInputStream(),
                out,
                signalling(),
                "repair",
                model,
                "--output",
                directory.resolve("m.lp"),
                "--certificate",
                directory.resolve("c.json"),
                "--report",
                directory.resolve("r.html"));
        assertThat(Thread.interrupted()).isTrue();
        assertThat(exitCode).isZero();
        assertThat(out.toString()).contains("The least repair");
        assertThat(directory.toFile().list()).containsExactlyInAnyOrder("in.csv", "m.lp", "c.json", "r.html");
    }

    @Test
    void aRepairThatItsFormatCannotHoldIsStillPrintedAndCertified() {
        Path model = REPORTS.resolve("repair-huge-side.lp");
        Path proof = directory.resolve("c.json");
        Run run = Run.of("repair", model, "--keep", "x", "--output", directory.resolve("m.lp"), "--certificate", proof);
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.out()).contains("The least repair").doesNotContain("Mended model");
        assertThat(run.err()).contains("m.lp: cannot be written: ", "1e20").doesNotContain("Exception");
        assertThat(directory.toFile().list()).containsExactly("c.json");
        assertThat(Run.of("verify", model, proof).exitCode()).isZero();
    }

    @EnabledOnOs(OS.LINUX)
    @ParameterizedTest
    @CsvSource({
        "solve thirds.lp, infeasible, --trace --certificate --vipr",
        "solve shifts.lp --integer, feasible, --certificate --vipr",
        "optimize bakery-fixed.lp, optimal, --solution --certificate --vipr",
        "optimize shifts.lp, optimal, --solution --certificate --vipr",
        "explain bakery.lp, infeasible, --subsystem --certificate --report",
        "repair bakery.lp, infeasible, --output --certificate --report"
    })
    void aFullDiskUnderOneFileCostsNeitherTheResultNorTheOthers(String command, String verdict, String options)
            throws IOException {
        Path full = Files.createSymbolicLink(directory.resolve("full.lp"), Path.of("/dev/full"));
        for (String failing : options.split(" ")) {
            Path folder = Files.createDirectory(directory.resolve("without" + failing));
            List<Object> words = new ArrayList<>(List.of(command.split(" ")));
            words.set(1, EXAMPLES.resolve("" + words.get(1)));
            for (String option : options.split(" ")) {
                words.addAll(List.of(option, option.equals(failing) ? full : folder.resolve(option + ".lp")));
            }
            Run text = Run.of(words.toArray());
            assertThat(text.exitCode()).isEqualTo(2);
            assertThat(text.out().lines().findFirst().orElseThrow()).contains(verdict);
            assertThat(text.out()).doesNotContain("full.lp");
            assertThat(text.err()).containsOnlyOnce("error: ").contains(full + ": cannot be written: ");
            assertThat(folder.toFile().list()).hasSize(options.split(" ").length - 1);

            words.add("--json");
            assertThat(Run.of(words.toArray()).out())
                    .hasLineCount(1)
                    .contains(verdict + "\"", "\"error\": \"" + full + ": cannot be written: ")
                    .doesNotContain("\"certificate\": \"" + full);
        }
        Files.delete(full);
    }

    @EnabledOnOs(OS.LINUX)
    @Test
    void aTraceThatFailsInTheMiddleOfTheSearchDoesNotEndIt() {
        Path model = directory.resolve("m.mps");
        Run.of("generate", "infeasible", "--n", 20, "--m", 60, "--output", model);
        Run run = Run.of("solve", model, "--method", "oea", "--trace", "/dev/full");
        assertThat(run.out()).startsWith("infeasible: ");
        assertThat(run.err()).startsWith("error: /dev/full: cannot be written: ");
        assertThat(run.exitCode()).isEqualTo(2);
    }

    /** In the batch, the second model never arrives, so only a command that stops at the first line ends at all. */
    @DisabledOnOs(OS.WINDOWS)
    @ParameterizedTest
    @ValueSource(
            strings = {
                "solve ../examples/thirds.lp - --json",
                "optimize ../examples/crates.lp -",
                "solve missing.lp --json",
                "explain ../examples/bakery.lp",
                "repair ../examples/bakery.lp --json",
                "audit ../examples/thirds.lp --claim feasible",
                "generate feasible --n 30 --m 60 --output -",
                "completion",
                "solve --help",
                "--version"
            })
    void aClosedPipeEndsACommandInSilence(String command) throws IOException {
        CompletableFuture<Integer> never = new CompletableFuture<>();
        InputStream silent = new InputStream() {
            @Override
            public int read() {
                return never.join();
            }
        };
        Pipe pipe = Pipe.open();
        pipe.source().close();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        try (OutputStream out = Channels.newOutputStream(pipe.sink())) {
            assertThat(run(silent, out, err, Stream.of(command.split(" ")).toArray()))
                    .isEqualTo(141);
        } finally {
            never.complete(-1);
        }
        assertThat(err.toString()).isEmpty();
    }
}
