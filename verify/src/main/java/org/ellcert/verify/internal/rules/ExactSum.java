package org.ellcert.verify.internal.rules;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import org.ellcert.verify.model.Rational;

/** A sum of products of a model's short numbers with a certificate's long integers. */
public final class ExactSum {
    // A model has few distinct denominators, mostly powers of ten. Each keeps its own sum until the end.
    private final Map<BigInteger, BigInteger> parts = new HashMap<>();

    public void add(Rational coefficient, BigInteger value) {
        if (value.signum() != 0) {
            parts.merge(coefficient.denominator(), coefficient.numerator().multiply(value), BigInteger::add);
        }
    }

    public ExactSum add(Rational coefficient, Rational value) {
        if (value.signum() != 0) {
            parts.merge(
                    coefficient.denominator().multiply(value.denominator()),
                    coefficient.numerator().multiply(value.numerator()),
                    BigInteger::add);
        }
        return this;
    }

    /** Returns the sum, not reduced. */
    public Rational value() {
        return over(BigInteger.ONE);
    }

    /** Returns the sum divided by a positive integer, not reduced. */
    public Rational over(BigInteger divisor) {
        BigInteger common = BigInteger.ONE;
        for (BigInteger denominator : parts.keySet()) {
            common = ExactVector.lcm(common, denominator);
        }
        BigInteger total = BigInteger.ZERO;
        for (Map.Entry<BigInteger, BigInteger> part : parts.entrySet()) {
            total = total.add(common.divide(part.getKey()).multiply(part.getValue()));
        }
        return Rational.of(total, common.multiply(divisor));
    }
}
