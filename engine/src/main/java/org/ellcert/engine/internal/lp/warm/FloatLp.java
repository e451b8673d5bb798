package org.ellcert.engine.internal.lp.warm;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ellcert.engine.internal.algebra.floating.SparseMatrix;
import org.ellcert.engine.internal.algebra.floating.Vectors;
import org.ellcert.engine.internal.lp.search.Candidate;
import org.ellcert.engine.internal.lp.search.Scaling;
import org.ellcert.engine.internal.lp.search.Slabs;
import org.ellcert.engine.internal.lp.simplex.Simplex;
import org.ellcert.engine.internal.lp.simplex.Tableau;
import org.ellcert.engine.internal.lp.simplex.Task;
import org.ellcert.engine.internal.lp.simplex.WarmSimplex;

/**
 * The half of a {@link WarmLp} that is in doubles. It owns the scaling, the basis and its factors, and speaks in the
 * program's own units. The tree uses it alone, since it proves its bounds in doubles.
 */
public final class FloatLp {
    private final int n;
    private final double[] costs;
    private final Runnable onPivot;

    /** The scale factor of each slab: its scaled activity is its own times this. */
    private double[] units;

    private SparseMatrix scaledRows;
    private double costUnit;
    private boolean costsChanged;
    private WarmSimplex simplex;

    /** Starts from the slack basis. */
    public FloatLp(Slabs plain, double[] costs, Runnable onPivot) {
        n = plain.variableCount();
        this.costs = costs.clone();
        this.onPivot = onPivot;
        Scaling scaling = Scaling.of(plain);
        Slabs scaled = scaling.apply(plain);
        units = Arrays.stream(scaling.exponents())
                .mapToDouble(exponent -> Math.scalb(1.0, exponent))
                .toArray();
        scaledRows = scaled.rows();
        costUnit = typicalCostUnit();
        double[] scaledCosts = new double[n];
        Arrays.setAll(scaledCosts, this::scaledCost);
        simplex = new WarmSimplex(Tableau.ofColumns(scaledRows.transpose()), Task.cold(scaled, scaledCosts), onPivot);
    }

    /** Makes a copy for another thread, with the same basis. Its work and its pivots are counted from zero. */
    public FloatLp(FloatLp other, Runnable onPivot) {
        n = other.n;
        costs = other.costs.clone();
        this.onPivot = onPivot;
        units = other.units;
        scaledRows = other.scaledRows;
        costUnit = other.costUnit;
        costsChanged = other.costsChanged;
        simplex = other.simplex.copy(onPivot);
    }

    /** Returns the power of two that brings the typical scaled cost to 1. */
    private double typicalCostUnit() {
        return Math.scalb(1.0, (int) -IntStream.range(0, n)
                .filter(j -> costs[j] != 0)
                .map(j -> Math.getExponent(costs[j] / units[j]))
                .average()
                .orElse(0));
    }

    /** Returns the simplex method, which works in scaled units. A change of rows replaces it. */
    public WarmSimplex simplex() {
        return simplex;
    }

    public double unit(int slab) {
        return units[slab];
    }

    /** Returns the factor between a value of the objective and its scaled value. */
    public double costUnit() {
        return costUnit;
    }

    public double scaledCost(int j) {
        return costUnit * costs[j] / units[j];
    }

    public double value(int slab) {
        return simplex.value(slab) / units[slab];
    }

    public double reducedCost(int slab) {
        return simplex.reducedCost(slab) * units[slab] / costUnit;
    }

    public void setSides(int slab, double lower, double upper) {
        simplex.setBounds(slab, lower * units[slab], upper * units[slab]);
    }

    public void setCost(int j, double cost) {
        costs[j] = cost;
        costsChanged = true;
    }

    /** Adds rows, as basic slabs. Each is scaled so that its largest entry is near 1. */
    public void addRows(SparseMatrix rows, double[] lower, double[] upper) {
        int m = scaledRows.height();
        int count = rows.height();
        int[][] at = Arrays.copyOf(scaledRows.columns(), m + count);
        double[][] values = Arrays.copyOf(scaledRows.values(), m + count);
        units = Arrays.copyOf(units, n + m + count);
        for (int r = 0; r < count; r++) {
            int[] variables = rows.columns()[r];
            double[] row = rows.values()[r].clone();
            Arrays.setAll(row, e -> row[e] / units[variables[e]]);
            double unit = row.length == 0 ? 1 : Math.scalb(1.0, -Math.getExponent(Vectors.largest(row)));
            Arrays.setAll(row, e -> row[e] * unit);
            at[m + r] = variables;
            values[m + r] = row;
            units[n + m + r] = unit;
        }
        reshape(new SparseMatrix(n, at, values), IntStream.range(0, n + m).toArray());
        for (int r = 0; r < count; r++) {
            setSides(n + m + r, lower[r], upper[r]);
        }
    }

    /** Removes the rows with these numbers. The others keep their order. */
    public void removeRows(IntPredicate rows) {
        IntPredicate removed = k -> k >= n && rows.test(k - n);
        simplex.makeBasic(removed);
        int[] kept = IntStream.range(0, units.length).filter(removed.negate()).toArray();
        units = Arrays.stream(kept).mapToDouble(k -> units[k]).toArray();
        int[][] at = new int[kept.length - n][];
        double[][] values = new double[at.length][];
        for (int i = 0; i < at.length; i++) {
            at[i] = scaledRows.columns()[kept[n + i] - n];
            values[i] = scaledRows.values()[kept[n + i] - n];
        }
        reshape(new SparseMatrix(n, at, values), kept);
    }

    private void reshape(SparseMatrix rows, int[] kept) {
        scaledRows = rows;
        simplex = simplex.over(Tableau.ofColumns(rows.transpose()), kept, onPivot);
    }

    /** Pivots after any changes, until it has a final status or has done that much more work. */
    public Simplex.Status solve(long mostWork) {
        if (costsChanged) {
            costUnit = typicalCostUnit();
            for (int j = 0; j < n; j++) {
                simplex.setCost(j, scaledCost(j));
            }
            costsChanged = false;
        }
        return simplex.solveAnyway(mostWork);
    }

    /** Returns where the last {@link #solve} ended with that status. */
    Candidate candidate(Simplex.Status status) {
        Candidate scaled = simplex.candidate(status);
        double[] point = scaled.point();
        double[] multipliers = scaled.multipliers();
        Arrays.setAll(point, j -> point[j] / units[j]);
        Arrays.setAll(multipliers, k -> multipliers[k] * units[k] / costUnit);
        return scaled;
    }
}
