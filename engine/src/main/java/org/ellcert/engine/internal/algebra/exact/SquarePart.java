package org.ellcert.engine.internal.algebra.exact;

import java.util.Optional;

/** A largest nonsingular square part of some {@link Equations}, factored. Its vectors follow its own order. */
interface SquarePart {
    /** Returns the positions, among the equations, of those that it holds. */
    int[] equations();

    int[] unknowns();

    /** Solves in the scaled doubles. */
    double[] solve(double[] rightSide);

    /** Solves its rows and columns of the integer equations exactly. Returns nothing if its method fails on them. */
    Optional<CommonDenominator> solveExactly(IntegerSystem system);
}
