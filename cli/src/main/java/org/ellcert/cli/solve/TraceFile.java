package org.ellcert.cli.solve;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.ellcert.verify.shared.text.OutputFile;
import org.jspecify.annotations.Nullable;

/** The file of a running trace. If it cannot be written, the search goes on without it, and {@link #commit} says why. */
final class TraceFile extends OutputStream {
    private final Path path;
    private @Nullable OutputFile file;
    private @Nullable IOException failure;

    TraceFile(Path path) {
        this.path = path;
        try {
            file = OutputFile.create(path);
        } catch (IOException e) {
            failure = e;
        }
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        try {
            if (file != null) {
                file.stream().write(bytes, offset, length);
            }
        } catch (IOException e) {
            failure = OutputFile.failure(path, e);
            // The other files may need the room.
            discard();
        }
    }

    /** Puts the trace in its place, or throws what kept it from being written. */
    void commit() throws IOException {
        if (failure != null) {
            throw failure;
        }
        try (OutputFile whole = file) {
            if (whole != null) {
                whole.commit();
            }
        }
    }

    void discard() {
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException e) {
            failure = failure == null ? OutputFile.failure(path, e) : failure;
        }
        file = null;
    }
}
