package org.ellcert.engine.internal.mip.solver;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ellcert.engine.Options;
import org.ellcert.engine.internal.lp.solver.Ledger;
import org.ellcert.verify.IntegerVerification;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.shared.model.Sides;
import org.ellcert.verify.shared.proof.Proof;
import org.ellcert.verify.shared.proof.Subsystem;

/**
 * Shrinks a proof of infeasibility by a deletion filter. A search in a large model picks up rows that the contradiction
 * does not need. If the proof uses only a few rows, this tries without each of them in turn.
 */
final class Focus {
    private static final int MOST_SIDES = 150;

    /** The filter runs only if the model has at least this many rows for each row side that the proof uses. */
    private static final int LEAST_EXCESS = 5;

    /** A longer proof takes too long to find again and again. */
    private static final int MOST_STEPS = 3000;

    private static final int MOST_NODES_A_TRIAL = 300;

    private Focus() {}

    /** Returns a proof from fewer rows, if one is found. The caller must still verify it against the whole model. */
    static Optional<Proof> narrow(IntegerVerification accepted) {
        Model model = accepted.model();
        List<Inequality> all = rowSides(accepted);
        if (all.size() > MOST_SIDES
                || LEAST_EXCESS * all.size() > model.rows().size()
                || accepted.steps() > MOST_STEPS) {
            return Optional.empty();
        }
        Trials trials = new Trials(withBounds(model, all).model(), new Ledger(Options.defaults()));
        // What the filter in doubles can drop takes one proof. Single rows follow, for the trials that need cuts.
        List<List<Inequality>> attempts = Stream.concat(
                        Stream.of(trials.sieve(all, MOST_NODES_A_TRIAL)),
                        all.stream().map(List::of))
                .toList();
        List<Inequality> sides = all;
        Optional<Proof> narrowed = Optional.empty();
        for (List<Inequality> dropped : attempts) {
            List<Inequality> others =
                    sides.stream().filter(side -> !dropped.contains(side)).toList();
            trials.drop(all.stream().filter(side -> !others.contains(side)).toList());
            if (others.size() < sides.size() && trials.search(MOST_NODES_A_TRIAL) != Trials.Result.FEASIBLE) {
                Subsystem part = withBounds(model, others);
                Optional<IntegerVerification> proof = IntegerSolver.attempt(part.model(), MOST_NODES_A_TRIAL)
                        .filter(found -> found.certificate().point().isEmpty());
                if (proof.isPresent()) {
                    sides = rowSides(proof.get());
                    narrowed = Optional.of(part.lift((Proof) proof.get().certificate()));
                }
            }
        }
        return narrowed;
    }

    private static Subsystem withBounds(Model model, List<Inequality> sides) {
        return Subsystem.of(
                model,
                Stream.concat(sides.stream(), Sides.variables(model, sides).flatMap(Sides::of))
                        .toList(),
                name -> true);
    }

    private static List<Inequality> rowSides(IntegerVerification proof) {
        return proof.premises().stream()
                .filter(side -> side.kind() == Inequality.Kind.ROW)
                .toList();
    }
}
