package org.ellcert.engine.internal.tree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.ellcert.engine.internal.lemma.Literals;
import org.ellcert.engine.internal.lemma.Nogood;
import org.ellcert.engine.internal.relaxation.Costs;
import org.ellcert.engine.internal.relaxation.Relaxation;
import org.ellcert.engine.internal.simplex.Simplex;
import org.ellcert.engine.internal.simplex.WarmSimplex;
import org.jspecify.annotations.Nullable;

/**
 * Reliability branching (Achterberg, Koch and Martin, 2005): pseudocosts choose the variable, and a variable whose
 * pseudocosts rest on too few observations is tried first, with a few pivots in each branch.
 */
final class Brancher {
    private static final int RELIABLE = 4;
    private static final int MOST_WITHOUT_GAIN = 8;
    private static final int MOST_PIVOTS = 40;

    /** Trials may take this much work, and beyond it half of what the worker does in all. */
    private static final long FREE_WORK = 300_000_000;

    /** How to go on from a node. */
    sealed interface Choice {}

    /** Split it at x ≤ k. Each gain is a guess at how much that branch adds to the cost. */
    record Split(long atMost, double value, double gainBelow, double gainAbove) implements Choice {}

    /** A trial closed one branch, so the other's literal holds at the node. */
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

    /** Leaves the relaxation with the basis that it had, but not solved. */
    Choice choose(Node node, int[] fractional, double cutoff, boolean mayTry) {
        List<Candidate> candidates = new ArrayList<>();
        for (int j : fractional) {
            double value = position.relaxation.value(j);
            double fraction = value - Math.floor(value);
            candidates.add(new Candidate(
                    j,
                    value,
                    score(j, fraction * pseudocosts.gain(2 * j + 1), (1 - fraction) * pseudocosts.gain(2 * j))));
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
        double fraction = candidate.value - Math.floor(candidate.value);
        return new Split(
                position.atMost(j, candidate.value),
                candidate.value,
                fraction * pseudocosts.gain(2 * j + 1),
                (1 - fraction) * pseudocosts.gain(2 * j));
    }

    /** The product of the gains; where costs say nothing, the variable's part in conflicts decides. */
    private double score(int variable, double below, double above) {
        double unit = pseudocosts.average();
        double product = Math.max(below / unit, 1e-6) * Math.max(above / unit, 1e-6);
        return costs.isEmpty()
                ? 1e-6 * product + pseudocosts.blame(variable)
                : product + 1e-9 * pseudocosts.blame(variable);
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
                gain = 1e3 * pseudocosts.average();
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
