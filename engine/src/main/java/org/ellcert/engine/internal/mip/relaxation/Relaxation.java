package org.ellcert.engine.internal.mip.relaxation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ellcert.engine.internal.algebra.floating.SparseMatrix;
import org.ellcert.engine.internal.algebra.floating.SparseVector;
import org.ellcert.engine.internal.lp.program.Program;
import org.ellcert.engine.internal.lp.search.Slabs;
import org.ellcert.engine.internal.lp.simplex.Place;
import org.ellcert.engine.internal.lp.simplex.Simplex;
import org.ellcert.engine.internal.lp.simplex.WarmSimplex;
import org.ellcert.engine.internal.lp.solver.Ledger;
import org.ellcert.engine.internal.lp.warm.FirstBasis;
import org.ellcert.engine.internal.lp.warm.FloatLp;
import org.ellcert.engine.internal.mip.proof.Facts;
import org.ellcert.engine.internal.mip.proof.Nogood;
import org.ellcert.engine.internal.mip.proof.ProvedRow;
import org.ellcert.engine.internal.mip.proof.SafeSum;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.NumberReading;
import org.ellcert.verify.model.Rational;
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

    /** The facts' own rows, and then the cuts. */
    public List<ProvedRow> rows;

    /** The present bounds of the variables, by {@linkplain org.ellcert.engine.internal.mip.proof.Literals slot}. */
    public final double[] limits;

    private final Costs costs;
    private final int n;

    private final FloatLp lp;
    private final SafeSum sum;

    /** For each variable, the bound that should absorb its residual coefficient: +1 for the lower, −1 for the upper, and 0 for either. */
    private final int[] leaning;

    /** How far each variable's scaled cost has been moved. */
    private final double[] perturbations;

    private long ownWork;

    /** Makes the relaxation of the facts' own rows, at the slack basis. */
    public Relaxation(Facts facts, Costs costs) {
        this.facts = facts;
        this.costs = costs;
        rows = List.copyOf(facts.rows);
        n = facts.variableCount();
        limits = facts.limits.clone();
        double[] dense = new double[n];
        for (int k = 0; k < costs.variables().length; k++) {
            dense[costs.variables()[k]] = costs.values()[k];
        }
        Slabs plain = new Slabs(matrix(rows), new double[n + rows.size()], new double[n + rows.size()]);
        Arrays.setAll(
                plain.lower(), k -> k < n ? limits[2 * k] : rows.get(k - n).lower());
        Arrays.setAll(
                plain.upper(), k -> k < n ? limits[2 * k + 1] : rows.get(k - n).upper());
        lp = new FloatLp(plain, dense, () -> {});
        leaning = IntStream.range(0, n)
                .map(j -> leaning(limits[2 * j] * lp.unit(j), limits[2 * j + 1] * lp.unit(j)))
                .toArray();
        perturbations = new double[n];
        perturbCosts();
        sum = new SafeSum(facts);
        ownWork = 30 * plain.rows().nonzeros();
    }

    /** Makes a copy with the same basis, whose work and pivots are counted from zero. */
    public Relaxation(Relaxation other) {
        facts = other.facts;
        costs = other.costs;
        rows = other.rows;
        n = other.n;
        limits = other.limits.clone();
        lp = new FloatLp(other.lp, () -> {});
        leaning = other.leaning;
        perturbations = other.perturbations.clone();
        sum = new SafeSum(facts);
    }

    private SparseMatrix matrix(List<ProvedRow> of) {
        return new SparseMatrix(
                n,
                of.stream()
                        .map(row -> Arrays.copyOf(row.variables(), row.significant()))
                        .toArray(int[][]::new),
                of.stream()
                        .map(row -> Arrays.copyOf(row.values(), row.significant()))
                        .toArray(double[][]::new));
    }

    /**
     * Solves for the first time: by pivots if they end at once, and otherwise through presolve and the best method.
     * Returns false if that found no optimum, and {@link #solve} may then take long.
     */
    public boolean start(Ledger ledger) {
        Simplex.Status status = lp.solve(FirstBasis.INSTANT);
        if (status == Simplex.Status.STOPPED) {
            Rational[] perturbed = new Rational[n];
            Arrays.setAll(
                    perturbed,
                    j -> Rational.from(
                            (lp.scaledCost(j) + perturbations[j]) * lp.unit(j) / lp.costUnit(), NumberReading.DOUBLE));
            Optional<Place[]> basis = FirstBasis.optimalBasis(program(perturbed), ledger);
            basis.ifPresent(lp.simplex()::adopt);
            status = basis.isPresent() ? lp.solve(Long.MAX_VALUE) : status;
        }
        return status == Simplex.Status.OPTIMAL;
    }

    /** Returns the relaxation as it now stands, in exact numbers and with these costs. */
    Program program(Rational[] exactCosts) {
        Program program = new Program(
                new int[rows.size()][], new Rational[rows.size()][], new Interval[n + rows.size()], exactCosts);
        for (int j = 0; j < n; j++) {
            program.intervals()[j] = new Interval(exactLimit(2 * j), exactLimit(2 * j + 1));
        }
        for (int i = 0; i < rows.size(); i++) {
            ProvedRow row = rows.get(i);
            program.columns()[i] = row.variables();
            program.entries()[i] = IntStream.range(0, row.size())
                    .mapToObj(row.terms()::coefficient)
                    .toArray(Rational[]::new);
            program.intervals()[n + i] = row.sides();
        }
        return program;
    }

    /** Returns whether the bound in a slot is an assumption of the node, and not a fact. */
    boolean isLiteral(int slot) {
        return limits[slot] != facts.limits[slot];
    }

    private @Nullable Rational exactLimit(int slot) {
        return isLiteral(slot) ? Rational.of((long) limits[slot]) : facts.exactLimit(slot);
    }

    public void addCuts(List<ProvedRow> cuts) {
        rows = Stream.concat(rows.stream(), cuts.stream()).toList();
        lp.addRows(
                matrix(cuts),
                cuts.stream().mapToDouble(ProvedRow::lower).toArray(),
                cuts.stream().mapToDouble(ProvedRow::upper).toArray());
    }

    /** Removes the cuts whose numbers among the rows pass the test. */
    public void removeCuts(IntPredicate test) {
        BitSet removed = new BitSet();
        IntStream.range(facts.rows.size(), rows.size()).filter(test).forEach(removed::set);
        if (!removed.isEmpty()) {
            rows = IntStream.range(0, rows.size())
                    .filter(i -> !removed.get(i))
                    .mapToObj(rows::get)
                    .toList();
            lp.removeRows(removed::get);
        }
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
    private void perturbCosts() {
        SplittableRandom random = new SplittableRandom(1);
        for (int j = 0; j < n; j++) {
            boolean free = limits[2 * j] == Double.NEGATIVE_INFINITY && limits[2 * j + 1] == Double.POSITIVE_INFINITY;
            double direction = free ? 0 : leaning[j] == 0 ? 1 : costs.proves() ? -leaning[j] : leaning[j];
            perturb(j, direction * costs.perturbation() * (1 + Math.abs(lp.scaledCost(j))) * (1 + random.nextDouble()));
        }
    }

    private void perturb(int j, double amount) {
        perturbations[j] = amount;
        lp.simplex().setCost(j, lp.scaledCost(j) + amount);
    }

    public long work() {
        return ownWork + lp.simplex().work() + sum.work;
    }

    public long pivots() {
        return lp.simplex().pivots();
    }

    public Place[] places() {
        return lp.simplex().places().clone();
    }

    public boolean isBasic(int slab) {
        return lp.simplex().places()[slab] == Place.BASIC;
    }

    public WarmSimplex.Basis basis(boolean withWeights) {
        return lp.simplex().basis(withWeights);
    }

    public void restore(WarmSimplex.Basis basis) {
        lp.simplex().restore(basis);
    }

    public void setBounds(int j, double lower, double upper) {
        if (limits[2 * j] != lower || limits[2 * j + 1] != upper) {
            limits[2 * j] = lower;
            limits[2 * j + 1] = upper;
            lp.setSides(j, lower, upper);
        }
    }

    /** See {@link WarmSimplex#solve}. */
    public Simplex.Status solve(double cutoff, long mostPivots, boolean confirm) {
        return lp.simplex()
                .solve(
                        lp.costUnit() * (cutoff + CUTOFF_MARGIN * costs.perturbation() * Math.abs(cutoff)),
                        mostPivots,
                        confirm);
    }

    /** Returns a variable's value, clamped to its bounds, which it may exceed within the feasibility tolerance. */
    public double value(int j) {
        return Math.max(limits[2 * j], Math.min(limits[2 * j + 1], lp.value(j)));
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
            cost += costs.values()[k] * lp.value(costs.variables()[k]);
        }
        ownWork += 2L * costs.variables().length;
        return cost;
    }

    /** Returns the slabs of the basis, by position. */
    public int[] members() {
        return lp.simplex().members();
    }

    /** Computes the row multipliers that give the tableau row at a basis position, scaled so that its basic variable has the coefficient 1. */
    public void tableauWeights(int position, SparseVector weights) {
        SparseVector scaled = lp.simplex().inverseRow(position);
        double noise = noise(scaled);
        weights.clear();
        for (int t = 0; t < scaled.count; t++) {
            int i = scaled.indices[t];
            if (Math.abs(scaled.values[i]) > noise) {
                weights.add(i, scaled.values[i] * lp.unit(n + i) / lp.unit(members()[position]));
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
            if (!isBasic(n + i) && Math.abs(lp.simplex().reducedCost(n + i)) > NOISE) {
                sum.add(rows.get(i), -lp.reducedCost(n + i));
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
            perturb(j, GROWTH * perturbations[j]);
        }
        return movable.length > 0;
    }

    /** After a run that showed infeasibility, returns the proof of that, or null if doubles cannot give one. */
    public @Nullable Nogood infeasibility() {
        for (double leftOver : LEFT_OVERS) {
            SparseVector ray = lp.simplex().ray(k -> k < n ? leftOver * leaning[k] : 0);
            double noise = noise(ray);
            double largest = 0;
            for (int t = 0; t < ray.count; t++) {
                largest = Math.max(largest, Math.abs(ray.values[ray.indices[t]] * lp.unit(n + ray.indices[t])));
            }
            sum.start(NO_VARIABLES, costs.values(), 0);
            for (int t = 0; t < ray.count; t++) {
                int i = ray.indices[t];
                if (Math.abs(ray.values[i]) > noise) {
                    sum.add(rows.get(i), ray.values[i] * lp.unit(n + i) / largest);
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
