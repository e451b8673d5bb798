package org.ellcert.engine.internal.lp.presolve;

import org.ellcert.engine.internal.algebra.exact.Arithmetic;
import org.ellcert.engine.internal.algebra.exact.ExactMatrix;
import org.ellcert.verify.model.Rational;

/** A copy of a row or a column as it was at some step: its entries, and the slabs that cross it there. */
record Line(int[] slabs, Rational[] entries) {
    /** With more entries, grouping the terms by denominator pays. */
    private static final int LONG = 8;

    /** Returns the line times a vector that is indexed by slab, not in lowest terms. */
    Rational dot(Rational[] vector) {
        if (slabs.length > LONG) {
            return ExactMatrix.dot(slabs, entries, vector);
        }
        Rational sum = Rational.ZERO;
        for (int e = 0; e < slabs.length; e++) {
            sum = Arithmetic.sum(sum, Numbers.product(vector[slabs[e]], entries[e]));
        }
        return sum;
    }

    /** Subtracts a multiple of the line from a vector that is indexed by slab. */
    void subtractFrom(Rational[] vector, Rational factor) {
        for (int e = 0; e < slabs.length; e++) {
            vector[slabs[e]] = Arithmetic.difference(vector[slabs[e]], Numbers.product(factor, entries[e]));
        }
    }
}
