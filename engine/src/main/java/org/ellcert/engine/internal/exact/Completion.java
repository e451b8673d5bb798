package org.ellcert.engine.internal.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ellcert.engine.internal.linear.Prime;
import org.ellcert.verify.internal.rules.ExactVector;
import org.ellcert.verify.internal.rules.Unreduced;
import org.ellcert.verify.model.Rational;

/**
 * Completes a vector so that some rows of a matrix hit their targets. It chooses as many independent rows as there are,
 * and as many well-conditioned columns to solve for; the other entries are the caller's to give.
 *
 * <p>With the model's rows this makes a point; with its columns, multipliers.
 */
public final class Completion {
    /** Smaller systems are solved in no time either way. */
    private static final int LEAST_DENSE_SIZE = 48;

    private final Equations equations;
    private final SquarePart part;
    private final int[] rows;
    private final boolean[] solved;

    private Completion(Equations equations, SquarePart part) {
        this.equations = equations;
        this.part = part;
        rows = part.equations().clone();
        solved = new boolean[equations.weights().length];
        for (int k = 0; k < rows.length; k++) {
            rows[k] = equations.rows()[rows[k]];
            solved[part.unknowns()[k]] = true;
        }
    }

    /**
     * Chooses by the fastest method that suits the rows.
     *
     * @param weights for each column, how welcome it is as an unknown; zero if it must not be one
     */
    public static Completion of(ExactMatrix matrix, int[] rows, double[] weights) {
        Equations equations = Equations.of(matrix, rows, weights);
        long unknowns = 0;
        for (double weight : weights) {
            unknowns += weight > 0 ? 1 : 0;
        }
        boolean dense = rows.length >= LEAST_DENSE_SIZE
                && rows.length <= unknowns
                && 4 * equations.weighted().nonzeros() >= unknowns * rows.length;
        Optional<SquarePart> part = dense ? DensePart.of(equations) : Optional.empty();
        return new Completion(equations, part.isPresent() ? part.get() : new SparsePart(equations, Prime.FIRST));
    }

    /** Chooses by the rank modulo a prime, whatever the doubles say. */
    public static Completion modulo(Prime prime, ExactMatrix matrix, int[] rows, double[] weights) {
        Equations equations = Equations.of(matrix, rows, weights);
        return new Completion(equations, new SparsePart(equations, prime));
    }

    /** Returns the rows that it makes hit their targets. The other rows given to it depend on these. */
    public int[] rows() {
        return rows;
    }

    public boolean solvesFor(int column) {
        return solved[column];
    }

    /** Corrects the solved entries of a vector in place, all in scaled doubles. Targets are by row of the matrix. */
    public void complete(double[] values, double[] targets) {
        double[] residual = new double[rows.length];
        for (int round = 0; round < 2; round++) {
            for (int k = 0; k < rows.length; k++) {
                residual[k] = targets[rows[k]] - equations.matrix().scaled().dot(rows[k], values);
            }
            double[] correction = part.solve(residual);
            for (int k = 0; k < rows.length; k++) {
                values[part.unknowns()[k]] += correction[k];
            }
        }
    }

    /** Returns the given values with the solved entries replaced, exactly and in the model's units. */
    public ExactVector complete(Rational[] values, Rational[] targets) {
        Rational[] kept = values.clone();
        for (int j : part.unknowns()) {
            kept[j] = Rational.ZERO;
        }
        ExactVector given = ExactVector.of(Arrays.asList(kept));
        List<Rational> missing = new ArrayList<>();
        int[] chosen = part.equations();
        for (int k = 0; k < rows.length; k++) {
            Rational rest =
                    Unreduced.difference(targets[rows[k]], equations.matrix().dot(rows[k], given));
            missing.add(rest.multiply(Rational.of(equations.integers()[chosen[k]].denominator())));
        }
        ExactVector rightSide = ExactVector.of(missing);
        Optional<ExactVector> solution = part.solveExactly(equations.system(part, rightSide.numerators()));
        if (solution.isEmpty()) {
            double[] sameUnknowns = new double[solved.length];
            Arrays.setAll(sameUnknowns, j -> solved[j] ? 1 : 0);
            return modulo(Prime.FIRST, equations.matrix(), rows, sameUnknowns).complete(values, targets);
        }
        return merge(given, solution.get(), rightSide.denominator());
    }

    private ExactVector merge(ExactVector given, ExactVector solution, BigInteger divisor) {
        BigInteger shortPart = ExactVector.lcm(given.denominator(), divisor);
        BigInteger givenFactor = shortPart.divide(given.denominator()).multiply(solution.denominator());
        BigInteger solutionFactor = shortPart.divide(divisor);
        BigInteger[] numerators = new BigInteger[solved.length];
        for (int j = 0; j < numerators.length; j++) {
            numerators[j] = given.numerators()[j].multiply(givenFactor);
        }
        for (int k = 0; k < rows.length; k++) {
            numerators[part.unknowns()[k]] = solution.numerators()[k].multiply(solutionFactor);
        }
        return new ExactVector(numerators, shortPart.multiply(solution.denominator()));
    }
}
