package org.ellcert.bench;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;
import org.ellcert.engine.internal.algebra.floating.BlockTriangle;
import org.ellcert.engine.internal.algebra.floating.Elimination;
import org.ellcert.engine.internal.algebra.floating.Prime;
import org.ellcert.engine.internal.algebra.floating.SparseLu;
import org.ellcert.engine.internal.algebra.floating.SparseMatrix;
import org.ellcert.engine.internal.lp.program.Problem;
import org.ellcert.engine.internal.lp.simplex.Tableau;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * Factors the largest irreducible block of a model's optimal basis, as an exact solve must. Ours works in doubles and
 * modulo a prime at once, and EJML in doubles alone.
 */
public class CoreElimination extends NetlibBenchmark {
    @Param("25fv47")
    public String model;

    private final LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> solver =
            LinearSolverFactory_DSCC.lu(FillReducing.NONE);
    private SparseMatrix core;
    private long[][] residues;
    private DMatrixSparseCSC byLength;
    private DMatrixSparseCSC inPivotOrder;

    @Setup
    public void prepare() throws IOException {
        Problem problem = read(model);
        SparseMatrix basis =
                selectRows(Tableau.of(problem).columns(), optimalBasis(problem)).transpose();
        BlockTriangle.Block largest = BlockTriangle.of(basis.columns()).stream()
                .flatMap(List::stream)
                .max(Comparator.comparingInt(block -> block.rows().length))
                .orElseThrow();
        core = select(basis, largest.rows(), largest.columns());
        residues = residues(core);
        SparseLu factors = ellcert();
        // Our pivots are large within their rows and EJML's within their columns, so it gets the transpose.
        byLength = asColumns(shortestFirst(core));
        inPivotOrder = asColumns(select(core, factors.rows(), factors.columns()));
    }

    @Benchmark
    public SparseLu ellcert() {
        return Elimination.of(core, residues, Prime.FIRST);
    }

    @Benchmark
    public void ejml() {
        require(solver.setA(byLength));
    }

    /** EJML is given the order that our elimination has found, and is not charged for it. */
    @Benchmark
    public void ejmlInOurOrder() {
        require(solver.setA(inPivotOrder));
    }
}
