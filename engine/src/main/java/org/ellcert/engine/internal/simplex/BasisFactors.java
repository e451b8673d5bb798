package org.ellcert.engine.internal.simplex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ellcert.engine.internal.linear.Elimination;
import org.ellcert.engine.internal.linear.IntList;
import org.ellcert.engine.internal.linear.SparseLu;
import org.ellcert.engine.internal.linear.SparseMatrix;

/** A basis of the equations A y − s = 0 in doubles: a sparse LU factorisation, and the pivots since in product form. */
final class BasisFactors {
    private record Update(int position, double pivot, int[] at, double[] values) {}

    private final SparseMatrix columns;
    private final int[] members;
    private final List<Update> updates = new ArrayList<>();
    private SparseLu factors;
    private long updateNonzeros;

    /** Takes the equations by columns, one for each slab, and the slabs to start with. */
    BasisFactors(SparseMatrix columns, int[] members) {
        this.columns = columns;
        this.members = members;
        factors = eliminate();
    }

    int member(int position) {
        return members[position];
    }

    boolean isFresh() {
        return updates.isEmpty();
    }

    boolean isWorn() {
        return updates.size() >= Tolerances.MOST_UPDATES
                || updateNonzeros > 3 * factors.nonzeros() + 20L * members.length;
    }

    /** Factors afresh. Members that have become dependent give way to the rows that they leave uncovered. */
    void refactor() {
        updates.clear();
        updateNonzeros = 0;
        factors = eliminate();
    }

    private SparseLu eliminate() {
        int m = members.length;
        while (true) {
            SparseMatrix basis = new SparseMatrix(m, new int[m][], new double[m][]);
            for (int position = 0; position < m; position++) {
                basis.columns()[position] = columns.columns()[members[position]];
                basis.values()[position] = columns.values()[members[position]];
            }
            SparseLu lu = Elimination.of(basis);
            if (lu.rank() == m) {
                return lu;
            }
            int[] dependent = missing(lu.rows(), m);
            int[] uncovered = missing(lu.columns(), m);
            for (int k = 0; k < dependent.length; k++) {
                members[dependent[k]] = columns.height() - m + uncovered[k];
            }
        }
    }

    private static int[] missing(int[] present, int size) {
        boolean[] seen = new boolean[size];
        for (int k : present) {
            seen[k] = true;
        }
        IntList missing = new IntList();
        for (int k = 0; k < size; k++) {
            if (!seen[k]) {
                missing.add(k);
            }
        }
        return missing.toArray();
    }

    /** Returns B⁻¹ times a vector by rows, as a vector by positions. */
    double[] solve(double[] byRows) {
        double[] work = gather(byRows, factors.columns());
        factors.solveTransposed(work);
        double[] x = scatter(work, factors.rows());
        for (Update update : updates) {
            double value = x[update.position] / update.pivot;
            x[update.position] = value;
            for (int k = 0; value != 0 && k < update.at.length; k++) {
                x[update.at[k]] -= value * update.values[k];
            }
        }
        return x;
    }

    /** Returns B⁻ᵀ times a vector by positions, which it overwrites, as a vector by rows. */
    double[] solveTransposed(double[] x) {
        for (int u = updates.size() - 1; u >= 0; u--) {
            Update update = updates.get(u);
            double value = x[update.position];
            for (int k = 0; k < update.at.length; k++) {
                value -= update.values[k] * x[update.at[k]];
            }
            x[update.position] = value / update.pivot;
        }
        double[] work = gather(x, factors.rows());
        factors.solve(work);
        return scatter(work, factors.columns());
    }

    /** Puts a slab at a position, given B⁻¹ times its column. */
    void replace(int position, int member, double[] solved) {
        members[position] = member;
        int[] at = new int[solved.length];
        double[] values = new double[solved.length];
        int size = 0;
        for (int k = 0; k < solved.length; k++) {
            if (solved[k] != 0 && k != position) {
                at[size] = k;
                values[size++] = solved[k];
            }
        }
        updates.add(new Update(position, solved[position], Arrays.copyOf(at, size), Arrays.copyOf(values, size)));
        updateNonzeros += size;
    }

    private static double[] gather(double[] values, int[] order) {
        double[] gathered = new double[order.length];
        for (int k = 0; k < order.length; k++) {
            gathered[k] = values[order[k]];
        }
        return gathered;
    }

    private static double[] scatter(double[] values, int[] order) {
        double[] scattered = new double[order.length];
        for (int k = 0; k < order.length; k++) {
            scattered[order[k]] = values[k];
        }
        return scattered;
    }
}
