package org.ellcert.engine.internal.question.workspace;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.ellcert.verify.IntegerVerdict;
import org.ellcert.verify.io.CertificateFiles;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.shared.model.Caveats;
import org.ellcert.verify.shared.model.Relaxations;
import org.ellcert.verify.shared.proof.ProvedFacts;

/**
 * The model that a question was put to, and what its results say about that.
 *
 * @param relaxed whether only its continuous relaxation was asked about
 */
public record Asked(Model model, boolean relaxed) {
    /** Returns the model that is searched. */
    public Model searched() {
        return relaxed ? model.relaxed() : model;
    }

    public List<String> leftOut() {
        return Relaxations.leftOut(model, !relaxed);
    }

    /** Returns the warnings with the caveat of a relaxation. A proof of infeasibility needs none. */
    public List<String> warned(List<String> warnings, boolean hasSolution) {
        return Caveats.warned(warnings, hasSolution ? leftOut() : List.of());
    }

    /** Writes the certificate of the strongest claim among the facts. */
    public static void write(ProvedFacts facts, Path file) throws IOException {
        requireNonNull(file, "file");
        if (facts.infeasibility().isPresent()) {
            CertificateFiles.write(facts.infeasibility().get().certificate(), file);
        } else if (facts.proof().isPresent()) {
            CertificateFiles.writeObjective(facts.proof().get().certificate(), file);
        } else if (facts.integerProof()
                .filter(proof -> proof.certificate().verdict() != IntegerVerdict.UNKNOWN)
                .isPresent()) {
            CertificateFiles.writeInteger(facts.integerProof().get(), file);
        } else {
            CertificateFiles.write(facts.point().orElseThrow(Asked::nothingProved), file);
        }
    }

    public static IllegalStateException nothingProved() {
        return new IllegalStateException("nothing was proved, so there is no certificate");
    }
}
