package org.ellcert.engine.internal.question.repair;

import java.util.List;
import java.util.Optional;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.proof.Evidence;
import org.ellcert.verify.shared.proof.RepairProof;

/** A lower bound on the cost of any repair, with its proof in the parts that a {@link RepairProof} has. */
record Bound(
        Rational lower, List<RepairProof.Obstacle> conflicts, List<Inequality> scope, Optional<Evidence> evidence) {
    static final Bound NONE = new Bound(Rational.ZERO, List.of(), List.of(), Optional.empty());
}
