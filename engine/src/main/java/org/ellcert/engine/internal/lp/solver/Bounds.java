package org.ellcert.engine.internal.lp.solver;

import java.util.Optional;
import org.ellcert.verify.model.Rational;

/** Receives primal and dual bounds on a minimum while the search runs, and can end it when they are close enough. */
public interface Bounds<T> {
    /** Returns the absolute gap that is acceptable near the given cost, or 0 if the exact optimum is required. */
    double allowedGap(double cost);

    /** Returns whether bounds outside the gap are worth proving too, because a limit may soon stop the run. */
    boolean wantsEarlyOnes();

    /** Takes a feasible point. */
    void point(Rational[] values);

    /** Takes a dual solution, whose weighted sum of the slabs is −costs. Returns a result if the bounds so far are close enough, which ends the search. */
    Optional<T> multipliers(Rational[] multipliers);
}
