package org.ellcert.engine;

import java.util.List;
import java.util.Optional;
import org.ellcert.engine.internal.question.explain.Diagnoser;
import org.ellcert.verify.IntegerVerification;
import org.ellcert.verify.Margin;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.shared.model.Caveats;
import org.ellcert.verify.shared.model.Relaxations;

/** What {@link Ellcert#diagnose} has proved. Immutable. */
public final class Diagnosis {
    private final Diagnoser.State state;

    Diagnosis(Diagnoser.State state) {
        this.state = state;
    }

    /**
     * Returns the verified verdict, which honours integrality if the inquiry asked for that. It is empty if a limit was
     * reached first.
     */
    public Optional<Verdict> verdict() {
        return state.verdict();
    }

    /** Returns the outcome for the continuous relaxation, with the warnings. */
    public Outcome relaxation() {
        return state.relaxation();
    }

    /**
     * Returns the verified integer solution, if the inquiry honours integrality and the model has integer variables and
     * is feasible.
     */
    public Optional<IntegerVerification> wholeSolution() {
        return state.wholeSolution();
    }

    /** Returns the conflicts that were found. No two of them share a member. */
    public List<InfeasibleSubsystem> conflicts() {
        return state.conflicts().stream().map(InfeasibleSubsystem::new).toList();
    }

    /**
     * Returns whether the last conflict is still being reduced, so that a later diagnosis may replace it with a smaller
     * one.
     */
    public boolean isProvisional() {
        return state.provisional();
    }

    /** Returns whether the model is proved feasible once the members of all these conflicts are removed. */
    public boolean isRestFeasible() {
        return state.restIsFeasible();
    }

    /** Returns the margin of the continuous relaxation, if it was found. */
    public Optional<Margin> margin() {
        return state.margin();
    }

    /**
     * Returns the limit that cut the work short, if one did. A step that was given up after the default effort, as
     * {@link Inquiry#withInsistence} describes, does not count as unfinished.
     */
    public Optional<String> unfinished() {
        return state.unfinished();
    }

    @Override
    public String toString() {
        List<String> leftOut = relaxation() instanceof Outcome.Decided decided
                ? Relaxations.leftOut(
                        decided.proof().model(), state.withIntegers().isPresent())
                : List.of();
        return verdict()
                        .map(known -> known + Caveats.of(known == Verdict.INFEASIBLE, leftOut))
                        .orElse("unknown")
                + (conflicts().isEmpty() ? "" : ": " + conflicts());
    }
}
