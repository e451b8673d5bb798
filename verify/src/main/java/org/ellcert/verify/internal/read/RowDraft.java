package org.ellcert.verify.internal.read;

import java.util.Arrays;
import org.ellcert.verify.model.Rational;
import org.jspecify.annotations.Nullable;

/** A row while its file is being read. */
final class RowDraft {
    private static final int[] NO_INTS = {};
    private static final Rational[] NO_COEFFICIENTS = {};

    final int line;

    /** Empty if the file gives the row no name. */
    final String name;

    Limit lower = Limit.NO_LOWER;
    Limit upper = Limit.NO_UPPER;

    /** False for an objective, a user cut and a row that is not linear. */
    boolean kept = true;

    /** The binary variable that switches an indicator row on, and its value then. */
    @Nullable
    VariableDraft indicator;

    boolean whenOne;

    // MPS gives a row's sides in three sections.
    Sense sense = Sense.EQUAL;
    Limit rightSide = Limit.DEFAULT_ZERO;

    @Nullable
    Limit range;

    int size;
    int[] variables = new int[4];
    int[] termLines = new int[4];
    Rational[] coefficients = new Rational[4];

    RowDraft(String name, int line) {
        this.name = name;
        this.line = line;
    }

    void add(int variable, Rational coefficient, int termLine) {
        if (size == variables.length) {
            variables = Arrays.copyOf(variables, 2 * size);
            termLines = Arrays.copyOf(termLines, 2 * size);
            coefficients = Arrays.copyOf(coefficients, 2 * size);
        }
        variables[size] = variable;
        termLines[size] = termLine;
        coefficients[size++] = coefficient;
    }

    /** Lets go of the terms once the model has its own copy, so that a large one is not in memory twice. */
    void release() {
        size = 0;
        variables = NO_INTS;
        termLines = NO_INTS;
        coefficients = NO_COEFFICIENTS;
    }

    void clear() {
        size = 0;
        lower = Limit.NO_LOWER;
        upper = Limit.NO_UPPER;
    }

    /** Adds the condition {@code terms sense limit}. */
    void require(Sense comparison, Limit limit) {
        if (comparison != Sense.AT_MOST) {
            lower = limit;
        }
        if (comparison != Sense.AT_LEAST) {
            upper = limit;
        }
    }
}
