package org.ellcert.bench;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ellcert.engine.internal.exact.Problem;
import org.ellcert.engine.internal.linear.DenseNormalMatrix;
import org.ellcert.engine.internal.linear.NormalMatrix;
import org.ellcert.engine.internal.linear.SparseMatrix;
import org.ellcert.engine.shared.experiment.Families;
import org.ellcert.verify.Verdict;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Forming and factoring AHAᵀ at 500 × 2000, which is the cost of a dense Newton step, against EJML. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
@Warmup(iterations = 1, time = 2)
@Measurement(iterations = 3, time = 2)
public class DenseStep {
    private final SparseMatrix rows = new Problem(Families.generate(Verdict.FEASIBLE, 500, 2000, 1))
            .plain()
            .rows();
    private final NormalMatrix normal = new DenseNormalMatrix(rows);
    private final DMatrixRMaj dense = new DMatrixRMaj(rows.toDense());
    private final double[] diagonal = new Random(1).doubles(rows.width(), 1, 2).toArray();
    private final double[] weights = new Random(2).doubles(rows.height(), 1, 2).toArray();

    @Benchmark
    public NormalMatrix ellcert() {
        normal.factor(diagonal, weights);
        return normal;
    }

    /** Without the weights, which spares it a pass. */
    @Benchmark
    public boolean ejml() {
        DMatrixRMaj product = new DMatrixRMaj(rows.width(), rows.width());
        CommonOps_DDRM.multInner(dense, product);
        return DecompositionFactory_DDRM.chol(rows.width(), true).decompose(product);
    }
}
