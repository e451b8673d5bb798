package org.ellcert.engine.internal.algebra.exact;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.Checkpoint;

/**
 * Solves for the entries of a vector block by block, so that each gets only the denominators that it depends on.
 *
 * <p>A large block gives all its unknowns one long denominator. That is kept apart as their <em>divisor</em>, so that the
 * rows that follow from them add long integers and need no long gcd.
 */
final class Substitution {
    private final ExactMatrix matrix;
    private final Rational[] targets;

    /** Entry j is {@code dividends[j] / divisors[j]}. An unknown is zero until it has been solved for. */
    private final Rational[] dividends;

    private final BigInteger[] divisors;
    private final Map<List<BigInteger>, BigInteger> commonMultiples = new HashMap<>();

    Substitution(ExactMatrix matrix, Rational[] values, boolean[] unknown, Rational[] targets) {
        this.matrix = matrix;
        this.targets = targets;
        dividends = new Rational[values.length];
        divisors = new BigInteger[values.length];
        Arrays.setAll(dividends, j -> unknown[j] ? Rational.ZERO : values[j]);
        Arrays.fill(divisors, BigInteger.ONE);
    }

    /** Solves row i for its entry k. */
    void solve(int i, int k) {
        Checkpoint.poll();
        BigInteger divisor = commonDivisor(i, BigInteger.ONE);
        set(matrix.scaled().columns()[i][k], Arithmetic.quotient(missing(i, divisor), matrix.entries()[i][k]), divisor);
    }

    /** Solves for the unknowns of a square part, and returns false if the part's exact solver fails. */
    boolean solve(Equations equations, SquarePart part) {
        int[] chosen = part.equations();
        for (int unknown : part.unknowns()) {
            set(equations.columns()[unknown], Rational.ZERO, BigInteger.ONE);
        }
        BigInteger divisor = BigInteger.ONE;
        for (int e : chosen) {
            divisor = commonDivisor(equations.rows()[e], divisor);
        }
        Rational[] missing = new Rational[chosen.length];
        for (int k = 0; k < chosen.length; k++) {
            Checkpoint.poll();
            Rational rowFactor = Rational.of(equations.integers()[chosen[k]].denominator());
            missing[k] =
                    Fractions.shortened(Arithmetic.product(missing(equations.rows()[chosen[k]], divisor), rowFactor));
        }
        CommonDenominator rightSide = CommonDenominator.of(List.of(missing));
        Optional<CommonDenominator> solution = part.solveExactly(equations.system(part, rightSide.numerators()));
        if (solution.isEmpty()) {
            return false;
        }
        BigInteger denominator = solution.get().denominator().multiply(rightSide.denominator());
        boolean isLong = denominator.bitLength() > Fractions.SHORT_BITS;
        BigInteger ownDivisor = isLong ? divisor.multiply(denominator) : divisor;
        for (int k = 0; k < chosen.length; k++) {
            set(
                    equations.columns()[part.unknowns()[k]],
                    Rational.of(solution.get().numerators()[k], isLong ? BigInteger.ONE : denominator),
                    ownDivisor);
        }
        return true;
    }

    boolean hasLongEntry(int i) {
        return Arrays.stream(matrix.scaled().columns()[i])
                .anyMatch(j ->
                        divisors[j].bitLength() + dividends[j].denominator().bitLength() > Fractions.SHORT_BITS);
    }

    private void set(int j, Rational dividend, BigInteger divisor) {
        dividends[j] = Fractions.shortened(dividend);
        divisors[j] = dividend.signum() == 0 ? BigInteger.ONE : divisor;
        LongNumbers.count(divisors[j].bitLength() + dividends[j].denominator().bitLength());
    }

    private BigInteger commonDivisor(int i, BigInteger start) {
        BigInteger common = start;
        for (int j : matrix.scaled().columns()[i]) {
            if (common.equals(BigInteger.ONE)) {
                common = divisors[j];
            } else if (!divisors[j].equals(BigInteger.ONE) && !divisors[j].equals(common)) {
                common = commonMultiples.computeIfAbsent(
                        List.of(common, divisors[j]), pair -> Euclid.lcm(pair.get(0), pair.get(1)));
            }
        }
        return common;
    }

    /** Returns (targetᵢ − aᵢ·x) × divisor, where the unknowns that are not yet solved for count as zero. */
    private Rational missing(int i, BigInteger divisor) {
        int[] at = matrix.scaled().columns()[i];
        BigInteger numerator = targets[i].numerator().multiply(divisor);
        BigInteger denominator = targets[i].denominator();
        for (int k = 0; k < at.length; k++) {
            Rational value = dividends[at[k]];
            if (value.signum() != 0) {
                Rational entry = matrix.entries()[i][k];
                BigInteger term = entry.numerator().multiply(value.numerator());
                term = divisors[at[k]].equals(divisor) ? term : term.multiply(divisor.divide(divisors[at[k]]));
                BigInteger own = entry.denominator().multiply(value.denominator());
                BigInteger common = Euclid.lcm(denominator, own);
                numerator = rescaled(numerator, denominator, common).subtract(rescaled(term, own, common));
                denominator = common;
            }
        }
        return Rational.of(numerator, denominator);
    }

    private static BigInteger rescaled(BigInteger numerator, BigInteger denominator, BigInteger multiple) {
        return denominator.equals(multiple) ? numerator : numerator.multiply(multiple.divide(denominator));
    }

    Rational[] values() {
        Rational[] values = dividends.clone();
        for (int j = 0; j < values.length; j++) {
            if (!divisors[j].equals(BigInteger.ONE)) {
                BigInteger own = values[j].denominator();
                values[j] = Rational.of(
                        values[j].numerator(), own.equals(BigInteger.ONE) ? divisors[j] : divisors[j].multiply(own));
            }
        }
        return values;
    }
}
