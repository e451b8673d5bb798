package org.ellcert.engine.internal.algebra.floating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
        List<List<Integer>> tree =
                Stream.<List<Integer>>generate(ArrayList::new).limit(size).toList();
        for (int node = 1; node < size; node++) {
            int parent = random.nextInt(node);
            tree.get(node).add(parent);
            tree.get(parent).add(node);
        }
        int[][] graph = tree.stream()
                .map(list -> list.stream().mapToInt(k -> k).toArray())
                .toArray(int[][]::new);
        boolean[] gone = new boolean[size];
        int joins = 0;
        for (int node :
                MinimumDegree.order(graph, new int[0], Double.POSITIVE_INFINITY).orElseThrow()) {
            joins += Arrays.stream(graph[node]).filter(other -> !gone[other]).count() > 1 ? 1 : 0;
            gone[node] = true;
        }
        assertThat(joins).isZero();
    }

    @Test
    void dissectionCutsACubeMoreCheaplyAndSolvesTheSame() {
        int side = 30;
        int[][] edges = IntStream.range(0, 3 * side * side * side)
                .mapToObj(e -> new int[] {e / 3, (int) Math.pow(side, e % 3)})
                .filter(e -> e[0] / e[1] % side + 1 < side)
                .map(e -> new int[] {e[0], e[0] + e[1]})
                .toArray(int[][]::new);
        SparseMatrix b = new SparseMatrix(
                side * side * side,
                edges,
                Arrays.stream(edges).map(e -> new double[] {1, -1}).toArray(double[][]::new));
        FillPattern plain = FillPattern.of(b, Double.POSITIVE_INFINITY).orElseThrow();
        FillPattern dissected = plain.orDissected();
        assertThat(dissected.work()).isLessThan(0.9 * plain.work());
        NormalMatrix normal = new SparseNormalMatrix(dissected);
        double[] ones = DoubleStream.generate(() -> 1).limit(edges.length).toArray();
        normal.factor(Arrays.copyOf(ones, b.width()), ones);
        double[] x = random.doubles(b.width()).toArray();
        assertThat(normal.solve(Vectors.sum(x, 1, b.transposeTimes(b.times(x)))))
                .containsExactly(x, within(1e-10));
    }

    @Test
    void theAnalysisStopsAtItsBudget() {
        assertThat(FillPattern.of(matrix(500, 300, 4, 0), 10_000)).isEmpty();
    }
}
