package org.ellcert.verify.internal.trace;

import org.ellcert.verify.Verdict;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.shared.trace.History;

/** The checks of the steps on one system. */
interface StageAudit {
    /** Checks a step, and takes it. */
    void step(long number, TraceLine line) throws InputException, Unsound;

    /** Is called when the engine has replaced the weights between two steps. */
    void reweighted() throws Unsound;

    /** Holds the last step against the ellipsoid computed afresh, and returns what that showed. */
    History.Replayed compare(long number, Replay replay) throws Unsound;

    /** Returns the largest relative violation of a candidate certificate that these steps can explain. */
    double roughness(Verdict believed);
}
