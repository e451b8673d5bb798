package org.ellcert.verify.internal.rules;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import org.ellcert.verify.model.Rational;

/** A sum of products of a model's short numbers with a certificate's long integers. */
public final class ExactSum {
    // A model has few distinct denominators, mostly powers of ten. Each keeps its own sum until the end.
    private final Map<BigInteger, BigInteger> numerators = new HashMap<>(4);

    public void add(Rational coefficient, BigInteger value) {
        if (value.signum() != 0) {
            numerators.merge(coefficient.denominator(), coefficient.numerator().multiply(value), BigInteger::add);
        }
    }

    /** Returns the sum divided by a positive integer, not reduced. */
    public Rational over(BigInteger divisor) {
        BigInteger common = BigInteger.ONE;
        for (BigInteger denominator : numerators.keySet()) {
            common = ExactVector.lcm(common, denominator);
        }
        BigInteger total = BigInteger.ZERO;
        for (Map.Entry<BigInteger, BigInteger> part : numerators.entrySet()) {
            total = total.add(part.getValue().multiply(common.divide(part.getKey())));
        }
        return Rational.of(total, common.multiply(divisor));
    }
}
