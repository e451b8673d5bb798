package org.ellcert.engine.internal.lp.interior;

import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import org.ellcert.engine.internal.algebra.floating.Vectors;
import org.ellcert.engine.internal.lp.search.Candidate;
import org.ellcert.engine.internal.lp.search.Candidate.Belief;
import org.ellcert.engine.internal.lp.search.Search;
import org.ellcert.engine.internal.lp.search.Slabs;
import org.ellcert.verify.shared.Checkpoint;
import org.jspecify.annotations.Nullable;

/**
 * A primal-dual interior-point method for the margin: minimise z subject to l − z ≤ Aᵀy ≤ u + z.
 *
 * <p>If z passes zero, the iterate is a solution. If it settles above zero, the multipliers are a Farkas vector. If it
 * tends to zero, the solutions lie on the sides that close in with it. Each iterate also gives weights d for one of the
 * paper's ellipsoids E(d,l); they are recorded in traces, and do not drive the steps.
 */
public final class NewtonSearch implements Search {
    private final Slabs slabs;
    private final NewtonObserver observer;
    private final Projection projection;
    private final NewtonStep step;
    private final Queue<Candidate> ready = new ArrayDeque<>();
    private Box box;
    private Iterate iterate;
    private int boxes = 1;
    private int steps;
    private boolean finished;
    private double gapAtLastCandidate = Double.POSITIVE_INFINITY;
    private double gapToHalve = Double.POSITIVE_INFINITY;
    private int stepOfLastHalving;
    private int stepsSinceFirstProof;
    private @Nullable Candidate firstProof;
    private boolean prepared;

    /**
     * Prepares a search of well-scaled slabs that exclude the origin. A radius of 0 leaves the size of the box to the
     * search.
     */
    public NewtonSearch(Slabs slabs, double radius, NewtonObserver observer) {
        this(slabs, Projection.of(slabs).improved(), radius, observer);
    }

    /** Prepares the same search with an ordering and a symbolic factorisation that have already been computed. */
    public NewtonSearch(Slabs slabs, Projection projection, double radius, NewtonObserver observer) {
        this.slabs = slabs;
        this.observer = observer;
        this.projection = projection;
        double distance = Math.max(Box.distance(slabs), 1);
        box = Box.of(slabs, radius > 0 ? Math.max(radius, 2 * distance) : Tolerances.FIRST_BOX * distance);
        iterate = start(new double[slabs.variableCount()], distance);
        step = new NewtonStep(iterate, projection);
    }

    private Iterate start(double[] point, double leastWidening) {
        double[] lower = new double[slabs.size()];
        double[] upper = new double[slabs.size()];
        for (int k = 0; k < lower.length; k++) {
            upper[k] = box.limits()[2 * k];
            lower[k] = -box.limits()[2 * k + 1];
        }
        observer.boxed(new Slabs(slabs.rows(), lower, upper), box.radius());
        return Iterate.around(point, projection.activities(point), box, leastWidening);
    }

    @Override
    public long iterations() {
        return steps;
    }

    @Override
    public Optional<Candidate> next() {
        while (ready.isEmpty() && !finished) {
            Checkpoint.poll();
            if (prepared) {
                move();
            } else {
                factorAndPredict();
            }
            prepared = !prepared;
        }
        return Optional.ofNullable(ready.poll());
    }

    /**
     * Factors at the iterate, and offers the predictor's target as a candidate if it identifies the tight sides
     * clearly.
     */
    private void factorAndPredict() {
        Outlook outlook = new Outlook(iterate, step.prepare(iterate, box), box);
        double gap = iterate.gap();
        if (stalled(gap)) {
            giveUp(outlook.candidate());
        } else if (outlook.isPromising(slabs.isDense()) && gap < Tolerances.BETWEEN_CANDIDATES * gapAtLastCandidate) {
            gapAtLastCandidate = gap;
            ready.add(outlook.candidate());
        }
    }

    private void move() {
        Iterate next = step.take();
        if (!Double.isFinite(next.gap() + next.widening() + Vectors.largest(next.point()))) {
            giveUp(new Candidate(Belief.NONE, iterate.point(), iterate.netMultipliers()));
            return;
        }
        iterate = next;
        observer.stepped(++steps, iterate, step.primalStep(), step.dualStep());
        if (iterate.widening() < 0) {
            ready.add(new Candidate(
                    Belief.FEASIBLE, iterate.point(), new double[slabs.size()], new boolean[slabs.size()]));
        } else if (iterate.provesEmpty()) {
            concludeEmpty();
        }
    }

    /**
     * Acts on a proof that the slabs have no common point within the box. If the proof depends on the box, the box
     * grows. Otherwise the multipliers are a candidate for a proof about the model itself.
     */
    private void concludeEmpty() {
        double share = boxShare();
        if (share > Tolerances.BOX_SHARE * iterate.gap() && boxes < Tolerances.MOST_BOXES) {
            box = Box.of(slabs, box.radius() * Math.pow(Tolerances.BOX_GROWTH, boxes++));
            iterate = start(iterate.point(), iterate.widening());
            gapToHalve = Double.POSITIVE_INFINITY;
            gapAtLastCandidate = Double.POSITIVE_INFINITY;
            firstProof = null;
        } else if (firstProof != null
                && isLarge()
                && ++stepsSinceFirstProof % Tolerances.STEPS_FOR_A_SMALLER_PROOF == 0) {
            ready.add(Outlook.interiorProof(iterate, box));
        } else if (firstProof == null && share < iterate.widening() / 4) {
            firstProof = Outlook.interiorProof(iterate, box);
            // A dense proof is cheaper to thin out by purification than by more steps. And a small conflict would carry
            // most of the weight by now, so if no few sides do, more steps would not find one.
            if (slabs.isDense() || (isLarge() && iterate.heavyShare(Tolerances.HEAVY) < 0.5)) {
                ready.add(firstProof);
            }
        }
    }

    private boolean isLarge() {
        return !slabs.isDense() && slabs.rows().nonzeros() > Tolerances.LARGE;
    }

    private double boxShare() {
        double share = 0;
        for (int side = 0; side < box.limits().length; side++) {
            if (box.artificial()[side]) {
                share += iterate.multipliers()[side] * box.limits()[side];
            }
        }
        return share;
    }

    private boolean stalled(double gap) {
        if (gap < gapToHalve / 2) {
            gapToHalve = gap;
            stepOfLastHalving = steps;
        }
        return steps - stepOfLastHalving >= Tolerances.PATIENCE
                || steps >= Tolerances.MOST_STEPS
                || gap < Tolerances.NOISE * (Vectors.largest(iterate.point()) + Math.abs(iterate.widening()));
    }

    private void giveUp(Candidate last) {
        finished = true;
        if (firstProof != null && !slabs.isDense()) {
            ready.add(firstProof);
        }
        ready.add(last);
    }
}
