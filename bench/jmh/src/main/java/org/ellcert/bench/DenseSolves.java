package org.ellcert.bench;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.ellcert.engine.internal.algebra.floating.DenseBasis;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * The floating-point work of a dense exact solve: one factorisation, and then 2n solves, each of which waits for the
 * one before. The matrix is square, which spares EJML the choice of columns that {@link DenseBasis} makes as it goes.
 */
public class DenseSolves extends KernelBenchmark {
    @Param({"60", "250"})
    public int n;

    private double[][] columns;
    private double[][] rightSides;
    private DMatrixRMaj matrix;

    @Setup
    public void prepare() {
        double[][] vectors = gaussian(3 * n, n);
        columns = Arrays.copyOf(vectors, n);
        rightSides = Arrays.copyOfRange(vectors, n, 3 * n);
        matrix = CommonOps_DDRM.transpose(new DMatrixRMaj(columns), null);
    }

    @Benchmark
    public double ellcert() {
        DenseBasis basis = new DenseBasis(n);
        int first = DenseBasis.VACANT;
        for (int j = 0; j < n; j++) {
            double[] coordinates = basis.express(columns[j]);
            int position = basis.vacancy(coordinates, 0);
            basis.replace(position, j, coordinates);
            first = j == 0 ? position : first;
        }
        double sum = 0;
        for (double[] rightSide : rightSides) {
            sum += basis.express(rightSide)[first];
        }
        return sum;
    }

    @Benchmark
    public double ejmlLu() {
        LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.lu(n);
        require(solver.setA(matrix));
        DMatrixRMaj x = new DMatrixRMaj(n, 1);
        double sum = 0;
        for (double[] rightSide : rightSides) {
            solver.solve(DMatrixRMaj.wrap(n, 1, rightSide), x);
            sum += x.data[0];
        }
        return sum;
    }

    @Benchmark
    public double ejmlInverse() {
        DMatrixRMaj inverse = matrix.copy();
        require(CommonOps_DDRM.invert(inverse));
        CommonOps_DDRM.transpose(inverse);
        DMatrixRMaj x = new DMatrixRMaj(n, 1);
        double sum = 0;
        for (double[] rightSide : rightSides) {
            CommonOps_DDRM.multTransA(inverse, DMatrixRMaj.wrap(n, 1, rightSide), x);
            sum += x.data[0];
        }
        return sum;
    }
}
