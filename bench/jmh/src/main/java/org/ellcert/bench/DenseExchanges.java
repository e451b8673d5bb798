package org.ellcert.bench;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.mult.VectorVectorMult_DDRM;
import org.ellcert.engine.internal.algebra.floating.DenseBasis;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * The work of purification: each of 2n vectors is expressed in a dense basis, and then replaces one of its members.
 * EJML cannot update an LU factorisation, so it too keeps the explicit inverse.
 */
public class DenseExchanges extends KernelBenchmark {
    @Param({"60", "250"})
    public int n;

    private double[][] vectors;

    @Setup
    public void prepare() {
        vectors = gaussian(2 * n, n);
    }

    @Benchmark
    public double[] ellcert() {
        DenseBasis basis = new DenseBasis(n);
        double[] coordinates = {};
        for (int k = 0; k < vectors.length; k++) {
            coordinates = basis.express(vectors[k]);
            basis.replace(largest(coordinates), k, coordinates);
        }
        return coordinates;
    }

    @Benchmark
    public double[] ejml() {
        DMatrixRMaj inverse = CommonOps_DDRM.identity(n);
        DMatrixRMaj coordinates = new DMatrixRMaj(n, 1);
        DMatrixRMaj pivotRow = new DMatrixRMaj(1, n);
        for (double[] vector : vectors) {
            CommonOps_DDRM.mult(inverse, DMatrixRMaj.wrap(n, 1, vector), coordinates);
            int position = largest(coordinates.data);
            CommonOps_DDRM.extractRow(inverse, position, pivotRow);
            CommonOps_DDRM.divide(pivotRow, coordinates.data[position]);
            VectorVectorMult_DDRM.rank1Update(-1, inverse, coordinates, pivotRow);
            CommonOps_DDRM.insert(pivotRow, inverse, position, 0);
        }
        return coordinates.data;
    }

    private static int largest(double[] values) {
        int best = 0;
        for (int k = 1; k < values.length; k++) {
            best = Math.abs(values[k]) > Math.abs(values[best]) ? k : best;
        }
        return best;
    }
}
