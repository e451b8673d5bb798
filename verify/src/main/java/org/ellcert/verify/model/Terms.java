package org.ellcert.verify.model;

import java.util.Arrays;
import org.ellcert.verify.shared.Arguments;

/** The left-hand side of a row: coefficients and the positions of their variables in the model, in written order. */
public final class Terms {
    private final int[] variables;
    private final Rational[] coefficients;

    private Terms(int[] variables, Rational[] coefficients) {
        this.variables = variables;
        this.coefficients = coefficients;
    }

    /**
     * Copies the first {@code size} entries of the arrays, leaving out zero coefficients.
     *
     * @throws IllegalArgumentException if an array is shorter than that, or a position is negative
     */
    public static Terms of(int[] variables, Rational[] coefficients, int size) {
        if (size < 0 || size > variables.length || size > coefficients.length) {
            throw new IllegalArgumentException("cannot take " + size + " terms from " + variables.length
                    + " variables and " + coefficients.length + " coefficients");
        }
        int[] keptVariables = Arrays.copyOf(variables, size);
        Rational[] keptCoefficients = Arrays.copyOf(coefficients, size);
        int kept = 0;
        for (int k = 0; k < size; k++) {
            Arguments.requireNonnegative(keptVariables[k], "a variable's position");
            if (keptCoefficients[k].signum() != 0) {
                keptVariables[kept] = keptVariables[k];
                keptCoefficients[kept++] = keptCoefficients[k];
            }
        }
        return kept == size
                ? new Terms(keptVariables, keptCoefficients)
                : new Terms(Arrays.copyOf(keptVariables, kept), Arrays.copyOf(keptCoefficients, kept));
    }

    /** Returns the terms 1 × variable, the left-hand side of a bound. */
    public static Terms unit(int variable) {
        Arguments.requireNonnegative(variable, "a variable's position");
        return new Terms(new int[] {variable}, new Rational[] {Rational.ONE});
    }

    /** Returns the number of terms. */
    public int size() {
        return variables.length;
    }

    /** Returns the position in the model of the k-th term's variable. */
    public int variable(int k) {
        return variables[k];
    }

    /** Returns the k-th term's coefficient, which is not zero. */
    public Rational coefficient(int k) {
        return coefficients[k];
    }
}
