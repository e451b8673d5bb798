package org.ellcert.cli.terminal;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The stream of results. It remembers why it failed, and tells a reader that has left from any other cause. */
final class StandardOutput extends OutputStream {
    private static final Set<String> CLOSED_ON_WINDOWS = Set.of("The pipe is being closed", "The pipe has been ended");

    private final OutputStream target;
    private volatile @Nullable IOException failure;
    private volatile boolean closedPipe;
    private volatile boolean writing;
    private volatile long writingSince;

    /** Does what SIGPIPE would, which the JVM ignores. It is unchecked, or a PrintStream would swallow it. */
    static final class ClosedPipe extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    StandardOutput(OutputStream target) {
        this.target = target;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        writingSince = System.nanoTime();
        writing = true;
        try {
            target.write(bytes, offset, length);
            target.flush();
        } catch (IOException e) {
            if (failure == null) {
                failure = e;
                closedPipe = meansClosedPipe("" + e.getMessage());
            }
            if (closedPipe) {
                throw new ClosedPipe();
            }
            throw e;
        } finally {
            writing = false;
        }
    }

    /**
     * Java gives no error number, only the C library's message in the user's language. So the message is compared with
     * that from a pipe that is broken for the purpose, on a thread whose interruption cannot close the pipe first.
     */
    private static boolean meansClosedPipe(String message) {
        return File.separatorChar == '\\'
                ? CLOSED_ON_WINDOWS.contains(message)
                : Job.start(StandardOutput::breakAPipe).join().equals(Optional.of(message));
    }

    private static Optional<String> breakAPipe() {
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
            return Optional.empty();
        } catch (IOException e) {
            return Optional.ofNullable(e.getMessage());
        }
    }

    Optional<IOException> failure() {
        return Optional.ofNullable(failure);
    }

    boolean isClosedPipe() {
        return closedPipe;
    }

    /** Returns for how many nanoseconds the current write has been waiting for its reader. */
    long waiting() {
        return writing ? System.nanoTime() - writingSince : 0;
    }
}
