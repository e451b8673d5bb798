package org.ellcert.verify.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.ellcert.verify.internal.read.CsvReader;
import org.ellcert.verify.internal.read.Formats;
import org.ellcert.verify.internal.read.LpReader;
import org.ellcert.verify.internal.read.MpsReader;
import org.ellcert.verify.internal.text.Input;
import org.ellcert.verify.internal.text.Lines;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.NumberReading;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes models as MPS, CPLEX LP or a CSV matrix, plain or gzip. Safe from any thread; interrupting the thread
 * ends a call with a {@link java.util.concurrent.CancellationException}.
 */
public final class ModelFiles {
    private ModelFiles() {}

    /**
     * Reads a file, with its numbers as the decimals written. The reader's warnings are in {@link Model#origin()}.
     *
     * @throws InputException with file, line and cause, if it is missing, truncated, malformed or beyond a limit
     */
    public static Model read(Path file) throws IOException {
        return read(file, NumberReading.DECIMAL);
    }

    /** Reads a file, with its numbers under the given reading. */
    public static Model read(Path file, NumberReading reading) throws IOException {
        try (InputStream stream = Input.open(file)) {
            return read(stream, file.toString(), null, reading);
        }
    }

    /**
     * Reads a stream to its end, and leaves it open.
     *
     * @param source the name to use in messages
     * @param format null to go by the extension of {@code source}, and failing that by the first line
     */
    public static Model read(InputStream stream, String source, @Nullable ModelFormat format, NumberReading reading)
            throws InputException {
        Lines lines = new Lines(stream, source);
        if (!lines.next()) {
            throw new InputException(source, 1, "the file is empty");
        }
        lines.repeat();
        ModelFormat named =
                format != null ? format : ModelFormat.ofFileName(source).orElse(null);
        return switch (named != null ? named : Formats.ofFirstLine(lines)) {
            case MPS -> MpsReader.read(lines, reading, false);
            case FIXED_MPS -> MpsReader.read(lines, reading, true);
            case LP -> LpReader.read(lines, reading);
            case CSV -> CsvReader.read(lines, reading);
        };
    }

    /** Reads a model from text, with its numbers as the decimals written. */
    public static Model parse(String text, ModelFormat format) throws InputException {
        InputStream stream = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
        return read(stream, "text", format, NumberReading.DECIMAL);
    }
}
