package org.ellcert.engine.internal.simplex;

import java.util.Arrays;
import java.util.Optional;
import org.ellcert.engine.internal.exact.Certificates;
import org.ellcert.engine.internal.exact.Fractions;
import org.ellcert.engine.internal.exact.Problem;
import org.ellcert.engine.internal.lift.Face;
import org.ellcert.engine.internal.simplex.FloatSimplex.End;
import org.ellcert.engine.internal.simplex.FloatSimplex.Task;
import org.ellcert.verify.Certificate;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.internal.rules.ExactVector;
import org.ellcert.verify.internal.rules.FarkasRule;
import org.ellcert.verify.model.Rational;

/**
 * Goes on from a face with simplex pivots until the answer is exact: in doubles, then in doubles on the magnified exact
 * faults, and in rationals when those make no progress. It always ends, wherever it starts.
 */
public final class Pivoting {
    /** An optimal point, and the signed row multipliers that bound the cost from below. */
    public record Optimum(PointCertificate point, ExactVector prices) {}

    private final Problem problem;
    private final Tableau tableau;
    private final ExactBasis basis;
    private final ExactPivot pivot;
    private final Runnable onPivot;
    private int refinements;

    /** The cost as doubles last saw it; after refinement an equivalent one. Zero while only feasibility matters. */
    private double[] floatCosts;

    /** The broken slabs of a run in doubles that ended infeasible, until they have been tried exactly. */
    private Optional<int[]> suspected = Optional.empty();

    private final Face start;

    public Pivoting(Face start, Runnable onPivot) {
        this.start = start;
        this.onPivot = onPivot;
        problem = start.problem();
        tableau = Tableau.of(problem);
        basis = new ExactBasis(start);
        pivot = new ExactPivot(problem, basis);
        floatCosts = new double[problem.size()];
    }

    /** Allows no pivots in doubles, which is how the last resort is tested. */
    Pivoting exactOnly() {
        refinements = Tolerances.MOST_REFINEMENTS;
        return this;
    }

    /** Returns a point or a Farkas certificate. */
    public Certificate decide() {
        runFromStart();
        return mend().certificate(this);
    }

    /** Minimises one variable of a feasible problem in which it is bounded below. */
    public Optimum minimise(int variable) {
        Rational[] costs = new Rational[problem.size()];
        Arrays.fill(costs, Rational.ZERO);
        costs[variable] = Rational.ONE;
        floatCosts[variable] = 1;
        runFromStart();
        while (true) {
            if (!(mend() instanceof Mended mended)) {
                throw new IllegalStateException("the problem is infeasible");
            }
            ExactVector prices = basis.prices(costs);
            if (!descend(mended.values, new int[costs.length], basis.reducedCosts(costs, prices))) {
                return new Optimum(mended.certificate(this), prices);
            }
        }
    }

    private sealed interface Mending {
        Certificate certificate(Pivoting pivoting);
    }

    private record Mended(Rational[] values) implements Mending {
        @Override
        public PointCertificate certificate(Pivoting pivoting) {
            return Certificates.point(pivoting.problem, j -> values[j]);
        }
    }

    private record Refuted(FarkasCertificate proof) implements Mending {
        @Override
        public Certificate certificate(Pivoting pivoting) {
            return proof;
        }
    }

    private void runFromStart() {
        double[] values = start.activities().clone();
        for (int k = 0; k < values.length; k++) {
            if (!basis.isBasic(k)) {
                values[k] = Math.scalb(basis.heldValue(k).estimate(), problem.exponent(k));
            }
        }
        refine(new Task(problem.scaled().lower(), problem.scaled().upper(), floatCosts, values, basis.places()));
    }

    /** Phase 1: minimises the total miss of the broken slabs. */
    private Mending mend() {
        while (true) {
            boolean doublesGaveUp = suspected.isPresent();
            if (doublesGaveUp) {
                Rational[] costs = costsOf(suspected.get());
                suspected = Optional.empty();
                FarkasCertificate proof = basis.farkas(costs, basis.prices(costs));
                if (FarkasRule.fault(problem.model(), proof).isEmpty()) {
                    return new Refuted(proof);
                }
            }
            Rational[] values = basis.values();
            int[] misses = new int[values.length];
            Arrays.setAll(
                    misses,
                    k -> basis.isBasic(k) ? Integer.signum(values[k].compareTo(problem.clamped(k, values[k]))) : 0);
            if (Arrays.stream(misses).allMatch(miss -> miss == 0)) {
                return new Mended(values);
            }
            if (!doublesGaveUp && mayRefine() && refine(Magnifier.misses(problem, basis, values, misses, floatCosts))) {
                continue;
            }
            suspected = Optional.empty();
            Rational[] costs = costsOf(misses);
            ExactVector prices = basis.prices(costs);
            if (!descend(values, misses, basis.reducedCosts(costs, prices))) {
                return new Refuted(basis.farkas(costs, prices));
            }
        }
    }

    /** Misses count in scaled units, as they do in doubles. */
    private Rational[] costsOf(int[] misses) {
        Rational[] costs = new Rational[misses.length];
        for (int k = 0; k < costs.length; k++) {
            costs[k] = misses[k] == 0 ? Rational.ZERO : Fractions.powerOfTwo(problem.exponent(k));
            costs[k] = misses[k] < 0 ? costs[k].negate() : costs[k];
        }
        return costs;
    }

    /** Improves on the basis, or returns false if it is optimal. */
    private boolean descend(Rational[] values, int[] misses, Rational[] reducedCosts) {
        int entering = pivot.entering(reducedCosts);
        if (entering < 0) {
            return false;
        }
        if (mayRefine()) {
            double[] costs = Magnifier.reducedCosts(problem, reducedCosts, -pivot.steepness(entering, reducedCosts));
            Task task = Magnifier.costs(problem, basis, values, misses, costs);
            floatCosts = Arrays.stream(misses).allMatch(miss -> miss == 0) ? costs : floatCosts;
            if (run(task, misses)) {
                suspected = Optional.empty();
                return true;
            }
        }
        pivot.take(entering, reducedCosts[entering].signum() < 0, values);
        onPivot.run();
        return true;
    }

    private boolean mayRefine() {
        return refinements < Tolerances.MOST_REFINEMENTS;
    }

    private boolean refine(Task task) {
        return run(task, new int[problem.size()]);
    }

    /** Runs in doubles and returns whether that changed the basis. Slabs in {@code flipped} have their sides swapped. */
    private boolean run(Task task, int[] flipped) {
        if (!mayRefine()) {
            return false;
        }
        refinements++;
        FloatSimplex simplex = new FloatSimplex(tableau, task, onPivot);
        End end = simplex.run();
        Place[] places = task.places();
        int[] misses = new int[places.length];
        for (int k = 0; k < places.length; k++) {
            misses[k] = places[k] == Place.BASIC ? simplex.miss(k) : 0;
            if (flipped[k] != 0 && (places[k] == Place.LOWER || places[k] == Place.UPPER)) {
                places[k] = flipped[k] > 0 ? Place.UPPER : Place.LOWER;
            }
        }
        if (simplex.hasMoved()) {
            basis.adopt(places);
        }
        suspected = end == End.INFEASIBLE ? Optional.of(misses) : Optional.empty();
        return simplex.hasMoved();
    }
}
