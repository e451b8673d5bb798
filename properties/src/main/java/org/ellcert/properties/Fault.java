package org.ellcert.properties;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import org.ellcert.engine.Options;
import org.ellcert.engine.shared.AuditDefaults;
import org.ellcert.verify.io.ModelFiles;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.shared.write.ModelText;

/** A model on which a solver broke the {@link OptimizerContract}. Immutable. */
public final class Fault {

    /** What the solver did. Later releases may add more. */
    public enum Kind {
        /** It threw an exception, or its process failed. */
        CRASH,
        /** It did not finish in time. */
        HANG,
        /** Its solution file is malformed. */
        UNREADABLE,
        /** It calls a feasible model infeasible. */
        FALSE_INFEASIBLE,
        /** It calls an infeasible model feasible, optimal or unbounded. */
        FALSE_FEASIBLE,
        /** It says that there is no optimum, but there is one. */
        FALSE_UNBOUNDED,
        /** It gives an optimum for an unbounded model. */
        MISSED_UNBOUNDED,
        /** Its point breaks a row, a bound or integrality. */
        BAD_POINT,
        /** The value that it calls optimal is not. */
        FALSE_OPTIMUM,
        /** The objective value, or a row activity, that it states is not that of its point. */
        BAD_VALUE,
        /** Its dual values do not show its point to be optimal. */
        BAD_DUALS,
        /** Its Farkas ray or improving ray is invalid. */
        BAD_RAY
    }

    /**
     * What stays the same while a fault is shrunk.
     *
     * @param site for an exception, its type and where it was thrown
     */
    record Symptom(Kind kind, boolean withinTolerance, String site) {
        /** A degenerate model puts almost any false verdict within the tolerance, so a smaller one may show it to be gross. */
        boolean isAsBadAs(Symptom other) {
            return kind == other.kind && site.equals(other.site) && (other.withinTolerance || !withinTolerance);
        }
    }

    final Symptom symptom;

    /** What the audit proved, and the solver's own point; both guide a {@link Reducer}. */
    final Clues clues;

    private final Model model;
    private final String reason;
    private final int count;

    Fault(Model model, Symptom symptom, String reason, Clues clues, int count) {
        this.model = model;
        this.symptom = symptom;
        this.reason = reason;
        this.clues = clues;
        this.count = count;
    }

    Fault counted(int times) {
        return new Fault(model, symptom, reason, clues, times);
    }

    /** Returns the model. */
    public Model model() {
        return model;
    }

    /** Returns what the solver did. */
    public Kind kind() {
        return symptom.kind;
    }

    /** Returns whether the answer would be right for a model within the tolerance of this one. Any other fault is gross. */
    public boolean isWithinTolerance() {
        return symptom.withinTolerance;
    }

    /** Returns a sentence on what is wrong, with the numbers. */
    public String reason() {
        return reason;
    }

    /** Returns on how many of the models tried the solver failed in this way. */
    public int count() {
        return count;
    }

    /** Writes the model as {@link DoubleSystem#write} does. */
    public void write(Path file) throws IOException {
        ModelFiles.write(model, file);
    }

    /**
     * Writes the model as {@code NAME.mps}, and the certificate of its true verdict as {@code NAME.json} if that is found
     * within 30 s. The name is made of the kind and a digest of the model. Returns the first file.
     */
    public Path save(Path directory) throws IOException {
        return save(directory, AuditDefaults.TIME_FOR_A_PROOF);
    }

    /** Does the same with another limit on the search for the certificate. */
    public Path save(Path directory, Duration timeForAProof) throws IOException {
        Options options = Options.defaults().withTimeLimit(timeForAProof);
        String name = kind().name().toLowerCase(Locale.ROOT).replace('_', '-')
                + (isWithinTolerance() ? "-within-tolerance" : "")
                + String.format(Locale.ROOT, "-%08x", ModelText.lp(model).hashCode());
        Path file = Files.createDirectories(directory).resolve(name + ".mps");
        write(file);
        // The proof is about the file, where a name may be spelled differently.
        Optional<ProvedProblem> truth = ProvedProblem.prove(ModelFiles.read(file), options);
        if (truth.isPresent()) {
            truth.get().writeCertificate(directory.resolve(name + ".json"));
        }
        return file;
    }

    @Override
    public String toString() {
        return reason + "\n" + ModelText.lp(model);
    }
}
