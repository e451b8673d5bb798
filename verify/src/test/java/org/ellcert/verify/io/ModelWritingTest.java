package org.ellcert.verify.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.ellcert.verify.io.Texts.describe;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.ModelBuilder;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.text.OutputFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelWritingTest {
    @TempDir
    Path directory;

    @ParameterizedTest
    @ValueSource(strings = {"m.mps", "m.LP", "m.mps.gz"})
    void readsBackTheSameModelWithNoWarning(String name) throws IOException {
        Model model = ModelFiles.parse("""
                st
                 OBJ: a - 1e-30 b >= -2
                 obj: 1e-300 c + d = 0
                 empty: 0 a <= 1
                 unlimited: a + b >= -inf
                bounds
                 a free
                 -inf <= b <= -1
                 c <= -1
                 d = 3
                 unused >= 2
                generals
                 d count
                end
                """, ModelFormat.LP);
        assertThat(ModelFiles.write(model, directory.resolve(name)))
                .hasSize(3)
                .allMatch(note -> note.contains("GLPK") || note.contains("HiGHS"));
        Model again = ModelFiles.read(directory.resolve(name));
        assertThat(describe(again)).isEqualTo(describe(model));
        assertThat(again.origin().warnings()).isEmpty();
    }

    @Test
    void saysWhatTheFormatCannotHold() throws IOException {
        Model model = named("a b", "a_b", "end", "=1+1\nEnd")
                .row("r", List.of(Rational.of(1, 3), Rational.ONE, Rational.ZERO, Rational.ONE), range(1, 2))
                .build();
        List<String> notes = ModelFiles.write(model, directory.resolve("m.lp"));
        assertThat(notes)
                .hasSize(3)
                .contains("variable 'a b' is written as 'a_b_2', and 2 more names are changed to suit the format");
        assertThat(Files.readAllLines(directory.resolve("m.lp")))
                .startsWith("\\ variable 'a b' is written as 'a_b_2'", "\\ variable 'end' is written as '_end'");
        assertThat(describe(ModelFiles.read(directory.resolve("m.lp"))))
                .startsWith("r: 1/3 a_b_2 1 a_b 1 _1_1_End [1,]; r_upper: 1/3 a_b_2 1 a_b 1 _1_1_End [,2]");
    }

    @Test
    void mpsKeepsARangeAndSplitsCrossedSides() throws IOException {
        Model model = named("x")
                .row("range", List.of(Rational.ONE), range(1, 2))
                .row("crossed", List.of(Rational.ONE), range(2, 1))
                .build();
        assertThat(ModelFiles.write(model, directory.resolve("m.mps"))).hasSize(1);
        assertThat(describe(ModelFiles.read(directory.resolve("m.mps"))))
                .isEqualTo("range: 1 x [1,2]; crossed: 1 x [2,]; crossed_upper: 1 x [,1]; x [,]");
    }

    @Test
    void csvHasNoCellThatASpreadsheetWouldRun() throws IOException {
        Model model = named("=cmd()", "say \"a,b\"")
                .variable("z", Interval.NONNEGATIVE)
                .row("@r", List.of(Rational.ONE, Rational.of(2), Rational.ZERO), range(1, 1))
                .build();
        ModelFiles.write(model, directory.resolve("m.csv"));
        assertThat(Files.readAllLines(directory.resolve("m.csv")))
                .containsExactly(
                        "row,\"_=cmd()\",\"say \"\"a,b\"\"\",z,sense,rhs", "\"_@r\",1,2,0,eq,1", "z_bound,0,0,1,>=,0");
        assertThat(ModelFiles.read(directory.resolve("m.csv"))
                        .variables()
                        .get(1)
                        .name())
                .isEqualTo("say \"a,b\"");
    }

    @Test
    void refusesASideThatWouldReadBackAsInfinite() {
        Model model = Model.builder()
                .variable("x", Interval.atMost(Rational.parse("1e20")))
                .build();
        assertThatIllegalArgumentException().isThrownBy(() -> ModelFiles.write(model, directory.resolve("m.lp")));
        assertThat(directory).isEmptyDirectory();
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(directory.resolve("m.lp"), "old");
        assertThatIOException()
                .isThrownBy(() -> OutputFile.write(file, stream -> {
                    stream.write(new byte[1 << 20]);
                    throw new IOException("No space left on device");
                }))
                .withMessage(file + ": cannot be written: No space left on device");
        assertThat(file).hasContent("old");
        assertThat(directory.toFile().list()).containsExactly("m.lp");
    }

    private static ModelBuilder named(String... variables) {
        ModelBuilder builder = Model.builder();
        for (String variable : variables) {
            builder.variable(variable, Interval.FREE);
        }
        return builder;
    }

    private static Interval range(int lower, int upper) {
        return new Interval(Rational.of(lower), Rational.of(upper));
    }
}
