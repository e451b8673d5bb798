package org.ellcert.cli.terminal;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Where supervised work leaves what it has proved so far, in case it never returns. */
public final class Interim<T> {
    private @Nullable Conclusion<T> latest;
    private boolean closed;

    Interim() {}

    /** Sets what is delivered if the work is abandoned, is cancelled, or runs out of memory after this. */
    public synchronized void keep(Conclusion<T> conclusion) {
        requireOpen();
        latest = conclusion;
    }

    /** Prints a finding at once. No limit cuts the printing short, and no delivery overlaps it. */
    public synchronized void announce(Runnable printing) {
        requireOpen();
        Job.start(() -> {
                    printing.run();
                    return true;
                })
                .join();
    }

    /** Work that was abandoned may still be running, and must not be heard any more. */
    private void requireOpen() {
        if (closed) {
            throw new CancellationException("abandoned");
        }
    }

    synchronized Optional<Conclusion<T>> close() {
        closed = true;
        return Optional.ofNullable(latest);
    }
}
