package org.ellcert.engine.internal.algebra.exact;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.Checkpoint;

/** Fractions as integers over their least common denominator. */
public record CommonDenominator(BigInteger[] numerators, BigInteger denominator) {
    public static CommonDenominator of(List<Rational> values) {
        Set<BigInteger> distinct = new HashSet<>();
        values.forEach(value -> distinct.add(value.denominator()));
        BigInteger least = BigInteger.ONE;
        for (BigInteger own : distinct) {
            Checkpoint.poll();
            least = Euclid.lcm(least, own);
        }
        Map<BigInteger, BigInteger> widening = new HashMap<>();
        for (BigInteger own : distinct) {
            Checkpoint.poll();
            widening.put(own, least.divide(own));
        }
        BigInteger[] numerators = new BigInteger[values.size()];
        for (int k = 0; k < numerators.length; k++) {
            Checkpoint.poll();
            Rational value = values.get(k);
            numerators[k] = value.numerator().multiply(widening.get(value.denominator()));
        }
        return new CommonDenominator(numerators, least);
    }

    public Rational get(int k) {
        return Rational.of(numerators[k], denominator);
    }
}
