package org.ellcert.engine;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.ellcert.engine.internal.solution.AnswerReader;
import org.ellcert.engine.internal.solution.Reading;
import org.ellcert.verify.internal.text.Input;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.model.Model;

/**
 * An answer as a solver's file gives it. Beside the {@link Answer}, it knows how that format rounds and what it leaves
 * out, so that {@link Ellcert#auditFile} blames no solver for the way it prints.
 */
public final class AnswerFile {
    private final Reading reading;

    private AnswerFile(Reading reading) {
        this.reading = reading;
    }

    /**
     * Reads any file that {@link Answer#readSolution(Model, Path)} does.
     *
     * @throws InputException with file, line and cause, if it is malformed or has a name that the model has not
     */
    public static AnswerFile readSolution(Model model, Path file) throws IOException {
        try (InputStream stream = Input.open(file)) {
            return readSolution(model, stream, file.toString());
        }
    }

    /** Reads a solution from a stream, and leaves that open; {@code source} is its name in messages. */
    public static AnswerFile readSolution(Model model, InputStream stream, String source) throws InputException {
        return new AnswerFile(AnswerReader.read(model, stream, source, false));
    }

    /** Returns what the file claims. */
    public Answer answer() {
        return reading.answer();
    }

    Reading reading() {
        return reading;
    }
}
