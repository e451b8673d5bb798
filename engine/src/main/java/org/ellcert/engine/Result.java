package org.ellcert.engine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.ellcert.verify.model.Model;

/**
 * What every answer of a {@link Workspace} has. All that it says about the model has been accepted by the exact verifier.
 * It is not meant to be implemented elsewhere.
 */
public interface Result {
    /** What has been proved about a model. */
    enum Status {
        /** It has a solution. */
        FEASIBLE,
        /** It has none. */
        INFEASIBLE,
        /** Its optimum is known exactly. */
        OPTIMAL,
        /** Its optimum lies between two bounds that are within the gap. */
        BOUNDED,
        /** Its objective improves without limit. */
        UNBOUNDED,
        /** The question was not settled. */
        UNKNOWN;

        /** Returns the word that the commands print, such as {@code optimal}. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Returns what has been proved about the model. */
    Status status();

    /** Returns the model as it stood when the question was asked. */
    Model model();

    /** Returns the kinds of condition, such as {@code integer}, that the question did not honour. */
    List<String> leftOut();

    /** Returns why the work stopped early, if it did. What the result holds is proved all the same. */
    Optional<String> reason();

    /** Returns the warnings from reading the model, and about the result. */
    List<String> warnings();

    /**
     * Writes the certificate, which {@code ellcert verify} checks against {@link #model()}. The file appears whole or not
     * at all.
     *
     * @throws IllegalStateException if nothing was proved
     */
    void writeCertificate(Path file) throws IOException;
}
