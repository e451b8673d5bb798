package org.ellcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveCommandTest {
    private static final String CLASH = "min x\nst\n need: x >= 5\n cap: x <= 4\nbounds\n x free\nend\n";
    private static final String POINT = "st\n a: 3 x = 1\nend\n";

    @TempDir
    Path directory;

    @Test
    void printsTheVerdictFirstAndThenTheProof() {
        Run run = Run.withInput(CLASH, "solve", "-");
        assertThat(run.out().lines()).first().isEqualTo("infeasible: <stdin>");
        assertThat(run.out()).containsPattern("need: x >= 5 +\\(line 3\\)").contains("Verified in exact arithmetic");
        assertThat(run.err()).isEmpty();
        assertThat(Run.withInput(POINT, "solve", "-").out()).contains("  x = 1/3");
    }

    @Test
    void saysInTheHeadlineThatOnlyTheRelaxationIsFeasible() {
        String model = "st a: 3 x = 1 general x";
        assertThat(Run.withInput(model, "solve", "-").out()).startsWith("feasible for the relaxation only (integer");
        assertThat(Run.withInput(model, "solve", "-", "--json").out()).contains("\"relaxed\": true");
    }

    @Test
    void givesEachModelOfABatchItsLineInOrder() throws IOException {
        Path first = Files.writeString(directory.resolve("m.lp"), CLASH);
        Path second = Files.writeString(directory.resolve("m.lp.gz"), POINT);
        Path proofs = directory.resolve("proofs");
        Run run = Run.of("solve", first, "missing.lp", second, "--json", "--certificate-dir", proofs);
        List<String> lines = run.out().lines().toList();
        assertThat(lines).hasSize(3);
        assertThat(lines.get(0)).contains("\"verdict\": \"infeasible\"", "\"seconds\": {\"read\": ");
        assertThat(lines.get(1)).contains("\"verdict\": \"unknown\"", "\"error\": \"missing.lp: no such file");
        assertThat(lines.get(2)).contains("\"verdict\": \"feasible\"");
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(proofs.toFile().list()).containsExactlyInAnyOrder("m.json", "m-2.json");
    }

    @Test
    void exitsWithOneOnTheOtherVerdict() {
        assertThat(Run.withInput(CLASH, "solve", "-", "--expect", "infeasible").exitCode())
                .isZero();
        assertThat(Run.withInput(CLASH, "solve", "-", "--expect", "feasible").exitCode())
                .isEqualTo(1);
    }

    @Test
    void neverReplacesAnInput() throws IOException {
        Path model = Files.writeString(directory.resolve("m.lp"), CLASH);
        Run run = Run.of("solve", model, "--vipr", directory.resolve("./m.lp"));
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("is an input");
        assertThat(model).hasContent(CLASH);
    }

    @Test
    void theTimeLimitCoversAnInputThatNeverComes() {
        CompletableFuture<Integer> never = new CompletableFuture<>();
        Run run = Run.withInput(
                input(never), "solve", "-", "--time-limit", "0.05", "--certificate", directory.resolve("c.json"));
        never.complete(-1);
        assertThat(run.exitCode()).isEqualTo(3);
        assertThat(run.out()).startsWith("unknown");
        assertThat(run.err()).contains("the time limit of 0.05 s was reached");
        assertThat(directory).isEmptyDirectory();
    }

    @Test
    void runningOutOfMemoryIsUndecided() {
        InputStream greedy = new InputStream() {
            @Override
            public int read() {
                throw new OutOfMemoryError();
            }
        };
        Run run = Run.withInput(greedy, "solve", "-");
        assertThat(run.exitCode()).isEqualTo(3);
        assertThat(run.err()).contains("out of memory", "-Xmx");
    }

    @Test
    void aLongNameIsCutBetweenCharacters() {
        String kept = "x".repeat(59) + "😀";
        assertThat(Run.withInput(kept + "tail,rhs\n1,1\n", "solve", "-", "--format", "csv")
                        .out())
                .contains(kept + "...");
    }

    @Test
    void namesCannotSteerTheTerminal() {
        Run run = Run.withInput("st c: \u001b[2Jx >= 1", "solve", "-");
        assertThat(run.out()).contains("<U+001B>[2Jx").doesNotContain("\u001b");
    }

    @ParameterizedTest
    @CsvSource({
        "solve, Missing required parameter",
        "solve m --method simplex, 'expected one of auto, newton, sea, oea'",
        "solve m --time-limit -1, negative",
        "solve m --big-m 0, M must be positive",
        "solve m --method oea --start two-phase, two-phase start needs SEA",
        "solve a b --certificate c, --certificate-dir",
        "solve - -, only one file",
        "solve m --certificate c --vipr c, two outputs",
        "solve m --certificate nowhere/c, no such directory",
        "generate infeasible --n 4 --m 4 --output -, m > n",
        "audit m, exactly one of",
        "solv, Did you mean"
    })
    void wrongUsageSaysWhy(String line, String cause) {
        Run run = Run.of((Object[]) line.split(" "));
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(cause).doesNotContain("\tat ");
        assertThat(run.out()).isEmpty();
    }

    private static InputStream input(CompletableFuture<Integer> next) {
        return new InputStream() {
            @Override
            public int read() {
                return next.join();
            }
        };
    }
}
