package org.ellcert.verify.internal.text;

import java.math.BigInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.ellcert.verify.internal.run.Checkpoint;
import org.ellcert.verify.model.Rational;

/** Reads long digit strings by halves. The JDK's constructor takes quadratic time. */
final class LongDigits {
    private static final int DIGITS_IN_A_LONG = 18;

    /** Entry k is 5 to the power 18 × 2^k; the twos of a power of ten are a shift. */
    private static final AtomicReferenceArray<BigInteger> FIVES = new AtomicReferenceArray<>(Integer.SIZE);

    private LongDigits() {}

    /** Returns the digits, read as an integer past any decimal point, times 10^exponent. */
    static Rational decimal(byte[] text, int start, int end, int exponent) {
        byte[] digits = new byte[end - start];
        int count = 0;
        for (int at = start; at < end; at++) {
            if (text[at] != '.') {
                digits[count++] = text[at];
            }
        }
        int power = exponent;
        while (power < 0 && count > 1 && digits[count - 1] == '0') {
            count--;
            power++;
        }
        BigInteger value = integer(digits, 0, count);
        if (value.bitLength() < Long.SIZE) {
            return Rational.ofDecimal(value.longValue(), power);
        }
        return power > 0
                ? Rational.of(value.multiply(BigInteger.TEN.pow(power)))
                : Rational.of(value, BigInteger.TEN.pow(-power));
    }

    private static BigInteger integer(byte[] digits, int start, int end) {
        if (end - start <= DIGITS_IN_A_LONG) {
            long value = 0;
            for (int at = start; at < end; at++) {
                value = 10 * value + (digits[at] - '0');
            }
            return BigInteger.valueOf(value);
        }
        Checkpoint.poll();
        int level = Integer.SIZE - 1 - Integer.numberOfLeadingZeros((end - start - 1) / DIGITS_IN_A_LONG);
        int low = DIGITS_IN_A_LONG << level;
        return integer(digits, start, end - low)
                .multiply(fives(level))
                .shiftLeft(low)
                .add(integer(digits, end - low, end));
    }

    private static BigInteger fives(int level) {
        BigInteger power = FIVES.get(level);
        if (power == null) {
            power = level == 0
                    ? BigInteger.valueOf(5).pow(DIGITS_IN_A_LONG)
                    : fives(level - 1).pow(2);
            FIVES.set(level, power);
        }
        return power;
    }
}
