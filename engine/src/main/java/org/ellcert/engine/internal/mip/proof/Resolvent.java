package org.ellcert.engine.internal.mip.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A nogood in the making, from which literals are resolved away one by one. */
public final class Resolvent {
    private final Nogood start;
    private final List<Nogood> reasons = new ArrayList<>();
    private long[] pivots = new long[8];
    private long[] literals;
    private double bound;

    public Resolvent(Nogood start) {
        this.start = start;
        literals = start.literals;
        bound = start.bound;
    }

    /** Replaces a literal, if it is there, by the others of a nogood that has its negation. */
    public Resolvent eliminate(long literal, Nogood reason) {
        if (Arrays.binarySearch(literals, literal) >= 0) {
            literals = Literals.resolved(literals, literal, reason.literals, Literals.negated(literal));
            record(literal, reason);
        }
        return this;
    }

    /** Takes the same step for a caller that keeps track of the literals itself. */
    public void record(long literal, Nogood reason) {
        if (reasons.size() == pivots.length) {
            pivots = Arrays.copyOf(pivots, 2 * pivots.length);
        }
        pivots[reasons.size()] = literal;
        reasons.add(reason);
        bound = Math.min(bound, reason.bound);
    }

    public Nogood finish() {
        return finish(literals);
    }

    /** Takes the literals that are left, ascending. */
    public Nogood finish(long[] left) {
        return reasons.isEmpty()
                ? start
                : new Nogood(
                        left,
                        bound,
                        new Derivation.Chain(
                                start, Arrays.copyOf(pivots, reasons.size()), reasons.toArray(new Nogood[0])));
    }
}
