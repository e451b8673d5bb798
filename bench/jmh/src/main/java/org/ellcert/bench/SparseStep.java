package org.ellcert.bench;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DGrowArray;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.IGrowArray;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;
import org.ellcert.engine.internal.algebra.floating.FillPattern;
import org.ellcert.engine.internal.algebra.floating.NormalMatrix;
import org.ellcert.engine.internal.algebra.floating.SparseNormalMatrix;
import org.ellcert.engine.internal.algebra.floating.Vectors;
import org.ellcert.engine.internal.lp.program.Problem;
import org.ellcert.engine.internal.lp.simplex.Tableau;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * The linear algebra of a sparse interior-point step: forms and factors diag(e) + A diag(w) Aᵀ, and solves with it four
 * times. EJML is given our ordering, and both sides keep their symbolic factorisation from step to step.
 */
public class SparseStep extends NetlibBenchmark {
    private static final int SOLVES = 4;

    @Param({"80bau3b", "25fv47", "pilot87"})
    public String model;

    private final IGrowArray indexScratch = new IGrowArray();
    private final DGrowArray valueScratch = new DGrowArray();
    private final LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> solver =
            LinearSolverFactory_DSCC.cholesky(FillReducing.NONE);
    private double[] ones;
    private double[] weights;
    private NormalMatrix normal;

    // The columns of the tableau are those of A and then of −I, so one product with their weights includes diag(e).
    private DMatrixSparseCSC tableau;
    private DMatrixSparseCSC transposed;
    private DMatrixSparseCSC weighted;
    private DMatrixSparseCSC product;

    @Setup
    public void prepare() throws IOException {
        Problem problem = read(model);
        int m = problem.rowCount();
        ones = new double[m];
        Arrays.fill(ones, 1);
        weights = Vectors.concatenate(
                new Random(1).doubles(problem.variableCount(), 1, 2).toArray(), ones);
        FillPattern pattern = FillPattern.of(problem.columns().scaled(), Double.POSITIVE_INFINITY)
                .orElseThrow()
                .orDissected();
        normal = new SparseNormalMatrix(pattern);
        int[] order = IntStream.range(0, m)
                .boxed()
                .sorted(Comparator.comparingInt(i -> -pattern.nodeOf()[i]))
                .mapToInt(i -> i)
                .toArray();
        transposed = asColumns(selectRows(Tableau.of(problem).rows(), order));
        tableau = CommonOps_DSCC.transpose(transposed, null, null);
        weighted = tableau.copy();
        product = new DMatrixSparseCSC(m, m);
        ejml();
        solver.setStructureLocked(true);
    }

    @Benchmark
    public double ellcert() {
        normal.factor(ones, weights);
        double[] x = {};
        for (int k = 0; k < SOLVES; k++) {
            x = normal.solve(ones);
        }
        return Vectors.largest(x);
    }

    @Benchmark
    public double ejml() {
        System.arraycopy(tableau.nz_values, 0, weighted.nz_values, 0, tableau.nz_length);
        CommonOps_DSCC.multColumns(weighted, weights, 0);
        CommonOps_DSCC.mult(weighted, transposed, product, indexScratch, valueScratch);
        return ejmlWithoutForming();
    }

    /** This is a lower limit for EJML's factorisation behind any faster way to form the matrix. */
    @Benchmark
    public double ejmlWithoutForming() {
        require(solver.setA(product));
        DMatrixRMaj x = new DMatrixRMaj(ones.length, 1);
        for (int k = 0; k < SOLVES; k++) {
            solver.solve(DMatrixRMaj.wrap(ones.length, 1, ones), x);
        }
        return Vectors.largest(x.data);
    }
}
