package org.ellcert.verify.internal.kernel.sums;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.shared.Checkpoint;

/** Rationals as integers over one positive denominator, so that sums of them need no gcd. */
public record ExactVector(BigInteger[] numerators, BigInteger denominator) {
    public static ExactVector of(List<Rational> values) {
        Map<BigInteger, BigInteger> factors = new HashMap<>();
        BigInteger common = BigInteger.ONE;
        for (Rational value : values) {
            if (factors.put(value.denominator(), BigInteger.ONE) == null) {
                Checkpoint.poll();
                common = lcm(common, value.denominator());
            }
        }
        BigInteger denominator = common;
        factors.replaceAll((own, unused) -> denominator.divide(own));
        BigInteger[] numerators = new BigInteger[values.size()];
        for (int k = 0; k < numerators.length; k++) {
            Rational value = values.get(k);
            numerators[k] = value.numerator().multiply(factors.get(value.denominator()));
        }
        return new ExactVector(numerators, denominator);
    }

    /** Returns the coefficients of a row, in the order of its terms. */
    public static ExactVector ofCoefficients(Terms terms) {
        Rational[] coefficients = new Rational[terms.size()];
        Arrays.setAll(coefficients, terms::coefficient);
        return of(Arrays.asList(coefficients));
    }

    private static BigInteger lcm(BigInteger a, BigInteger b) {
        return a.multiply(b.divide(b.gcd(a.mod(b))));
    }

    public Rational get(int k) {
        return Rational.of(numerators[k], denominator);
    }

    /** Returns the activity a·y of a row at this point y, not reduced. */
    public Rational dot(Terms terms) {
        ExactSum sum = new ExactSum();
        for (int k = 0; k < terms.size(); k++) {
            sum.add(terms.coefficient(k), get(terms.variable(k)));
        }
        return sum.value();
    }
}
