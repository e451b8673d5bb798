package org.ellcert.engine.internal.mip.tree;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.ellcert.engine.internal.lp.simplex.Simplex;
import org.ellcert.engine.internal.lp.simplex.WarmSimplex;
import org.ellcert.engine.internal.mip.clauses.Domain;
import org.ellcert.engine.internal.mip.proof.Literals;
import org.jspecify.annotations.Nullable;

/**
 * Schedules and runs the primal heuristics: dives, and neighbourhood searches. They contribute nothing to the proof.
 */
final class Heuristics {
    /** The share of a worker's work that goes here, before and after the first solution. */
    private static final double SHARE_WITHOUT_SOLUTION = 0.15;

    private static final double SHARE = 0.07;
    private static final int SEARCHES_AT_THE_ROOT = 6;
    private static final long LEAST_WORK = 20_000_000;
    private static final int MOST_NEIGHBOURHOOD_NODES = 300;

    /** Successes raise the share of the work, up to this limit. */
    private static final double MOST_SHARE = 0.5;

    /** Before the first solution, the upper branch goes first unless the fractional part is below this. */
    private static final double NEARLY_DOWN = 0.2;

    /** A neighbourhood search fixes the variables that are this close to their reference value. */
    private static final double AGREEMENT = 0.05;

    /** Within a neighbourhood search, each solution must improve on the last by this share. */
    private static final double IMPROVEMENT = 1e-6;

    private final Position position;
    private final Brancher brancher;
    private final Diver diver;
    private long work;
    private int searches;
    private int successes;

    Heuristics(Position position, Pseudocosts pseudocosts, Brancher brancher, int worker) {
        this.position = position;
        this.brancher = brancher;
        diver = new Diver(position, pseudocosts, 2 * worker);
    }

    /**
     * Returns whether a heuristic should run at the node. None runs without costs, because the tree search is then itself a dive, and one that can backtrack.
     */
    boolean isDue(Node node, boolean solved, boolean guided) {
        double share = (solved ? SHARE : SHARE_WITHOUT_SOLUTION) * (1 + 5.0 * successes / (1 + searches));
        return guided
                && (node.depth == 0
                        ? searches < SEARCHES_AT_THE_ROOT
                        : work < Math.min(MOST_SHARE, share) * position.work());
    }

    static boolean prefersAbove(Brancher.Split split, @Nullable Incumbent best) {
        return best == null
                ? !(split.value() - Math.floor(split.value()) < NEARLY_DOWN)
                : split.gainAbove() <= split.gainBelow();
    }

    /**
     * Starts from a solved relaxation, and comes back to its basis.
     *
     * @param offer takes a point that looks like a better solution, and returns the cutoff after it
     */
    void search(Node node, @Nullable Incumbent best, double cutoff, ToDoubleFunction<double[]> offer) {
        long before = position.work();
        long allowed = LEAST_WORK + before / 10;
        double reached = cutoff;
        if (searches++ % 3 == 2) {
            reached = searchNearby(node, best, cutoff, before + allowed, offer);
        } else {
            double[] point = diver.dive(best, cutoff, allowed);
            reached = point == null ? reached : offer.applyAsDouble(point);
        }
        successes += reached < cutoff ? 1 : 0;
        work += position.work() - before + 10_000;
    }

    /** Fixes the variables on which the relaxation agrees with the best solution, or is whole, and searches the rest (RINS and RENS). */
    private double searchNearby(
            Node node, @Nullable Incumbent best, double cutoff, long lastWork, ToDoubleFunction<double[]> offer) {
        Domain domain = position.domain;
        int start = domain.size();
        WarmSimplex.Basis basis = position.relaxation.basis(true);
        for (int j : position.integers) {
            double value = position.relaxation.value(j);
            double kept = best == null ? Math.rint(value) : best.values()[j];
            if (Math.abs(value - kept) < AGREEMENT && Math.abs(kept) < Literals.MOST_VALUE) {
                LongStream.of(Literals.atLeast(j, kept), Literals.atMost(j, kept))
                        .filter(literal -> !domain.holds(literal))
                        .forEach(literal -> domain.assign(literal, null));
            }
        }
        double reached = depthFirst(node, best, cutoff, lastWork, offer);
        position.restore(start, basis);
        return reached;
    }

    private double depthFirst(
            Node node, @Nullable Incumbent best, double cutoff, long lastWork, ToDoubleFunction<double[]> offer) {
        record Branch(int trail, long literal) {}
        Domain domain = position.domain;
        Deque<Branch> open = new ArrayDeque<>();
        double reached = cutoff;
        double[] found = null;
        for (int count = 0; count < MOST_NEIGHBOURHOOD_NODES && position.work() < lastWork; count++) {
            if (domain.propagate() == null
                    && position.solve(reached, Long.MAX_VALUE) == Simplex.Status.OPTIMAL
                    && position.relaxation.cost() < reached) {
                int[] fractional = position.fractional();
                if (fractional.length == 0) {
                    found = position.relaxation.point();
                    reached = position.relaxation.cost() - IMPROVEMENT * (1 + Math.abs(position.relaxation.cost()));
                } else {
                    Brancher.Split split = (Brancher.Split) brancher.choose(node, fractional, reached, false);
                    long first = prefersAbove(split, best) ? Literals.negated(split.atMost()) : split.atMost();
                    open.push(new Branch(domain.size(), Literals.negated(first)));
                    open.push(new Branch(domain.size(), first));
                }
            }
            if (open.isEmpty()) {
                break;
            }
            domain.undo(open.element().trail);
            domain.assign(open.pop().literal, null);
        }
        return found == null ? cutoff : offer.applyAsDouble(found);
    }
}
