package org.ellcert.engine.internal.algebra.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.ellcert.engine.internal.algebra.floating.Parallel;
import org.ellcert.engine.internal.algebra.floating.Prime;
import org.ellcert.engine.internal.algebra.floating.SparseLu;
import org.ellcert.verify.shared.Checkpoint;

/**
 * Solves an integer system exactly by p-adic lifting (Dixon, 1982), in which one factorisation modulo p yields one
 * base-p digit of the solution after another. The cost grows with the length of the answer, and not with the condition
 * number.
 *
 * <p>A first pass follows one random combination of the unknowns until it shows the common denominator. A second pass
 * solves with the right-hand side times that denominator. The solution is then integral, so its expansion is finite, and a zero residual proves it correct.
 */
final class Dixon {
    private static final int MIXING_BITS = 20;

    private final SparseLu factors;
    private final Prime prime;

    /** p, p², p⁴, … */
    private final List<BigInteger> powers = new ArrayList<>();

    private final SplittableRandom random = new SplittableRandom(1);

    /** Takes the factors of the system's matrix modulo the prime. */
    Dixon(SparseLu factors, Prime prime) {
        this.factors = factors;
        this.prime = prime;
        powers.add(BigInteger.valueOf(prime.value()));
    }

    private record Denominator(BigInteger value, int places) {}

    CommonDenominator solve(IntegerSystem system) {
        Denominator denominator = findDenominator(system);
        ResidualRow[] rows = rows(system);
        List<long[]> places = new ArrayList<>();
        BigInteger scale = denominator.value;
        while (scale.signum() != 0 || (places.size() < denominator.places && !isSettled(rows))) {
            long digit = centred(prime.residue(scale));
            scale = scale.subtract(BigInteger.valueOf(digit)).divide(powers.get(0));
            places.add(nextDigits(rows, digit));
        }
        BigInteger[] numerators = assemble(places, system.size());
        if (isSettled(rows)) {
            return new CommonDenominator(numerators, denominator.value);
        }
        // The combination lost a factor of the denominator. What is left is a small system of the same kind.
        CommonDenominator rest = solve(
                system.withRightSide(Arrays.stream(rows).map(ResidualRow::carry).toArray(BigInteger[]::new)));
        BigInteger shift = powers.get(0).pow(places.size());
        Arrays.setAll(
                numerators, j -> numerators[j].multiply(rest.denominator()).add(rest.numerators()[j].multiply(shift)));
        return new CommonDenominator(numerators, denominator.value.multiply(rest.denominator()));
    }

    private Denominator findDenominator(IntegerSystem system) {
        ResidualRow[] rows = rows(system);
        long[] mixing = random.longs(system.size(), 1, 1 << MIXING_BITS).toArray();
        BigInteger combination = BigInteger.ZERO;
        BigInteger modulus = BigInteger.ONE;
        int nextTry = 2;
        for (int count = 1; ; count++) {
            combination = combination.add(modulus.multiply(mix(mixing, nextDigits(rows, count == 1 ? 1 : 0))));
            modulus = modulus.multiply(powers.get(0));
            if (count == nextTry) {
                Optional<BigInteger> found = Euclid.denominator(combination, modulus);
                if (found.isPresent()) {
                    return new Denominator(found.get(), count / 2 + 2);
                }
                LongNumbers.foresee(rows.length, modulus.bitLength() / 2 - Long.SIZE);
                nextTry += 1 + count / 4;
            }
        }
    }

    /**
     * Returns Σ mixingⱼ × digitⱼ. The high and low halves of the digits are summed separately, so that nothing
     * overflows.
     */
    private static BigInteger mix(long[] mixing, long[] digits) {
        BigInteger sum = BigInteger.ZERO;
        for (int start = 0; start < digits.length; start += 1024) {
            long high = 0;
            long low = 0;
            for (int j = start; j < Math.min(digits.length, start + 1024); j++) {
                high += mixing[j] * (digits[j] >> Integer.SIZE);
                low += mixing[j] * (digits[j] & 0xffff_ffffL);
            }
            sum = sum.add(BigInteger.valueOf(high).shiftLeft(Integer.SIZE).add(BigInteger.valueOf(low)));
        }
        return sum;
    }

    private ResidualRow[] rows(IntegerSystem system) {
        ResidualRow[] rows = new ResidualRow[system.size()];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = ResidualRow.of(system.columns()[i], system.entries()[i], system.rightSide()[i], prime);
        }
        return rows;
    }

    private long[] nextDigits(ResidualRow[] rows, long scaleDigit) {
        Checkpoint.poll();
        long[] digits = new long[rows.length];
        for (int i = 0; i < rows.length; i++) {
            digits[i] = rows[i].open(scaleDigit);
        }
        factors.solve(digits, prime);
        for (int j = 0; j < digits.length; j++) {
            digits[j] = centred(digits[j]);
        }
        for (ResidualRow row : rows) {
            row.close(digits);
        }
        return digits;
    }

    /** With digits of either sign, negative integers have finite expansions too. */
    private long centred(long residue) {
        return residue > prime.value() / 2 ? residue - prime.value() : residue;
    }

    private static boolean isSettled(ResidualRow[] rows) {
        for (ResidualRow row : rows) {
            if (row.carry().signum() != 0) {
                return false;
            }
        }
        return true;
    }

    private BigInteger[] assemble(List<long[]> places, int size) {
        while (1 << powers.size() < places.size()) {
            powers.add(powers.get(powers.size() - 1).pow(2));
        }
        BigInteger[] integers = new BigInteger[size];
        Parallel.forEach(size, 50L * size * places.size(), j -> integers[j] = assemble(places, j, 0, powers.size()));
        return integers;
    }

    /** Returns the integer with the 2^level digits from the given place on, by halves. */
    private BigInteger assemble(List<long[]> places, int j, int from, int level) {
        if (from >= places.size()) {
            return BigInteger.ZERO;
        }
        if (level == 0) {
            return BigInteger.valueOf(places.get(from)[j]);
        }
        BigInteger high = assemble(places, j, from + (1 << (level - 1)), level - 1);
        return high.multiply(powers.get(level - 1)).add(assemble(places, j, from, level - 1));
    }
}
