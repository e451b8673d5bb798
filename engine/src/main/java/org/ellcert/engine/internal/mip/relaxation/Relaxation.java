package org.ellcert.engine.internal.mip.relaxation;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ellcert.engine.internal.algebra.floating.SparseMatrix;
import org.ellcert.engine.internal.algebra.floating.SparseVector;
import org.ellcert.engine.internal.lp.search.Scaling;
import org.ellcert.engine.internal.lp.search.Slabs;
import org.ellcert.engine.internal.lp.simplex.Place;
import org.ellcert.engine.internal.lp.simplex.Simplex;
import org.ellcert.engine.internal.lp.simplex.Tableau;
import org.ellcert.engine.internal.lp.simplex.Task;
import org.ellcert.engine.internal.lp.simplex.WarmSimplex;
import org.ellcert.engine.internal.mip.proof.Facts;
import org.ellcert.engine.internal.mip.proof.Nogood;
import org.ellcert.engine.internal.mip.proof.ProvedRow;
import org.ellcert.engine.internal.mip.proof.SafeSum;
import org.jspecify.annotations.Nullable;

/**
 * The LP relaxation of a node, solved in doubles. It reports values in the model's units, and turns dual solutions and
 * Farkas rays into nogoods.
 */
public final class Relaxation {
    /** A row's multiplier below this share of the largest is noise. */
    private static final double NOISE = 1e-13;

    /**
     * The residual coefficients, in scaled units, that a Farkas sum may leave on a basic variable with only one bound.
     * A residual of the right sign keeps rounding from calling on the missing bound. They are tried in this order.
     */
    private static final double[] LEFT_OVERS = {0, 1e-9, 1e-7, 1e-5};

    /** A perturbation that was too small is multiplied by this, up to the limit below. */
    private static final double GROWTH = 10;

    private static final double MOST_PERTURBATION = 1e-5;

    /** A variable whose bounds are further apart than this, in scaled units, is treated as having only the nearer one. */
    private static final double WIDE = 1e3;

    /** The simplex method stops this many relative perturbations beyond the cutoff, since it sees perturbed costs. */
    private static final double CUTOFF_MARGIN = 100;

    /** This share of a proof's surplus may be spent on dropping literals, which makes its nogood more general. */
    private static final double SPENT_SURPLUS = 0.99;

    private static final int[] NO_VARIABLES = {};

    public final Facts facts;
    public final List<ProvedRow> rows;

    /** The present bounds of the variables, by {@linkplain org.ellcert.engine.internal.mip.proof.Literals slot}. */
    public final double[] limits;

    private final Costs costs;
    private final int n;

    /** The scale factor of each slab: its scaled activity is its activity in the model times this. */
    private final double[] units;

    private final double costUnit;
    private final WarmSimplex simplex;
    private final SafeSum sum;

    /** For each variable, the bound that should absorb its residual coefficient: +1 for the lower, −1 for the upper, and 0 for either. */
    private final int[] leaning;

    /** How far each variable's scaled cost has been moved. */
    private final double[] perturbations;

    private long ownWork;
    private long coldPivots;

    /** Starts from the given basis. If that is null, it solves the relaxation from the slack basis. */
    public Relaxation(Facts facts, List<ProvedRow> rows, Costs costs, Place @Nullable [] start) {
        this.facts = facts;
        this.rows = List.copyOf(rows);
        this.costs = costs;
        n = facts.variableCount();
        limits = facts.limits.clone();
        Slabs plain = slabs();
        Scaling scaling = Scaling.of(plain);
        Slabs scaled = scaling.apply(plain);
        units = Arrays.stream(scaling.exponents())
                .mapToDouble(exponent -> Math.scalb(1.0, exponent))
                .toArray();
        double exponents = IntStream.range(0, costs.variables().length)
                .map(k -> Math.getExponent(costs.values()[k] / units[costs.variables()[k]]))
                .average()
                .orElse(0);
        costUnit = Math.scalb(1.0, (int) -exponents);
        leaning = IntStream.range(0, n)
                .map(j -> leaning(scaled.lower()[j], scaled.upper()[j]))
                .toArray();
        perturbations = new double[n];
        Tableau tableau = Tableau.ofColumns(scaled.rows().transpose());
        Task task = Task.cold(scaled, perturbedCosts());
        if (start == null) {
            Simplex cold = new Simplex(tableau, task, () -> {});
            cold.run(Long.MAX_VALUE);
            ownWork = cold.work();
            coldPivots = cold.pivots();
        } else {
            System.arraycopy(start, 0, task.places(), 0, start.length);
        }
        simplex = new WarmSimplex(tableau, task);
        simplex.restore(simplex.basis(false));
        sum = new SafeSum(facts);
        ownWork += 30 * plain.rows().nonzeros();
    }

    private Slabs slabs() {
        int size = n + rows.size();
        Slabs slabs = new Slabs(
                new SparseMatrix(
                        n,
                        rows.stream()
                                .map(row -> Arrays.copyOf(row.variables(), row.significant()))
                                .toArray(int[][]::new),
                        rows.stream()
                                .map(row -> Arrays.copyOf(row.values(), row.significant()))
                                .toArray(double[][]::new)),
                new double[size],
                new double[size]);
        for (int k = 0; k < size; k++) {
            slabs.lower()[k] = k < n ? limits[2 * k] : rows.get(k - n).lower();
            slabs.upper()[k] = k < n ? limits[2 * k + 1] : rows.get(k - n).upper();
        }
        return slabs;
    }

    private static int leaning(double lower, double upper) {
        return upper - lower <= WIDE || Math.abs(lower) == Math.abs(upper)
                ? 0
                : Math.abs(lower) < Math.abs(upper) ? 1 : -1;
    }

    /**
     * Perturbs the costs to prevent stalling. If they are the objective, a variable with one bound is made cheaper away
     * from that bound. Its true reduced cost then has the sign that the bound can absorb, despite rounding errors.
     */
    private double[] perturbedCosts() {
        double[] scaled = new double[n];
        for (int k = 0; k < costs.variables().length; k++) {
            scaled[costs.variables()[k]] = costUnit * costs.values()[k] / units[costs.variables()[k]];
        }
        SplittableRandom random = new SplittableRandom(1);
        for (int j = 0; j < n; j++) {
            boolean free = limits[2 * j] == Double.NEGATIVE_INFINITY && limits[2 * j + 1] == Double.POSITIVE_INFINITY;
            double direction = free ? 0 : leaning[j] == 0 ? 1 : costs.proves() ? -leaning[j] : leaning[j];
            perturbations[j] = direction * costs.perturbation() * (1 + Math.abs(scaled[j])) * (1 + random.nextDouble());
            scaled[j] += perturbations[j];
        }
        return scaled;
    }

    public long work() {
        return ownWork + simplex.work() + sum.work;
    }

    public long pivots() {
        return coldPivots + simplex.pivots();
    }

    public Place[] places() {
        return simplex.places().clone();
    }

    public boolean isBasic(int slab) {
        return simplex.places()[slab] == Place.BASIC;
    }

    public WarmSimplex.Basis basis(boolean withWeights) {
        return simplex.basis(withWeights);
    }

    public void restore(WarmSimplex.Basis basis) {
        simplex.restore(basis);
    }

    public void setBounds(int j, double lower, double upper) {
        if (limits[2 * j] != lower || limits[2 * j + 1] != upper) {
            limits[2 * j] = lower;
            limits[2 * j + 1] = upper;
            simplex.setBounds(j, lower * units[j], upper * units[j]);
        }
    }

    /** See {@link WarmSimplex#solve}. */
    public Simplex.Status solve(double cutoff, long mostPivots, boolean confirm) {
        return simplex.solve(
                costUnit * (cutoff + CUTOFF_MARGIN * costs.perturbation() * Math.abs(cutoff)), mostPivots, confirm);
    }

    /** Returns a variable's value, clamped to its bounds, which it may exceed within the feasibility tolerance. */
    public double value(int j) {
        return Math.max(limits[2 * j], Math.min(limits[2 * j + 1], simplex.value(j) / units[j]));
    }

    public double[] point() {
        double[] point = new double[n];
        Arrays.setAll(point, this::value);
        return point;
    }

    /** Returns the present basis's cost. */
    public double cost() {
        double cost = 0;
        for (int k = 0; k < costs.variables().length; k++) {
            cost += costs.values()[k] * simplex.value(costs.variables()[k]) / units[costs.variables()[k]];
        }
        ownWork += 2L * costs.variables().length;
        return cost;
    }

    private double reducedCost(int slab) {
        return simplex.reducedCost(slab) * units[slab] / costUnit;
    }

    /** Returns the slabs of the basis, by position. */
    public int[] members() {
        return simplex.members();
    }

    /** Computes the row multipliers that give the tableau row at a basis position, scaled so that its basic variable has the coefficient 1. */
    public void tableauWeights(int position, SparseVector weights) {
        SparseVector scaled = simplex.inverseRow(position);
        double noise = noise(scaled);
        weights.clear();
        for (int t = 0; t < scaled.count; t++) {
            int i = scaled.indices[t];
            if (Math.abs(scaled.values[i]) > noise) {
                weights.add(i, scaled.values[i] * units[n + i] / units[members()[position]]);
            }
        }
    }

    private static double noise(SparseVector scaled) {
        double largest = 0;
        for (int t = 0; t < scaled.count; t++) {
            largest = Math.max(largest, Math.abs(scaled.values[scaled.indices[t]]));
        }
        return NOISE * largest;
    }

    /**
     * Returns the bound that the present dual values prove, or null if they prove none. If it passes the cutoff,
     * literals are dropped as long as it still reaches the cutoff.
     */
    public @Nullable Nogood bound(double cutoff) {
        sum.start(costs.variables(), costs.values(), -1);
        for (int i = 0; i < rows.size(); i++) {
            if (!isBasic(n + i) && Math.abs(simplex.reducedCost(n + i)) > NOISE) {
                sum.add(rows.get(i), -reducedCost(n + i));
            }
        }
        double bound = -sum.complete(limits);
        if (bound > cutoff) {
            bound = Math.max(cutoff, Math.nextDown(bound - sum.dropLiterals(SPENT_SURPLUS * (bound - cutoff))));
        }
        return Double.isFinite(bound) ? sum.nogood(limits, bound) : null;
    }

    /**
     * After {@link #bound} has failed, increases the perturbation of the variables whose missing bounds caused that.
     * Returns whether any cost has changed, so that solving again may help.
     */
    public boolean perturbFurther() {
        int[] movable = sum.unbounded()
                .filter(j -> perturbations[j] != 0 && Math.abs(perturbations[j]) < MOST_PERTURBATION)
                .toArray();
        for (int j : movable) {
            simplex.addToCost(j, (GROWTH - 1) * perturbations[j]);
            perturbations[j] *= GROWTH;
        }
        return movable.length > 0;
    }

    /** After a run that showed infeasibility, returns the proof of that, or null if doubles cannot give one. */
    public @Nullable Nogood infeasibility() {
        for (double leftOver : LEFT_OVERS) {
            SparseVector ray = simplex.ray(k -> k < n ? leftOver * leaning[k] : 0);
            double noise = noise(ray);
            double largest = 0;
            for (int t = 0; t < ray.count; t++) {
                largest = Math.max(largest, Math.abs(ray.values[ray.indices[t]] * units[n + ray.indices[t]]));
            }
            sum.start(NO_VARIABLES, costs.values(), 0);
            for (int t = 0; t < ray.count; t++) {
                int i = ray.indices[t];
                if (Math.abs(ray.values[i]) > noise) {
                    sum.add(rows.get(i), ray.values[i] * units[n + i] / largest);
                }
            }
            double side = sum.complete(limits);
            if (side < 0) {
                sum.dropLiterals(-SPENT_SURPLUS * side);
                return sum.nogood(limits, Double.POSITIVE_INFINITY);
            }
        }
        return null;
    }
}
