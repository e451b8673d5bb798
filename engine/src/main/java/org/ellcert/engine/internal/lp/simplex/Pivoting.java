package org.ellcert.engine.internal.lp.simplex;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.engine.internal.lp.lift.Face;
import org.ellcert.engine.internal.lp.lift.Lift;
import org.ellcert.engine.internal.lp.program.Points;
import org.ellcert.engine.internal.lp.program.Problem;
import org.ellcert.engine.internal.lp.program.Witness;
import org.ellcert.engine.internal.lp.search.Candidate;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.jspecify.annotations.Nullable;

/**
 * Pivots from a basis until the answer is exact. It runs the simplex method in doubles, then iterative refinement, and
 * takes pivots in rational arithmetic when refinement makes no progress. It ends from any starting basis.
 *
 * <p>A slab's <em>miss</em> is +1 above its upper side, −1 below its lower side, and 0 between.
 */
public final class Pivoting {
    private final Problem problem;
    private final Tableau tableau;
    private final ExactBasis basis;
    private final ExactPivot pivot;
    private final Runnable onPivot;
    private final int[] noMisses;
    private int refinementsLeft;

    /** Every slab's exact value in the basis that was last evaluated. */
    private Rational[] values = {};

    /** The costs for runs in doubles. Refinement replaces them by scaled reduced costs, which have the same optima. */
    private double[] floatCosts;

    /** If the last run in doubles ended infeasible, the misses with only its violated slab set; otherwise null. */
    private int @Nullable [] unmended;

    private boolean unbounded;

    /** Starts from the face that the lift would have solved on. */
    public Pivoting(Face start, Runnable onPivot) {
        this(start, onPivot, Tolerances.MOST_REFINEMENTS);
    }

    Pivoting(Face start, Runnable onPivot, int refinements) {
        this(start.problem(), new ExactBasis(start), onPivot, refinements);
    }

    /** Starts from the basis in which a run from {@link Task#cold} ended. */
    public Pivoting(Problem problem, Place[] places, Runnable onPivot) {
        this(problem, new ExactBasis(problem, places), onPivot, Tolerances.MOST_REFINEMENTS);
    }

    private Pivoting(Problem problem, ExactBasis basis, Runnable onPivot, int refinements) {
        this.problem = problem;
        this.basis = basis;
        this.onPivot = onPivot;
        refinementsLeft = refinements;
        tableau = Tableau.of(problem);
        pivot = new ExactPivot(problem, basis);
        floatCosts = Arrays.copyOf(problem.costs(), problem.size());
        noMisses = new int[problem.size()];
    }

    /**
     * Makes exact the candidate and the basis in which a run in doubles ended. The lift is tried where a verdict
     * suffices, and otherwise pivots go on from the basis.
     */
    public static <T> Optional<T> finish(
            Problem problem, Candidate scaled, Place[] places, Runnable onPivot, Function<Witness, Optional<T>> judge) {
        boolean suffices = scaled.belief() == Candidate.Belief.INFEASIBLE
                || !problem.program().hasCosts();
        return (suffices ? Lift.verdict(problem, scaled, judge) : Optional.<T>empty())
                .or(() -> judge.apply(new Pivoting(problem, places, onPivot).solve()));
    }

    /** Returns the exact multipliers of a basis, under which the slabs add up to −costs. Their signs may be wrong. */
    public static Optional<Rational[]> multipliers(Problem problem, Place[] places) {
        ExactBasis basis = new ExactBasis(problem, places);
        Rational[] costs = Fractions.zeros(problem.size());
        System.arraycopy(problem.program().costs(), 0, costs, 0, problem.variableCount());
        Rational[] prices = basis.prices(costs);
        return basis.pricesAreComplete()
                ? Optional.of(Arrays.stream(basis.reducedCosts(costs, prices))
                        .map(Rational::negate)
                        .toArray(Rational[]::new))
                : Optional.empty();
    }

    /**
     * Returns a proof of infeasibility, or else an optimum. If there is no objective, or the problem is unbounded, it returns just a feasible point.
     */
    public Witness solve() {
        runFromStart();
        int n = problem.variableCount();
        Rational[] costs = Fractions.zeros(problem.size());
        System.arraycopy(problem.program().costs(), 0, costs, 0, n);
        while (true) {
            Witness witness = mend();
            if (!(witness instanceof Witness.Point point)
                    || unbounded
                    || !problem.program().hasCosts()) {
                return witness;
            }
            Rational[] reduced = basis.reducedCosts(costs, basis.prices(costs));
            if (!descend(noMisses, reduced)) {
                return new Witness.Enclosure(
                        point.values(),
                        Arrays.stream(reduced).map(Rational::negate).toArray(Rational[]::new));
            }
        }
    }

    private void runFromStart() {
        double[] activities = new double[problem.size()];
        Place[] places = basis.places();
        for (int k = 0; k < activities.length; k++) {
            activities[k] = places[k] == Place.KEPT ? Fractions.scaled(basis.heldValue(k), problem.exponent(k)) : 0;
        }
        run(new Task(problem.scaled().lower(), problem.scaled().upper(), floatCosts, activities, places), noMisses);
    }

    /** Phase 1: minimises the sum of violations. Returns a feasible point or a proof of infeasibility. */
    private Witness mend() {
        while (true) {
            if (unmended != null) {
                Rational[] costs = costsOf(unmended);
                Witness.Farkas proof = basis.farkas(costs, basis.prices(costs));
                if (problem.program().isSettledBy(proof)) {
                    return proof;
                }
            }
            values = basis.values();
            int[] misses = new int[values.length];
            Arrays.setAll(
                    misses,
                    k -> Points.brokenSide(problem.interval(k), values[k])
                            .map(side -> side == Side.UPPER ? 1 : -1)
                            .orElse(0));
            if (Arrays.equals(misses, noMisses)) {
                return new Witness.Point(Arrays.copyOf(values, problem.variableCount()));
            }
            // If the run in doubles has just called this basis infeasible, the reduced costs need refining rather than
            // the violations.
            if (unmended != null || !run(Magnifier.misses(problem, basis, values, misses, floatCosts), noMisses)) {
                Rational[] costs = costsOf(misses);
                Rational[] prices = basis.prices(costs);
                if (!descend(misses, basis.reducedCosts(costs, prices))) {
                    return basis.farkas(costs, prices);
                }
            }
        }
    }

    /** Returns the phase 1 costs. They weigh violations in scaled units, as the run in doubles does. */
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
            unbounded = !pivot.take(entering, reducedCosts[entering].signum() < 0, values);
            onPivot.run();
        }
        unmended = null;
        return true;
    }

    /**
     * Runs in doubles, if that is still allowed, and returns whether the basis changed.
     *
     * @param beyond the miss of each slab that the task confines to the outside of a violated side; if it becomes nonbasic, it is at that side
     */
    private boolean run(Task task, int[] beyond) {
        unmended = null;
        if (refinementsLeft == 0) {
            return false;
        }
        refinementsLeft--;
        Place[] places = task.places();
        Place[] before = places.clone();
        Simplex simplex = new Simplex(tableau, task, onPivot);
        if (simplex.run(Long.MAX_VALUE) == Simplex.Status.INFEASIBLE) {
            unmended = IntStream.range(0, places.length).map(simplex::stuck).toArray();
        }
        for (int k = 0; k < places.length; k++) {
            if (beyond[k] != 0 && (places[k] == Place.LOWER || places[k] == Place.UPPER)) {
                places[k] = beyond[k] > 0 ? Place.UPPER : Place.LOWER;
            }
        }
        boolean moved = !Arrays.equals(before, places);
        if (moved) {
            basis.adopt(places);
        }
        return moved;
    }
}
