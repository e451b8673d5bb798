package org.ellcert.properties.lemmas;

import static org.ellcert.properties.lemmas.Exact.ONE;
import static org.ellcert.properties.lemmas.Exact.TINY;
import static org.ellcert.properties.lemmas.Exact.ZERO;
import static org.ellcert.properties.lemmas.Exact.assertAtMost;
import static org.ellcert.properties.lemmas.Exact.exp;
import static org.ellcert.properties.lemmas.Exact.max;
import static org.ellcert.properties.lemmas.Exact.q;
import static org.ellcert.properties.lemmas.Exact.rounded;
import static org.ellcert.properties.lemmas.Exact.sqrt;
import static org.ellcert.properties.lemmas.Exact.square;

import java.util.HashMap;
import java.util.Map;
import org.ellcert.verify.model.Rational;

/** The formulas of section 5 as printed, errata applied. The properties hold them against recomputed ellipsoids. */
final class Formulas {
    private static final Rational TWO = q(2, 1);
    private static final Rational FOUR = q(4, 1);
    private static final Map<Integer, Rational> FACTORS = new HashMap<>();

    private Formulas() {}

    static Rational sigmaZero(Shape shape, int j) {
        Rational leverage = shape.slab(j).weight().multiply(shape.spread(j));
        return leverage.negate().divide(ONE.subtract(leverage));
    }

    static Rational sigmaZeta(Rational alpha, Rational beta) {
        Rational sum = square(alpha.add(beta));
        return sum.compareTo(TINY) < 0
                ? ONE.divide(ONE.subtract(square(alpha)))
                : TWO.multiply(ONE.add(alpha.multiply(beta)).add(sqrt(max(ZERO, roots(alpha, beta)))))
                        .divide(sum);
    }

    static Rational sigmaEta(Rational alpha, Rational beta, int dimension) {
        Rational n = Rational.of(dimension);
        Rational sum = square(alpha.add(beta));
        Rational product = alpha.multiply(beta);
        if (sum.compareTo(TINY) < 0) {
            return rounded(ONE.add(n.multiply(product)).divide(ONE.add(product)));
        }
        Rational rho = sqrt(FOUR.multiply(roots(alpha, beta))
                .add(square(n.multiply(square(beta).subtract(square(alpha))))));
        return rounded(TWO.multiply(ONE.add(product))
                .add(n.multiply(sum))
                .subtract(rho)
                .divide(n.add(ONE).multiply(sum)));
    }

    static Rational sigmaEta(Shape shape, int j, int dimension) {
        return sigmaEta(shape.alpha(j), shape.beta(j), dimension);
    }

    private static Rational roots(Rational alpha, Rational beta) {
        return ONE.subtract(square(alpha)).multiply(ONE.subtract(square(beta)));
    }

    /** Asserts that a quantity, given by its squares, falls by the factor exp(−1 / (2k)). */
    static void assertFalls(Rational before, Rational after, int k, Rational allowance) {
        assertAtMost(
                after.divide(before),
                FACTORS.computeIfAbsent(k, unused -> exp(q(-1, k))).add(allowance));
    }
}
