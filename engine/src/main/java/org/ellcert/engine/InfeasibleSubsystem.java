package org.ellcert.engine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ellcert.verify.IntegerVerification;
import org.ellcert.verify.Verification;
import org.ellcert.verify.io.CertificateFiles;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.shared.proof.ProvedConflict;

/**
 * Inequalities of a model that are proved to have no common solution. Unlike a {@link org.ellcert.verify.Conflict}, the
 * subsystem need not be irreducible. Immutable.
 */
public final class InfeasibleSubsystem {
    private final ProvedConflict conflict;

    InfeasibleSubsystem(ProvedConflict conflict) {
        this.conflict = conflict;
    }

    /**
     * Returns the sides and bounds that are to blame. The list is empty if the {@linkplain Inquiry#withKept kept} sides
     * and bounds are infeasible by themselves.
     */
    public List<Inequality> members() {
        return conflict.members();
    }

    /** Returns the kept sides and bounds that the proof also uses. */
    public List<Inequality> background() {
        return conflict.background();
    }

    /** Returns the variables whose integrality the proof needs. */
    public List<String> integers() {
        return conflict.integers();
    }

    /**
     * Returns whether the subsystem is proved irreducible: removing any one member or integrality condition makes it
     * feasible, even together with all the kept sides and bounds of the model.
     */
    public boolean isIrreducible() {
        return conflict.isIrreducible();
    }

    /** Returns the verified Farkas certificate, or nothing if the proof needs integrality. */
    public Optional<Verification.Accepted> proof() {
        return conflict.proof();
    }

    /** Returns the verified proof by rounding and branching, if the proof needs integrality. */
    public Optional<IntegerVerification> integerProof() {
        return conflict.integerProof();
    }

    /** Returns a model that has only the members, the background and the integrality conditions. */
    public Model model() {
        return conflict.subsystem().model();
    }

    /** Writes the proof that it is infeasible. The file appears whole or not at all. */
    public void writeCertificate(Path file) throws IOException {
        if (proof().isPresent()) {
            CertificateFiles.write(proof().get().certificate(), file);
        } else {
            CertificateFiles.writeInteger(integerProof().orElseThrow(), file);
        }
    }

    @Override
    public String toString() {
        return members().toString();
    }
}
