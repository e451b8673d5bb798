package org.ellcert.verify.internal.kernel.numerals;

import java.math.BigInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.ellcert.verify.shared.Checkpoint;

/**
 * Converts long strings of digits by divide and conquer, because the constructor of BigInteger takes quadratic time.
 */
final class LongDigits {
    /** Up to this many digits, Horner's rule in one loop is faster than splitting the string. */
    private static final int BLOCK = 12_000;

    /** A block is read sixteen digits at a time, into words of seven bytes. */
    private static final int GROUP = 16;

    private static final long TEN_TO_THE_GROUP = 10_000_000_000_000_000L;
    private static final int WORD_BYTES = 7;
    private static final int WORD_BITS = WORD_BYTES * Byte.SIZE;

    /** Entry k caches 5^(BLOCK × 2^k). Multiplying by 10^n is multiplying by 5^n and shifting left by n. */
    private static final AtomicReferenceArray<BigInteger> FIVES = new AtomicReferenceArray<>(Integer.SIZE);

    private LongDigits() {}

    /**
     * Returns the integer that the digits spell, ignoring any decimal point, times 10^exponent and with the given sign.
     */
    static Numeral decimal(byte[] text, int start, int end, int exponent, boolean negative) {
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
        BigInteger size = integer(digits, 0, count);
        BigInteger value = negative ? size.negate() : size;
        return size.bitLength() < Long.SIZE
                ? Numeral.decimal(value.longValue(), power)
                : Numeral.fraction(Numeral.times(value, PowersOfTen.of(power)), PowersOfTen.of(-power));
    }

    private static BigInteger integer(byte[] digits, int start, int end) {
        if (end - start <= BLOCK) {
            return block(digits, start, end);
        }
        Checkpoint.poll();
        int level = Integer.SIZE - 1 - Integer.numberOfLeadingZeros((end - start - 1) / BLOCK);
        int low = BLOCK << level;
        return integer(digits, start, end - low)
                .multiply(fives(level))
                .shiftLeft(low)
                .add(integer(digits, end - low, end));
    }

    /** Horner's rule, with the least significant word first. */
    private static BigInteger block(byte[] digits, int start, int end) {
        int groups = (end - start + GROUP - 1) / GROUP;
        long[] words = new long[groups];
        for (int k = 0; k < groups; k++) {
            int stop = end - (groups - 1 - k) * GROUP;
            long group = 0;
            for (int at = Math.max(start, stop - GROUP); at < stop; at++) {
                group = 10 * group + (digits[at] - '0');
            }
            words[k] = append(words, k, group);
        }
        byte[] bytes = new byte[groups * WORD_BYTES];
        for (int b = 0; b < bytes.length; b++) {
            bytes[bytes.length - 1 - b] = (byte) (words[b / WORD_BYTES] >>> (b % WORD_BYTES * Byte.SIZE));
        }
        return new BigInteger(1, bytes);
    }

    /** Turns the first words into their value × 10¹⁶ + group, and returns the word that this adds above them. */
    private static long append(long[] words, int count, long group) {
        long mask = (1L << WORD_BITS) - 1;
        long carry = group;
        for (int w = 0; w < count; w++) {
            long low = words[w] * TEN_TO_THE_GROUP;
            long high = Math.multiplyHigh(words[w], TEN_TO_THE_GROUP);
            long sum = (low & mask) + carry;
            words[w] = sum & mask;
            carry = ((high << (Long.SIZE - WORD_BITS)) | (low >>> WORD_BITS)) + (sum >>> WORD_BITS);
        }
        return carry;
    }

    private static BigInteger fives(int level) {
        BigInteger power = FIVES.get(level);
        if (power == null) {
            power = level == 0
                    ? BigInteger.valueOf(5).pow(BLOCK)
                    : fives(level - 1).pow(2);
            FIVES.set(level, power);
        }
        return power;
    }
}
