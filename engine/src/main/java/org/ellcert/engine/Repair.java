package org.ellcert.engine;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ellcert.engine.internal.question.repair.Repairer;
import org.ellcert.engine.internal.question.workspace.Asked;
import org.ellcert.verify.RepairVerification;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.io.CertificateFiles;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.shared.model.Caveats;

/** What {@link Ellcert#repair} has proved. Immutable. */
public final class Repair implements Result {
    private final Asked asked;
    private final Repairer.Result result;

    Repair(Asked asked, Repairer.Result result) {
        this.asked = asked;
        this.result = result;
    }

    /** Returns the verified verdict on the model as it was given, unless a limit came first. Like the repair, it leaves out conditions other than integrality, such as SOS. */
    public Optional<Verdict> verdict() {
        return result.verdict();
    }

    /**
     * Returns the verified repair, with its changes, its cost, a lower bound on the cost of any repair, and the
     * repaired model. The repair of a feasible model has no changes.
     */
    public Optional<RepairVerification> proof() {
        return result.proof();
    }

    /** Returns a conflict among the sides that may not move, if there is one. It proves that no repair exists. */
    public Optional<InfeasibleSubsystem> obstacle() {
        return result.obstacle().map(InfeasibleSubsystem::new);
    }

    /** Returns the limit that cut the work short, if one did. There may still be a repair, though perhaps not the least. */
    public Optional<String> unfinished() {
        return result.unfinished();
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
        return asked.warned(model().origin().warnings(), proof().isPresent());
    }

    /** Writes the proof of the repair, or else of the obstacle. */
    @Override
    public void writeCertificate(Path file) throws IOException {
        requireNonNull(file, "file");
        if (proof().isPresent()) {
            CertificateFiles.writeRepair(proof().get(), file);
        } else {
            obstacle().orElseThrow(Asked::nothingProved).writeCertificate(file);
        }
    }

    @Override
    public String toString() {
        return proof().map(accepted -> "cost " + accepted.certificate().cost() + Caveats.of(leftOut()))
                .or(() -> obstacle().map(conflict -> "no repair"))
                .orElse("unknown");
    }
}
