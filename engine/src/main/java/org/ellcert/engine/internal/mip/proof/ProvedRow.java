package org.ellcert.engine.internal.mip.proof;

import org.ellcert.engine.internal.lp.program.Points;
import org.ellcert.engine.internal.lp.program.Program;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Terms;
import org.jspecify.annotations.Nullable;

/**
 * A row in exact numbers and in doubles, with the fact behind each of its sides.
 *
 * @param whole whether its activity and its sides are whole at every solution
 * @param significant how many terms, from the first, the relaxation needs; the rest are too small to matter to anything but the proof
 */
public record ProvedRow(
        Terms terms,
        int[] variables,
        double[] values,
        @Nullable Fact lowerFact,
        @Nullable Fact upperFact,
        double lower,
        double upper,
        boolean whole,
        int significant) {
    /** Builds a row from its terms and the facts behind its sides. Either fact, or both, may be missing. */
    public static ProvedRow of(Terms terms, @Nullable Fact lowerFact, @Nullable Fact upperFact, boolean[] integer) {
        int[] variables = new int[terms.size()];
        double[] values = new double[variables.length];
        boolean whole = (lowerFact == null || Points.isWhole(lowerFact.constraint.side()))
                && (upperFact == null || Points.isWhole(upperFact.constraint.side()));
        for (int k = 0; k < variables.length; k++) {
            variables[k] = terms.variable(k);
            values[k] = Program.image(terms.coefficient(k));
            whole = whole
                    && integer[variables[k]]
                    && values[k] == Math.rint(values[k])
                    && Points.isWhole(terms.coefficient(k));
        }
        return new ProvedRow(
                terms,
                variables,
                values,
                lowerFact,
                upperFact,
                lowerFact == null ? Double.NEGATIVE_INFINITY : Program.image(lowerFact.constraint.side()),
                upperFact == null ? Double.POSITIVE_INFINITY : Program.image(upperFact.constraint.side()),
                whole,
                variables.length);
    }

    public ProvedRow withSignificant(int count) {
        return new ProvedRow(terms, variables, values, lowerFact, upperFact, lower, upper, whole, count);
    }

    public int size() {
        return variables.length;
    }

    /** Returns the fact on the upper side for a positive sign, and else that on the lower side. */
    public @Nullable Fact fact(double sign) {
        return sign > 0 ? upperFact : lowerFact;
    }

    public double side(double sign) {
        return sign > 0 ? upper : lower;
    }

    public Interval sides() {
        return new Interval(
                lowerFact == null ? null : lowerFact.constraint.side(),
                upperFact == null ? null : upperFact.constraint.side());
    }

    public double activity(double[] point) {
        double sum = 0;
        for (int k = 0; k < variables.length; k++) {
            sum += values[k] * point[variables[k]];
        }
        return sum;
    }

    /** Returns the slot of the bound at which term k, times the sign, is least. */
    public int leastSlot(int k, double sign) {
        return 2 * variables[k] + (sign * values[k] > 0 ? 0 : 1);
    }
}
