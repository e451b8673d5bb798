package org.ellcert.engine.internal.question.audit;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ellcert.engine.Options;
import org.ellcert.engine.internal.question.optimize.Findings;
import org.ellcert.engine.internal.question.optimize.Optimizer;
import org.ellcert.engine.shared.AuditDefaults;
import org.ellcert.verify.ObjectiveVerdict;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.NumberReading;
import org.ellcert.verify.model.Origin;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.model.Relaxations;

/** Completes a partial solution, by optimising the variables that it leaves out. */
public final class Completions {
    private static final Rational HALF = Rational.ofDecimal(5, -1);

    private Completions() {}

    public static Findings complete(Model model, Map<String, Rational> partial, Rational tolerance, Options options) {
        if (tolerance.signum() < 0) {
            throw new IllegalArgumentException("the tolerance cannot be negative");
        }
        partial.keySet()
                .forEach(name ->
                        AnswerAuditor.requireKnown(model.variableIndex(name).isPresent(), name));
        long start = System.nanoTime();
        Duration limit = options.timeLimit().orElse(AuditDefaults.TIME_FOR_A_PROOF);
        Findings fixed = Optimizer.optimize(
                held(model, partial, Rational.ZERO), Rational.ZERO, options.withTimeLimit(limit), null);
        return fixed.verdict() != ObjectiveVerdict.INFEASIBLE
                ? fixed
                : Optimizer.optimize(
                        held(model, partial, tolerance.multiply(HALF)),
                        Rational.ZERO,
                        options.withTimeLimit(limit.minusNanos(System.nanoTime() - start)),
                        null);
    }

    private static Model held(Model model, Map<String, Rational> partial, Rational tolerance) {
        Model near = Neighbours.within(
                model,
                j -> Optional.ofNullable(partial.get(model.variables().get(j).name()))
                        .map(value -> Neighbours.widened(Interval.exactly(value), tolerance))
                        .orElse(Interval.FREE));
        // The result has to know which conditions it leaves out.
        Origin origin = new Origin("", NumberReading.DECIMAL, List.of(), Relaxations.beyondIntegers(model), List.of());
        Model held = Model.of(near.variables(), near.rows(), origin);
        return model.objective().whyUnsupported().isPresent() ? held : held.withObjective(model.objective());
    }
}
