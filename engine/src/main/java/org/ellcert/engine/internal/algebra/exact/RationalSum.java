package org.ellcert.engine.internal.algebra.exact;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.Checkpoint;
import org.jspecify.annotations.Nullable;

/**
 * A sum of products of fractions. Terms with the same denominators are added as integers, and the groups are joined at
 * the end.
 */
public final class RationalSum {
    /** The terms whose two factors have these denominators. */
    private static final class Group {
        final BigInteger left;
        final BigInteger right;
        BigInteger total = BigInteger.ZERO;

        Group(BigInteger left, BigInteger right) {
            this.left = left;
            this.right = right;
        }

        /** Reads only the ends of the denominators, which may have thousands of digits. */
        @Override
        public int hashCode() {
            return (left.intValue() + left.bitLength()) * 961 + right.intValue() * 31 + right.bitLength();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Group that && right.equals(that.right) && left.equals(that.left);
        }
    }

    private final Map<Group, Group> groups = new HashMap<>(4);

    /** The sum of the terms that are decimals, which needs no gcd and so no groups. */
    private Rational decimals = Rational.ZERO;

    public RationalSum add(Rational a, Rational b) {
        if (a.signum() * b.signum() == 0) {
            return this;
        }
        if (Arithmetic.places(a.denominator()) >= 0 && Arithmetic.places(b.denominator()) >= 0) {
            decimals = Arithmetic.sum(decimals, Arithmetic.product(a, b));
        } else {
            Group fresh = new Group(a.denominator(), b.denominator());
            Group known = groups.putIfAbsent(fresh, fresh);
            Group group = known == null ? fresh : known;
            group.total = group.total.add(a.numerator().multiply(b.numerator()));
        }
        return this;
    }

    public RationalSum add(Rational value) {
        return add(Rational.ONE, value);
    }

    /**
     * Returns the sum, not in lowest terms. The groups are sorted by length and added pairwise, so that the operands of
     * each multiplication have similar lengths.
     */
    public Rational value() {
        if (groups.isEmpty()) {
            return decimals;
        }
        Rational[] parts = new Rational[groups.size() + 1];
        parts[0] = decimals;
        int count = 1;
        for (Group group : groups.keySet()) {
            parts[count++] = Rational.of(group.total, group.left.multiply(group.right));
        }
        Arrays.sort(parts, Comparator.comparingInt(part -> part.denominator().bitLength()));
        for (int stride = 1; stride < count; stride *= 2) {
            for (int k = 0; k + stride < count; k += 2 * stride) {
                Checkpoint.poll();
                parts[k] = Arithmetic.sum(parts[k], parts[k + stride]);
            }
        }
        return parts[0];
    }
}
