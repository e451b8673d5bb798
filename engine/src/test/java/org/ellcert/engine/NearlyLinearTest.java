package org.ellcert.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.ellcert.verify.ObjectiveVerdict;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.io.ModelFiles;
import org.ellcert.verify.io.ModelFormat;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Large models whose few integer variables hardly matter. */
class NearlyLinearTest {
    private static final int SIZE = 3000;

    /** Covers an even cycle at the least cost, which is half its length. The first row is given, and may use y. */
    private static Model cover(String sense, String costOfY, String first) throws InputException {
        StringBuilder text = new StringBuilder(sense + " 7 " + costOfY);
        String sign = sense.equals("max") ? " - " : " + ";
        IntStream.range(0, SIZE).forEach(j -> text.append(sign + "x" + j));
        text.append("\nst\n" + first + "\n");
        IntStream.range(0, SIZE).forEach(j -> text.append("x" + j + " + x" + (j + 1) % SIZE + " >= 1\n"));
        return ModelFiles.parse(text + "binary y\nend\n", ModelFormat.LP);
    }

    @ParameterizedTest
    @CsvSource({
        "min, + 0 y, x0 <= 5,          1507,  false",
        "max, + 2 y, x0 - 9 y <= 0,    -1491, false",
        "min, + 2 y, 2 y >= 1,         1509,  true"
    })
    void needATreeOnlyIfPresolveLeavesAnIntegerOpenOrFractional(
            String sense, String costOfY, String first, String optimum, boolean tree) throws InputException {
        Optimization result = Ellcert.optimize(cover(sense, costOfY, first), Rational.ZERO, Options.defaults());
        assertThat(result.verdict()).isEqualTo(ObjectiveVerdict.OPTIMAL);
        assertThat(result.objective()).contains(Rational.parse(optimum));
        assertThat(result.integerProof().orElseThrow().isAccepted()).isTrue();
        assertThat(result.nodes() > 0).isEqualTo(tree);
    }

    @Test
    void anInfeasibleRelaxationGetsItsPlainProof() throws InputException {
        Model model = cover("min", "+ 2 y", "x0 + x1 + 0.5 y <= 0.75");
        Optimization result = Ellcert.optimize(model, Rational.ZERO, Options.defaults());
        assertThat(result.verdict()).isEqualTo(ObjectiveVerdict.INFEASIBLE);
        assertThat(result.infeasibility()).isPresent();
    }
}
