package org.ellcert.engine.internal.algebra.exact;

import java.math.BigInteger;
import org.ellcert.engine.internal.algebra.floating.Prime;

/**
 * The residual of one equation a·x = b s during p-adic lifting, where s is the common denominator. The base-p digits of
 * x and s arrive one place at a time. Only the carry is kept, which never exceeds |b| + Σ |aⱼ|.
 */
abstract sealed class ResidualRow {
    /** Digits are below 2⁶¹ in magnitude, so an equation below this many bits has a carry that fits a long. */
    private static final int NARROW_BITS = 61;

    static ResidualRow of(int[] columns, BigInteger[] entries, BigInteger rightSide, Prime prime) {
        BigInteger size = rightSide.abs();
        for (BigInteger entry : entries) {
            size = size.add(entry.abs());
        }
        return size.bitLength() < NARROW_BITS
                ? new Narrow(columns, entries, rightSide, prime)
                : new Wide(columns, entries, rightSide, prime);
    }

    /** Takes the next digit of s, and returns the residue that a·x must have in this place. */
    abstract long open(long scaleDigit);

    /** Takes the next digits of x, which have that residue, and moves to the next place. */
    abstract void close(long[] digits);

    abstract BigInteger carry();

    /** Returns the residue of −b × digit, for b in Montgomery form and a digit of either sign. */
    private static long negatedProduct(Prime prime, long liftedRightSide, long digit) {
        return prime.multiply(liftedRightSide, prime.subtract(0, prime.subtract(digit, 0)));
    }

    /**
     * An equation whose carry fits a long. Sums may wrap around, because an exact quotient that fits a long is
     * determined by the low 64 bits of its dividend.
     */
    private static final class Narrow extends ResidualRow {
        private final int[] columns;
        private final long[] entries;
        private final long rightSide;
        private final long liftedRightSide;
        private final Prime prime;
        private long carry;

        Narrow(int[] columns, BigInteger[] entries, BigInteger rightSide, Prime prime) {
            this.columns = columns;
            this.entries = new long[entries.length];
            for (int k = 0; k < entries.length; k++) {
                this.entries[k] = entries[k].longValue();
            }
            this.rightSide = rightSide.longValue();
            this.liftedRightSide = prime.lift(prime.residue(rightSide));
            this.prime = prime;
        }

        @Override
        long open(long scaleDigit) {
            long product = negatedProduct(prime, liftedRightSide, scaleDigit);
            long residue = prime.subtract(prime.subtract(carry, 0), product);
            carry += rightSide * scaleDigit;
            return residue;
        }

        @Override
        void close(long[] digits) {
            long sum = carry;
            for (int k = 0; k < columns.length; k++) {
                sum -= entries[k] * digits[columns[k]];
            }
            carry = prime.divideExactly(sum);
        }

        @Override
        BigInteger carry() {
            return BigInteger.valueOf(carry);
        }
    }

    /**
     * An equation whose carry needs several 64-bit words, which are stored least significant first and wrap around
     * likewise.
     */
    private static final class Wide extends ResidualRow {
        private final int[] columns;
        private final long[][] entries;
        private final long[] rightSide;
        private final long liftedRightSide;
        private final Prime prime;
        private final long[] carry;

        Wide(int[] columns, BigInteger[] entries, BigInteger rightSide, Prime prime) {
            this.columns = columns;
            this.prime = prime;
            int bits = rightSide.bitLength();
            for (BigInteger entry : entries) {
                bits = Math.max(bits, entry.bitLength());
            }
            int countBits = Integer.SIZE - Integer.numberOfLeadingZeros(entries.length);
            carry = new long[(bits + countBits + 2) / Long.SIZE + 1];
            this.entries = new long[entries.length][];
            for (int k = 0; k < entries.length; k++) {
                this.entries[k] = words(entries[k].negate());
            }
            this.rightSide = words(rightSide);
            this.liftedRightSide = prime.lift(prime.residue(rightSide));
        }

        /** Splits into signed words, so that their products with a digit need no unsigned arithmetic. */
        private long[] words(BigInteger value) {
            long[] words = new long[Math.min(carry.length, (value.bitLength() + 1) / Long.SIZE + 1)];
            BigInteger rest = value;
            for (int w = 0; w < words.length; w++) {
                words[w] = rest.longValue();
                rest = rest.subtract(BigInteger.valueOf(words[w])).shiftRight(Long.SIZE);
            }
            return words;
        }

        @Override
        long open(long scaleDigit) {
            long residue = 0;
            for (int w = carry.length - 1; w >= 0; w--) {
                residue =
                        prime.subtract(prime.lift(residue), prime.subtract(0, Math.floorMod(carry[w], prime.value())));
            }
            addProduct(rightSide, scaleDigit);
            long product = negatedProduct(prime, liftedRightSide, scaleDigit);
            return prime.subtract(residue, product);
        }

        @Override
        void close(long[] digits) {
            for (int k = 0; k < columns.length; k++) {
                addProduct(entries[k], digits[columns[k]]);
            }
            // Division from the low end: each quotient word is the one that clears the lowest word left.
            for (int w = 0; w < carry.length; w++) {
                long quotient = prime.divideExactly(carry[w]);
                addProduct(w, quotient, -prime.value());
                carry[w] = quotient;
            }
        }

        private void addProduct(long[] words, long digit) {
            for (int w = 0; w < words.length; w++) {
                addProduct(w, words[w], digit);
            }
        }

        private void addProduct(int place, long word, long digit) {
            long low = word * digit;
            long up = Math.multiplyHigh(word, digit) + (low >>> 63) + addWord(place, low);
            for (int w = place + 1; w < carry.length && up != 0; w++) {
                up = addWord(w, up);
            }
        }

        /** Returns what spills into the next word: −1, 0 or 1. */
        private long addWord(int place, long word) {
            long before = carry[place];
            long after = before + word;
            carry[place] = after;
            return (before >> 63)
                    + (word >> 63)
                    - (after >> 63)
                    + (((before & word) | ((before | word) & ~after)) >>> 63);
        }

        @Override
        BigInteger carry() {
            BigInteger value = BigInteger.ZERO;
            for (int w = carry.length - 1; w >= 0; w--) {
                value = value.shiftLeft(Long.SIZE).add(BigInteger.valueOf(carry[w]));
            }
            return value;
        }
    }
}
