package org.ellcert.engine.internal.lp.ellipsoid;

import java.util.Arrays;
import org.ejml.EjmlParameters;
import org.ejml.data.DMatrixRBlock;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DSubmatrixD1;
import org.ejml.dense.block.MatrixOps_DDRB;
import org.ejml.dense.block.TriangularSolver_DDRB;
import org.ejml.dense.block.decomposition.qr.QRDecompositionHouseholder_DDRB;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.QRDecomposition;
import org.ellcert.engine.internal.algebra.floating.Vectors;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/**
 * Computes a triangular factor of ADAᵀ from √D Aᵀ by orthogonal transformations, and then a_jᵀ(ADAᵀ)⁻¹a_j for every
 * row. Forming ADAᵀ instead would square a condition number that thin slabs make very large.
 */
public class SeaRefactorisation extends SeaBenchmark {
    private static final int BLOCK = EjmlParameters.BLOCK_WIDTH;

    private double[][] weighted;
    private double[][] normals;
    private DMatrixRMaj weightedRows;
    private DMatrixRBlock weightedBlocks;
    private DMatrixRBlock normalBlocks;
    private Factor factor;
    private QRDecomposition<DMatrixRMaj> qr;
    private double[] work;

    @Setup
    public void prepare() {
        Ellipsoid ellipsoid = ellipsoid();
        weighted = weightedNormals(ellipsoid);
        normals = new double[ellipsoid.system().count()][];
        Arrays.setAll(normals, j -> normal(ellipsoid, j, 1));
        weightedRows = new DMatrixRMaj(weighted);
        weightedBlocks = MatrixOps_DDRB.convert(weightedRows, BLOCK);
        normalBlocks = MatrixOps_DDRB.convert(CommonOps_DDRM.transpose(new DMatrixRMaj(normals), null), BLOCK);
        factor = new Factor(n);
        qr = DecompositionFactory_DDRM.qr(weighted.length, n);
        work = new double[n];
    }

    @Benchmark
    public double ellcert() {
        factor.clear();
        for (double[] row : weighted) {
            System.arraycopy(row, 0, work, 0, n);
            factor.update(work);
        }
        double sum = 0;
        for (double[] normal : normals) {
            System.arraycopy(normal, 0, work, 0, n);
            sum += factor.forward(work);
        }
        return sum;
    }

    @Benchmark
    public double ejmlRows() {
        require(qr.decompose(weightedRows));
        DMatrixRMaj lower = qr.getR(null, true);
        CommonOps_DDRM.transpose(lower);
        double sum = 0;
        for (double[] normal : normals) {
            System.arraycopy(normal, 0, work, 0, n);
            TriangularSolver_DDRM.solveL(lower.data, work, n);
            sum += Vectors.dot(work, work, n);
        }
        return sum;
    }

    @Benchmark
    public double ejmlBlocks() {
        QRDecompositionHouseholder_DDRB blockQr = new QRDecompositionHouseholder_DDRB();
        require(blockQr.decompose(weightedBlocks.copy()));
        DMatrixRBlock solved = normalBlocks.copy();
        TriangularSolver_DDRB.lsolve(
                BLOCK, true, new DSubmatrixD1(blockQr.getR(null, true)), new DSubmatrixD1(solved), true);
        return Vectors.dot(solved.data, solved.data, solved.getNumElements());
    }
}
