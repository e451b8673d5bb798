package org.ellcert.engine.internal.mip.solver;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ellcert.verify.IntegerVerification;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.shared.model.Sides;
import org.ellcert.verify.shared.proof.Proof;
import org.ellcert.verify.shared.proof.Subsystem;

/**
 * Shrinks a proof of infeasibility by a deletion filter. A search in a large model picks up rows that the contradiction
 * does not need. If the proof uses only a few rows, this solves again without each of them in turn.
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
        List<Inequality> sides = rowSides(accepted);
        Optional<Proof> narrowed = Optional.empty();
        if (sides.size() > MOST_SIDES
                || LEAST_EXCESS * sides.size() > model.rows().size()
                || accepted.steps() > MOST_STEPS) {
            return narrowed;
        }
        for (Inequality side : List.copyOf(sides)) {
            List<Inequality> others =
                    sides.stream().filter(other -> !other.equals(side)).toList();
            if (others.size() < sides.size()) {
                Subsystem part = Subsystem.of(
                        model,
                        Stream.concat(
                                        others.stream(),
                                        Sides.variables(model, others).flatMap(Sides::of))
                                .toList(),
                        name -> true);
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

    private static List<Inequality> rowSides(IntegerVerification proof) {
        return proof.premises().stream()
                .filter(side -> side.kind() == Inequality.Kind.ROW)
                .toList();
    }
}
