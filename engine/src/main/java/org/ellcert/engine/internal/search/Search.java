package org.ellcert.engine.internal.search;

import java.util.Optional;

/** An ellipsoid method at work on one system. */
public interface Search {
    /**
     * Steps on to the next candidate. It is asked again only if the lift could not make that one exact; once it has no
     * more, pivots go on from its last. A search that gives up ends with a candidate of no belief.
     */
    Optional<Candidate> next();

    /** Returns the steps taken so far. */
    long iterations();
}
