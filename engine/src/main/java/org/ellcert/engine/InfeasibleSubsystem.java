package org.ellcert.engine;

import java.util.List;
import java.util.Optional;
import org.ellcert.engine.internal.explain.Clash;
import org.ellcert.verify.IntegerVerification;
import org.ellcert.verify.Verification;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;

/** Inequalities of a model that are proved to have no common solution. Unlike a {@link org.ellcert.verify.Conflict}, they may not be irreducible. Immutable. */
public final class InfeasibleSubsystem {
    private final Clash clash;

    InfeasibleSubsystem(Clash clash) {
        this.clash = clash;
    }

    /** Returns the sides and bounds that are to blame. There are none if the background conflicts by itself. */
    public List<Inequality> members() {
        return clash.members();
    }

    /** Returns the kept sides and bounds that the proof also uses. */
    public List<Inequality> background() {
        return clash.background();
    }

    /** Returns the variables whose integrality it needs. */
    public List<String> integers() {
        return clash.integers();
    }

    /** Returns whether it is proved that there is a solution without any one member or integrality condition, given all the background. */
    public boolean isIrreducible() {
        return clash.irreducible();
    }

    /** Returns the accepted multipliers, unless it needs integrality. */
    public Optional<Verification.Accepted> proof() {
        return clash.proof();
    }

    /** Returns the accepted steps, if it needs integrality. */
    public Optional<IntegerVerification> integerProof() {
        return clash.integerProof();
    }

    /** Returns a model of just its members, its background and its integrality conditions. */
    public Model model() {
        return clash.subsystem().model();
    }

    @Override
    public String toString() {
        return members().toString();
    }
}
