package org.ellcert.verify.internal.rules;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ellcert.verify.model.Rational;

/** A sum of products of a model's short numbers with a certificate's long integers. */
public final class ExactSum {
    private final List<Rational> coefficients = new ArrayList<>();
    private final List<BigInteger> values = new ArrayList<>();

    /** Only notes the term, so that one long sum at a time is in the cache when the work is done. */
    public void add(Rational coefficient, BigInteger value) {
        if (value.signum() != 0) {
            coefficients.add(coefficient);
            values.add(value);
        }
    }

    /** Returns the sum divided by a positive integer, not reduced. */
    public Rational over(BigInteger divisor) {
        // A model has few distinct denominators, mostly powers of ten. Each keeps its own sum until the end.
        Map<BigInteger, BigInteger> parts = new HashMap<>();
        for (int k = 0; k < values.size(); k++) {
            Rational coefficient = coefficients.get(k);
            parts.merge(coefficient.denominator(), coefficient.numerator().multiply(values.get(k)), BigInteger::add);
        }
        BigInteger common = BigInteger.ONE;
        for (BigInteger denominator : parts.keySet()) {
            common = ExactVector.lcm(common, denominator);
        }
        BigInteger total = BigInteger.ZERO;
        for (Map.Entry<BigInteger, BigInteger> part : parts.entrySet()) {
            total = total.add(part.getValue().multiply(common.divide(part.getKey())));
        }
        return Rational.of(total, common.multiply(divisor));
    }
}
