package org.ellcert.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.ellcert.verify.model.NumberReading.DECIMAL;
import static org.ellcert.verify.model.NumberReading.DOUBLE;

import org.ejml.data.DMatrixSparseCSC;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.junit.jupiter.api.Test;

class MatricesTest {
    @Test
    void theReadingCanDecideTheVerdict() {
        double[][] a = {{0.1, 0.2}, {-1, 0}, {0, -1}};
        double[] b = {0.3, -1, -1};
        assertThat(Ellcert.certify(Matrices.inequalities(a, b, DECIMAL))).isInstanceOf(Outcome.Feasible.class);
        assertThat(Ellcert.certify(Matrices.inequalities(a, b, DOUBLE))).isInstanceOf(Outcome.Infeasible.class);
    }

    @Test
    void takesASparseMatrixWithSidesAndBounds() {
        DMatrixSparseCSC a = new DMatrixSparseCSC(2, 2);
        a.set(0, 1, 2.5);
        double infinity = Double.POSITIVE_INFINITY;
        double[] lower = {0, -infinity};
        double[] upper = {infinity, 1e30};
        Model model = Matrices.system(a, lower, upper, lower, upper, DECIMAL);
        assertThat(model.nonzeros()).isEqualTo(1);
        assertThat(model.rows().get(0).terms().variable(0)).isEqualTo(1);
        assertThat(model.rows().get(0).terms().coefficient(0)).isEqualTo(Rational.of(5, 2));
        assertThat(model.rows().get(0).sides()).isEqualTo(Interval.NONNEGATIVE);
        assertThat(model.variables().get(1).bounds()).isEqualTo(Interval.atMost(Rational.parse("1e30")));
    }

    @Test
    void refusesWhatIsNoSystem() {
        double[] one = {1};
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Matrices.inequalities(new double[][] {{Double.NaN}}, one, DOUBLE));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Matrices.inequalities(new double[][] {one, one}, one, DOUBLE));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Matrices.inequalities(new double[][] {one, {}}, new double[2], DOUBLE));
    }
}
