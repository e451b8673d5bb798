package org.ellcert.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.ellcert.verify.Finding;
import org.ellcert.verify.io.ModelFiles;
import org.ellcert.verify.io.ModelFormat;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever a solution file states is checked or listed, with no allowance for digits that it cannot have lost. */
class StatedNumbersTest {
    private static final Map<String, String> MODELS = Map.ofEntries(
            // The optimum is 5 at x = 3 and y = 1, with the duals 2 and −1.
            Map.entry("M", "min x + 2 y st need: x + y >= 4 cap: x <= 3"),
            // The optimum is 4 at x = 4, with the dual 1, and the reduced cost 1 for y.
            Map.entry("ONE", "min x + 2 y st need: x + y >= 4"),
            Map.entry("PENALTY", "min 1e9 u + 2 c + 3 d st r: u + c + d >= 1"),
            Map.entry("FREE", "min 1e9 u + 2 c + 3 d st r: c + d >= 1 s: u >= 0 bounds u free"),
            Map.entry("BINARY", "min 1e8 n + 2 c + 3 d - 1e8 k st r: c + d >= 1 a: n >= 1 binary n k"),
            // The optimum is 0.4, the difference of two numbers that six digits cannot tell apart.
            Map.entry("CANCEL", "min x - y st a: x >= 1000000.4 b: y <= 1000000"),
            // In watts: the optimum is 100 at x = 1e9, with the dual 1e-7.
            Map.entry("WATT", "min 1e-7 x + 1.05e-7 y st need: x + y >= 1e9"),
            Map.entry("MAX", "max y + 1 st c: y <= 4"),
            Map.entry("RANGE", "min - 2 x - y st band: x + y - ~r_1 = 2 c: x <= 4 bounds ~r_1 <= 4"),
            Map.entry("PYOMO", "min x + 7 ONE_VAR_CONSTANT st a: x >= 1 one: ONE_VAR_CONSTANT = 1"),
            Map.entry("UNNAMED", "min x + 2 y st x + y >= 4 cap: x <= 3"),
            Map.entry("NONE", "min x st a: x >= 2 b: x <= 1"),
            Map.entry("OPEN", "min - x st a: x - y >= 1"),
            Map.entry("MIXED", "max 2 n + y st c: n + y <= 3.5 general n"));

    private static final String HIGHS = "Model status|Optimal|# Primal solution values|Feasible|";
    private static final String SCIP = "solution status: optimal solution found|objective value: ";
    private static final String REPORT = "Problem:|Status:     OPTIMAL|Objective:  obj = ";
    private static final String COLUMNS = " (MINimum)|No. Column name  St   Activity|---|";

    private static FileAudit audit(String name, String text, Rational gap) throws IOException {
        Model model = ModelFiles.parse(MODELS.get(name), ModelFormat.LP);
        String lines = text.replace("HIGHS|", HIGHS)
                .replace("SCIP ", SCIP)
                .replace("REPORT ", REPORT)
                .replace("|COLUMNS|", COLUMNS)
                .replace('|', '\n');
        AnswerFile file =
                AnswerFile.readSolution(model, new ByteArrayInputStream(lines.getBytes(StandardCharsets.UTF_8)), "a");
        return Ellcert.auditFile(model, file, AnswerAudit.DEFAULT_TOLERANCE, gap, Options.defaults());
    }

    private static void check(String model, String text, Finding finding, String phrase, Rational gap)
            throws IOException {
        FileAudit audit = audit(model, text, gap);
        String said = audit.reasons() + " " + audit.whyUndecided().orElse("") + " unchecked " + audit.unchecked()
                + audit.feasibility().outcome().warnings();
        assertThat(audit.finding()).as(said).isEqualTo(finding);
        assertThat(said).containsPattern(phrase);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            PENALTY @ SCIP 3|d 1 (obj:3)                                      @ WRONG       @ calls 3 optimal, but the optimum is 2
            PENALTY @ SCIP 2|d 1 (obj:3)                                      @ WRONG       @ objective value 2, but its point gives 3
            PENALTY @ SCIP 2.5|c 1 (obj:2)                                    @ WRONG       @ calls 2.5 optimal
            PENALTY @ Optimal - objective value 3|2 d 1 0                     @ WRONG       @ calls 3 optimal
            PENALTY @ objective value: 2.5|c 1 (obj:2)                        @ UNDECIDED   @ too few digits
            PENALTY @ SCIP 2|c 1 (obj:2)                                      @ EXACT       @ is the optimum
            FREE    @ SCIP 3|d 1 (obj:3)                                      @ WRONG       @ calls 3 optimal
            FREE    @ SCIP 2|d 1 (obj:3)                                      @ UNDECIDED   @ optimality was not settled.*too few digits
            BINARY  @ REPORT 3|COLUMNS|1 n * 1|2 c 0|3 d 1|4 k * 1|End        @ WRONG       @ calls 3 optimal
            BINARY  @ REPORT 2|COLUMNS|1 n * 1|2 c 0|3 d 1|4 k * 1|End        @ WRONG       @ but its point gives 3
            CANCEL  @ REPORT 0.4|COLUMNS|1 x B 1e+06|2 y B 1e+06|End          @ APPROXIMATE @ as near the optimum as the file's digits can show
            CANCEL  @ REPORT 3|COLUMNS|1 x B 1e+06|2 y B 1e+06|End            @ WRONG       @ calls 3 optimal
            CANCEL  @ REPORT 0.4|COLUMNS|1 x B 1000003.5|2 y B 1000000|End    @ WRONG       @ but its point gives 3.5
            """)
    void allowsOnlyForDigitsThatWereLost(String model, String text, Finding finding, String phrase) throws IOException {
        check(model, text, finding, phrase, Rational.ZERO);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '^', textBlock = """
            M     @ Optimal - objective value 5|0 need 4 2|1 cap 3 -1|0 x 3 1|1 y 1 0   @ WRONG     @ gives x the reduced cost 1, but its dual values give 0
            M     @ Optimal - objective value 5|0 need 5 2|1 cap 3 -1|0 x 3 0|1 y 1 0   @ WRONG     @ gives row need the activity 5
            M     @ Optimal - objective value 5|0 need 4 nan|1 cap 3 -1|0 x 3 0|1 y 1 0 @ WRONG     @ the dual value of row need is 'nan'
            M     @ Optimal - objective value nan|0 x 3 0|1 y 1 0                       @ WRONG     @ the objective value 'nan'
            M     @ Optimal - objective value 5|0 need 4 2|1 other 3 -1|0 x 3 0|1 y 1 0 @ EXACT     @ unchecked .*'other'.*the dual values
            M     @ Optimal - objective value 5|0 need 1e400 2|1 cap 3 -1|0 x 3 0|1 y 1 0 @ WRONG   @ the activity of row need is '1e400'
            M     @ Optimal - objective value 5|0 need 4 1e400|1 cap 3 -1|0 x 3 0|1 y 1 0 @ WRONG   @ the dual value of row need is '1e400'
            M     @ Optimal - objective value 5 euros|0 x 3 0|1 y 1 0                   @ UNDECIDED @ the objective value '5 euros'
            M     @ # Objective value = 99|# Objective value = 5|x 3|y 1                @ UNDECIDED @ two objective values
            ONE   @ Value of objective function: 4|Actual values of the variables:|x 4|y 0|Actual values of the constraints:|need nan @ WRONG @ is 'nan'
            ONE   @ Optimal - objective value 4|0 x 4 0|1 y 0 1                         @ EXACT     @ the reduced costs fit
            ONE   @ Optimal - objective value 4|0 x 4 0|1 y 0 1.05                      @ WRONG     @ no dual values both give
            ONE   @ Optimal - objective value 4|0 need 4 -1|0 x 4 0|1 y 0 -1            @ EXACT     @ with the other sign convention
            ONE   @ Optimal - objective value 4|0 need 4 -1|0 x 4 0|1 y 0 1             @ UNDECIDED @ a convention or a mistake
            WATT  @ Optimal - objective value 100|0 need 1e9 1e-7|0 x 1e9 0|1 y 0 5e-9  @ EXACT     @ fit the point exactly
            WATT  @ Optimal - objective value 100|0 need 1e9 1.05e-7|0 x 1e9 0|1 y 0 0  @ WRONG     @ x has the reduced cost .* leave a gap of 5
            WATT  @ Optimal - objective value 105|0 need 1e9 1.05e-7|0 x 0 -5e-9|1 y 1e9 0 @ WRONG  @ do not prove the point optimal: x has the reduced cost .* gains 5
            MIXED @ Optimal - objective value 6.5|0 c 3.5 1|0 n 3 1|1 y 0.5 0           @ EXACT     @ with the integers fixed, the dual values
            MIXED @ Optimal - objective value 6.5|0 c 3.5 3|0 n 3 1|1 y 0.5 0           @ EXACT     @ unchecked .*not those of the linear program
            MAX   @ HIGHS|Objective -5|# Columns 1|y 4                                  @ WRONG     @ may have read another sign or constant
            MAX   @ HIGHS|Objective 4|# Columns 1|y 4                                   @ WRONG     @ may have read another sign or constant
            M     @ s bas 3 2 f f 5|i 1 l 4 2|i 2 u 3 -2|i 3 b 5 0|j 1 b 3 0|j 2 b 1 0|e o f @ WRONG @ do not show the point to be optimal
            M     @ s bas 3 2 f f 5|i 1 b 6 0|i 2 l 4 2|i 3 u 3 -1|j 1 b 3 0|j 2 b 1 0|e o f @ WRONG @ the row of the objective the activity 6
            M     @ s bas 3 2 f f 5|i 1 l 9 2|i 2 u 3 -1|i 3 b 5 0|j 1 b 3 0|j 2 b 1 0|e o f @ UNDECIDED @ row activities are not those
            M     @ c Problem:|c Objective: obj = 7 (MINimum)|s mip 2 2 o 5|i 1 4|i 2 3|j 1 3|j 2 1|e o f @ UNDECIDED @ two objective values
            M     @ status = OPTIMAL|Value = 5|VARS:|x = 3|y = 1|REDUCED COST:|PI:|need = 2|cap = -1|SLACK:|cap = 1 @ WRONG @ row cap the slack 1
            ONE   @ Primal solution (name, value):|x 4|All other values|Dual solution (name, value):|need 1|All other values|Reduced costs (name, value):|All other values @ WRONG @ gives y the reduced cost 0
            ONE   @ {"SolutionInfo": {"Status": 2}, "Vars": [{"VarName": "x", "X": 4, "RC": 2}], "Constrs": [{"ConstrName": "need", "Pi": 1}]} @ WRONG @ gives x the reduced cost 2
            ONE   @ <CPLEXSolution><header solutionStatusString="optimal"/><constraint name="need" slack="-1"/><variable name="x" value="4"/></CPLEXSolution> @ WRONG @ the slack 1
            ONE   @ Value of objective function: 4|Actual values of the variables:|x 4|y 0|Dual values with from - till limits:|need 1 0 1|x 0 0 1|y 3 0 1 @ WRONG @ gives y the reduced cost 3
            M     @ name,value,reduced cost|x,3,9|y,1,0                                 @ EXACT     @ unchecked .the numbers in the table's other columns
            """)
    void checksEveryNumberOrSaysSo(String model, String text, Finding finding, String phrase) throws IOException {
        check(model, text, finding, phrase, AnswerAudit.DEFAULT_TOLERANCE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '^', textBlock = """
            M @ c Status: UNBOUNDED|s bas 2 2 f i 5|i 1 l 4 2|i 2 u 3 -1|j 1 b 3 0|j 2 b 1 0|e o f @ WRONG @ says unbounded
            M @ c Status: OPTIMAL|s bas 2 2 f i 8|i 1 l 4 2|i 2 b 0 0|j 1 l 0 -1|j 2 b 4 0|e o f   @ WRONG @ calls 8 optimal
            M @ c Status: INFEASIBLE (FINAL)|s bas 2 2 u u 0                       @ WRONG     @ unchecked
            M @ # Status: optimal|x 0|y 4                                          @ WRONG     @ calls 8 optimal
            M @ # status = INFEASIBLE|x 3|y 1                                      @ WRONG     @ the values, which its status
            M @ Plan|Status;Optimal|name;value|x;0|y;4                             @ WRONG     @ calls 8 optimal
            M @ solution status: splendid|x 3|y 1                                  @ UNDECIDED @ status 'splendid' is not one
            M @ solution status: time limit reached|x 0|y 4                        @ EXACT     @ 'time limit reached', which claims no optimum
            M @ Model status|Optimal|# Primal solution values|Infeasible|# Columns 2|x 3|y 1 @ UNDECIDED @ calls its primal values infeasible
            """)
    void readsEveryStatus(String model, String text, Finding finding, String phrase) throws IOException {
        check(model, text, finding, phrase, AnswerAudit.DEFAULT_TOLERANCE);
    }

    @Test
    void refusesStatusesThatContradictEachOther() {
        assertThatThrownBy(
                        () -> audit("M", "c Status: INFEASIBLE (FINAL)|s mip 2 2 o 5|j 1 3|j 2 1|e o f", Rational.ZERO))
                .hasMessage("a:2: the status 'OPTIMAL' contradicts the earlier 'INFEASIBLE (FINAL)'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '^', textBlock = """
            RANGE   @ x 4|y 2                                                     @ EXACT     @ ~r_1 = 4
            RANGE   @ x 4|y 3                                                     @ WRONG     @ ~r_1 = 4
            RANGE   @ s bas 2 2 f f -10|i 1 u 6 -1|i 2 u 4 -1|j 1 b 4 0|j 2 b 2 0|e o f @ EXACT @ fit the point exactly
            PYOMO   @ =obj= 8|x 1                                                 @ EXACT     @ ONE_VAR_CONSTANT = 1
            M       @ x 3|y 1|__dummy 0                                           @ EXACT     @ such as '__dummy', are left out
            M       @ HIGHS|Objective 5|# Columns 1|x 3                           @ UNDECIDED @ it lacks 'y'
            M       @ HIGHS|Objective 5|# Columns -1|x 3 0                        @ WRONG     @ its point gives 3
            M       @ HIGHS|Objective 5|# Columns 2|c0 3|c1 1|# Rows 2|r0 4|r1 3  @ EXACT     @ row activities in the file are
            M       @ HIGHS|Objective 5|# Columns -2|3 0|1 1                      @ EXACT     @ is the optimum
            M       @ Columns|Index Status Lower Upper Primal Dual|0 BS 0 inf 3 0|1 BS 0 inf 1 0|Rows|Model status: Optimal @ EXACT @ is the optimum
            M       @ 3|1                                                         @ EXACT     @ unchecked
            M       @ 1|1                                                         @ WRONG     @ matched by position
            M       @ 3 2|2 2 5|4 5 1.0|2 4 2|3 3 -1|1 3 0|1 1 0                  @ EXACT     @ fit the point exactly
            M       @ s bas 2 2 f f 5|i 1  4 2|i 2  3 -1|j 1  3 0|j 2  1 0|e o f  @ EXACT     @ fit the point exactly
            M       @ Dual solution (name, value):|need 1|All other dual values   @ UNDECIDED @ the dual values, since it claims no optimum
            UNNAMED @ Optimal - objective value 5|0 cons0 4 2|1 cap 3 -1|0 x 3 0|1 y 1 0 @ EXACT @ dual values and reduced costs fit
            NONE    @ name,solution|x,2                                           @ UNDECIDED @ unchecked
            M       @ name,solution|** x,3|y,1                                    @ EXACT     @ unchecked
            OPEN    @ name,solution|x,0|** y,-1                                   @ UNDECIDED @ unchecked
            NONE    @ name,value|x,2                                              @ WRONG     @ unchecked
            M       @ name,solution|x,2|y,1                                       @ WRONG     @ unchecked
            OPEN    @ solution status: unbounded|objective value: -infinity|x +infinity (obj:-1) @ EXACT @ the point, in which x is infinite
            OPEN    @ Value of objective function: -1e+30|Actual values of the variables:|x 1e+30|y 0 @ EXACT @ unbounded, as claimed
            OPEN    @ Unconstrained row n ignored|Value of objective function: -3e+29|Actual values of the variables:|x 1e+30|y 0 @ EXACT @ unbounded, as claimed
            M       @ SCIP 5|x 3 (obj:1)|y +infinity (obj:2)                      @ UNDECIDED @ y is infinite
            """)
    void blamesNoRightAnswer(String model, String text, Finding finding, String phrase) throws IOException {
        check(model, text, finding, phrase, AnswerAudit.DEFAULT_TOLERANCE);
    }
}
