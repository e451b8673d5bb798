package org.ellcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ManyQuestionsTest {
    private static final String MODEL = "min x + 2 y st need: x + y >= 3 x: x <= 2 least: y >= 1";

    @TempDir
    Path folder;

    private Path model() throws IOException {
        return Files.writeString(folder.resolve("m.lp"), MODEL);
    }

    private Path cases(String lines) throws IOException {
        return Files.writeString(folder.resolve("cases.csv"), lines.replace('/', '\n'));
    }

    @Test
    void eachCaseGetsItsLineInOrderAndACertificateOfItsOwn() throws IOException {
        Path cases = cases(
                "\uFEFFName;Case;upper;lower;cost/need;more;;5/row:x;..open;inf/y;more;;;3/variable:x;shut;0/y;shut;2/;base");
        Path proofs = folder.resolve("proofs");
        Run run = Run.of(
                "optimize",
                model(),
                "--cases",
                cases,
                "--json",
                "--values",
                "--certificate-dir",
                proofs,
                "--threads",
                3);
        assertThat(run.out().lines())
                .satisfiesExactly(
                        line -> assertThat(line)
                                .contains("\"case\": \"more\", \"verdict\": \"optimal\", \"objective\": \"11\""),
                        line -> assertThat(line)
                                .contains("\"case\": \"..open\"", "\"point\": {\"x\": \"2\", \"y\": \"1\"}"),
                        line -> assertThat(line).contains("\"case\": \"shut\", \"verdict\": \"infeasible\""),
                        line -> assertThat(line).contains("\"case\": \"base\"", "\"objective\": \"4\""));
        assertThat(run.exitCode()).isZero();
        assertThat(run.err()).isEmpty();
        assertThat(proofs.resolve("_.open.json")).exists();

        Path shut = proofs.resolve("shut.json");
        assertThat(Run.of("verify", model(), shut, "--cases", cases).out()).startsWith("valid: case shut of");
        assertThat(Run.of("verify", model(), shut, "--cases", cases, "--case", "base")
                        .exitCode())
                .isOne();
        assertThat(Run.of("verify", model(), shut).exitCode()).isOne();
        assertThat(Run.of("verify", model(), shut, "--cases", cases, "--case", "other")
                        .exitCode())
                .isEqualTo(2);

        Run expecting = Run.of("solve", model(), "--cases", cases, "--expect", "feasible");
        assertThat(expecting.err()).isEqualToIgnoringNewLines("error: case shut is infeasible, not feasible");
        assertThat(expecting.exitCode()).isOne();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '~', textBlock = """
            case,name,rhs/a,need,1               # :1: unknown column
            case,name/a,need                     # :1: the table needs
            case,name,lower,lower/a,need,1,2     # :1: there are two columns
            case,name,lower                      # there is no case
            case,name,lower/a,need,1/b,nede,1    # :3: the model has no row and no variable
            case,name,lower/a,x,1                # is both a row and a variable
            case,name,cost/a,need,1              # only a variable has a cost
            case,name,lower/a,need,1,5           # :2: the line has 4 cells
            case;name;lower/a;need;1,5           # :2: in the column lower
            case,name,lower/a,need,inf           # :2: in the column lower
            case,name,cost/a,y,nan               # :2: in the column cost
            case,name,lower/,need,1              # :2: the line belongs to no case
            case,name,lower/a,y,1/b,y,2/a,y,3    # already, on line 2
            case,name,lower/"a,y,1               # :2: a quoted cell
            """)
    void aBadLineIsRefusedBeforeAnyWork(String lines, String cause) throws IOException {
        Run run = Run.of("optimize", model(), "--cases", cases(lines), "--certificate-dir", folder.resolve("proofs"));
        assertThat(run.err()).contains("cases.csv", cause);
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(folder.resolve("proofs")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '~', textBlock = """
            bounds --json                               # 0 # {"variable": "y", "lower": "1", "lowerTight": true, "upper": null, "upperTight": true}
            bounds --json --only row:x --within 0.25    # 0 # "objective": "4", "bounds": [{"row": "x", "lower": "1", "lowerTight": true, "upper": "2", "upperTight": true}]
            bounds --only z                             # 2 # matches no row and no variable
            bounds --threads 0                          # 2 # at least 1
            optimize --json --prices need               # 0 # "ranging": [{"row": "need", "side": "3", "below": "1", "above": "2", "from": "1", "to": null}]
            optimize --prices need                      # 0 # degenerate
            optimize --prices y                         # 2 # matches no row
            optimize --expect optimal                   # 0 # the minimum is 4
            optimize --expect bounded --gap 0.1         # 0 # the minimum is 4
            optimize --expect infeasible                # 1 # is optimal, not infeasible
            optimize --expect unknown                   # 2 # --expect takes
            optimize --hint missing.sol                 # 2 # missing.sol
            """)
    void answersOrSaysWhyNot(String command, int exitCode, String text) {
        Run run = Run.withInput(MODEL, (Object[]) (command + " -").split(" +"));
        assertThat(run.out() + run.err()).contains(text);
        assertThat(run.exitCode()).isEqualTo(exitCode);
    }

    @Test
    void withIntegersThePricesAreThoseOfTheFixedProgram() throws IOException {
        String model = "min x + 2 y st need: 2 x + 2 y >= 5 cap: x <= 2 general y";
        Path hint = Files.writeString(folder.resolve("hint.sol"), "y 3\n");
        assertThat(Run.withInput(model, "optimize", "-", "--values", "--json", "--hint", hint)
                        .out())
                .contains(
                        "\"point\": {\"x\": \"1.5\", \"y\": \"1\"}, \"prices\": {\"need\": \"0.5\"}, \"reducedCosts\": {\"y\": \"1\"}");
        assertThat(Run.withInput(model, "optimize", "-", "--hint", hint, "--solution", hint)
                        .err())
                .contains("is an input");
    }

    @Test
    void anExpectationIsNotSettledByARelaxationThatNobodyAskedFor() {
        String model = "min x + y st c: x + y >= 1 sos s: S1:: x:1 y:2";
        assertThat(Run.withInput(model, "optimize", "-", "--expect", "optimal").exitCode())
                .isEqualTo(3);
        assertThat(Run.withInput(model, "optimize", "-", "--expect", "optimal", "--relax")
                        .exitCode())
                .isZero();
    }
}
