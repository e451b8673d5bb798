package org.ellcert.engine.internal.simplex;

import java.util.Arrays;
import org.ellcert.engine.internal.exact.Certificates;
import org.ellcert.engine.internal.exact.Fractions;
import org.ellcert.engine.internal.exact.Problem;
import org.ellcert.engine.internal.lift.Face;
import org.ellcert.engine.internal.simplex.FloatSimplex.Task;
import org.ellcert.verify.Certificate;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.internal.rules.ExactVector;
import org.ellcert.verify.internal.rules.FarkasRule;
import org.ellcert.verify.model.Rational;
import org.jspecify.annotations.Nullable;

/**
 * Goes on from a face with simplex pivots until the answer is exact: in doubles, then in doubles on the magnified exact
 * faults, and in rationals when those make no progress. It always ends, wherever it starts.
 *
 * <p>A slab's <em>miss</em> is +1 above its upper side, −1 below its lower side, and 0 between.
 */
public final class Pivoting {
    /** An optimal point, and the signed row multipliers that bound the cost from below. */
    public record Optimum(PointCertificate point, ExactVector prices) {}

    private final Problem problem;
    private final Tableau tableau;
    private final ExactBasis basis;
    private final ExactPivot pivot;
    private final Runnable onPivot;
    private final int[] noMisses;
    private int refinementsLeft;

    /** Every slab's exact value, as of the last look. */
    private Rational[] values = {};

    /** The cost as doubles last saw it; after refinement an equivalent one. Zero while only feasibility matters. */
    private double[] floatCosts;

    /** The misses of the last run in doubles, if it could not mend them. */
    private int @Nullable [] unmended;

    public Pivoting(Face start, Runnable onPivot) {
        this(start, onPivot, Tolerances.MOST_REFINEMENTS);
    }

    Pivoting(Face start, Runnable onPivot, int refinements) {
        this.onPivot = onPivot;
        refinementsLeft = refinements;
        problem = start.problem();
        tableau = Tableau.of(problem);
        basis = new ExactBasis(start);
        pivot = new ExactPivot(problem, basis);
        floatCosts = new double[problem.size()];
        noMisses = new int[problem.size()];
    }

    /** Returns a point or a Farkas certificate. */
    public Certificate decide() {
        runFromStart();
        return mend();
    }

    /** Minimises one variable of a feasible problem in which it is bounded below. */
    public Optimum minimise(int variable) {
        Rational[] costs = new Rational[problem.size()];
        Arrays.fill(costs, Rational.ZERO);
        costs[variable] = Rational.ONE;
        floatCosts[variable] = 1;
        runFromStart();
        while (mend() instanceof PointCertificate point) {
            ExactVector prices = basis.prices(costs);
            if (!descend(noMisses, basis.reducedCosts(costs, prices))) {
                return new Optimum(point, prices);
            }
        }
        throw new IllegalStateException("the problem is infeasible");
    }

    private void runFromStart() {
        double[] activities = new double[problem.size()];
        for (int k = 0; k < activities.length; k++) {
            activities[k] = basis.isBasic(k) ? 0 : Fractions.scaled(basis.heldValue(k), problem.exponent(k));
        }
        run(
                new Task(problem.scaled().lower(), problem.scaled().upper(), floatCosts, activities, basis.places()),
                noMisses);
    }

    /** Phase 1: minimises the total miss of the broken slabs. */
    private Certificate mend() {
        while (true) {
            if (unmended != null) {
                Rational[] costs = costsOf(unmended);
                FarkasCertificate proof = basis.farkas(costs, basis.prices(costs));
                if (FarkasRule.fault(problem.model(), proof).isEmpty()) {
                    return proof;
                }
            }
            values = basis.values();
            int[] misses = new int[values.length];
            Arrays.setAll(misses, k -> Integer.signum(values[k].compareTo(problem.clamped(k, values[k]))));
            if (Arrays.equals(misses, noMisses)) {
                return Certificates.point(problem, j -> values[j]);
            }
            // If doubles have just called this basis the end of the road, their costs need magnifying, not its misses.
            if (unmended != null || !run(Magnifier.misses(problem, basis, values, misses, floatCosts), noMisses)) {
                Rational[] costs = costsOf(misses);
                ExactVector prices = basis.prices(costs);
                if (!descend(misses, basis.reducedCosts(costs, prices))) {
                    return basis.farkas(costs, prices);
                }
            }
        }
    }

    /** Misses count in scaled units, as they do in doubles. */
    private Rational[] costsOf(int[] misses) {
        Rational[] costs = new Rational[misses.length];
        Arrays.setAll(
                costs,
                k -> misses[k] == 0
                        ? Rational.ZERO
                        : Rational.of(misses[k]).multiply(Fractions.powerOfTwo(problem.exponent(k))));
        return costs;
    }

    /** Improves on the basis, or returns false if it is optimal. */
    private boolean descend(int[] misses, Rational[] reducedCosts) {
        int entering = pivot.entering(reducedCosts);
        if (entering < 0) {
            return false;
        }
        double[] costs = Magnifier.reducedCosts(problem, reducedCosts, -pivot.steepness(entering, reducedCosts));
        if (Arrays.equals(misses, noMisses)) {
            floatCosts = costs;
        }
        if (!run(Magnifier.costs(problem, basis, values, misses, costs), misses)) {
            pivot.take(entering, reducedCosts[entering].signum() < 0, values);
            onPivot.run();
        }
        unmended = null;
        return true;
    }

    /**
     * Runs in doubles, if that is still allowed, and returns whether the basis changed.
     *
     * @param beyond the slabs that the task keeps beyond a side, which is then the only one they can stop at
     */
    private boolean run(Task task, int[] beyond) {
        unmended = null;
        if (refinementsLeft == 0) {
            return false;
        }
        refinementsLeft--;
        FloatSimplex simplex = new FloatSimplex(tableau, task, onPivot);
        simplex.run();
        Place[] places = task.places();
        int[] misses = new int[places.length];
        for (int k = 0; k < places.length; k++) {
            misses[k] = places[k] == Place.BASIC ? simplex.miss(k) : 0;
            if (beyond[k] != 0 && (places[k] == Place.LOWER || places[k] == Place.UPPER)) {
                places[k] = beyond[k] > 0 ? Place.UPPER : Place.LOWER;
            }
        }
        if (simplex.hasMoved()) {
            basis.adopt(places);
        }
        unmended = Arrays.equals(misses, noMisses) ? null : misses;
        return simplex.hasMoved();
    }
}
