package org.ellcert.engine;

import java.util.List;
import java.util.Optional;
import org.ellcert.engine.internal.explain.ProvedConflict;
import org.ellcert.verify.IntegerVerification;
import org.ellcert.verify.Verification;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;

/** Inequalities of a model that are proved to have no common solution. Unlike a {@link org.ellcert.verify.Conflict}, they may not be irreducible. Immutable. */
public final class InfeasibleSubsystem {
    private final ProvedConflict conflict;

    InfeasibleSubsystem(ProvedConflict conflict) {
        this.conflict = conflict;
    }

    /** Returns the sides and bounds that are to blame. There are none if the background conflicts by itself. */
    public List<Inequality> members() {
        return conflict.members();
    }

    /** Returns the kept sides and bounds that the proof also uses. */
    public List<Inequality> background() {
        return conflict.background();
    }

    /** Returns the variables whose integrality it needs. */
    public List<String> integers() {
        return conflict.integers();
    }

    /** Returns whether it is proved that there is a solution without any one member or integrality condition, given all the background. */
    public boolean isIrreducible() {
        return conflict.irreducible();
    }

    /** Returns the accepted multipliers, unless it needs integrality. */
    public Optional<Verification.Accepted> proof() {
        return conflict.proof();
    }

    /** Returns the accepted steps, if it needs integrality. */
    public Optional<IntegerVerification> integerProof() {
        return conflict.integerProof();
    }

    /** Returns a model of just its members, its background and its integrality conditions. */
    public Model model() {
        return conflict.subsystem().model();
    }

    @Override
    public String toString() {
        return members().toString();
    }
}
