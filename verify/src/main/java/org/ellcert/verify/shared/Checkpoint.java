package org.ellcert.verify.shared;

import java.util.concurrent.CancellationException;

/** Interruption is the one way to stop work: time limits, Ctrl-C and callers all use it. Long loops poll here. */
public final class Checkpoint {
    private Checkpoint() {}

    /** Throws {@link CancellationException} if this thread has been interrupted, and leaves its flag set. */
    public static void poll() {
        poll(Thread.currentThread());
    }

    /** Checks the interruption of another thread, for which this one is doing part of the work. */
    public static void poll(Thread owner) {
        if (owner.isInterrupted()) {
            throw new CancellationException("interrupted");
        }
    }
}
