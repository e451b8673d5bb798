package org.ellcert.verify.internal.run;

import java.util.concurrent.CancellationException;

/** Interruption is the one way to stop work: time limits, Ctrl-C and callers all use it. Long loops poll here. */
public final class Checkpoint {
    private Checkpoint() {}

    /** Throws {@link CancellationException} if this thread has been interrupted, and leaves its flag set. */
    public static void poll() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("interrupted");
        }
    }
}
