package org.ellcert.engine.internal.mip.proof;

import java.util.ArrayList;
import java.util.List;
import org.ellcert.engine.internal.algebra.exact.Arithmetic;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.ObjectiveCertificate;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Objective;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.shared.proof.Constraint;
import org.ellcert.verify.shared.proof.Proof;

/** Restates a certificate about the relaxation's objective as one about the model, for a point that is whole. */
public final class RelaxationProof {
    private RelaxationProof() {}

    /** The dual solution becomes one sum of rows, in which the model's bounds cancel what is left. */
    public static Proof of(Model model, ObjectiveCertificate certificate) {
        if (certificate.ray().isPresent()) {
            return Proof.unbounded(certificate.point(), certificate.ray().get());
        }
        List<Fact> rows = new ArrayList<>();
        List<Rational> weights = new ArrayList<>();
        for (Multiplier multiplier : certificate.multipliers()) {
            Inequality inequality = multiplier.inequality();
            if (inequality.kind() == Inequality.Kind.ROW) {
                rows.add(new Fact(
                        Constraint.of(model.rowOf(inequality).orElseThrow(), inequality.side()),
                        new Derivation.Given(inequality)));
                weights.add(
                        inequality.side() == Side.UPPER
                                ? multiplier.value()
                                : multiplier.value().negate());
            }
        }
        Objective objective = model.objective();
        Rational bound = (objective.isMaximized() ? certificate.upper() : certificate.lower()).orElseThrow();
        Constraint goal = new Constraint(
                objective.terms(),
                objective.isMaximized() ? Constraint.AT_MOST : Constraint.AT_LEAST,
                Arithmetic.difference(bound, objective.constant()));
        Derivation sum =
                Derivation.Sum.exact(rows.toArray(Fact.NONE), weights.toArray(new Rational[0]), Fact.NONE, false);
        return Proof.range(
                List.of(certificate.point()),
                certificate.lower(),
                certificate.upper(),
                new Transcript(new Fact(goal, sum), goal));
    }
}
