package org.ellcert.engine.internal.question.audit;

import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ellcert.engine.Options;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.engine.internal.question.optimize.Optimizer;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Objective;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.shared.Checkpoint;

/** Proves how far the flow of big-M rows can go, by optimising the model with that flow as its objective. */
final class Reach {

    /** The relaxation already gives a bound, so branching gets no longer than this to improve it. */
    private static final Duration TIME_FOR_A_TREE = Duration.ofSeconds(2);

    private static final int DIGITS = 6;

    private final Model model;
    private final Model relaxed;
    private final Options options;

    /** Takes the model whose solutions count. */
    Reach(Model model, Options options) {
        this.model = model;
        this.options = options;
        relaxed = model.relaxed();
    }

    /** Returns a verified bound on the total flow of the sides, rounded up to a few digits. */
    Optional<Rational> of(List<SwitchedSide> sides, Duration timeForTree) {
        Map<Integer, Rational> sum = new TreeMap<>();
        Rational constant = Rational.ZERO;
        for (SwitchedSide side : sides) {
            constant = constant.add(side.addFlow(sum));
        }
        Terms terms = Terms.of(
                sum.keySet().stream().mapToInt(j -> j).toArray(), sum.values().toArray(Rational[]::new), sum.size());
        Objective flow = Objective.maximize(terms, constant);
        Optional<Rational> loose = bound(relaxed.withObjective(flow), options);
        Duration time = Collections.min(List.of(timeForTree, TIME_FOR_A_TREE));
        Optional<Rational> tight = loose.isEmpty() || Thread.currentThread().isInterrupted()
                ? Optional.empty()
                : bound(model.withObjective(flow), options.withTimeLimit(time));
        return Stream.concat(loose.stream(), tight.stream())
                .min(Comparator.naturalOrder())
                .map(most -> most.signum() <= 0 ? Rational.ZERO : Fractions.toDigits(most, 1, DIGITS));
    }

    private static Optional<Rational> bound(Model question, Options options) {
        Checkpoint.poll();
        return Optimizer.optimize(question, Rational.ZERO, options, null).upper();
    }
}
