package org.ellcert.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Variable;
import org.ellcert.verify.shared.Checkpoint;
import org.jspecify.annotations.Nullable;

/**
 * Delta debugging on a model (Zeller and Hildebrandt, 2002). Each kind of edit is tried on all its places, then on halves, and so
 * on. An edit stays if the model is simpler and the audit proves the same symptom on it.
 */
final class Reducer {
    /** Numbers are rounded to this many significant digits, in turn. */
    private static final List<Integer> DIGITS = List.of(1, 2, 3, 6, 10);

    private final Trials trials;
    private final Consumer<Fault> listener;
    private Fault best;
    private Complexity least;

    Reducer(Trials trials, Fault fault, Consumer<Fault> listener) {
        this.trials = trials;
        this.listener = listener;
        this.best = fault;
        this.least = Complexity.of(fault.model());
    }

    /** Takes those steps, and then its own until none helps or the thread is interrupted. */
    Fault run(Consumer<Reducer> firstSteps) {
        return untilInterrupted(() -> {
            firstSteps.accept(this);
            Complexity before;
            do {
                before = least;
                cut();
                // Numbers are many, and are worth the runs only once the model has stopped shrinking.
                if (least.equals(before)) {
                    simplify();
                }
            } while (!least.equals(before));
        });
    }

    /** Of ever smaller models, finds a late one that has the fault: the last, or else one by bisection. */
    Fault confirm(List<Model> models) {
        return untilInterrupted(() -> {
            int confirmed = -1;
            int refuted = models.size();
            for (int k = refuted - 1; k > confirmed; k = Math.floorDiv(confirmed + refuted, 2)) {
                if (accepts(models.get(k))) {
                    confirmed = k;
                } else {
                    refuted = k;
                }
            }
        });
    }

    private Fault untilInterrupted(Runnable work) {
        Trials.untilInterrupted(work);
        return best;
    }

    private void cut() {
        for (Set<String> rows : best.clues.rowSets()) {
            Model part = Edits.withoutOrphans(Edits.withoutRows(best.model(), name -> !rows.contains(name)));
            if (!accepts(Edits.withoutObjective(part))) {
                accepts(part);
            }
        }
        accepts(Edits.withoutObjective(best.model()));
        sweep(rows(), (model, chosen) -> Edits.withoutOrphans(Edits.withoutRows(model, chosen::contains)));
        for (Map<String, Rational> point : best.clues.points()) {
            sweep(variables(), (model, chosen) -> Edits.fixed(model, chosen, point));
        }
        sweep(variables(), (model, chosen) -> Edits.fixed(model, chosen, Map.of()));
        sweep(rows(), (model, chosen) -> Edits.withoutRows(model, chosen::contains));
    }

    private void simplify() {
        sweep(variables(), Edits::continuous);
        change(value -> null);
        change(value -> Rational.ZERO);
        change(value -> Rational.of(value.signum()));
        for (int digits : DIGITS) {
            change(value -> Edits.rounded(value, digits));
        }
    }

    /** Sweeps over the numbers that the change would make simpler. */
    private void change(Function<Rational, @Nullable Rational> change) {
        List<Edits.Place> places = new ArrayList<>();
        Edits.mapped(best.model(), (place, value) -> {
            if (Complexity.of(change.apply(value)) < Complexity.of(value)) {
                places.add(place);
            }
            return value;
        });
        sweep(
                places,
                (model, chosen) ->
                        Edits.mapped(model, (place, value) -> chosen.contains(place) ? change.apply(value) : value));
    }

    private List<String> rows() {
        return best.model().rows().stream().map(Row::name).toList();
    }

    private List<String> variables() {
        return best.model().variables().stream().map(Variable::name).toList();
    }

    private <T> void sweep(List<T> places, BiFunction<Model, Set<T>, Model> edit) {
        List<T> left = new ArrayList<>(places);
        for (int size = left.size(); size > 0; size = size == 1 ? 0 : (size + 1) / 2) {
            int from = 0;
            while (from < left.size()) {
                List<T> chunk = left.subList(from, Math.min(left.size(), from + size));
                if (accepts(edit.apply(best.model(), Set.copyOf(chunk)))) {
                    chunk.clear();
                } else {
                    from += size;
                }
            }
        }
    }

    /** Takes the candidate if it is simpler, and fails in the same way. */
    boolean accepts(Model candidate) {
        Checkpoint.poll();
        Complexity complexity = Complexity.of(candidate);
        if (!complexity.isBelow(least)) {
            return false;
        }
        Optional<Fault> same = trials.run(candidate).fault().filter(fault -> fault.symptom.isAsBadAs(best.symptom));
        if (same.isPresent()) {
            best = same.get().counted(best.count());
            least = complexity;
            listener.accept(best);
        }
        return same.isPresent();
    }
}
