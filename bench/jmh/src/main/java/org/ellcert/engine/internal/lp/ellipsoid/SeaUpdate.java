package org.ellcert.engine.internal.lp.ellipsoid;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.qr.QrUpdate_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.dense.row.mult.VectorVectorMult_DDRM;
import org.ejml.interfaces.decomposition.QRDecomposition;
import org.ellcert.engine.internal.algebra.floating.Vectors;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/**
 * The factor's share of two SEA steps, of which one adds a row's weight and the other takes it away again. Each step
 * solves for (ADAᵀ)⁻¹a, and then makes a change of rank one. EJML cannot update a Cholesky factor, so it has two other
 * ways.
 */
public class SeaUpdate extends SeaBenchmark {
    private final QrUpdate_DDRM qrUpdate = new QrUpdate_DDRM();
    private double[] a;
    private double[] z;
    private DMatrixRMaj direction;
    private Factor factor;
    private DMatrixRMaj q;
    private DMatrixRMaj r;
    private DMatrixRMaj inverse;

    @Setup
    public void prepare() {
        double[][] weighted = weightedNormals(ellipsoid());
        int count = weighted.length;
        a = weighted[count - 1];
        z = new double[n];
        direction = new DMatrixRMaj(n, 1);
        factor = new Factor(n);
        Arrays.stream(weighted).forEach(row -> factor.update(row.clone()));
        DMatrixRMaj rows = new DMatrixRMaj(weighted);
        QRDecomposition<DMatrixRMaj> qr = DecompositionFactory_DDRM.qr(count, n);
        require(qr.decompose(rows));
        q = qr.getQ(null, false);
        r = qr.getR(null, false);
        q.data = Arrays.copyOf(q.data, (count + 1) * (count + 1));
        r.data = Arrays.copyOf(r.data, (count + 1) * n);
        inverse = new DMatrixRMaj(n, n);
        CommonOps_DDRM.multInner(rows, inverse);
        require(CommonOps_DDRM.invert(inverse));
    }

    @Benchmark
    public double ellcert() {
        solve();
        System.arraycopy(a, 0, z, 0, n);
        factor.update(z);
        factor.downdate(z, 1, 1 - solve());
        return Vectors.dot(a, direction.data, n);
    }

    private double solve() {
        System.arraycopy(a, 0, z, 0, n);
        double spread = factor.forward(z);
        factor.backward(z, direction.data);
        return spread;
    }

    /** This is as stable as ours, but must carry the whole of Q. */
    @Benchmark
    public double ejmlQr() {
        solveWithR();
        qrUpdate.addRow(q, r, a, 0, true);
        solveWithR();
        qrUpdate.deleteRow(q, r, 0, true);
        return Vectors.dot(a, direction.data, n);
    }

    private void solveWithR() {
        System.arraycopy(a, 0, direction.data, 0, n);
        TriangularSolver_DDRM.solveTranU(r.data, direction.data, n);
        TriangularSolver_DDRM.solveU(r.data, direction.data, n);
    }

    /** Sherman and Morrison's formula on the explicit inverse, which rounding can make indefinite. */
    @Benchmark
    public double ejmlInverse() {
        changeInverse(1);
        return changeInverse(-1);
    }

    private double changeInverse(double amount) {
        CommonOps_DDRM.mult(inverse, DMatrixRMaj.wrap(n, 1, a), direction);
        double spread = Vectors.dot(a, direction.data, n);
        VectorVectorMult_DDRM.rank1Update(-amount / (1 + amount * spread), inverse, direction, direction);
        return spread;
    }
}
