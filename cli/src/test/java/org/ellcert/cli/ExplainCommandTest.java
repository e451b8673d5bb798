package org.ellcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExplainCommandTest {
    private static final String BROKEN = """
            Minimize
            Subject To
             spare: oats <= 100
             need: oats + rye >= 5
             cap: 2 oats + 3 rye <= 6
            End
            """;

    @TempDir
    Path folder;

    @Test
    void showsTheConflictAsWrittenThenTheMargin() {
        Run run = Run.withInput(BROKEN, "explain", "-");
        assertThat(run.exitCode()).isZero();
        assertThat(run.err()).isEmpty();
        assertThat(run.out().replaceAll(" +", " "))
                .startsWith("infeasible")
                .containsSubsequence(
                        "1 need: oats + rye >= 5 line 4 2",
                        "0.5 cap: 2 oats + 3 rye <= 6 line 5 4",
                        "0.5 rye >= 0 default bound 4",
                        "Margin: 1,")
                .doesNotContain("spare");
    }

    @Test
    void printsTheContractsFields() {
        assertThat(Run.withInput(BROKEN, "explain", "-", "--json").out())
                .hasLineCount(1)
                .contains(
                        "\"verdict\": \"infeasible\"",
                        "{\"row\": \"need\", \"side\": \"lower\", \"value\": \"2\"}",
                        "\"irreducible\": true",
                        "\"margin\": \"1\"");
    }

    @Test
    void saysWhenTheMarginIsWithinASolversTolerance() {
        assertThat(Run.withInput(BROKEN.replace(">= 5", ">= 3.000000002"), "explain", "-")
                        .out())
                .contains("Margin: 0.000000001,", "may call the model feasible");
    }

    @Test
    void writesASubsystemThatItsCertificateFits() {
        Path subsystem = folder.resolve("conflict.mps");
        Path certificate = folder.resolve("proof.json");
        Run.withInput(BROKEN, "explain", "-", "--subsystem", subsystem, "--certificate", certificate);
        assertThat(Run.of("verify", subsystem, certificate).out())
                .startsWith("valid")
                .contains("2 rows");
    }

    @Test
    void aFeasibleModelHasAMarginAndNoSubsystem() {
        Path subsystem = folder.resolve("conflict.lp");
        Run run = Run.withInput(BROKEN.replace(">= 5", ">= 1"), "explain", "-", "--subsystem", subsystem);
        assertThat(run.exitCode()).isZero();
        assertThat(run.out()).startsWith("feasible").contains("Margin: -1,");
        assertThat(run.err()).contains("no conflict");
        assertThat(subsystem).doesNotExist();
    }

    @Test
    void thePageShowsNamesAsText() throws IOException {
        Path page = folder.resolve("page.html");
        Run.withInput(
                "row,<b>x,sense,rhs\n<script>,1,>=,2\nb,1,<=,1\n", "explain", "-", "--format", "csv", "--report", page);
        assertThat(Files.readString(page))
                .contains("&lt;script&gt;: &lt;b&gt;x &gt;= 2")
                .doesNotContain("<script>", "<b>");
    }

    @Test
    void refusesASubsystemOfUnknownFormatBeforeWorking() {
        Run run = Run.withInput(BROKEN, "explain", "-", "--subsystem", folder.resolve("conflict.txt"));
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
    }

    /** A store that gains at most 1 an hour cannot reach its target. */
    private static String chain(int hours) {
        return IntStream.rangeClosed(1, hours)
                .mapToObj(h -> " store(h%d): level(h%d) - level(h%d) <= 1\n".formatted(h, h, h - 1))
                .collect(Collectors.joining(
                        "",
                        "Minimize\nSubject To\n",
                        " target: 2 level(h%d) >= %d\nBounds\n level(h0) <= 0\nEnd\n".formatted(hours, 2 * hours + 9)));
    }

    @Test
    void aLargeConflictIsShownByFamilyWithHowFarItsLeadingRowMustMove() {
        Run run = Run.withInput(chain(700), "explain", "-", "--insist");
        assertThat(run.out().lines()).hasSizeLessThan(20);
        assertThat(run.out())
                .containsOnlyOnce("700 rows")
                .containsSubsequence(
                        "target cannot be met, given store(h1..h700) and the upper bound on level(h0).",
                        "0 <= -9, in the units of target",
                        "irreducible",
                        "must fall by 9, to 1400");
    }

    @Test
    void whatIsKeptIsNeverAMember() {
        assertThat(Run.withInput(chain(3), "explain", "-", "--keep", "store*", "--keep", "level(h?)", "--json")
                        .out())
                .contains(
                        "\"conflict\": [{\"row\": \"target\", \"side\": \"lower\", \"value\": \"1\"}], \"irreducible\": true, \"background\": [{");
        assertThat(Run.withInput(chain(3), "explain", "-", "--keep", "*", "--all")
                        .out())
                .contains("consists only of kept rows and bounds")
                .doesNotContain("proved feasible");
        assertThat(Run.withInput(chain(3), "explain", "-", "--keep", "store").exitCode())
                .isEqualTo(2);
    }

    @Test
    void anIntegerConflictHasNoWeightsAndItsFilesFit() {
        Path subsystem = folder.resolve("conflict.lp");
        Path certificate = folder.resolve("proof.json");
        String model = "min st spare: 2 y >= 1\n odd: 2 x = 1\ngeneral x y\nend";
        assertThat(Run.withInput(model, "explain", "-").out()).contains("--integer decides it");
        assertThat(Run.withInput(
                                model,
                                "explain",
                                "-",
                                "--integer",
                                "--json",
                                "--subsystem",
                                subsystem,
                                "--certificate",
                                certificate)
                        .out())
                .contains("{\"row\": \"odd\", \"side\": \"lower\"}", "\"irreducible\": true", "\"integers\": [\"x\"]")
                .doesNotContain("spare", "value");
        assertThat(Run.of("verify", subsystem, certificate).out()).startsWith("valid");
    }
}
