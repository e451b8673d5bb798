package org.ellcert.verify.internal.trace;

import org.ellcert.verify.io.InputException;

/** The checks of the steps on one system. */
interface StageAudit {
    /** Checks a step, and takes it. */
    void step(long number, TraceLine line) throws InputException, Unsound;

    /** Holds the last step against the ellipsoid computed afresh, and returns what that showed. */
    History.Replayed compare(long number, Replay replay) throws Unsound;
}
