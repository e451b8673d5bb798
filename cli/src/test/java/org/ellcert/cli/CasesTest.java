package org.ellcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** Small models that trip solvers and readers, and the examples, from the file to the verified certificate. */
class CasesTest {
    @TempDir
    Path directory;

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/cases/index.tsv", delimiter = '\t', numLinesToSkip = 1)
    void aCaseHasItsVerdictUnderBothReadings(String name, String asDecimals, String asDoubles) {
        Path model = Path.of("src/test/resources/cases", name);
        assertProved(model, "decimal", asDecimals);
        assertProved(model, "double", asDoubles);
    }

    @ParameterizedTest
    @CsvSource({
        "bakery.lp, infeasible",
        "bakery-fixed.lp, feasible",
        "thirds.lp, infeasible",
        "separate.csv, feasible",
        "transport.mps, feasible"
    })
    void anExampleHasItsVerdict(String name, String verdict) {
        assertThat(assertProved(Path.of("../examples", name), "decimal", verdict)
                        .err())
                .isEmpty();
    }

    private Run assertProved(Path model, String numbers, String verdict) {
        Path certificate = directory.resolve(numbers + ".json");
        Run solved = Run.of("solve", model, "--numbers", numbers, "--certificate", certificate);
        assertThat(solved.out()).startsWith(verdict + ": ");
        assertThat(solved.exitCode()).isZero();
        Run verified = Run.of("verify", model, certificate, "--numbers", numbers, "--json");
        assertThat(verified.out()).contains("\"valid\": true, \"verdict\": \"" + verdict + "\"");
        return solved;
    }
}
