package org.ellcert.engine.internal.lp.ellipsoid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ellcert.engine.internal.algebra.floating.SparseMatrix;
import org.ellcert.engine.internal.lp.search.Slabs;
import org.junit.jupiter.api.Test;

/** The corners that whole runs seldom reach. */
class PartsTest {
    private final Random random = new Random(1);

    @Test
    void theFactorFollowsUpdatesAndDowndates() {
        int n = 7;
        Factor factor = new Factor(n);
        DMatrixRMaj matrix = new DMatrixRMaj(n, n);
        double[] a = new double[n];
        for (int k = 0; k < 12; k++) {
            a = random.doubles(n, -1, 1).toArray();
            factor.update(a.clone());
            addSquare(matrix, a, k == 11 ? 0.25 : 1);
        }
        double[] z = a.clone();
        factor.downdate(z, 0.75, 1 - 0.75 * factor.forward(z));
        DMatrixRMaj expected = new DMatrixRMaj(n, 1);
        CommonOps_DDRM.solve(matrix, new DMatrixRMaj(a), expected);
        factor.forward(a);
        factor.backward(a, a);
        assertThat(a).containsExactly(expected.data, within(1e-12));
        assertThat(factor.logDeterminant()).isCloseTo(Math.log(CommonOps_DDRM.det(matrix)), within(1e-12));
    }

    private static void addSquare(DMatrixRMaj matrix, double[] a, double weight) {
        DMatrixRMaj column = new DMatrixRMaj(a);
        CommonOps_DDRM.multAddTransB(weight, column, column, matrix);
    }

    @Test
    void theWeightedQuantileIsTheOneThatSortingGives() {
        for (int round = 0; round < 500; round++) {
            int count = 1 + random.nextInt(9);
            double[] values = random.ints(count, -3, 3).asDoubleStream().toArray();
            double[] weights = random.ints(count, 0, 4).asDoubleStream().toArray();
            int target = random.nextInt(20);
            double expected = Arrays.stream(values)
                    .filter(limit -> IntStream.range(0, count)
                                    .filter(k -> values[k] <= limit)
                                    .mapToDouble(k -> weights[k])
                                    .sum()
                            >= target)
                    .min()
                    .orElse(Arrays.stream(values).max().orElseThrow());
            assertThat(WeightedQuantile.select(values, weights, count, target)).isEqualTo(expected);
        }
    }

    /** Rows 0 and 1 are the box |y| ≤ 8; then y ≤ 0, y ≥ −2, y ≤ 2, y ≥ 0 and y ≤ −1. */
    private static Inequalities line() {
        int[][] columns = {{0}, {0}, {0}};
        Slabs slabs =
                new Slabs(new SparseMatrix(1, columns, new double[][] {{1}, {1}, {1}}), new double[4], new double[4]);
        double[] upper = {8, 8, 0, 2, 2, 0, -1};
        return new Inequalities(
                new Normals(slabs),
                1,
                IntStream.range(0, upper.length)
                        .mapToObj(j -> new Inequalities.Row(j, 0, upper[j], j < 2))
                        .toList());
    }

    @Test
    void atZeroFThePerturbationIsTheCertificateWhereDtIsNone() {
        Inequalities system = line();
        Ellipsoid point = new Ellipsoid(system, new LowerBounds(system), new double[] {0, 0, 2, 0, 2, 0, 0});
        point.refactor();
        assertThat(point.radius()).isZero();
        Contradictions contradictions = new Contradictions(point, 0);
        assertThat(contradictions.atCentre()).isNull();
        assertThat(contradictions.atSinglePoint(6)).containsExactly(new double[] {0, 0, 1, 0, 0, 3, 2}, within(1e-15));
    }

    @Test
    void foldingTheLogChangesNoColumn() {
        Inequalities system = line();
        int m = system.count();
        LowerBounds logged = new LowerBounds(system);
        LowerBounds folded = new LowerBounds(system, 2 * m * m);
        for (int k = 0; k < 200; k++) {
            double[] dual = random.doubles(m, -0.3, 0.3).toArray();
            int j = random.nextInt(m);
            logged.raise(j, 0, dual);
            folded.raise(j, 0, dual);
        }
        double[] x = random.doubles(m, -1, 1).toArray();
        assertThat(folded.expand(x)).containsExactly(logged.expand(x), within(1e-12));
    }

    @Test
    void aSingularEllipsoidGetsWeightOnTheBox() {
        Inequalities system = line();
        Ellipsoid ellipsoid = new Ellipsoid(system, new LowerBounds(system), new double[] {0, 0, 1, 0, 0, 0, 0});
        ellipsoid.refactor();
        ellipsoid.weights[2] = 0;
        Upkeep upkeep = new Upkeep(ellipsoid, (a, b, c, d, e) -> {});
        upkeep.refactor();
        assertThat(upkeep.resolves()).isTrue();
        assertThat(ellipsoid.gamma(0)).isCloseTo(8, within(1e-12));
    }

    @Test
    void hugeWeightsAreScaledBack() {
        Inequalities system = line();
        Ellipsoid ellipsoid = new Ellipsoid(system, new LowerBounds(system), new double[] {0, 0, 0x1p200, 0, 0, 0, 0});
        ellipsoid.refactor();
        assertThat(new Upkeep(ellipsoid, (a, b, c, d, e) -> {}).resolves()).isTrue();
        assertThat(ellipsoid.radius()).isEqualTo(1);
        assertThat(ellipsoid.centre()).containsExactly(-1);
    }
}
