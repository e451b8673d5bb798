package org.ellcert.engine.internal.mip.proof;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.ellcert.engine.internal.algebra.floating.IntList;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.Checkpoint;
import org.ellcert.verify.shared.proof.Constraint;
import org.ellcert.verify.shared.proof.Proof;
import org.ellcert.verify.shared.proof.Step;
import org.jspecify.annotations.Nullable;

/** The lemmas that a conclusion rests on, as numbered steps for the verifier. Immutable once it is made. */
public final class Transcript implements Proof.Steps {
    private static final AtomicInteger SERIAL = new AtomicInteger();

    /** A step that resolves two nogoods, and whether it leaves a contradiction or only the bound on the objective. */
    private enum Resolution {
        CONTRADICTION,
        BOUND
    }

    private final int serial = SERIAL.incrementAndGet();
    private final Constraint goal;

    /** For each step a {@link Lemma}, a {@link Resolution}, or the literal that it assumes. */
    private final List<Object> sources = new ArrayList<>();

    /** The steps that step s refers to end before {@code ends[s]} in this list. */
    private final IntList references = new IntList();

    private final IntList ends = new IntList();
    private final IntList lastUses = new IntList();
    private final Map<Long, Integer> assumptions = new HashMap<>();

    /**
     * Orders the lemmas. No other thread may make a transcript of any of them meanwhile.
     *
     * @param goal what every nogood with a finite bound states about the objective
     */
    public Transcript(Lemma conclusion, Constraint goal) {
        this.goal = goal;
        // A chain is written link by link as its reasons come, so that each can be forgotten at once.
        Deque<Visit> path = new ArrayDeque<>();
        path.push(new Visit(conclusion));
        while (!path.isEmpty()) {
            Checkpoint.poll();
            Lemma needed = path.element().advance();
            if (needed == null) {
                path.pop();
            } else {
                path.push(new Visit(needed));
            }
        }
    }

    /** A lemma whose premises are being written. */
    private final class Visit {
        private final Lemma lemma;
        private final Lemma[] premises;
        private int next;
        private int chainEnd;
        private double chainBound = Double.POSITIVE_INFINITY;

        Visit(Lemma lemma) {
            this.lemma = lemma;
            premises = premises(lemma.derivation);
        }

        /** Returns a premise that must be written first, or null when the lemma itself has been. */
        @Nullable
        Lemma advance() {
            for (; next < premises.length; next++) {
                if (premises[next].transcript != serial) {
                    return premises[next];
                }
                if (lemma.derivation instanceof Derivation.Chain chain) {
                    link(chain, (Nogood) premises[next]);
                }
            }
            lemma.step = lemma.derivation instanceof Derivation.Chain ? chainEnd : write(lemma, premises);
            lemma.transcript = serial;
            return null;
        }

        private void link(Derivation.Chain chain, Nogood reason) {
            chainBound = Math.min(chainBound, reason.bound);
            if (next == 0) {
                chainEnd = reason.step;
                return;
            }
            long pivot = chain.pivots()[next - 1];
            int[] branches = {chainEnd, assume(pivot), reason.step, assume(Literals.negated(pivot))};
            chainEnd =
                    add(chainBound == Double.POSITIVE_INFINITY ? Resolution.CONTRADICTION : Resolution.BOUND, branches);
        }
    }

    private static Lemma[] premises(Derivation derivation) {
        if (derivation instanceof Derivation.Sum sum) {
            return concatenated(sum.premises(), sum.bounds());
        }
        if (derivation instanceof Derivation.Chain chain) {
            return concatenated(new Lemma[] {chain.start()}, chain.reasons());
        }
        return derivation instanceof Derivation.Split split
                ? new Lemma[] {split.below(), split.atMost(), split.above(), split.atLeast()}
                : Fact.NONE;
    }

    private static Lemma[] concatenated(Lemma[] first, Lemma[] second) {
        Lemma[] both = Arrays.copyOf(first, first.length + second.length, Lemma[].class);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }

    private int write(Lemma lemma, Lemma[] premises) {
        long[] literals = lemma instanceof Nogood nogood ? nogood.literals : Nogood.NO_LITERALS;
        int[] steps = new int[premises.length + literals.length];
        for (int k = 0; k < steps.length; k++) {
            steps[k] = k < premises.length ? premises[k].step : assume(literals[k - premises.length]);
        }
        return add(lemma, steps);
    }

    private int assume(long literal) {
        // Multiplying by an odd number spreads the slot over the half of the long that its hash depends on most.
        return assumptions.computeIfAbsent(literal * 0x9e3779b97f4a7c15L, key -> add(literal, new int[0]));
    }

    private int add(Object source, int[] steps) {
        for (int step : steps) {
            references.add(step);
            lastUses.set(step, sources.size());
        }
        ends.add(references.size());
        lastUses.add(Step.KEPT);
        sources.add(source);
        return sources.size() - 1;
    }

    @Override
    public void replay(Model model, Consumer<Step> checker) {
        for (int s = 0; s < sources.size(); s++) {
            checker.accept(step(s));
        }
    }

    private Step step(int s) {
        int from = s == 0 ? 0 : ends.get(s - 1);
        Object source = sources.get(s);
        if (source instanceof Long literal) {
            return new Step("", Literals.constraint(literal), new Step.Assumption(), lastUses.get(s));
        }
        if (source instanceof Lemma lemma) {
            Constraint stated = lemma instanceof Fact fact
                    ? fact.constraint
                    : ((Nogood) lemma).bound == Double.POSITIVE_INFINITY ? Constraint.CONTRADICTION : goal;
            return new Step("", stated, reason(lemma, stated.sense(), from, ends.get(s)), lastUses.get(s));
        }
        return new Step("", source == Resolution.BOUND ? goal : Constraint.CONTRADICTION, join(from), lastUses.get(s));
    }

    private Step.Reason reason(Lemma lemma, int sense, int from, int to) {
        if (lemma.derivation instanceof Derivation.Sum sum) {
            Rational[] weights = new Rational[sum.premises().length];
            for (int k = 0; k < weights.length; k++) {
                Rational weight = sum.weights().length == 0 ? sum.exactWeights()[k] : SafeSum.decimal(sum.weights()[k]);
                weights[k] = sense == Constraint.AT_LEAST ? weight.negate() : weight;
            }
            return new Step.Sum(
                    range(from, from + weights.length), weights, range(from + weights.length, to), sum.rounded());
        } else if (lemma.derivation instanceof Derivation.Crossing) {
            // The lower bound sorts first.
            return new Step.Sum(range(from, to), new Rational[] {Rational.ONE, Rational.ONE.negate()}, null, false);
        } else if (lemma.derivation instanceof Derivation.Given given) {
            return new Step.Given(given.inequality());
        }
        return lemma.derivation instanceof Derivation.Assumed ? new Step.Assumption() : join(from);
    }

    private Step.Join join(int from) {
        return new Step.Join(
                references.get(from), references.get(from + 1), references.get(from + 2), references.get(from + 3));
    }

    private int[] range(int from, int to) {
        int[] steps = new int[to - from];
        Arrays.setAll(steps, k -> references.get(from + k));
        return steps;
    }
}
