package org.ellcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.ellcert.cli.solver.Portable;
import org.ellcert.engine.Ellcert;
import org.ellcert.verify.io.ModelFiles;
import org.ellcert.verify.io.ModelFormat;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PortableTest {
    /** A bar starts a new line. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        max x + 100|st| c: x <= 4                                # -4   # constant is left out
        min x|st| c: x >= 2| free: x >= -inf                     # 2    # without a finite side
        min x|st| x_lower: x <= 9|Bounds| 1.5 <= x|Generals| x   # 2    # written as rows
        min x|st| c: x >= 2|Bounds| 5 <= x <= 3                  # none # written as rows
        """)
    void leavesNothingThatASolverWouldReadDifferently(String text, String minimum, String note) throws IOException {
        List<String> notes = new ArrayList<>();
        Model given = ModelFiles.parse(text.replace('|', '\n') + "\nEnd", ModelFormat.LP);
        Model model = Portable.of(given, false, notes::addAll);
        assertThat(notes).anyMatch(line -> line.contains(note));
        assertThat(ModelFiles.write(model, OutputStream.nullOutputStream(), ModelFormat.MPS))
                .isEmpty();
        assertThat(Ellcert.optimize(model).objective().map(Rational::toString).orElse("none"))
                .isEqualTo(minimum);
    }
}
