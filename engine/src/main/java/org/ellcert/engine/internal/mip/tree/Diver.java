package org.ellcert.engine.internal.mip.tree;

import org.ellcert.engine.internal.lp.simplex.Simplex;
import org.ellcert.engine.internal.lp.simplex.WarmSimplex;
import org.ellcert.engine.internal.mip.clauses.Domain;
import org.ellcert.engine.internal.mip.proof.Literals;
import org.ellcert.engine.internal.mip.proof.ProvedRow;
import org.jspecify.annotations.Nullable;

/**
 * The diving heuristic: it rounds one variable at a time, and propagates and solves the relaxation after each. It
 * contributes nothing to the proof.
 */
final class Diver {
    /** This is added to both pseudocost estimates, so that their ratio is defined. */
    private static final double LEAST_COST = 1e-9;

    /** The pseudocost rule rounds up above this fractional part, whatever the pseudocosts say. */
    private static final double SURELY_UP = 0.7;

    /** It rounds down at or below this fractional part. */
    private static final double SURELY_DOWN = 0.3;

    /** Which variable goes first, and which way. Dives take these in turn. */
    private enum Rule {
        /** The one that is nearest to its value in the best solution; without one, to a whole number. */
        GUIDED,
        /** The one that is nearest to the whole number above, since that decides the most. */
        UPWARDS,
        /** The one whose pseudocosts prefer a direction most. */
        PSEUDOCOST,
        /** The one whose rounding endangers the fewest rows. */
        LOCKS
    }

    private final Position position;
    private final Pseudocosts pseudocosts;

    /** For each slot, how many sides of rows its tightening may break. */
    private final int[] locks;

    private int dives;

    Diver(Position position, Pseudocosts pseudocosts, int firstRule) {
        this.position = position;
        this.pseudocosts = pseudocosts;
        dives = firstRule;
        locks = new int[position.domain.limits.length];
        for (ProvedRow row : position.relaxation.facts.rows) {
            for (int k = 0; k < row.size(); k++) {
                locks[row.leastSlot(k, 1)] += row.upperFact() == null ? 0 : 1;
                locks[row.leastSlot(k, -1)] += row.lowerFact() == null ? 0 : 1;
            }
        }
    }

    /**
     * Dives from a solved relaxation, and restores its basis. Returns a point that seems to be a better solution, or
     * null.
     */
    double @Nullable [] dive(@Nullable Incumbent best, double cutoff, long mostWork) {
        Rule rule = Rule.values()[dives++ % Rule.values().length];
        Domain domain = position.domain;
        int start = domain.size();
        long end = position.work() + mostWork;
        WarmSimplex.Basis basis = position.relaxation.basis(true);
        int[] fractional = position.fractional();
        boolean alive = true;
        while (alive && fractional.length > 0) {
            long literal = choose(rule, fractional, best);
            int before = domain.size();
            alive = literal != Literals.NONE
                    && position.work() < end
                    && (descend(literal, before, cutoff) || descend(Literals.negated(literal), before, cutoff));
            fractional = alive ? position.fractional() : fractional;
        }
        double[] point = alive ? position.relaxation.point() : null;
        position.restore(start, basis);
        return point;
    }

    private boolean descend(long literal, int from, double cutoff) {
        position.domain.undo(from);
        position.domain.assign(literal, null);
        return position.domain.propagate() == null
                && position.solve(cutoff, Long.MAX_VALUE) == Simplex.Status.OPTIMAL
                && position.relaxation.cost() < cutoff;
    }

    private long choose(Rule rule, int[] fractional, @Nullable Incumbent best) {
        long choice = Literals.NONE;
        double least = Double.POSITIVE_INFINITY;
        for (int j : fractional) {
            double value = position.relaxation.value(j);
            double down = value - Math.floor(value);
            double costDown = pseudocosts.gainBelow(j, value) + LEAST_COST;
            double costUp = pseudocosts.gainAbove(j, value) + LEAST_COST;
            boolean up = switch (rule) {
                case GUIDED -> best == null ? down > 0.5 : best.values()[j] > value;
                case UPWARDS -> true;
                case PSEUDOCOST -> down > SURELY_UP || (down > SURELY_DOWN && costUp < costDown);
                case LOCKS -> locks[2 * j] == locks[2 * j + 1] ? down > 0.5 : locks[2 * j] < locks[2 * j + 1];
            };
            double distance = up ? 1 - down : down;
            double penalty = switch (rule) {
                case GUIDED, UPWARDS -> distance;
                case PSEUDOCOST -> up ? costUp / costDown : costDown / costUp;
                case LOCKS -> locks[2 * j + (up ? 0 : 1)] + distance;
            };
            if (penalty < least && Math.abs(value) < Literals.MOST_VALUE) {
                least = penalty;
                choice = up ? Literals.negated(position.atMost(j, value)) : position.atMost(j, value);
            }
        }
        return choice;
    }
}
