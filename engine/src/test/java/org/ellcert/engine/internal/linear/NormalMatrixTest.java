package org.ellcert.engine.internal.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NormalMatrixTest {
    private final Random random = new Random(1);

    private SparseMatrix matrix(int height, int width, int perRow, int fullRows) {
        SparseMatrix b = new SparseMatrix(width, new int[height][], new double[height][]);
        for (int i = 0; i < height; i++) {
            b.columns()[i] = random.ints(0, width)
                    .distinct()
                    .limit(i < fullRows ? width : perRow)
                    .toArray();
            b.values()[i] = random.doubles(b.columns()[i].length, -1, 1).toArray();
        }
        return b;
    }

    private void assertSolvesLikeEjml(NormalMatrix normal, SparseMatrix b) {
        for (int round = 0; round < 2; round++) {
            double[] e = random.doubles(b.width(), 0.1, 2).toArray();
            double[] w = random.doubles(b.height(), 0.1, 2).toArray();
            double[] rightSide = random.doubles(b.width()).toArray();
            DMatrixRMaj weighted = new DMatrixRMaj(b.toDense());
            CommonOps_DDRM.multRows(w, weighted);
            DMatrixRMaj reference = CommonOps_DDRM.diag(e);
            CommonOps_DDRM.multAddTransA(new DMatrixRMaj(b.toDense()), weighted, reference);
            DMatrixRMaj expected = new DMatrixRMaj(b.width(), 1);
            CommonOps_DDRM.solve(reference, new DMatrixRMaj(rightSide), expected);
            normal.factor(e, w);
            assertThat(normal.solve(rightSide)).containsExactly(expected.data, within(1e-9));
        }
    }

    @ParameterizedTest
    @CsvSource({"1,1", "9,7", "70,65", "301,150"})
    void denseAgreesWithEjml(int height, int width) {
        SparseMatrix b = matrix(height, width, width, 0);
        assertSolvesLikeEjml(new DenseNormalMatrix(b), b);
    }

    @ParameterizedTest
    @CsvSource({"10,30,1,0", "200,150,2,0", "500,300,4,0", "200,300,3,5"})
    void sparseAgreesWithEjml(int height, int width, int perRow, int fullRows) {
        SparseMatrix b = matrix(height, width, perRow, fullRows);
        FillPattern pattern = FillPattern.of(b, Double.POSITIVE_INFINITY).orElseThrow();
        assertThat(pattern.longRows()).hasSize(fullRows);
        assertSolvesLikeEjml(new SparseNormalMatrix(pattern), b);
    }

    @Test
    void aSingularMatrixStillSolvesWhatIsConsistent() {
        SparseMatrix b = new SparseMatrix(2, new int[][] {{0, 1}}, new double[][] {{1, 1}});
        NormalMatrix normal = new DenseNormalMatrix(b);
        normal.factor(new double[] {1e-300, 1e-300}, new double[] {1});
        assertThat(normal.times(normal.solve(new double[] {3, 3}))).containsExactly(new double[] {3}, within(1e-9));
    }

    @Test
    void theOrderLeavesATreeWithoutFill() {
        int size = 2000;
        int[][] edges = IntStream.range(1, size)
                .mapToObj(node -> new int[] {node, random.nextInt(node)})
                .toArray(int[][]::new);
        double[][] ones =
                IntStream.range(1, size).mapToObj(node -> new double[] {1, 1}).toArray(double[][]::new);
        FillPattern pattern = FillPattern.of(new SparseMatrix(size, edges, ones), Double.POSITIVE_INFINITY)
                .orElseThrow();
        assertThat(pattern.supernodes())
                .allSatisfy(supernode -> assertThat(supernode.nodes().length).isLessThanOrEqualTo(2));
    }

    @Test
    void theAnalysisStopsAtItsBudget() {
        assertThat(FillPattern.of(matrix(500, 300, 4, 0), 10_000)).isEmpty();
    }
}
