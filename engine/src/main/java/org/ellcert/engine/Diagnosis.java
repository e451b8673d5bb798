package org.ellcert.engine;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ellcert.engine.internal.question.explain.Diagnoser;
import org.ellcert.engine.internal.question.workspace.Asked;
import org.ellcert.verify.IntegerVerification;
import org.ellcert.verify.Margin;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.io.CertificateFiles;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.shared.model.Caveats;
import org.ellcert.verify.shared.model.Relaxations;

/** What {@link Ellcert#diagnose} has proved. Immutable. */
public final class Diagnosis implements Result {
    private final Asked asked;
    private final Diagnoser.State state;

    Diagnosis(Asked asked, Diagnoser.State state) {
        this.asked = asked;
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
    public Status status() {
        return Statuses.of(verdict());
    }

    @Override
    public Model model() {
        return asked.model();
    }

    @Override
    public List<String> leftOut() {
        return asked.leftOut();
    }

    @Override
    public Optional<String> reason() {
        return unfinished();
    }

    @Override
    public List<String> warnings() {
        return asked.warned(relaxation().warnings(), status() == Status.FEASIBLE);
    }

    /** Writes the proof of the first conflict, or else of the verdict. */
    @Override
    public void writeCertificate(Path file) throws IOException {
        requireNonNull(file, "file");
        if (!conflicts().isEmpty()) {
            conflicts().get(0).writeCertificate(file);
        } else if (verdict().isPresent() && state.withIntegers().isPresent()) {
            Asked.write(state.withIntegers().get(), file);
        } else if (verdict().isPresent() && relaxation() instanceof Outcome.Decided decided) {
            CertificateFiles.write(decided.proof().certificate(), file);
        } else {
            throw Asked.nothingProved();
        }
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
