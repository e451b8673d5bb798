package org.ellcert.engine.internal.lift;

import org.ellcert.engine.internal.linear.SparseMatrix;

/** What doubles say of a rounded candidate, before an exact solve is paid for. Later constants are worse. */
enum Screening {
    HOLDS,
    TOO_CLOSE_TO_SAY,
    FAILS;

    /** Judges a quantity that must be positive, and is a sum of terms of that total size. */
    static Screening ofPositive(double value, double size) {
        double noise = Tolerances.NOISE * size;
        return value > noise ? HOLDS : value >= -noise ? TOO_CLOSE_TO_SAY : FAILS;
    }

    /** Judges a quantity that the exact solve should make nonnegative without being asked to. */
    static Screening ofImplied(double value, double size) {
        return value >= -Tolerances.MISS * size ? HOLDS : FAILS;
    }

    Screening worse(Screening other) {
        return compareTo(other) >= 0 ? this : other;
    }

    /** Returns the sum of the magnitudes of the terms in row i times x. */
    static double size(SparseMatrix matrix, int i, double[] x) {
        double size = 0;
        for (int k = 0; k < matrix.columns()[i].length; k++) {
            size += Math.abs(matrix.values()[i][k] * x[matrix.columns()[i][k]]);
        }
        return size;
    }
}
