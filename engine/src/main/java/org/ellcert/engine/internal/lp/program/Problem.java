package org.ellcert.engine.internal.lp.program;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.ellcert.engine.internal.algebra.exact.Arithmetic;
import org.ellcert.engine.internal.algebra.exact.ExactMatrix;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.engine.internal.lp.search.Scaling;
import org.ellcert.engine.internal.lp.search.Slabs;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.Checkpoint;
import org.jspecify.annotations.Nullable;

/**
 * An exact program with its unscaled and scaled approximations in doubles, all numbered as in {@link Slabs}. It is not
 * thread-safe.
 */
public final class Problem {
    private final Program program;
    private final Slabs plain;
    private final Scaling scaling;
    private final Slabs scaled;
    private final ExactMatrix rows;
    private final double[] costs;
    private final int costExponent;
    private @Nullable ExactMatrix columns;

    public Problem(Model model) {
        this(Program.of(model));
    }

    public Problem(Program program) {
        this(program, program.image(), null);
    }

    private Problem(Program program, Slabs plain, @Nullable Problem sameRows) {
        this.program = program;
        this.plain = plain;
        int n = program.variableCount();
        scaling = sameRows == null ? Scaling.of(plain) : sameRows.scaling;
        int[] exponents = scaling.exponents();
        if (sameRows == null) {
            scaled = scaling.apply(plain);
            rows = new ExactMatrix(
                    scaled.rows(),
                    program.entries(),
                    Arrays.copyOfRange(exponents, n, program.size()),
                    Arrays.copyOf(exponents, n));
        } else {
            scaled = new Slabs(sameRows.scaled.rows(), new double[plain.size()], new double[plain.size()]);
            Arrays.setAll(scaled.lower(), k -> Math.scalb(plain.lower()[k], exponents[k]));
            Arrays.setAll(scaled.upper(), k -> Math.scalb(plain.upper()[k], exponents[k]));
            rows = sameRows.rows;
            columns = sameRows.columns();
        }
        costs = new double[n];
        long sum = 0;
        int count = 0;
        for (int j = 0; j < n; j++) {
            costs[j] = Math.scalb(Program.image(program.costs()[j]), -exponents[j]);
            sum += costs[j] == 0 ? 0 : Math.getExponent(costs[j]);
            count += costs[j] == 0 ? 0 : 1;
        }
        costExponent = (int) (-sum / Math.max(1, count));
        for (int j = 0; j < n; j++) {
            costs[j] = Math.scalb(costs[j], costExponent);
        }
    }

    /** Returns the problem of a program with the same rows, which shares their matrices and the scaling. */
    public Problem withSidesAndCostsOf(Program other) {
        double[] lower = Arrays.stream(other.intervals())
                .mapToDouble(Program::lowerImage)
                .toArray();
        double[] upper = Arrays.stream(other.intervals())
                .mapToDouble(Program::upperImage)
                .toArray();
        return new Problem(other, new Slabs(plain.rows(), lower, upper), this);
    }

    public Program program() {
        return program;
    }

    /** Returns the doubles in the program's own units. */
    public Slabs plain() {
        return plain;
    }

    public Scaling scaling() {
        return scaling;
    }

    public Slabs scaled() {
        return scaled;
    }

    /** Returns the costs of the scaled variables, times 2^{@link #costExponent}, which brings the typical one to 1. */
    public double[] costs() {
        return costs;
    }

    public int costExponent() {
        return costExponent;
    }

    public ExactMatrix rows() {
        return rows;
    }

    public ExactMatrix columns() {
        if (columns == null) {
            columns = rows.transpose();
        }
        return columns;
    }

    public int variableCount() {
        return plain.variableCount();
    }

    public int rowCount() {
        return plain.rowCount();
    }

    public int size() {
        return plain.size();
    }

    public int exponent(int k) {
        return scaling.exponents()[k];
    }

    public Interval interval(int k) {
        return program.intervals()[k];
    }

    /** Returns the finite side of slab k that is nearer to a scaled activity. The slab must have one. */
    public Rational nearerSide(int k, double activity) {
        Interval interval = interval(k);
        boolean lower = interval.upper() == null
                || (interval.lower() != null && activity - scaled.lower()[k] < scaled.upper()[k] - activity);
        return requireNonNull(lower ? interval.lower() : interval.upper());
    }

    /** Returns the value of slab k that is nearest to the given one. */
    public Rational clamped(int k, Rational value) {
        return program.clamped(k, value);
    }

    /**
     * Extends the rows' signed multipliers to all slabs. The bounds get the multipliers that make the weighted sum of
     * all normals equal to −targetCosts.
     *
     * @param cancelled the variables whose bounds are known to get zero, so that their sums need not be computed
     */
    public Rational[] withBounds(Rational[] ofRows, Rational[] targetCosts, IntPredicate cancelled) {
        int n = variableCount();
        Rational[] multipliers = Fractions.zeros(size());
        System.arraycopy(ofRows, 0, multipliers, n, ofRows.length);
        for (int j = 0; j < n; j++) {
            Checkpoint.poll();
            if (!cancelled.test(j)) {
                multipliers[j] =
                        Arithmetic.sum(columns().dot(j, ofRows), targetCosts[j]).negate();
            }
        }
        return multipliers;
    }

    /** Returns a proof of infeasibility from the rows' multipliers. */
    public Witness.Farkas farkas(Rational[] ofRows, IntPredicate cancelled) {
        return new Witness.Farkas(withBounds(Fractions.cleared(ofRows), Fractions.zeros(variableCount()), cancelled));
    }
}
