package org.ellcert.engine;

import java.util.List;
import java.util.Optional;
import org.ellcert.engine.internal.explain.Diagnoser;
import org.ellcert.verify.IntegerVerification;
import org.ellcert.verify.Margin;
import org.ellcert.verify.Verdict;

/** What {@link Ellcert#diagnose} has proved. Immutable. */
public final class Diagnosis {
    private final Diagnoser.State state;

    Diagnosis(Diagnoser.State state) {
        this.state = state;
    }

    /** Returns the verified verdict, with integrality if that was asked for; unless a limit came first. */
    public Optional<Verdict> verdict() {
        return state.verdict();
    }

    /** Returns the outcome for the continuous relaxation, with the warnings. */
    public Outcome relaxation() {
        return state.relaxation();
    }

    /** Returns the accepted whole solution, if integrality was asked for and there is one. */
    public Optional<IntegerVerification> wholeSolution() {
        return state.wholeSolution();
    }

    /** Returns the conflicts found, which share no member. */
    public List<InfeasibleSubsystem> conflicts() {
        return state.conflicts().stream().map(InfeasibleSubsystem::new).toList();
    }

    /** Returns whether work on the last conflict goes on, so that a later report may have a smaller one in its place. */
    public boolean isProvisional() {
        return state.provisional();
    }

    /** Returns whether it is proved that the model has a solution without the members of those conflicts. */
    public boolean isRestFeasible() {
        return state.restIsFeasible();
    }

    /** Returns the margin of the continuous relaxation, if it was found. */
    public Optional<Margin> margin() {
        return state.margin();
    }

    /** Returns the limit that cut the work short, if one did. Giving up after bounded work is none. */
    public Optional<String> unfinished() {
        return state.unfinished();
    }
}
