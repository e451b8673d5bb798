package org.ellcert.bench;

import java.io.IOException;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;
import org.ellcert.engine.internal.algebra.floating.BasisFactors;
import org.ellcert.engine.internal.algebra.floating.PivotOrders;
import org.ellcert.engine.internal.algebra.floating.SparseMatrix;
import org.ellcert.engine.internal.algebra.floating.SparseVector;
import org.ellcert.engine.internal.algebra.floating.Vectors;
import org.ellcert.engine.internal.lp.program.Problem;
import org.ellcert.engine.internal.lp.simplex.Tableau;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Factors a model's optimal basis, and solves for 100 of the model's columns with those factors. */
public class SimplexBasis extends NetlibBenchmark {
    private static final int SOLVES = 100;

    @Param({"25fv47", "80bau3b"})
    public String model;

    private SparseMatrix columns;
    private BasisFactors factors;
    private SparseVector column;
    private DMatrixSparseCSC byLength;
    private DMatrixSparseCSC inPivotOrder;
    private LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> solver;
    private DMatrixRMaj rightSide;
    private DMatrixRMaj solution;
    private int stride;

    @Setup
    public void prepare() throws IOException {
        Problem problem = read(model);
        int[] members = optimalBasis(problem);
        columns = Tableau.of(problem).columns();
        stride = problem.variableCount() / SOLVES;
        factors = new BasisFactors(columns, members);
        column = new SparseVector(members.length);
        SparseMatrix basis = selectRows(columns, members);
        byLength = asColumns(shortestFirst(basis));
        inPivotOrder = asColumns(selectRows(basis, PivotOrders.of(factors)));
        solver = LinearSolverFactory_DSCC.lu(FillReducing.NONE);
        require(solver.setA(inPivotOrder));
        rightSide = new DMatrixRMaj(members.length, 1);
        solution = new DMatrixRMaj(members.length, 1);
    }

    @Benchmark
    public BasisFactors ellcertFactor() {
        factors.refactor();
        return factors;
    }

    @Benchmark
    public void ejmlFactor() {
        require(solver.setA(byLength));
    }

    /** EJML is given the order that our factorisation has found, and is not charged for it. */
    @Benchmark
    public void ejmlFactorInOurOrder() {
        require(solver.setA(inPivotOrder));
    }

    @Benchmark
    public double ellcertSolves() {
        for (int k = 0; k < SOLVES; k++) {
            column.clear();
            column.addRow(columns, k * stride, 1);
            factors.solve(column);
        }
        return column.squaredNorm();
    }

    @Benchmark
    public double ejmlSolves() {
        for (int k = 0; k < SOLVES; k++) {
            rightSide.zero();
            columns.addRow(k * stride, 1, rightSide.data);
            solver.solve(rightSide, solution);
        }
        return Vectors.dot(solution.data, solution.data, solution.data.length);
    }
}
