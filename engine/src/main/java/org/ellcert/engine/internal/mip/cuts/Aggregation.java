package org.ellcert.engine.internal.mip.cuts;

import java.util.List;
import org.ellcert.engine.internal.algebra.floating.SparseVector;
import org.ellcert.engine.internal.algebra.floating.Vectors;
import org.ellcert.engine.internal.mip.proof.Facts;
import org.ellcert.engine.internal.mip.proof.ProvedRow;
import org.ellcert.engine.internal.mip.relaxation.Relaxation;

/**
 * A weighted sum of rows as an equation Σ αₖ tₖ = β, where tₖ ≥ 0 is the distance of slab k, a variable or a row, from
 * one of its sides. Mixed-integer rounding turns any multiple of it into a cut.
 */
final class Aggregation {
    /** The fraction of the right-hand side must be this far from 0 and 1, or the cut is numerically poor. */
    private static final double AWAY = 0.01;

    /** A coefficient below this share of the largest is taken to have cancelled. */
    private static final double CANCELLED = 1e-12;

    /** A coefficient this close below a whole number is rounded up to it. */
    private static final double NEARLY_WHOLE = 1e-10;

    /** A larger right-hand side has too few correct digits in its fractional part. */
    private static final double MOST_SIDE = 1e9;

    /** This is added to a cut's squared norm, so that the efficacy of an empty cut is finite. */
    private static final double LEAST_SQUARED_NORM = 1e-12;

    /** A cut must be violated by more than this. */
    private static final double LEAST_VIOLATION = 1e-6;

    final Facts facts;
    final List<ProvedRow> rows;
    final double[] point;
    final double[] activities;
    final SparseVector weights;

    /** The sum's coefficients of the variables. */
    final SparseVector sum;

    // The terms of the equation.
    int size;
    final int[] slabs;
    final double[] alphas;
    final double[] distances;

    /** +1 where t is measured from the lower side, and −1 from the upper. */
    final int[] directions;

    /** Whether t is whole at every solution; and whether it is zero, since the slab is an equation. */
    final boolean[] whole;

    final boolean[] fixed;

    double beta;
    long work;

    private final double[] squaredNorms;

    Aggregation(Relaxation relaxation) {
        facts = relaxation.facts;
        rows = relaxation.rows;
        point = relaxation.point();
        activities = rows.stream().mapToDouble(row -> row.activity(point)).toArray();
        squaredNorms = rows.stream()
                .mapToDouble(row -> Vectors.dot(row.values(), row.values(), row.size()))
                .toArray();
        weights = new SparseVector(rows.size());
        sum = new SparseVector(point.length);
        slabs = new int[point.length + rows.size()];
        alphas = new double[slabs.length];
        distances = new double[slabs.length];
        directions = new int[slabs.length];
        whole = new boolean[slabs.length];
        fixed = new boolean[slabs.length];
    }

    void clear() {
        weights.clear();
        sum.clear();
    }

    void add(int i, double weight) {
        weights.add(i, weight);
        add(sum, i + point.length, weight);
    }

    /** Adds a multiple of a slab's terms to a vector over the variables. */
    void add(SparseVector target, int slab, double factor) {
        if (slab < point.length) {
            target.add(slab, factor);
            return;
        }
        ProvedRow row = rows.get(slab - point.length);
        for (int k = 0; k < row.size(); k++) {
            target.add(row.variables()[k], factor * row.values()[k]);
        }
        work += row.size();
    }

    /** Returns the lower side of a slab for a positive direction, and else the upper side. */
    double side(int slab, int direction) {
        return slab < point.length
                ? facts.limits[2 * slab + (direction > 0 ? 0 : 1)]
                : rows.get(slab - point.length).side(-direction);
    }

    /** Returns how far the point is from the nearer side of a slab. */
    double room(int slab) {
        double value = slab < point.length ? point[slab] : activities[slab - point.length];
        return Math.max(0, Math.min(value - side(slab, 1), side(slab, -1) - value));
    }

    /** Builds the equation's terms, measuring each slab from its nearer side. Returns false if a slab has no side. */
    boolean measure() {
        size = 0;
        beta = 0;
        double largest = 0;
        for (int t = 0; t < sum.count; t++) {
            largest = Math.max(largest, Math.abs(sum.values[sum.indices[t]]));
        }
        for (int t = 0; t < sum.count; t++) {
            int j = sum.indices[t];
            if (Math.abs(sum.values[j]) > CANCELLED * largest) {
                addTerm(j, sum.values[j], point[j], facts.integer[j]);
            }
        }
        for (int t = 0; t < weights.count; t++) {
            int i = weights.indices[t];
            addTerm(
                    point.length + i,
                    -weights.values[i],
                    activities[i],
                    rows.get(i).whole());
        }
        work += 4L * size;
        return Double.isFinite(beta);
    }

    private void addTerm(int slab, double coefficient, double value, boolean isWhole) {
        int direction = value - side(slab, 1) <= side(slab, -1) - value ? 1 : -1;
        slabs[size] = slab;
        directions[size] = direction;
        alphas[size] = direction * coefficient;
        distances[size] = room(slab);
        fixed[size] = side(slab, 1) == side(slab, -1);
        whole[size++] = isWhole;
        beta -= coefficient * side(slab, direction);
    }

    /** Complements term k, so that it is measured from its other side. Returns false if it has no other side. */
    boolean flip(int k) {
        double range = side(slabs[k], -1) - side(slabs[k], 1);
        if (Double.isFinite(range)) {
            beta -= alphas[k] * range;
            alphas[k] = -alphas[k];
            directions[k] = -directions[k];
            distances[k] = range - distances[k];
        }
        return Double.isFinite(range);
    }

    /** Returns the fractional part of factor × β. */
    double fraction(double factor) {
        return factor * beta - Math.floor(factor * beta);
    }

    /** Returns term k's coefficient in the cut Σ gₖ tₖ ≤ ⌊factor × β⌋. */
    double rounded(int k, double factor, double fraction) {
        double alpha = factor * alphas[k];
        if (fixed[k] || !whole[k]) {
            return fixed[k] ? 0 : Math.min(0, alpha) / (1 - fraction);
        }
        double floor = Math.floor(alpha + NEARLY_WHOLE);
        return floor + Math.max(0, alpha - floor - fraction) / (1 - fraction);
    }

    /** Estimates the cut's efficacy, which is its violation divided by its norm. Returns 0 for a useless cut. */
    double efficacy(double factor) {
        double fraction = fraction(factor);
        if (!(fraction > AWAY && fraction < 1 - AWAY) || Math.abs(factor * beta) > MOST_SIDE) {
            return 0;
        }
        double violation = -Math.floor(factor * beta);
        double squaredNorm = LEAST_SQUARED_NORM;
        for (int k = 0; k < size; k++) {
            double coefficient = rounded(k, factor, fraction);
            violation += coefficient * distances[k];
            squaredNorm +=
                    coefficient * coefficient * (slabs[k] < point.length ? 1 : squaredNorms[slabs[k] - point.length]);
        }
        work += 4L * size;
        return violation > LEAST_VIOLATION ? violation / Math.sqrt(squaredNorm) : 0;
    }
}
