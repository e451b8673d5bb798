package org.ellcert.engine.internal.algebra.floating;

/** The matrix diag(e) + Bᵀ diag(w) B, for a fixed B and positive e and w that change, with its factorisation. */
public interface NormalMatrix {
    /** A pivot below this share of its diagonal entry is rounding noise, and its magnitude is increased by that amount. */
    double LEAST_PIVOT = 1e-15;

    /** Returns B x. */
    double[] times(double[] x);

    /** Returns Bᵀ x. */
    double[] transposeTimes(double[] x);

    void factor(double[] e, double[] w);

    /** Solves with the last factorisation. */
    double[] solve(double[] rightSide);
}
