package org.ellcert.engine.internal.mip.proof;

import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Rational;

/** How a {@link Lemma} follows from others. */
public sealed interface Derivation {
    /** A side of the model. */
    record Given(Inequality inequality) implements Derivation {}

    /** One branch of a {@link Split}. */
    record Assumed() implements Derivation {}

    /**
     * A weighted sum of premises, in which bounds cancel the remaining coefficients (a weak sum in VIPR's terms). It
     * may use the model's bounds, the listed ones, and a nogood's own literals. The weights are those of a sum of the
     * sense ≤, so they are positive on upper sides.
     *
     * @param weights the weights in doubles, which are rounded to about 15 digits when written; empty if they are exact
     */
    record Sum(Lemma[] premises, double[] weights, Rational[] exactWeights, Fact[] bounds, boolean rounded)
            implements Derivation {
        private static final double[] NO_DOUBLES = {};
        private static final Rational[] NO_RATIONALS = {};

        public static Sum exact(Lemma[] premises, Rational[] weights, Fact[] bounds, boolean rounded) {
            return new Sum(premises, NO_DOUBLES, weights, bounds, rounded);
        }

        public static Sum of(Lemma premise, Rational weight, Fact[] bounds, boolean rounded) {
            return exact(new Lemma[] {premise}, new Rational[] {weight}, bounds, rounded);
        }

        static Sum inDoubles(Fact[] premises, double[] weights, Fact[] bounds, boolean rounded) {
            return new Sum(premises, weights, NO_RATIONALS, bounds, rounded);
        }
    }

    /** The same conclusion in both branches of a split on a whole sum. */
    record Split(Lemma below, Fact atMost, Lemma above, Fact atLeast) implements Derivation {}

    /** A nogood of two literals that cross. */
    record Crossing() implements Derivation {}

    /** Resolution: each pivot is a literal of the nogood so far, and its reason is a nogood with the negated pivot. */
    record Chain(Nogood start, long[] pivots, Nogood[] reasons) implements Derivation {}
}
