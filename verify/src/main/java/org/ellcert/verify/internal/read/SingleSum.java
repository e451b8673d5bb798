package org.ellcert.verify.internal.read;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.ObjectiveCertificate;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Objective;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.proof.Constraint;
import org.ellcert.verify.shared.proof.Proof;
import org.ellcert.verify.shared.proof.Step;

/**
 * Presents LP multipliers as the steps of an integer proof: one step for each inequality, and a last one for their
 * weighted sum.
 *
 * @param claim what they claim about the objective; empty for a contradiction
 */
record SingleSum(List<Multiplier> multipliers, Optional<ObjectiveCertificate> claim) implements Proof.Steps {
    @Override
    public void replay(Model model, Consumer<Step> checker) {
        Objective objective = model.objective();
        Constraint stated = claim.map(bounds -> new Constraint(
                        objective.terms(),
                        objective.isMaximized() ? Constraint.AT_MOST : Constraint.AT_LEAST,
                        (objective.isMaximized() ? bounds.upper() : bounds.lower())
                                .orElseThrow()
                                .subtract(objective.constant())))
                .orElse(Constraint.CONTRADICTION);
        Rational[] weights = new Rational[multipliers.size()];
        for (int k = 0; k < weights.length; k++) {
            Step given = StepReader.given(model, multipliers.get(k).inequality(), Step.KEPT);
            checker.accept(given);
            Rational value = multipliers.get(k).value();
            weights[k] = given.constraint().sense() == stated.sense() ? value : value.negate();
        }
        checker.accept(new Step(
                "",
                stated,
                new Step.Sum(IntStream.range(0, weights.length).toArray(), weights, null, false),
                Step.KEPT));
    }
}
