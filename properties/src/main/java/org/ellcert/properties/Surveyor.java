package org.ellcert.properties;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.Shrinkable;
import org.ellcert.verify.Finding;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.shared.model.Relaxations;

/** One run of many tries, which groups the faults and shrinks the first of each group. */
final class Surveyor {
    /** Each hang costs a whole time limit, and a further one would tell nothing new. */
    private static final int MOST_HANGS = 3;

    /** jqwik removes whole pieces of a model. What it has not done after this many candidates is left to the reducer. */
    private static final int MOST_JQWIK_CANDIDATES = 100;

    /** Coefficients further apart than this make a model badly scaled. */
    private static final double WIDE_RANGE = 1e6;

    /** Faults with one symptom are taken for repeats, unless only one of them has integers or bad scaling to explain it. */
    private record Group(Fault.Symptom symptom, boolean integers, boolean badlyScaled) {
        static Group of(Fault fault) {
            Model model = fault.model();
            DoubleSummaryStatistics sizes = model.rows().stream()
                    .flatMapToDouble(row -> IntStream.range(0, row.terms().size())
                            .mapToDouble(
                                    k -> Math.abs(row.terms().coefficient(k).estimate())))
                    .summaryStatistics();
            boolean hang = fault.kind() == Fault.Kind.HANG;
            return new Group(
                    fault.symptom,
                    !hang && Relaxations.hasIntegers(model),
                    !hang && sizes.getMax() > WIDE_RANGE * sizes.getMin());
        }
    }

    private final OptimizerContract contract;
    private final Consumer<Survey> listener;

    /** By the group of the model as it was drawn. */
    private final Map<Group, Fault> faults = new LinkedHashMap<>();

    private int tries;
    private int undecided;
    private int hangs;

    Surveyor(OptimizerContract contract, Consumer<Survey> listener) {
        this.contract = contract;
        this.listener = listener;
    }

    Survey run(Supplier<Shrinkable<ProvedProblem>> samples, int mostTries) {
        Trials.untilInterrupted(() -> {
            while (tries < mostTries && hangs < MOST_HANGS) {
                attempt(samples.get());
                listener.accept(state());
            }
        });
        return state();
    }

    private void attempt(Shrinkable<ProvedProblem> sample) {
        Judgement judgement = contract.judge(sample.value().model());
        tries++;
        undecided += judgement.finding() == Finding.UNDECIDED ? 1 : 0;
        if (judgement.fault().isEmpty()) {
            return;
        }
        Fault fault = judgement.fault().get();
        hangs += fault.kind() == Fault.Kind.HANG ? 1 : 0;
        Group group = Group.of(fault);
        if (faults.merge(group, fault, Surveyor::together).count() > 1) {
            return;
        }
        listener.accept(state());
        contract.shrink(
                fault,
                smaller -> {
                    faults.put(group, smaller);
                    listener.accept(state());
                },
                reducer -> Sampling.shrink(sample, MOST_JQWIK_CANDIDATES, problem -> reducer.accepts(problem.model())));
    }

    private static Fault together(Fault first, Fault second) {
        return first.counted(first.count() + second.count());
    }

    /** Shrinking may show that integers or scaling had no part in a fault, which then joins another group. */
    private Survey state() {
        Map<Group, Fault> merged = new LinkedHashMap<>();
        faults.values().forEach(fault -> merged.merge(Group.of(fault), fault, Surveyor::together));
        return new Survey(tries, undecided, List.copyOf(merged.values()));
    }
}
