package org.ellcert.engine.internal.question.vipr;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ellcert.engine.Options;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.engine.internal.lp.program.Program;
import org.ellcert.engine.internal.lp.program.Witness;
import org.ellcert.engine.internal.lp.solver.Ledger;
import org.ellcert.engine.internal.lp.solver.Solver;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Objective;
import org.ellcert.verify.model.Origin;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.shared.proof.Constraint;
import org.ellcert.verify.shared.proof.Step;

/**
 * Passes the steps of a VIPR proof on to the checker, and solves an LP to find the multipliers of each incomplete step.
 */
public final class Completer implements Consumer<Step> {
    private record Expiry(int lastUse, int step) {}

    private final Model model;
    private final Consumer<Step> checker;
    private final Map<Integer, Constraint> live = new HashMap<>();
    private final PriorityQueue<Expiry> expiries = new PriorityQueue<>(Comparator.comparingInt(Expiry::lastUse));
    private int count;

    /** The first steps must be the model's rows. */
    public Completer(Model model, Consumer<Step> checker) {
        this.model = model;
        this.checker = checker;
    }

    @Override
    public void accept(Step step) {
        checker.accept(
                step.reason() instanceof Step.Incomplete incomplete
                        ? new Step(
                                step.label(),
                                step.constraint(),
                                complete(step.constraint(), incomplete),
                                step.lastUse())
                        : step);
        live.put(count, step.constraint());
        if (step.lastUse() != Step.KEPT) {
            expiries.add(new Expiry(step.lastUse(), count));
        }
        while (!expiries.isEmpty() && expiries.element().lastUse <= count) {
            live.remove(expiries.remove().step);
        }
        count++;
    }

    /**
     * Returns the linear combination that gives the tightest bound on the stated terms, or the incomplete reason if
     * they are unbounded.
     */
    private Step.Reason complete(Constraint stated, Step.Incomplete incomplete) {
        int[] steps = IntStream.concat(IntStream.range(0, model.rows().size()), Arrays.stream(incomplete.steps()))
                .distinct()
                .toArray();
        if (!Arrays.stream(steps).allMatch(live::containsKey)) {
            // The checker names the step that is missing.
            return new Step.Sum(steps, Fractions.zeros(steps.length), null, false);
        }
        List<Row> rows = new ArrayList<>();
        for (int step : steps) {
            Constraint constraint = requireNonNull(live.get(step));
            rows.add(new Row("" + step, constraint.terms(), constraint.sides()));
        }
        boolean atMost = stated.sense() == Constraint.AT_MOST;
        Model question = Model.of(model.variables(), rows, Origin.CODE)
                .withObjective(
                        atMost
                                ? Objective.maximize(stated.terms(), Rational.ZERO)
                                : Objective.minimize(stated.terms(), Rational.ZERO));
        Witness witness = new Solver(new Ledger(Options.defaults())).minimise(Program.withObjective(question));
        Rational[] multipliers = witness instanceof Witness.Farkas farkas
                ? farkas.multipliers()
                : witness instanceof Witness.Enclosure optimum ? optimum.multipliers() : null;
        if (multipliers == null) {
            return incomplete;
        }
        int n = model.variables().size();
        int[] used = IntStream.range(0, steps.length)
                .filter(k -> multipliers[n + k].signum() != 0)
                .toArray();
        return new Step.Sum(
                Arrays.stream(used).map(k -> steps[k]).toArray(),
                Arrays.stream(used)
                        .mapToObj(k -> atMost ? multipliers[n + k] : multipliers[n + k].negate())
                        .toArray(Rational[]::new),
                null,
                false);
    }
}
