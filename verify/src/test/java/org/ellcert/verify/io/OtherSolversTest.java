package org.ellcert.verify.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ellcert.verify.io.Texts.describe;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.ModelBuilder;
import org.ellcert.verify.model.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What a written file means to HiGHS, SCIP, CBC and GLPK, as was found by running them. A bar starts a new line. */
class OtherSolversTest {
    private record Written(String text, List<String> notes) {
        static Written of(Model model, ModelFormat format) throws IOException {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            List<String> notes = ModelFiles.write(model, out, format);
            return new Written(out.toString(StandardCharsets.UTF_8), notes);
        }

        String solversNamed() {
            return Stream.of("HiGHS", "SCIP", "CBC", "GLPK")
                    .filter(solver -> notes.stream().anyMatch(note -> note.contains(solver)))
                    .collect(Collectors.joining(" "));
        }
    }

    private static Model lp(String text) throws InputException {
        return ModelFiles.parse(text.replace('|', '\n') + "\nEnd", ModelFormat.LP);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        min x|st| c: x >= 2                                # ''                  # ''
        min x + 100|st| c: x >= 2                          # GLPK                # CBC GLPK
        max x|st| c: x <= 2                                # CBC GLPK            # ''
        max x + 100|st| c: x <= 2                          # CBC GLPK            # GLPK
        max 0 x|st| c: x <= 2                              # GLPK                # ''
        min x|st| c: 1/3 x >= 2                            # HiGHS SCIP CBC GLPK # HiGHS SCIP CBC GLPK
        min x|st| c: 1/4 x >= 2                            # ''                  # ''
        min x|st|Bounds| x >= 2                            # ''                  # GLPK
        st| c: 0 >= 2                                      # HiGHS               # HiGHS SCIP CBC GLPK
        min x|st| c: x >= -inf                             # GLPK                # GLPK
        min x|st| c: x >= 2|Bounds| 5 <= x <= 3            # CBC GLPK            # GLPK
        min x|st| c: x >= 2|Bounds| x <= 3.5|Generals| x   # GLPK                # GLPK
        min x|st| c: x >= 2|Bounds| x <= 6/2|Generals| x   # ''                  # ''
        min x|st| c: x = 2e31                              # HiGHS SCIP          # HiGHS SCIP
        min 1e20 x|st| c: x >= 2                           # HiGHS SCIP          # HiGHS SCIP
        min x|st| c: 1e15 x >= 2                           # HiGHS               # HiGHS
        min x|st| c: 1e15 x >= 2| d: 2e20 x >= 2           # HiGHS SCIP CBC      # HiGHS SCIP CBC
        min x|st| c: 1e-9 x >= 2                           # HiGHS SCIP          # HiGHS SCIP
        min x|st| c: 1e-9 x >= 2| d: 1e-16 x >= 2          # HiGHS SCIP CBC GLPK # HiGHS SCIP
        min x|st| c: x >= 2.111111111111111111111111111111 # ''                  # ''
        min x|st| c: x >= 2.111111111111111111111111111111111111111111111111111111111111 # CBC # ''
        """)
    void namesJustTheSolversThatDiffer(String text, String inMps, String inLp) throws IOException {
        Model model = lp(text);
        for (ModelFormat format : List.of(ModelFormat.MPS, ModelFormat.LP)) {
            Written written = Written.of(model, format);
            assertThat(written.solversNamed()).isEqualTo(format == ModelFormat.MPS ? inMps : inLp);
            assertThat(written.notes).hasSize(written.solversNamed().isEmpty() ? 0 : 1);
            assertThat(describe(ModelFiles.parse(written.text, format))).isEqualTo(describe(model));
        }
    }

    @Test
    void noSetIsNamedLikeARowOrAColumn() throws IOException {
        Model model = lp("st| RHS: 1 <= BND + RHS2 <= 4| RNG: BND >= 1|Bounds| BND <= 3");
        Written written = Written.of(model, ModelFormat.MPS);
        assertThat(written.text.replaceAll(" +", " ")).contains(" RHS3 RHS 1", " RNG2 RHS 3", " UP BND2 BND 3");
        assertThat(written.notes).isEmpty();
    }

    @Test
    void aLopsidedRangeStatesItsSmallSide() throws IOException {
        Model model = lp("st| c: -1e19 <= x <= 5");
        Written written = Written.of(model, ModelFormat.MPS);
        assertThat(written.text.replaceAll(" +", " ")).contains(" L c\n", " RHS c 5\n");
        assertThat(describe(ModelFiles.parse(written.text, ModelFormat.MPS))).isEqualTo(describe(model));
    }

    @ParameterizedTest
    @CsvSource({
        "MPS, name, _name",
        "MPS, OBJSENSE, _OBJSENSE",
        "MPS, -, _-",
        "MPS, inflow, inflow",
        "LP, inflow, _inflow",
        "LP, NaNo, _NaNo",
        "LP, ;a, _;a",
        "LP, name, name"
    })
    void changesANameThatOneOfThemMisreads(ModelFormat format, String name, String expected) throws IOException {
        Model model = Model.builder().variable(name, Interval.FREE).build();
        assertThat(describe(ModelFiles.parse(Written.of(model, format).text, format)))
                .isEqualTo(expected + " [,]");
    }

    @ParameterizedTest
    @EnumSource(names = {"MPS", "LP", "CSV"})
    void warnsOnceForEachKindOfChange(ModelFormat format) throws IOException {
        ModelBuilder builder = Model.builder().variable("x", Interval.FREE);
        for (int k = 0; k < 100; k++) {
            builder.row("$r" + k + " ", List.of(Rational.ONE), new Interval(Rational.ONE, Rational.ZERO));
        }
        assertThat(Written.of(builder.build(), format).notes)
                .satisfiesExactly(
                        names -> assertThat(names).contains("99 more names are changed"),
                        splits -> assertThat(splits).contains("99 more rows are split"));
    }
}
