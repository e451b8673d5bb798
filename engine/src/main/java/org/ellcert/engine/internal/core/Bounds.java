package org.ellcert.engine.internal.core;

import java.util.Optional;
import org.ellcert.verify.model.Rational;

/** Whoever wants bounds on a minimum before the exact optimum, and may be content with them. */
public interface Bounds<T> {
    /** Returns the gap that would do where the cost is about that, or 0 if only the exact optimum will. */
    double allowedGap(double cost);

    /** Returns whether bounds that are further apart are worth proving too, since the run may be stopped. */
    boolean wantsEarlyOnes();

    /** Takes a solution. Returns the result if the bounds so far will do. */
    Optional<T> point(Rational[] values);

    /** Likewise for multipliers under which the slabs add up to −costs. */
    Optional<T> multipliers(Rational[] multipliers);
}
