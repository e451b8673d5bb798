package org.ellcert.verify;

import java.util.Locale;

/** What a certificate proves about a model. */
public enum Verdict {
    /** Some point satisfies every row and bound. */
    FEASIBLE,
    /** No point does. */
    INFEASIBLE;

    /** Returns {@code feasible} or {@code infeasible}, as certificates spell it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
