package org.ellcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RepairCommandTest {
    private static final String BROKEN = """
            Maximize
             gain: 3 oats + 2 rye + 7
            Subject To
             need: oats + rye >= 5
             cap: 3 oats + 3 rye <= 10
            General
             oats rye
            End
            """;

    @TempDir
    Path folder;

    private Run repair(Object... options) throws IOException {
        return Run.of(Stream.concat(
                        Stream.of("repair", Files.writeString(folder.resolve("model.lp"), BROKEN)), Stream.of(options))
                .toArray());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            --minimize total                    | need | lower | 5  | 3         | 2         | 2
            --relax                             | need | lower | 5  | 3.3333333 | 1.6666667 | 5/3
            --only c?p                          | cap  | upper | 10 | 15        | 5         | 5
            --keep need                         | cap  | upper | 10 | 15        | 5         | 5
            --weight *=9 --weight cap=1         | cap  | upper | 10 | 15        | 5         | 5
            --minimize relative                 | need | lower | 5  | 3         | 0.4       | 0.4
            --minimize count --weight need=2    | cap  | upper | 10 | 15        | 1         | 1
            """)
    void findsTheLeastChangeAndItsProofVerifies(
            String options, String row, String side, String from, String to, String cost, String lower)
            throws IOException {
        Path proof = folder.resolve("proof.json");
        Run run = repair(Stream.concat(Stream.of(options.split(" ")), Stream.of("--json", "--certificate", proof))
                .toArray());
        assertThat(run.out())
                .contains(
                        "\"verdict\": \"infeasible\"",
                        "\"changes\": [{\"row\": \"%s\", \"side\": \"%s\", \"from\": \"%s\", \"to\": \"%s\"}], \"cost\": \"%s\", \"lower\": \"%s\""
                                .formatted(row, side, from, to, cost, lower));
        assertThat(run.err()).isEmpty();
        assertThat(run.exitCode()).isZero();
        assertThat(Run.of("verify", folder.resolve("model.lp"), proof).out()).startsWith("valid: moving 1 side mends");
    }

    @ParameterizedTest
    @ValueSource(strings = {"mended.lp", "mended.mps.gz"})
    void theMendedFileKeepsItsObjectiveAndItsIntegers(String name) throws IOException {
        assertThat(repair("--relax", "--only", "cap", "--output", folder.resolve(name))
                        .out())
                .contains("for the relaxation only");
        assertThat(Run.of("optimize", folder.resolve(name)).out())
                .contains("the maximum is 22", "of which 2 are integer");
    }

    @Test
    void withoutARepairItShowsTheConflictAndWritesNoModel() throws IOException {
        Path proof = folder.resolve("proof.json");
        Run run = repair("--only", "oats", "--output", folder.resolve("mended.lp"), "--certificate", proof);
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.out()).contains("No repair exists", "need: oats + rye >= 5", "cap: 3 oats");
        assertThat(folder.resolve("mended.lp")).doesNotExist();
        assertThat(Run.of("verify", folder.resolve("model.lp"), proof).out()).contains("valid", "is infeasible");
    }

    @Test
    void aFeasibleModelNeedsNoChange() {
        Run run = Run.withInput(BROKEN.replace("10", "15"), "repair", "-", "--json");
        assertThat(run.out())
                .contains("\"verdict\": \"feasible\"", "\"changes\": [], \"cost\": \"0\", \"lower\": \"0\"");
        assertThat(run.exitCode()).isZero();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--keep nee",
                "--only z*",
                "--weight z=1",
                "--weight need",
                "--weight 3",
                "--weight need=0",
                "--weight need=x",
                "--minimize most",
                "--output x.txt"
            })
    void wrongUsageIsRefused(String options) throws IOException {
        Run run = repair((Object[]) options.split(" "));
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(options.split("[ =]")[1]);
    }

    @Test
    void aLimitKeepsTheShapeOfTheJson() throws IOException {
        Run run = repair("--json", "--time-limit", 0);
        assertThat(run.exitCode()).isEqualTo(3);
        assertThat(run.out()).contains("\"changes\": [], \"cost\": null, \"lower\": null", "time limit");
    }
}
