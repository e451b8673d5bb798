package org.ellcert.engine.internal.mip.tree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.ellcert.engine.internal.lp.simplex.Simplex;
import org.ellcert.engine.internal.lp.simplex.WarmSimplex;
import org.ellcert.engine.internal.mip.proof.Literals;
import org.ellcert.engine.internal.mip.proof.Nogood;
import org.ellcert.engine.internal.mip.relaxation.Costs;
import org.ellcert.engine.internal.mip.relaxation.Relaxation;
import org.jspecify.annotations.Nullable;

/**
 * Reliability branching (Achterberg, Koch and Martin, 2005). Pseudocosts choose the variable. One whose pseudocosts
 * rest on too few observations is first tried by strong branching, with a few pivots in each branch.
 */
final class Brancher {
    /** Pseudocosts are reliable after this many observations in each direction. */
    private static final int RELIABLE = 4;
    /** The choice ends after this many candidates in a row that do not improve the score. */
    private static final int MOST_WITHOUT_GAIN = 8;

    private static final int MOST_PIVOTS = 40;

    /** Strong branching may take this much work, plus half of the worker's total. */
    private static final long FREE_WORK = 300_000_000;

    /** A gain counts as at least this share of the average, so that a zero does not erase the other branch's gain. */
    private static final double LEAST_GAIN = 1e-6;

    /** Without costs, the gains break ties between conflict scores with this weight. */
    private static final double GAINS_TIE_BREAK = 1e-6;

    /** With costs, the conflict score breaks ties between gains with this weight. */
    private static final double CONFLICTS_TIE_BREAK = 1e-9;

    /** A branch that seems infeasible counts as this many average gains. */
    private static final double INFEASIBLE_GAIN = 1e3;

    /** How to go on from a node. */
    sealed interface Choice {}

    /** Split it at x ≤ k. Each gain is a guess at how much that branch adds to the cost. */
    record Split(long atMost, double value, double gainBelow, double gainAbove) implements Choice {}

    /** Strong branching closed one branch, so the literal of the other holds at the node. */
    record Implied(long literal, Nogood reason) implements Choice {}

    private record Candidate(int variable, double value, double score) {}

    /** A branch's gain in cost, and its nogood if that closes it. */
    private record Trial(double gain, @Nullable Nogood closure) {}

    private final Position position;
    private final Pseudocosts pseudocosts;
    private final Costs costs;
    private long trialWork;

    Brancher(Position position, Pseudocosts pseudocosts, Costs costs) {
        this.position = position;
        this.pseudocosts = pseudocosts;
        this.costs = costs;
    }

    /**
     * Chooses how to branch, with strong branching only if {@code mayTry}. The relaxation keeps its basis, but must be
     * solved again before its values are read.
     */
    Choice choose(Node node, int[] fractional, double cutoff, boolean mayTry) {
        List<Candidate> candidates = new ArrayList<>();
        for (int j : fractional) {
            double value = position.relaxation.value(j);
            candidates.add(new Candidate(
                    j, value, score(j, pseudocosts.gainBelow(j, value), pseudocosts.gainAbove(j, value))));
        }
        if (costs.isEmpty() || !mayTry) {
            return guessed(Collections.max(candidates, Comparator.comparingDouble(Candidate::score)));
        }
        candidates.sort(Comparator.comparingDouble(candidate -> -candidate.score));
        Split best = guessed(candidates.get(0));
        double bestScore = -1;
        WarmSimplex.Basis basis = null;
        for (int t = 0, idle = 0; t < candidates.size() && idle < MOST_WITHOUT_GAIN; t++) {
            Candidate candidate = candidates.get(t);
            Split split = guessed(candidate);
            if (pseudocosts.observations(candidate.variable) < RELIABLE
                    && trialWork < FREE_WORK + position.work() / 2) {
                basis = basis == null ? position.relaxation.basis(true) : basis;
                Trial below = tryBranch(node, split.atMost, candidate.value, cutoff, basis);
                Trial above = below.closure != null
                        ? below
                        : tryBranch(node, Literals.negated(split.atMost), candidate.value, cutoff, basis);
                if (above.closure != null) {
                    return new Implied(
                            below.closure != null ? Literals.negated(split.atMost) : split.atMost, above.closure);
                }
                split = new Split(split.atMost, split.value, below.gain, above.gain);
            }
            double score = score(candidate.variable, split.gainBelow, split.gainAbove);
            idle = score > bestScore ? 0 : idle + 1;
            best = score > bestScore ? split : best;
            bestScore = Math.max(score, bestScore);
        }
        return best;
    }

    private Split guessed(Candidate candidate) {
        int j = candidate.variable;
        return new Split(
                position.atMost(j, candidate.value),
                candidate.value,
                pseudocosts.gainBelow(j, candidate.value),
                pseudocosts.gainAbove(j, candidate.value));
    }

    /** Returns the product score of the two gains. Without costs, the variable's conflict score decides instead. */
    private double score(int variable, double below, double above) {
        double unit = pseudocosts.average();
        double product = Math.max(below / unit, LEAST_GAIN) * Math.max(above / unit, LEAST_GAIN);
        return costs.isEmpty()
                ? GAINS_TIE_BREAK * product + pseudocosts.blame(variable)
                : product + CONFLICTS_TIE_BREAK * pseudocosts.blame(variable);
    }

    private Trial tryBranch(Node node, long literal, double value, double cutoff, WarmSimplex.Basis basis) {
        long before = position.work();
        Node child = new Node(node, literal);
        position.enter(child);
        Nogood closure = position.domain.propagate();
        double gain = 0;
        if (closure == null) {
            Relaxation relaxation = position.relaxation;
            if (position.solve(cutoff, MOST_PIVOTS) == Simplex.Status.INFEASIBLE) {
                closure = relaxation.infeasibility();
                gain = INFEASIBLE_GAIN * pseudocosts.average();
            } else {
                gain = Math.max(0, relaxation.cost() - node.cost);
                pseudocosts.observe(literal, gain, Math.abs(value - (double) Literals.value(literal)));
                closure = node.cost + gain >= cutoff ? relaxation.bound(cutoff) : null;
            }
        }
        if (closure != null && closure.bound >= cutoff) {
            position.record();
            closure = child.withoutImplied(closure);
            pseudocosts.blame(closure);
        }
        position.retreat(child.depth);
        position.synchronise();
        position.relaxation.restore(basis);
        trialWork += position.work() - before;
        return new Trial(gain, closure != null && closure.bound >= cutoff ? closure : null);
    }
}
