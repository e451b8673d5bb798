package org.ellcert.engine.internal.tree;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.ellcert.engine.internal.clauses.Domain;
import org.ellcert.engine.internal.lemma.Literals;
import org.ellcert.engine.internal.simplex.Simplex;
import org.ellcert.engine.internal.simplex.WarmSimplex;
import org.jspecify.annotations.Nullable;

/** Decides when to look for solutions, and looks: by dives, and by small trees near the best solution. It proves nothing. */
final class Heuristics {
    /** The share of a worker's work that goes here, before and after the first solution. */
    private static final double SHARE_WITHOUT_SOLUTION = 0.15;

    private static final double SHARE = 0.07;
    private static final int SEARCHES_AT_THE_ROOT = 6;
    private static final long LEAST_WORK = 20_000_000;
    private static final int MOST_NEIGHBOURHOOD_NODES = 300;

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

    /** Without costs the tree itself is a dive, and one that backtracks better. */
    boolean isDue(Node node, boolean solved, boolean guided) {
        double share = (solved ? SHARE : SHARE_WITHOUT_SOLUTION) * (1 + 5.0 * successes / (1 + searches));
        return guided
                && (node.depth == 0 ? searches < SEARCHES_AT_THE_ROOT : work < Math.min(0.5, share) * position.work());
    }

    static boolean prefersAbove(Brancher.Split split, @Nullable Incumbent best) {
        return best == null
                ? !(split.value() - Math.floor(split.value()) < 0.2)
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
            if (Math.abs(value - kept) < 0.05 && Math.abs(kept) < Literals.MOST_VALUE) {
                LongStream.of(Literals.atLeast(j, kept), Literals.atMost(j, kept))
                        .filter(literal -> !domain.holds(literal))
                        .forEach(literal -> domain.assign(literal, null));
            }
        }
        double reached = depthFirst(node, best, cutoff, lastWork, offer);
        domain.undo(start);
        position.synchronise();
        position.relaxation.restore(basis);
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
                    reached = position.relaxation.cost() - 1e-6 * (1 + Math.abs(position.relaxation.cost()));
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
