package org.ellcert.engine.internal.exact;

import java.util.Optional;

/** A largest nonsingular square part of some {@link Equations}, factored. Its vectors follow its own order. */
interface SquarePart {
    /** Returns the positions, among the equations, of those that it holds. */
    int[] equations();

    int[] unknowns();

    /** Solves in the scaled doubles. */
    double[] solve(double[] rightSide);

    /** Solves its own rows and columns of the integer equations, unless they turn out singular. */
    Optional<CommonDenominator> solveExactly(IntegerSystem system);
}
