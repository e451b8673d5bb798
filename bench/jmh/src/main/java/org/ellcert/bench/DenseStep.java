package org.ellcert.bench;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.EjmlParameters;
import org.ejml.data.DMatrixRBlock;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DSubmatrixD1;
import org.ejml.dense.block.MatrixMult_DDRB;
import org.ejml.dense.block.MatrixOps_DDRB;
import org.ejml.dense.block.decomposition.chol.CholeskyOuterForm_DDRB;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.ellcert.engine.internal.algebra.floating.DenseNormalMatrix;
import org.ellcert.engine.internal.algebra.floating.NormalMatrix;
import org.ellcert.engine.internal.algebra.floating.SparseMatrix;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Forms and factors diag(e) + Bᵀ diag(w) B for a dense B of 4n × n, and solves with it once. */
public class DenseStep extends KernelBenchmark {
    private static final int BLOCK = EjmlParameters.BLOCK_WIDTH;

    @Param({"60", "500"})
    public int n;

    private double[][] rows;
    private double[] e;
    private double[] w;
    private NormalMatrix normal;
    private DMatrixRMaj weighted;
    private DMatrixRMaj product;
    private DMatrixRBlock weightedBlocks;
    private DMatrixRBlock productBlocks;

    @Setup
    public void prepare() {
        rows = gaussian(4 * n, n);
        e = new Random(1).doubles(n, 1, 2).toArray();
        w = new Random(2).doubles(rows.length, 1, 2).toArray();
        int[][] columns = new int[rows.length][];
        Arrays.fill(columns, IntStream.range(0, n).toArray());
        normal = new DenseNormalMatrix(new SparseMatrix(n, columns, rows));
        weighted = new DMatrixRMaj(rows.length, n);
        product = new DMatrixRMaj(n, n);
        weightedBlocks = new DMatrixRBlock(rows.length, n, BLOCK);
        productBlocks = new DMatrixRBlock(n, n, BLOCK);
    }

    @Benchmark
    public double[] ellcert() {
        normal.factor(e, w);
        return normal.solve(e);
    }

    @Benchmark
    public double[] ejmlRows() {
        weigh();
        CommonOps_DDRM.multInner(weighted, product);
        for (int j = 0; j < n; j++) {
            product.add(j, j, e[j]);
        }
        require(new CholeskyDecompositionInner_DDRM(true).decompose(product));
        double[] x = e.clone();
        TriangularSolver_DDRM.solveL(product.data, x, n);
        TriangularSolver_DDRM.solveTranL(product.data, x, n);
        return x;
    }

    /** Multiplies only the blocks on and above the diagonal. */
    @Benchmark
    public double[] ejmlBlocks() {
        weigh();
        MatrixOps_DDRB.convert(weighted, weightedBlocks);
        for (int from = 0; from < n; from += BLOCK) {
            int to = Math.min(n, from + BLOCK);
            MatrixMult_DDRB.multTransA(
                    BLOCK,
                    new DSubmatrixD1(weightedBlocks, 0, rows.length, from, to),
                    new DSubmatrixD1(weightedBlocks, 0, rows.length, from, n),
                    new DSubmatrixD1(productBlocks, from, to, from, n));
        }
        for (int j = 0; j < n; j++) {
            productBlocks.set(j, j, productBlocks.get(j, j) + e[j]);
        }
        require(new CholeskyOuterForm_DDRB(false).decompose(productBlocks));
        MatrixOps_DDRB.convert(productBlocks, product);
        double[] x = e.clone();
        TriangularSolver_DDRM.solveTranU(product.data, x, n);
        TriangularSolver_DDRM.solveU(product.data, x, n);
        return x;
    }

    private void weigh() {
        for (int i = 0; i < rows.length; i++) {
            double root = Math.sqrt(w[i]);
            for (int j = 0; j < n; j++) {
                weighted.data[i * n + j] = root * rows[i][j];
            }
        }
    }
}
