package org.ellcert.verify.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.ellcert.verify.model.Rational.ONE;
import static org.ellcert.verify.model.Rational.ZERO;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ModelTest {
    private final ModelBuilder builder =
            Model.builder().variable("x", Interval.FREE).variable("y", Interval.NONNEGATIVE);

    @Test
    void leavesOutZerosAndLetsARowShareAVariablesName() {
        Model model =
                builder.row("x", List.of(ZERO, ONE), Interval.exactly(ONE)).build();
        assertThat(model.nonzeros()).isOne();
        assertThat(model.rowOf(Inequality.ofRow("x", Side.LOWER))
                        .orElseThrow()
                        .terms()
                        .variable(0))
                .isOne();
        assertThat(model.rowOf(Inequality.ofVariable("x", Side.LOWER))
                        .orElseThrow()
                        .sides())
                .isEqualTo(Interval.FREE);
    }

    @Test
    void refusesRepeatedNames() {
        builder.row("a", Map.of("x", ONE), Interval.FREE).row("a", Map.of("y", ONE), Interval.FREE);
        assertThatIllegalArgumentException().isThrownBy(builder::build).withMessageContaining("two rows named a");
    }

    @Test
    void refusesRowsThatDoNotFitTheVariables() {
        assertThatIllegalArgumentException().isThrownBy(() -> builder.row("a", Map.of("w", ONE), Interval.FREE));
        assertThatIllegalArgumentException().isThrownBy(() -> builder.row("a", List.of(ONE), Interval.FREE));
        assertThatIllegalArgumentException().isThrownBy(() -> Terms.of(new int[] {-1}, new Rational[] {ONE}, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> Terms.of(new int[] {0}, new Rational[] {ONE}, 2));
        for (int[] variables : new int[][] {{0, 0}, {0, 2}}) {
            Row row = new Row("a", Terms.of(variables, new Rational[] {ONE, ONE}, 2), Interval.FREE);
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Model.of(builder.build().variables(), List.of(row), Origin.CODE));
        }
    }
}
