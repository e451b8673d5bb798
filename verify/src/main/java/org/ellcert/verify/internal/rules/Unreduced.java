package org.ellcert.verify.internal.rules;

import org.ellcert.verify.model.Rational;

/** Arithmetic that never reduces. For one operation on long numbers, a gcd would cost far more than it saves. */
public final class Unreduced {
    private Unreduced() {}

    public static Rational difference(Rational a, Rational b) {
        if (b.signum() == 0) {
            return a;
        }
        return Rational.of(
                a.numerator().multiply(b.denominator()).subtract(b.numerator().multiply(a.denominator())),
                a.denominator().multiply(b.denominator()));
    }

    public static Rational quotient(Rational a, Rational b) {
        return Rational.of(
                a.numerator().multiply(b.denominator()), a.denominator().multiply(b.numerator()));
    }
}
