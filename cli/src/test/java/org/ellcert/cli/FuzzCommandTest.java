package org.ellcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.ellcert.cli.solver.SolverLine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;

/** The solvers here are shell scripts. Real ones are in {@code .ci/fuzz.py}. */
@DisabledOnOs(OS.WINDOWS)
class FuzzCommandTest {
    private static final String PESSIMIST = "echo =infeas= > \"$2\"";

    @TempDir
    Path folder;

    private String solver(String script) throws IOException {
        Path file = Files.writeString(folder.resolve("a solver; $(true).sh"), script + "\n");
        return "sh '" + file + "' {model} {solution}";
    }

    private Run fuzz(String solver, Object... options) {
        return Run.of(Stream.concat(
                        Stream.of("fuzz", "--solver", solver, "--output", folder.resolve("faults")), Stream.of(options))
                .toArray());
    }

    private Path saved(String extension) throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("faults"))) {
            return files.filter(file -> file.toString().endsWith(extension))
                    .findFirst()
                    .orElseThrow();
        }
    }

    @Test
    void aRightSolverLeavesNothingBehind() throws IOException {
        Run run = fuzz(solver(PESSIMIST), "--kinds", "infeasible,integer-infeasible", "--tries", 10, "--json");
        assertThat(run.exitCode()).isZero();
        assertThat(run.out()).contains("\"tries\": 10", "\"faults\": []");
        assertThat(run.err()).isEmpty();
        assertThat(folder.resolve("faults")).doesNotExist();
    }

    @Test
    void aProgramIsKnownUnderItsWindowsName() throws Exception {
        assertThat(SolverLine.parse("./highs.exe").words()).contains("--solution_file", "{solution}");
        assertThat(SolverLine.parse("bin/CLP-1.17.exe").knowsIntegers()).isFalse();
    }

    @Test
    void anUnboundedAnswerWithInfiniteValuesIsRight() {
        Path reports = Path.of("src/test/resources/reports/answers").toAbsolutePath();
        String copies = "sh -c 'cp \"$0\" \"$2\"' '" + reports.resolve("scip-unbounded.sol") + "' {model} {solution}";
        Run run = Run.of(
                "reduce",
                reports.resolve("scip-unbounded.lp"),
                "--solver",
                copies,
                "--output",
                folder.resolve("small.mps"));
        assertThat(run.out()).startsWith("right: ");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFileThatCannotBeWrittenCostsNothingElse() throws IOException {
        Run fuzzed = fuzz(solver(PESSIMIST), "--kinds", "optimal", "--tries", 2, "--junit", "/dev/full");
        assertThat(fuzzed.out()).startsWith("failed: 2 of 2 tries");
        assertThat(fuzzed.err()).contains("/dev/full: cannot be written");
        assertThat(fuzzed.exitCode()).isEqualTo(2);

        Path model = saved(".mps");
        Path full = Files.createSymbolicLink(folder.resolve("full.mps"), Path.of("/dev/full"));
        Path proof = folder.resolve("proof.json");
        Run reduced = Run.of("reduce", model, "--solver", solver(PESSIMIST), "--output", full, "--certificate", proof);
        assertThat(reduced.out()).startsWith("reduced: ").doesNotContain("Model:");
        assertThat(reduced.exitCode()).isEqualTo(2);
        assertThat(proof).exists();

        Path page = folder.resolve("audit.html");
        Run audited = Run.of("audit", model, "--claim", "infeasible", "--certificate", "/dev/full", "--report", page);
        assertThat(audited.out()).startsWith("wrong: ");
        assertThat(audited.exitCode()).isEqualTo(2);
        assertThat(page).exists();
    }

    @Test
    void faultsAreGroupedSavedAndReplayed() throws Exception {
        Path junit = folder.resolve("junit.xml");
        Run run = fuzz(solver(PESSIMIST), "--kinds", "integer-feasible", "--tries", 10, "--junit", junit);
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.out())
                .contains("false-infeasible", "models: the answer says infeasible, but there is a solution");
        assertThat(Run.of("verify", saved(".mps"), saved(".json")).out()).startsWith("valid:");
        assertThat(saved(".txt")).content().contains("--replay " + folder.resolve("faults"));
        Element suite = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(junit.toFile())
                .getDocumentElement();
        assertThat(suite.getElementsByTagName("failure").getLength())
                .isPositive()
                .hasToString(suite.getAttribute("failures"));
        assertThat(fuzz(solver(PESSIMIST), "--replay", folder.resolve("faults")).exitCode())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            echo no such flag; exit 1 | 2 | after printing: no such flag
            echo '?? ?? ??' > "$2"    | 2 | even for a model of one row
            kill -SEGV $$             | 1 | crash, on 5 models: the solver was ended by signal 11
            grep -q r2 "$1" && exit 7; echo =infeas= > "$2" | 1 | the solver exited with code 7
            echo 'Stopped - objective value 0' > "$2" | 3 | no claim on any model
            """)
    void failuresAreToldApart(String script, int exitCode, String message) throws IOException {
        Run run = fuzz(solver(script), "--kinds", "infeasible", "--tries", 5);
        assertThat(run.exitCode()).isEqualTo(exitCode);
        assertThat(run.out() + run.err()).contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            no-such-program {model} {solution} | cannot be started
            sh {model}                         | must contain {model} and {solution}
            sh "{model} {solution}             | never closed
            """)
    void aCommandThatCannotRunIsAUsageError(String solver, String message) {
        Run run = fuzz(solver);
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(message).hasLineCount(1);
    }

    @Test
    void aHangIsEndedWithItsChildren() throws IOException {
        Path children = folder.resolve("children");
        String script = "(sleep 500 & echo $! >> " + children + "); sleep 500 & echo $! >> " + children + "; wait";
        Run run = fuzz(solver(script), "--time-limit", 0.2, "--kinds", "optimal", "--rows", 4);
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.out()).contains("hang, on 3 models", "Stopped early");
        // The first child is an orphan at once, which only Linux lets us find. One that nobody has reaped has no
        // command.
        List<String> numbers = Files.readAllLines(children);
        assertThat(numbers).isNotEmpty();
        assertThat(!OS.LINUX.isCurrentOs()
                        || numbers.stream()
                                .noneMatch(number -> ProcessHandle.of(Long.parseLong(number))
                                        .flatMap(process -> process.info().command())
                                        .isPresent()))
                .isTrue();
    }

    @Test
    void reduceShrinksAndHidesTheNames() throws IOException {
        Path small = folder.resolve("small.mps");
        Path proof = folder.resolve("proof.json");
        Run run = Run.of(
                "reduce",
                "../examples/bakery-fixed.lp",
                "--solver",
                solver(PESSIMIST),
                "--output",
                small,
                "--anonymize",
                "--certificate",
                proof);
        assertThat(run.exitCode()).isZero();
        assertThat(run.out()).contains("to 1 row and 1 variable");
        assertThat(small).content().contains("r1", "x1").doesNotContain("rye", "white", "seeded", "bakery");
        assertThat(Run.of("verify", small, proof).exitCode()).isZero();
    }

    @Test
    void reduceSaysWhenTheSolverIsRight() throws IOException {
        Path small = folder.resolve("small.mps");
        Run run = Run.of("reduce", "../examples/bakery.lp", "--solver", solver(PESSIMIST), "--output", small);
        assertThat(run.exitCode()).isZero();
        assertThat(run.out()).startsWith("right: the solver is right about");
        assertThat(small).doesNotExist();
    }

    @Test
    void theSolverGetsAMinimumInDecimals() throws IOException {
        Path seen = folder.resolve("seen.mps");
        String model = "max\n 2 x\nst\n a: 1/3 x <= -2/3\nend\n";
        Run run = Run.withInput(
                model,
                "reduce",
                "-",
                "--solver",
                solver("cp \"$1\" " + seen + "; " + PESSIMIST),
                "--output",
                folder.resolve("small.mps"));
        assertThat(run.err()).contains("negated", "rounded to doubles");
        assertThat(seen).content().contains("-2\n", "0.3333333333333333").doesNotContain("/", "OBJSENSE");
    }

    @Test
    void aReplayWithoutIntegralityJudgesTheRelaxation() throws IOException {
        Path model = Files.writeString(folder.resolve("half.lp"), "min x\nst\n c: 2 x = 1\ngeneral\n x\nend\n");
        assertThat(fuzz(solver(PESSIMIST), "--replay", model).exitCode()).isZero();
        assertThat(fuzz(solver(PESSIMIST), "--replay", model, "--relax").out())
                .contains("false-infeasible", "half.lp --relax");
    }
}
