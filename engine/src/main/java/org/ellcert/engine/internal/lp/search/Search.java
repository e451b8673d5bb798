package org.ellcert.engine.internal.lp.search;

import java.util.Optional;

/** A floating-point search on one system, by interior-point steps or by one of the paper's ellipsoid methods. */
public interface Search {
    /**
     * Iterates until it has another candidate. It is called again only if the lift could not make the last one exact.
     * Once it has no more, the simplex method continues from its last. A search that gives up may end with a candidate
     * whose belief is {@code NONE}.
     */
    Optional<Candidate> next();

    /** Returns the steps taken so far. */
    long iterations();
}
