package org.ellcert.engine.internal.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.ellcert.engine.internal.linear.Vectors;
import org.ellcert.verify.internal.rules.ExactVector;
import org.ellcert.verify.internal.run.Checkpoint;
import org.ellcert.verify.internal.run.Parallel;

/**
 * Solves a dense integer system exactly by numeric-symbolic lifting (Wan, 2006): a solver in doubles gives some thirty
 * binary places at a time, and the residual is kept exact. It needs a well-conditioned system, but runs on vector units.
 *
 * <p>The exact product M x comes from two inexact ones. In doubles it is right to within 2⁶³, and in wrapping longs it is
 * right modulo 2⁶⁴.
 */
final class NumericLifting {
    /** A row's product with the digits may have this many bits, and still leave its rounding error below 2⁶³. */
    private static final int PRODUCT_BITS = 113;

    private static final int MOST_DIGIT_BITS = 46;

    /** With fewer new bits a step, p-adic lifting is the faster way. */
    private static final int LEAST_GAIN = 8;

    /** A numerator counts as an integer when it is within 2^−this of one. */
    private static final int GUARD_BITS = 96;

    /** Digits whose unit is 2^−place. */
    private record Digits(long[] values, int place) {}

    private final int size;
    private final UnaryOperator<double[]> solver;
    private final double[][] roundedColumns;
    private final long[][] wrappedColumns;
    private final int digitBits;
    private final long mostPlaces;
    private final List<Digits> expansion = new ArrayList<>();

    /** 2^place (b − M x) for the x found so far, if place ≥ 0; before that, b − M x. */
    private final BigInteger[] residual;

    private int place;

    private NumericLifting(IntegerSystem system, UnaryOperator<double[]> solver) {
        this.solver = solver;
        size = system.size();
        residual = system.rightSide().clone();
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
            hadamardBits += Math.max(Math.getExponent(norm), residual[i].bitLength()) + 2;
        }
        digitBits = Math.min(MOST_DIGIT_BITS, PRODUCT_BITS - widest);
        mostPlaces = 2 * hadamardBits + 4 * GUARD_BITS;
    }

    /** Returns nothing if the solver, which approximates M⁻¹, is too inexact or the entries are too long. */
    static Optional<ExactVector> solve(IntegerSystem system, UnaryOperator<double[]> solver) {
        return new NumericLifting(system, solver).run();
    }

    private Optional<ExactVector> run() {
        long[] mixing = new SplittableRandom(1).longs(size, 1, 1 << 6).toArray();
        long nextTry = 4 * GUARD_BITS;
        while (step()) {
            if (place >= Math.min(nextTry, mostPlaces)) {
                Optional<ExactVector> solution = Reconstruction.denominator(
                                assemble(mixing), BigInteger.ONE.shiftLeft(place))
                        .flatMap(this::numerators);
                if (solution.isPresent() || place >= mostPlaces) {
                    return solution;
                }
                // Dense systems mostly come close to Hadamard's bound, so tries are rare until then.
                nextTry = place < mostPlaces / 3 ? 2L * place : Math.max(place + mostPlaces / 16, mostPlaces * 5 / 8);
            }
        }
        return Optional.empty();
    }

    private boolean step() {
        Checkpoint.poll();
        double[] estimate = new double[size];
        for (int i = 0; i < size; i++) {
            estimate[i] = residual[i].doubleValue();
        }
        double[] error = solver.apply(estimate);
        double largest = Vectors.largest(error);
        int shift = digitBits - 1 - Math.max(Math.getExponent(largest), -GUARD_BITS);
        int nextPlace = Math.max(place, 0) + shift;
        if (!Double.isFinite(largest) || (!expansion.isEmpty() && nextPlace < place + LEAST_GAIN)) {
            return false;
        }
        long[] digits = new long[size];
        for (int j = 0; j < size; j++) {
            error[j] = Math.rint(Math.scalb(error[j], shift));
            digits[j] = (long) error[j];
        }
        double[] rounded = Vectors.combine(error, roundedColumns, size);
        long[] wrapped = wrappedProduct(digits);
        for (int i = 0; i < size; i++) {
            BigInteger product = join(rounded[i], wrapped[i]);
            residual[i] = shift >= 0
                    ? residual[i].shiftLeft(shift).subtract(product)
                    : residual[i].subtract(product.shiftLeft(-shift));
        }
        place = nextPlace;
        expansion.add(new Digits(digits, place));
        return true;
    }

    private long[] wrappedProduct(long[] digits) {
        long[] product = new long[size];
        for (int j = 0; j < size; j++) {
            long digit = digits[j];
            long[] column = wrappedColumns[j];
            for (int i = 0; i < product.length; i++) {
                product[i] += digit * column[i];
            }
        }
        return product;
    }

    /** Returns the integer near the double that has the given low 64 bits. */
    private static BigInteger join(double near, long low) {
        long high = Math.round((near - (double) low) * 0x1p-64);
        return BigInteger.valueOf(high).shiftLeft(Long.SIZE).add(BigInteger.valueOf(low));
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

    /** Multiplies each unknown by the denominator, and completes that if the combination lost a small factor. */
    private Optional<ExactVector> numerators(BigInteger partial) {
        int count = 1;
        while (count < expansion.size() && expansion.get(count - 1).place < partial.bitLength() + 3 * GUARD_BITS) {
            count++;
        }
        int used = count;
        int places = expansion.get(used - 1).place - partial.bitLength();
        BigInteger[] products = new BigInteger[size];
        Parallel.forEach(size, 100L * size * used, j -> {
            long[] digits = new long[used];
            for (int t = 0; t < used; t++) {
                digits[t] = expansion.get(t).values[j];
            }
            products[j] = assemble(digits, 0, used).multiply(partial).shiftRight(partial.bitLength());
        });
        return roundToIntegers(products, places, partial);
    }

    /** The products are partial × x, in units of 2^−places. */
    private static Optional<ExactVector> roundToIntegers(BigInteger[] products, int places, BigInteger partial) {
        BigInteger unit = BigInteger.ONE.shiftLeft(places);
        BigInteger factor = BigInteger.ONE;
        for (BigInteger product : products) {
            BigInteger fraction = product.multiply(factor).and(unit.subtract(BigInteger.ONE));
            if (fraction.min(unit.subtract(fraction)).bitLength() + GUARD_BITS > places) {
                Optional<BigInteger> missing = Reconstruction.denominator(fraction, unit);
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
        return Optional.of(new ExactVector(numerators, partial.multiply(factor)));
    }
}
