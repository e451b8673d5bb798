package org.ellcert.engine.internal.algebra.exact;

import java.math.BigInteger;

/** A square nonsingular system M x = b in integers: row i has {@code entries[i][k]} in column {@code columns[i][k]}. */
record IntegerSystem(int[][] columns, BigInteger[][] entries, BigInteger[] rightSide) {
    int size() {
        return rightSide.length;
    }

    IntegerSystem withRightSide(BigInteger[] other) {
        return new IntegerSystem(columns, entries, other);
    }
}
