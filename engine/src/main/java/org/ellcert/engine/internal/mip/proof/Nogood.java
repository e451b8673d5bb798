package org.ellcert.engine.internal.mip.proof;

import java.util.Arrays;
import org.ellcert.verify.model.Rational;

/** A set of literals under which there is no solution, or none that costs less than a bound. */
public final class Nogood extends Lemma {
    public static final long[] NO_LITERALS = {};

    /** Ascending, and never modified. */
    public final long[] literals;

    /**
     * A lower bound on the cost of every solution that satisfies the literals; infinite if there is no such solution.
     */
    public final double bound;

    public Nogood(long[] literals, double bound, Derivation derivation) {
        super(derivation);
        this.literals = literals;
        this.bound = bound;
    }

    public static Nogood infeasible(long[] literals, Derivation derivation) {
        return new Nogood(literals, Double.POSITIVE_INFINITY, derivation);
    }

    public static Nogood crossing(long one, long other) {
        return infeasible(new long[] {Math.min(one, other), Math.max(one, other)}, new Derivation.Crossing());
    }

    /** Returns the contradiction between a lower and an upper bound on the same sum, where the lower exceeds the upper. */
    public static Nogood crossing(Fact lower, Fact upper) {
        return infeasible(
                NO_LITERALS,
                Derivation.Sum.exact(
                        new Fact[] {lower, upper},
                        new Rational[] {Rational.ONE.negate(), Rational.ONE},
                        Fact.NONE,
                        false));
    }

    public boolean has(long literal) {
        return Arrays.binarySearch(literals, literal) >= 0;
    }
}
