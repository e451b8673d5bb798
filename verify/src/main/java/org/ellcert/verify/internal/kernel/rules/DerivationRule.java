package org.ellcert.verify.internal.kernel.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Consumer;
import org.ellcert.verify.internal.kernel.sums.Unreduced;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.shared.Checkpoint;
import org.ellcert.verify.shared.proof.Constraint;
import org.ellcert.verify.shared.proof.Step;
import org.jspecify.annotations.Nullable;

/**
 * Checks the steps of a proof one at a time, and forgets each after its last use.
 *
 * <p>The invariant, by induction over the steps, is that a step's constraint holds at every integer solution that
 * satisfies the step's assumptions and the objective cutoff. A step without assumptions therefore holds at every
 * solution that satisfies the cutoff.
 */
final class DerivationRule implements Consumer<Step> {
    private record Expiry(int lastUse, int step) {}

    private final Model model;
    private final Linear objective;
    private final Accumulator scratch;
    private final KnownBounds unconditional;
    private final SumRule sums;
    private final Map<Integer, Known> live = new HashMap<>();
    private final PriorityQueue<Expiry> expiries = new PriorityQueue<>(Comparator.comparingInt(Expiry::lastUse));
    private final @Nullable Known cutoff;
    private final @Nullable Known goal;

    final Set<Inequality> premises = new LinkedHashSet<>();
    int count;
    String label = "";

    /**
     * The first step that implies the goal without assumptions. Until there is one, this is the latest step that
     * implies the goal under assumptions, so that a rejection can name them.
     */
    @Nullable
    Known conclusion;

    /**
     * Takes the strongest objective cutoff that the proof's solutions justify, and the goal to derive. Either may be
     * null.
     */
    DerivationRule(
            Model model,
            @Nullable Constraint cutoff,
            @Nullable Constraint goal,
            SumRule.@Nullable Completion completion) {
        this.model = model;
        objective = Linear.of(model.objective().terms());
        int n = model.variables().size();
        scratch = new Accumulator(n);
        unconditional = new KnownBounds(n);
        sums = new SumRule(model, scratch, unconditional, completion);
        this.cutoff = cutoff == null ? null : known(Known.OF_THE_MODEL, cutoff);
        this.goal = goal == null ? null : known(Known.OF_THE_MODEL, goal);
        for (int j = 0; j < n; j++) {
            Checkpoint.poll();
            Row bounds = new Row("", Terms.unit(j), model.variables().get(j).bounds());
            for (Side side : Side.values()) {
                if (bounds.sides().side(side) != null) {
                    unconditional.offer(known(Known.OF_THE_MODEL, Constraint.of(bounds, side)));
                }
            }
        }
    }

    private Known known(int step, Constraint constraint) {
        Terms terms = constraint.terms();
        return new Known(
                step,
                label,
                terms == model.objective().terms() ? objective : Linear.of(terms),
                constraint.sense(),
                constraint.side(),
                Known.NONE);
    }

    @Override
    public void accept(Step step) {
        Checkpoint.poll();
        label = step.label();
        Known stated = known(count, step.constraint());
        Known proved = stated.under(assumptions(stated, step.reason()));
        live.put(count, proved);
        if (proved.left().size() == 1 && proved.assumptions().length == 0) {
            unconditional.offer(proved);
        }
        if (goal != null && (conclusion == null || conclusion.assumptions().length > 0) && implies(proved, goal)) {
            conclusion = proved;
        }
        if (step.lastUse() != Step.KEPT) {
            expiries.add(new Expiry(step.lastUse(), count));
        }
        while (!expiries.isEmpty() && expiries.element().lastUse <= count) {
            live.remove(expiries.remove().step);
        }
        count = Math.incrementExact(count);
        label = "";
    }

    /** Returns the assumptions under which the reason gives the stated constraint. */
    private int[] assumptions(Known stated, Step.Reason reason) {
        if (reason instanceof Step.Sum sum) {
            return sums.derive(stated, get(sum.steps()), sum, sum.bounds() == null ? null : get(sum.bounds()));
        } else if (reason instanceof Step.Join join) {
            return join(stated, join);
        } else if (reason instanceof Step.Assumption) {
            return new int[] {count};
        } else if (reason instanceof Step.Given given) {
            given(stated, given.inequality());
        } else if (reason instanceof Step.Cutoff) {
            if (cutoff == null || !implies(cutoff, stated)) {
                throw StepFault.cutoff(cutoff);
            }
        } else {
            throw StepFault.incomplete();
        }
        return Known.NONE;
    }

    private void given(Known stated, Inequality inequality) {
        Row row = model.rowOf(inequality).orElseThrow(() -> StepFault.notGiven(inequality));
        if (row.sides().side(inequality.side()) == null) {
            throw StepFault.notGiven(inequality);
        }
        Constraint side = Constraint.of(row, inequality.side());
        if (!implies(
                known(count, row.sides().isPoint() ? new Constraint(row.terms(), Constraint.EQUAL, side.side()) : side),
                stated)) {
            throw StepFault.notGiven(inequality);
        }
        premises.add(inequality);
    }

    /**
     * If a·y takes only integer values and k is an integer, every solution has a·y ≤ k or a·y ≥ k + 1. A constraint
     * that holds in both branches therefore holds without either assumption.
     */
    private int[] join(Known stated, Step.Join join) {
        Known one = get(join.firstAssumption());
        Known other = get(join.secondAssumption());
        Known below = one.sense() == Constraint.AT_MOST ? one : other;
        Known above = one.sense() == Constraint.AT_MOST ? other : one;
        if (below.sense() != Constraint.AT_MOST
                || above.sense() != Constraint.AT_LEAST
                || !scratch.areEqual(below.left(), above.left())
                || !PointRule.isWhole(below.side())
                || !Unreduced.sum(below.side(), Rational.ONE).equals(above.side())) {
            throw StepFault.gap(one, other);
        }
        int fractional = below.left().fractionalVariable(model);
        if (fractional >= 0) {
            throw StepFault.notWhole("it branches on", model, fractional);
        }
        Known first = get(join.first());
        Known second = get(join.second());
        if (!implies(first, stated) || !implies(second, stated)) {
            throw StepFault.weakBranch(implies(first, stated) ? second : first);
        }
        return Assumptions.joined(first.assumptions(), one.step(), second.assumptions(), other.step());
    }

    private boolean implies(Known premise, Known consequence) {
        return premise.isContradiction()
                || (premise.left().size() == consequence.left().size()
                        && premise.reaches(consequence.sense(), consequence.side())
                        && scratch.areEqual(premise.left(), consequence.left()));
    }

    private Known get(int step) {
        Known known = live.get(step);
        if (known == null) {
            throw StepFault.unknownStep(step, step >= 0 && step < count);
        }
        return known;
    }

    private List<Known> get(int[] steps) {
        List<Known> known = new ArrayList<>(steps.length);
        for (int step : steps) {
            known.add(get(step));
        }
        return known;
    }

    /** Returns a step's label, if it has one and has not been forgotten. */
    String labelOf(int step) {
        return live.containsKey(step) ? get(step).label() : "";
    }
}
