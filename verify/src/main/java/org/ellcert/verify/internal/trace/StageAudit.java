package org.ellcert.verify.internal.trace;

import org.ellcert.verify.Verdict;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.shared.trace.History;

/** The checks of the steps on one system. */
interface StageAudit {
    /** Checks a step, and takes it. */
    void step(long number, TraceLine line) throws InputException, Unsound;

    /** Hears that the weights have been set anew between two steps. */
    void reweighted() throws Unsound;

    /** Holds the last step against the ellipsoid computed afresh, and returns what that showed. */
    History.Replayed compare(long number, Replay replay) throws Unsound;

    /** Returns by what share a candidate may miss the model and still be the one that these steps lead to. */
    double roughness(Verdict believed);
}
