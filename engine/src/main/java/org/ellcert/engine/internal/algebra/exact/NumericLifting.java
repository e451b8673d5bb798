package org.ellcert.engine.internal.algebra.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.ellcert.engine.internal.algebra.floating.Parallel;
import org.ellcert.engine.internal.algebra.floating.Vectors;
import org.ellcert.verify.shared.Checkpoint;

/**
 * Solves a dense integer system exactly by numeric-symbolic lifting (Wan, 2006): a solver in doubles gives some thirty
 * binary places at a time, and the residual is kept exact. It needs a well-conditioned system, but runs on vector
 * units.
 *
 * <p>The exact product M x comes from two inexact ones. In doubles it is right to within 2⁶³, and in wrapping longs it is
 * right modulo 2⁶⁴.
 */
final class NumericLifting {
    /** A row's product with the digits may have this many bits, and still leave its rounding error below 2⁶³. */
    private static final int PRODUCT_BITS = 113;

    private static final int MOST_DIGIT_BITS = 46;

    /** With fewer new bits per step, p-adic lifting is the faster way. */
    private static final int LEAST_GAIN = 8;

    /** A numerator counts as an integer when it is within 2^−this of one. */
    private static final int GUARD_BITS = 96;

    /** One step's correction to the solution, in units of 2^−place. */
    private record Digits(long[] values, int place) {}

    private final int size;
    private final UnaryOperator<double[]> solver;
    private final double[][] roundedColumns;
    private final long[][] wrappedColumns;
    private final int digitBits;
    private final long mostPlaces;
    private final List<Digits> expansion = new ArrayList<>();

    private final BigInteger[] rightSide;

    // ⌊2^place b⌋ − 2^place M x for the x found so far, rounded and modulo 2⁶⁴. Together the two are exact.
    private final double[] residual;
    private final long[] wrappedResidual;

    private int place;

    private NumericLifting(IntegerSystem system, UnaryOperator<double[]> solver) {
        this.solver = solver;
        size = system.size();
        rightSide = system.rightSide();
        residual = new double[size];
        wrappedResidual = new long[size];
        roundedColumns = new double[size][size];
        wrappedColumns = new long[size][size];
        int widest = 0;
        long hadamardBits = 0;
        for (int i = 0; i < size; i++) {
            double norm = 0;
            for (int k = 0; k < system.columns()[i].length; k++) {
                BigInteger entry = system.entries()[i][k];
                int j = system.columns()[i][k];
                roundedColumns[j][i] = entry.doubleValue();
                wrappedColumns[j][i] = entry.longValue();
                norm += Math.abs(roundedColumns[j][i]);
            }
            widest = Math.max(widest, Math.getExponent(norm) + 1);
            hadamardBits += Math.max(Math.getExponent(norm), rightSide[i].bitLength()) + 2;
            // The expansion starts above the leading bit of b, where only its sign is left.
            place = Math.min(place, -rightSide[i].bitLength());
            wrappedResidual[i] = Math.min(0, rightSide[i].signum());
            residual[i] = (double) wrappedResidual[i];
        }
        digitBits = Math.min(MOST_DIGIT_BITS, PRODUCT_BITS - widest);
        mostPlaces = 2 * hadamardBits + 4 * GUARD_BITS;
    }

    /** Returns nothing if the solver, which approximates M⁻¹, is too inexact or the entries are too long. */
    static Optional<CommonDenominator> solve(IntegerSystem system, UnaryOperator<double[]> solver) {
        return new NumericLifting(system, solver).run();
    }

    private Optional<CommonDenominator> run() {
        long[] mixing = new SplittableRandom(1).longs(size, 1, 1 << 6).toArray();
        long nextTry = 4 * GUARD_BITS;
        while (step()) {
            if (place >= Math.min(nextTry, mostPlaces)) {
                Optional<CommonDenominator> solution = Euclid.denominator(
                                assemble(mixing), BigInteger.ONE.shiftLeft(place))
                        .flatMap(this::numerators);
                if (solution.isPresent() || place >= mostPlaces) {
                    return solution;
                }
                LongNumbers.foresee(size, place / 2 - GUARD_BITS);
                // Dense systems mostly come close to Hadamard's bound, so tries are rare until then.
                nextTry = place < mostPlaces / 3 ? 2L * place : Math.max(place + mostPlaces / 16, mostPlaces * 5 / 8);
            }
        }
        return Optional.empty();
    }

    private boolean step() {
        Checkpoint.poll();
        double[] error = solver.apply(residual.clone());
        // While bits of b are still to come, they add to the error, so room is left for them.
        int shift = Math.min(
                digitBits - 1 - Math.getExponent(Vectors.largest(error)), place < 0 ? digitBits / 2 : Long.SIZE - 2);
        if (shift < LEAST_GAIN) {
            return false;
        }
        double scale = Math.scalb(1.0, shift);
        long[] digits = new long[size];
        for (int j = 0; j < size; j++) {
            error[j] = Math.rint(error[j] * scale);
            digits[j] = (long) error[j];
        }
        double[] rounded = Vectors.combine(error, roundedColumns, size);
        long[] wrapped = wrappedProduct(digits);
        for (int i = 0; i < size; i++) {
            long nextBits = place < 0 ? rightSide[i].shiftLeft(place + shift).longValue() & ((1L << shift) - 1) : 0;
            long low = (wrappedResidual[i] << shift) + nextBits - wrapped[i];
            double near = residual[i] * scale + (double) nextBits - rounded[i];
            wrappedResidual[i] = low;
            residual[i] = Math.rint((near - (double) low) * 0x1p-64) * 0x1p64 + (double) low;
        }
        place += shift;
        expansion.add(new Digits(digits, place));
        return true;
    }

    private long[] wrappedProduct(long[] digits) {
        long[] product = new long[size];
        for (int j = 0; j < size; j += 2) {
            int next = Math.min(j + 1, size - 1);
            addTwo(product, digits[j], wrappedColumns[j], next > j ? digits[next] : 0, wrappedColumns[next]);
        }
        return product;
    }

    private static void addTwo(long[] target, long a, long[] first, long b, long[] second) {
        for (int i = 0; i < target.length; i++) {
            target[i] += a * first[i] + b * second[i];
        }
    }

    /** Returns 2^place times the combination of the unknowns. */
    private BigInteger assemble(long[] mixing) {
        long[] mixed = new long[expansion.size()];
        for (int t = 0; t < mixed.length; t++) {
            long[] digits = expansion.get(t).values;
            for (int j = 0; j < size; j++) {
                mixed[t] += mixing[j] * digits[j];
            }
        }
        return assemble(mixed, 0, mixed.length);
    }

    /** Returns the digits from ≤ t &lt; to as one integer, in units of the last. */
    private BigInteger assemble(long[] digits, int from, int to) {
        if (to - from == 1) {
            return BigInteger.valueOf(digits[from]);
        }
        int middle = (from + to) >>> 1;
        int shift = expansion.get(to - 1).place - expansion.get(middle - 1).place;
        return assemble(digits, from, middle).shiftLeft(shift).add(assemble(digits, middle, to));
    }

    /**
     * Multiplies each unknown by a denominator of the random combination, which may lack small factors of the common
     * one.
     */
    private Optional<CommonDenominator> numerators(BigInteger partial) {
        int count = 1;
        while (count < expansion.size() && expansion.get(count - 1).place < partial.bitLength() + 3 * GUARD_BITS) {
            count++;
        }
        int used = count;
        int places = expansion.get(used - 1).place - partial.bitLength();
        BigInteger[] products = new BigInteger[size];
        Parallel.forEach(size, (long) size * used * used / 16, j -> {
            long[] digits = new long[used];
            for (int t = 0; t < used; t++) {
                digits[t] = expansion.get(t).values[j];
            }
            products[j] = assemble(digits, 0, used).multiply(partial).shiftRight(partial.bitLength());
        });
        return roundToIntegers(products, places, partial);
    }

    /** The products are partial × x, in units of 2^−places. */
    private static Optional<CommonDenominator> roundToIntegers(BigInteger[] products, int places, BigInteger partial) {
        BigInteger unit = BigInteger.ONE.shiftLeft(places);
        BigInteger factor = BigInteger.ONE;
        for (BigInteger product : products) {
            BigInteger fraction = product.multiply(factor).and(unit.subtract(BigInteger.ONE));
            if (fraction.min(unit.subtract(fraction)).bitLength() + GUARD_BITS > places) {
                Optional<BigInteger> missing = Euclid.denominator(fraction, unit);
                if (missing.isEmpty()) {
                    return Optional.empty();
                }
                factor = factor.multiply(missing.get());
            }
        }
        BigInteger[] numerators = new BigInteger[products.length];
        for (int j = 0; j < numerators.length; j++) {
            numerators[j] = products[j].multiply(factor).add(unit.shiftRight(1)).shiftRight(places);
        }
        return Optional.of(new CommonDenominator(numerators, partial.multiply(factor)));
    }
}
