package org.ellcert.engine.internal.lp.simplex;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.ellcert.engine.internal.algebra.floating.Vectors;
import org.ellcert.engine.internal.lp.search.Candidate;

/**
 * The simplex method in doubles, from any basis. The dual method reaches feasibility, and the primal one optimality.
 */
public final class Simplex {
    /** How a run ended, as far as doubles can tell. */
    public enum Status {
        OPTIMAL,
        INFEASIBLE,
        UNBOUNDED,
        STOPPED
    }

    /**
     * Removing one method's shifts can leave small violations for the other, so they alternate up to this many times.
     */
    private static final int MOST_ROUNDS = 4;

    private final Task task;
    final Vertex vertex;
    final DualSimplex dual;

    /** Whether a dual run was stopped with its costs still shifted. The next call resumes it. */
    private boolean dualInProgress;

    public Simplex(Tableau tableau, Task task, Runnable onPivot) {
        this.task = task;
        vertex = new Vertex(tableau, task, onPivot);
        dual = new DualSimplex(vertex);
    }

    /** Returns the operations so far, in units of about one sparse multiply-add. */
    public long work() {
        return vertex.work();
    }

    public long pivots() {
        return vertex.pivots;
    }

    /** Runs until it has a final status, or until the total work, including earlier calls, exceeds {@code mostWork}. */
    public Status run(long mostWork) {
        return run(mostWork, false);
    }

    /** Runs after the task has changed, from a basis that was good before. It keeps the factors. */
    Status runAgain(long mostWork) {
        dualInProgress = false;
        return run(mostWork, true);
    }

    private Status run(long mostWork, boolean warm) {
        boolean costless = Vectors.largest(task.costs()) == 0;
        long mostPivots = vertex.pivots + vertex.pivotLimit();
        BooleanSupplier stop = () -> vertex.work() > mostWork || vertex.pivots > mostPivots;
        Status status = Status.STOPPED;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            if (!dualInProgress) {
                restore(warm);
                if (!vertex.isFeasible()) {
                    if (round == 0 && !warm && !costless && !seekDualFeasibility(stop)) {
                        return Status.STOPPED;
                    }
                    dual.restoreDualFeasibility();
                    dual.perturb(costless ? 1 : round == 0 ? Tolerances.PERTURBATION : Tolerances.OPTIMAL);
                    dualInProgress = true;
                } else if (round > 0) {
                    return status;
                }
            }
            if (dualInProgress) {
                status = dual.run(stop, !warm);
                dualInProgress = status == Status.STOPPED;
                if (status != Status.OPTIMAL || costless) {
                    return status;
                }
                restore(warm);
            }
            status = new PrimalSimplex(vertex).run(stop, !warm);
            if (status != Status.OPTIMAL) {
                return status;
            }
        }
        return status;
    }

    /** Takes back all shifts. */
    private void restore(boolean keepFactors) {
        System.arraycopy(task.lower(), 0, vertex.lower, 0, vertex.lower.length);
        System.arraycopy(task.upper(), 0, vertex.upper, 0, vertex.upper.length);
        System.arraycopy(task.costs(), 0, vertex.costs, 0, vertex.costs.length);
        if (keepFactors) {
            vertex.computeValues();
            vertex.computeReducedCosts();
        } else {
            vertex.refresh();
        }
    }

    /**
     * Dual phase 1 by the auxiliary problem: with every finite side at 0 and every other at ±1, an optimal basis has
     * the least dual infeasibility. Returns false if it was stopped.
     */
    private boolean seekDualFeasibility(BooleanSupplier stop) {
        int slabs = vertex.values.length;
        long unmendable = IntStream.range(0, slabs)
                .filter(k -> vertex.isAttractive(k)
                        && Math.abs(vertex.reduced[k]) > Tolerances.PERTURBATION
                        && Double.isInfinite(vertex.sideAhead(k, -vertex.reduced[k])))
                .count();
        if (unmendable == 0
                || IntStream.range(0, slabs).anyMatch(k -> vertex.places[k] == Place.KEPT && vertex.values[k] != 0)) {
            return true;
        }
        for (int k = 0; k < slabs; k++) {
            vertex.lower[k] = Double.isFinite(task.lower()[k]) ? 0 : -1;
            vertex.upper[k] = Double.isFinite(task.upper()[k]) ? 0 : 1;
            vertex.places[k] = vertex.places[k] == Place.BASIC
                    ? Place.BASIC
                    : vertex.reduced[k] < 0 || (vertex.reduced[k] == 0 && vertex.upper[k] == 0)
                            ? Place.UPPER
                            : Place.LOWER;
        }
        vertex.computeValues();
        dual.perturb(Tolerances.PERTURBATION);
        dual.restoreDualFeasibility();
        dual.run(stop, true);
        for (int k = 0; k < slabs; k++) {
            if (vertex.places[k] != Place.BASIC) {
                vertex.places[k] = Task.nearestSide(task.lower()[k], task.upper()[k]);
                vertex.values[k] = 0;
            }
        }
        restore(false);
        return !stop.getAsBoolean();
    }

    /** After {@link Status#INFEASIBLE}, returns +1 if slab k could not be brought down to its upper side, −1 if not up to its lower side, and 0 for every other slab. */
    int stuck(int k) {
        return k == dual.brokenSlab ? dual.brokenSign : 0;
    }

    /** Returns where the last run ended. Multipliers are those of a proof if it was infeasible, and else the optimal ones. */
    public Candidate candidate(Status status) {
        int slabs = vertex.values.length;
        double[] multipliers = new double[slabs];
        boolean[] tight = new boolean[slabs];
        for (int k = 0; k < slabs; k++) {
            boolean held = vertex.places[k] == Place.LOWER || vertex.places[k] == Place.UPPER;
            if (status == Status.INFEASIBLE) {
                multipliers[k] = held || k == dual.brokenSlab ? dual.brokenSign * vertex.row.values[k] : 0;
                tight[k] = Math.abs(multipliers[k]) > Tolerances.IN_RAY;
            } else {
                multipliers[k] = held ? -vertex.reduced[k] : 0;
                tight[k] = held;
            }
        }
        Candidate.Belief belief = status == Status.INFEASIBLE
                ? Candidate.Belief.INFEASIBLE
                : status == Status.STOPPED ? Candidate.Belief.NONE : Candidate.Belief.FEASIBLE;
        return new Candidate(belief, Arrays.copyOf(vertex.values, slabs - vertex.m), multipliers, tight);
    }
}
