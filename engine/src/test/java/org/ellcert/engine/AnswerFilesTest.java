package org.ellcert.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these texts, a bar starts a new line. */
class AnswerFilesTest {
    private static final Model MODEL = Model.builder()
            .variable("x", Interval.FREE)
            .variable("a very long name", Interval.FREE)
            .row("c", Map.of("x", Rational.ONE), Interval.NONNEGATIVE)
            .build();

    private static Answer read(String text) throws InputException {
        return Answer.readSolution(MODEL, stream(text), "a");
    }

    private static ByteArrayInputStream stream(String text) {
        return new ByteArrayInputStream(text.replace('|', '\n').getBytes(UTF_8));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x 0.5|a very long name -2",
                "name,solution|x,0.5|a very long name,-2",
                "Plan for 2027||Variable;Wert|x;0,5|\"a very long name\";-2",
                ",name,reduced cost,value|0,x,7,0.5|1,a very long name,0,-2",
                "x\ta very long name|0.5\t-2",
                "|Value of objective function: 0||Actual values of the variables:|x   0.5|a very long name  -2||Actual values of the constraints:|c 0.5",
                "Columns|    Index Status Lower Upper Primal Dual  Type  Name| 0  -inf inf 0.5  Continuous  x| 1  -inf inf -2  Integer  a very long name|Rows|Model status: Optimal",
                "2 1 : Number of columns and rows for primal or dual solution or basis|T Primal solution|F Dual solution|F Basis|Columns|0.5|-2",
                "<?xml version='1.0'?>|<CPLEXSolutions><CPLEXSolution><header solutionStatusString='integer optimal solution'/><variables><variable name='x' value='0.5'/><variable name='a very long name' value='-2'/></variables></CPLEXSolution><CPLEXSolution><variable name='x' value='9'/></CPLEXSolution></CPLEXSolutions>",
                "{|\"SolutionInfo\": {\"Status\": 9, \"SolCount\": 1, \"PoolObjVal\": [1]}, \"Vars\": [{\"VarName\": \"x\", \"X\": \"0.5\"}, {\"VarName\": \"a very long name\", \"X\": -2}]}",
                "x = 1/2|averylongname,-2",
                "# Objective value = 3|x 5e-1|a_very_long_name -2",
                "=obj= 3|x 0.5|averylongname -2",
                "solution status: optimal solution found|objective value: 3|x 0.5 \t(obj:1)|averylongname -2 (obj:0)",
                "Model status|Optimal||# Primal solution values|Feasible|Objective 3|# Columns 2|x 0.5|averylongname -2",
                "Model status|Time limit reached|# Primal solution values|Feasible|# Columns -2|x 0.5 0|averylongname -2 1",
                "c Problem:|s bas 1 2 f f 3|i 1 b 0.5 0|j 1 b 0.5 0|j 2 f -2 0|e o f",
                "s ipt 1 2 o 3|i 1 0.5 0|j 1 0.5 0|j 2 -2 0|e o f",
                "s mip 1 2 o 3|i 1 0.5|j 1 0.5|j 2 -2|e o f",
                "Problem:|Status:     OPTIMAL|   No. Column name  St   Activity|------|"
                        + "     1 x            B            0.5|     2 averylongname|                    NF   -2   < eps|"
                        + "End of output",
                "Optimal - objective value 3|      0 x 0.5 0|**    1 averylongname -2 0",
                "Optimal (within gap tolerance) - objective value 3|0 c 0.5 0|0 x 0.5 0|1 a very long name -2 0",
                "|Primal solution (name, value):|x\t0.5|a_very_long_name\t-2|All other variables are zero.|"
                        + "Dual solution (name, value):|c\t1|All other dual values are zero.",
                "status = OPTIMAL|status OPTIMAL|\tValue = 3|VARS:|x = 1/2|averylongname = -2|REDUCED COST:|PI:|c = 1"
            })
    void readsOnePointFromEverySolver(String text) throws InputException {
        assertThat(read(text))
                .isEqualTo(new Answer.Point(Map.of("x", Rational.of(1, 2), "a very long name", Rational.of(-2))));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "=infeas=",
                "This problem is infeasible",
                "{\"SolutionInfo\": {\"Status\": 3}}",
                "<CPLEXSolution><header solutionStatusString='infeasible'/><variable name='x' value='9'/></CPLEXSolution>",
                "Problem: p|Rows: 2|Status:     INFEASIBLE (FINAL)|Objective:  obj = 0 (MINimum)",
                "Columns|    Index Status Lower Upper Primal Dual  Name| 0  -inf inf   x| 1  -inf inf   a very long name|Rows|Model status: Infeasible",
                "solution status: infeasible|no solution available",
                "Model status|Infeasible|# Primal solution values|None",
                "s bas 1 2 n i 3|j 1 b 0.5 0|j 2 f -2 0|e o f",
                "Infeasible - objective value 3|0 x 7 0",
                "status = INFEASIBLE"
            })
    void takesTheNumbersOfAnInfeasibleRunForNothing(String text) throws InputException {
        assertThat(read(text)).isEqualTo(new Answer.Claim(Verdict.INFEASIBLE));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Model status|Primal infeasible or unbounded|# Primal solution values|None",
                "s bas 1 2 u u 0|j 1 l 0 0|j 2 l 0 0|e o f",
                "This problem is unbounded",
                "{\"SolutionInfo\": {\"Status\": 4}}",
                "<CPLEXSolution><header solutionStatusString='optimal relaxed sum of infeasibilities' primalFeasible='1'/><variable name='x' value='9'/></CPLEXSolution>",
                "Problem: p|Status: INFEASIBLE (FINAL)|   No. Column name       Activity     Lower bound   Upper bound    Marginal|---|End of output",
                "Stopped on iterations - objective value 3|0 x 7 0",
                "No dual information available.",
                "status = UNBOUNDED"
            })
    void seesThatAFileMakesNoClaim(String text) throws InputException {
        assertThat(read(text)).isInstanceOf(Answer.NoClaim.class);
    }

    @Test
    void readsRays() throws InputException {
        Answer ray = new Answer.Ray(Map.of("c", Rational.of(1, 5)));
        String soplex =
                "Dual ray (name, value):|c\t1/5|All other entries are zero.|No dual (rational) solution available.";
        assertThat(read(soplex)).isEqualTo(ray);
        assertThat(Answer.readRay(MODEL, stream(soplex), "a")).isEqualTo(ray);
        assertThat(Answer.readRay(MODEL, stream("c 0.2"), "a")).isEqualTo(ray);
        assertThatThrownBy(() -> Answer.readRay(MODEL, stream("status = INFEASIBLE"), "a"))
                .hasMessageContaining("no ray");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '"', textBlock = """
            x 1|y 2                                     @ a:2: the model has no variable 'y'
            c 1                                         @ a:1: the model has no variable 'c', but a row
            x 1|x 2                                     @ a:2: 'x' has a value already
            x nan                                       @ a:1: 'nan' is not a number
            x                                           @ a:1: expected a name and a value
            "# nothing"                                 @ a:1: the file has no values
            Optimal - objective value 3|0 y 1 0|1 x 1 0 @ a:2: the model has no variable 'y'
            s bas 1 3 f f 3|e o f                       @ a:1: the solution has 3 columns
            s bas 1 2 f f 3|j 1 b 0.5 0                 @ a:2: the file ends before
            Primal solution (name, value):|x 1          @ a:2: the file ends before
            """)
    void refusesWithLineAndCause(String text, String message) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(InputException.class).hasMessageStartingWith(message);
    }

    @Test
    void followsNoEntityOfAnXmlFile(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other"), "1");
        String xml = "<?xml version='1.0'?>|<!DOCTYPE a [<!ENTITY e SYSTEM '" + other.toUri()
                + "'>]>|<CPLEXSolution>&e;</CPLEXSolution>";
        assertThatThrownBy(() -> read(xml))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("a:3: not valid XML");
    }

    @Test
    void aFirstValueThatIsNoNumberDoesNotPassForAHeader() {
        assertThatThrownBy(() -> read("name,value|x,n/a|a very long name,1")).hasMessageStartingWith("a:2: ");
        assertThatThrownBy(() -> read("name,value|x,|a very long name,1")).hasMessageStartingWith("a:2: ");
    }

    @Test
    void refusesATableWithTwoColumnsOfNumbersAndNoHeading() {
        assertThatThrownBy(() -> read("x;0,5;7")).hasMessageStartingWith("a:1: cannot tell which cell");
    }
}
