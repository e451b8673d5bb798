package org.ellcert.verify;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Rational;

/**
 * Claims that an ellipsoid which holds every solution is empty: the triple (d, l, Λ) with f(d,l) &lt; 0 of Todd's
 * Theorem 1. The verifier turns it into Farkas multipliers, and accepts it only if it accepts those.
 *
 * @param slabs the inequalities that the ellipsoid is made of
 */
public record EllipsoidCertificate(List<Slab> slabs) implements Certificate {
    /** Copies the list. */
    public EllipsoidCertificate {
        slabs = List.copyOf(slabs);
    }

    /**
     * An inequality a·y ≤ u with a lower bound l ≤ a·y. A lower side of the model reads −a·y ≤ −L here too.
     *
     * @param inequality a side of a row or a bound of a variable
     * @param weight its d, which is nonnegative
     * @param lowerBound its l
     * @param dual its column of Λ: nonnegative multipliers whose sum reads −a·y ≤ −l
     */
    public record Slab(Inequality inequality, Rational weight, Rational lowerBound, List<Multiplier> dual) {
        /** Copies the list. */
        public Slab {
            requireNonNull(inequality, "inequality");
            requireNonNull(weight, "weight");
            requireNonNull(lowerBound, "lowerBound");
            dual = List.copyOf(dual);
        }
    }

    @Override
    public Verdict verdict() {
        return Verdict.INFEASIBLE;
    }
}
