package org.ellcert.engine.internal.lp.presolve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.engine.internal.lp.program.Program;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.io.ModelFiles;
import org.ellcert.verify.io.ModelFormat;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Rational;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each rule alone, on a small program. What is left is shown as its costs, its rows and its bounds. */
class RulesTest {
    static Program program(String objective, String rows) {
        try {
            return Program.withObjective(
                    ModelFiles.parse("Minimize\n " + objective + "\nSubject To\n " + rows + "\nEnd\n", ModelFormat.LP));
        } catch (InputException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The variables are x, y, z and w, in that order, and the rule is tried on x or on the first row. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            row        # 0 x             # a: 2 x <= 3                                  # [0]; 0..1.5
            row        # 0 x + 0 y       # a: x + y <= 0                                # [0, 0]; 0..0 0..0
            row        # 0 x + 0 y       # a: x + y <= 4 bounds x <= 2 y <= 2           # [0, 0]; 0..2 0..2
            row        # 0 x + 0 y       # a: x + y <= 3 bounds x <= 2 y <= 2           # [0, 0]; [1, 1] ..3; 0..2 0..2
            column     # x + 0 y         # a: x + y <= 3 bounds x >= 1                  # [0]; [1] ..2; 0..
            column     # 0 x + y         # a: 2 x + y = 3 bounds x <= 1                 # [1]; [1] 1..3; 0..
            column     # 0 x + y         # a: x + y >= 3 b: y - x <= 1                  # [1]; [1] ..; [1] ..; 0..
            parallel   # x + 3 y         # a: x + 2 y >= 2 b: -2 x - 4 y >= -9 c: x - y = 1 # [1, 3]; [1, 2] 2..4.5; [1, -1] 1..1; 0.. 0..
            parallel   # x - y           # a: x - y = 2 b: 3 x - 3 y <= 9 bounds x <= 5 y <= 7 # [1]; [1] 2..2; -7..5
            parallel   # x + 3 y         # a: x + 2 y = 2 bounds 1 <= y <= 7            # [1]; [1] 0..0; 0..
            parallel   # 2 x + 3 y       # a: x + 2 y = 2 bounds x <= 7                 # [3]; [2] 2..2; 0..
            parallel   # x + 3 y         # a: x + 2 y = 2 bounds x <= 1 y <= 7          # [1, 3]; [1, 2] 2..2; 0..1 0..7
            dominated  # 6 x + 2 y + 3 z # a: x + y >= 2 b: x + z >= 1                  # [2, 3]; [1, 0] 2..; [0, 1] 1..; 0.. 0..
            dominated  # 4 x + 2 y + 3 z # a: x + y >= 2 b: x + z >= 1                  # [4, 2, 3]; [1, 1, 0] 2..; [1, 0, 1] 1..; 0.. 0.. 0..
            substitute # x + y + 0 z     # a: x - 2 y = 1 b: 3 x + z <= 9 bounds 2 <= x <= 5 # [3, 0]; [-2, 0] -4..-1; [6, 1] ..6; 0.. 0..
            substitute # 2 x + y + z     # a: x + y - z = 1 b: x + y <= 9 bounds x free # [-1, 3]; [1, -1] ..; [0, 1] ..8; 0.. 0..
            substitute # 0 x + y         # a: 0.1234567890123457 x - 0.1234567890123457 y = 0 b: 3 x <= 9 bounds x free # [1]; [-0.1234567890123457] ..; [3] ..9; 0..
            substitute # 2 x + y + z     # a: x - y - z = 1                             # [3, 3]; [-1, -1] ..; 0.. 0..
            substitute # 2 x + y + z     # a: x - y - z >= 1                            # [3, 3]; [-1, -1] ..; 0.. 0..
            substitute # 2 x + y + z     # a: x - y - z = -1                            # [2, 1, 1]; [1, -1, -1] -1..-1; 0.. 0.. 0..
            """)
    void leaves(String rule, String objective, String rows, String expected) {
        Remainder rest = new Remainder(program(objective, rows));
        ColumnRules columns = new ColumnRules(rest);
        switch (rule) {
            case "row" -> new RowRules(rest).visit(rest.n);
            case "column" -> columns.visit(0);
            case "parallel" -> Parallels.reduce(rest, new RowRules(rest), columns);
            case "dominated" -> Domination.reduce(rest, columns);
            default -> new Substitutions(rest).visit(0);
        }

        assertThat(shown(rest.toProgram(rest.kept()))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            a: 0.12345678901234567 x - y = 0 b: x + z <= 1 bounds x free                      # a long denominator
            a: 0.123456789 x - y = 0 b: x + z <= 1 bounds x free                              # a denominator of 27 bits
            a: x - 0.3333333333333333 y = 0 b: 3 x - y + z <= 1 bounds x free                 # an entry of rounding noise
            a: 0.00001 x - y = 0 b: x + z <= 1 bounds x free                                  # a small pivot
            a: x + p + q + r + s = 0 b: x + y <= 1 c: x + z <= 1 d: x + w <= 1 bounds x free  # fill-in
            """)
    void substitutesNothingThatMakes(String rows, String harm) {
        Remainder rest = new Remainder(program("0 x", rows));
        new Substitutions(rest).visit(0);

        assertThat(rest.steps).as(harm).isEmpty();
    }

    private static String shown(Program program) {
        int n = program.variableCount();
        List<String> lines = new ArrayList<>(List.of(Arrays.toString(program.costs())));
        for (int i = 0; i < program.rowCount(); i++) {
            Rational[] row = Fractions.zeros(n);
            new Line(program.columns()[i], program.entries()[i]).subtractFrom(row, Rational.of(-1));
            lines.add(Arrays.toString(row) + " " + shown(program.intervals()[n + i]));
        }
        lines.add(Arrays.stream(program.intervals(), 0, n).map(RulesTest::shown).collect(Collectors.joining(" ")));
        return String.join("; ", lines);
    }

    private static String shown(Interval interval) {
        return Objects.toString(interval.lower(), "") + ".." + Objects.toString(interval.upper(), "");
    }
}
