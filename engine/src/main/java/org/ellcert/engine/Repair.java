package org.ellcert.engine;

import java.util.Optional;
import org.ellcert.engine.internal.question.repair.Repairer;
import org.ellcert.verify.RepairVerification;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.shared.model.Caveats;
import org.ellcert.verify.shared.model.Relaxations;

/** What {@link Ellcert#repair} has proved. Immutable. */
public final class Repair {
    private final Repairer.Result result;

    Repair(Repairer.Result result) {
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
    public String toString() {
        return proof().map(accepted -> "cost " + accepted.certificate().cost()
                        + Caveats.of(Relaxations.beyondIntegers(accepted.model())))
                .or(() -> obstacle().map(conflict -> "no repair"))
                .orElse("unknown");
    }
}
