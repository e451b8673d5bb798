package org.ellcert.verify.internal.kernel.ellipsoid;

import java.math.BigInteger;
import org.ellcert.verify.internal.kernel.sums.ExactVector;
import org.ellcert.verify.shared.Checkpoint;

/** Fraction-free elimination of a positive semidefinite integer matrix, in which every division is exact. */
final class Bareiss {
    private final BigInteger[][] rows;
    private final BigInteger lastPivot;
    private final boolean singular;

    /** Eliminates in place. Only the entries on and above the diagonal are used. */
    Bareiss(BigInteger[][] rows) {
        this.rows = rows;
        BigInteger previous = BigInteger.ONE;
        boolean zeroPivot = false;
        for (int k = 0; k < rows.length; k++) {
            // In a positive semidefinite matrix a zero pivot means that its whole row is zero, so the row is skipped.
            if (rows[k][k].signum() == 0) {
                zeroPivot = true;
                continue;
            }
            for (int i = k + 1; i < rows.length; i++) {
                Checkpoint.poll();
                for (int j = i; j < rows.length; j++) {
                    rows[i][j] = eliminated(k, i, rows[i][j], rows[k][j], previous);
                }
            }
            previous = rows[k][k];
        }
        lastPivot = previous;
        singular = zeroPivot;
    }

    private BigInteger eliminated(int k, int i, BigInteger entry, BigInteger inPivotRow, BigInteger previous) {
        return rows[k][k]
                .multiply(entry)
                .subtract(rows[k][i].multiply(inPivotRow))
                .divide(previous);
    }

    BigInteger determinant() {
        return singular ? BigInteger.ZERO : lastPivot;
    }

    /** Returns a solution of the linear system. If the matrix is singular, the system must be consistent. */
    ExactVector solve(ExactVector right) {
        BigInteger[] x = right.numerators().clone();
        BigInteger previous = BigInteger.ONE;
        for (int k = 0; k < x.length; k++) {
            Checkpoint.poll();
            if (rows[k][k].signum() != 0) {
                for (int i = k + 1; i < x.length; i++) {
                    x[i] = eliminated(k, i, x[i], x[k], previous);
                }
                previous = rows[k][k];
            }
        }
        for (int k = x.length - 1; k >= 0; k--) {
            Checkpoint.poll();
            BigInteger sum = x[k].multiply(lastPivot);
            for (int i = k + 1; i < x.length; i++) {
                sum = sum.subtract(rows[k][i].multiply(x[i]));
            }
            x[k] = rows[k][k].signum() == 0 ? BigInteger.ZERO : sum.divide(rows[k][k]);
        }
        return new ExactVector(x, lastPivot.multiply(right.denominator()));
    }
}
