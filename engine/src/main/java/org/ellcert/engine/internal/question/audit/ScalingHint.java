package org.ellcert.engine.internal.question.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ellcert.engine.Options;
import org.ellcert.engine.Remedies.Rescaling;
import org.ellcert.engine.internal.limits.Limits;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Variable;
import org.ellcert.verify.shared.Checkpoint;

/** Proposes new units for a badly scaled model: few different powers of ten, so that a person can apply them. */
public final class ScalingHint {

    /** A number this many orders of magnitude from 1 is as far as a solver's tolerance is. */
    private static final double FAR = 6;

    /** A range of this many orders of magnitude is too wide, wherever it lies. */
    private static final double WIDE = 9;

    /** Units within this many orders of magnitude of each other get the same power. */
    private static final double GROUP = 4;

    /** A smaller change of a unit, or a smaller gain in the range, is not worth the user's trouble. */
    private static final double WORTHWHILE = 2.5;

    private static final int PASSES = 3;

    private ScalingHint() {}

    /** Returns the hint, unless the model is well scaled, no units narrow its range, or a limit is reached. */
    public static Optional<Rescaling> of(Model model, Options options) {
        return Limits.run(options, () -> find(model), reason -> Optional.empty());
    }

    private static Optional<Rescaling> find(Model model) {
        Magnitudes numbers = new Magnitudes(model);
        DoubleSummaryStatistics range = numbers.range(new double[numbers.nodes()]);
        double before = width(range);
        if (Math.max(-range.getMin(), range.getMax()) < FAR && before < WIDE) {
            return Optional.empty();
        }
        int n = model.variables().size();
        int objective = n + model.rows().size();
        double[] units = numbers.balanced();
        for (int pass = 0; pass < PASSES; pass++) {
            group(numbers.eachBest(units), 0, n, units);
            double[] best = numbers.eachBest(units);
            group(best, n, objective, units);
            group(best, objective, objective + 1, units);
        }
        double after = width(numbers.range(units));
        if (before - after < WORTHWHILE) {
            return Optional.empty();
        }
        return Optional.of(new Rescaling(
                named(model.variables().stream().map(Variable::name).toList(), units, 0),
                named(model.rows().stream().map(Row::name).toList(), units, n),
                (int) units[objective],
                (int) Math.round(before),
                (int) Math.round(after)));
    }

    private static double width(DoubleSummaryStatistics range) {
        return range.getMax() - range.getMin();
    }

    /** Gives the fullest window of wishes one whole power, their median, and goes on with those outside it. */
    private static void group(double[] wishes, int from, int to, double[] units) {
        // What has no wish at all, such as an integer variable, must not be drawn into a group.
        Arrays.fill(units, from, to, 0);
        List<Integer> left = IntStream.range(from, to)
                .filter(node -> wishes[node] != 0)
                .boxed()
                .sorted(Comparator.comparingDouble(node -> wishes[node]))
                .collect(Collectors.toCollection(ArrayList::new));
        while (!left.isEmpty()) {
            Checkpoint.poll();
            int first = 0;
            int count = 0;
            int low = 0;
            for (int high = 0; high < left.size(); high++) {
                while (wishes[left.get(high)] - wishes[left.get(low)] > GROUP) {
                    low++;
                }
                if (high - low >= count) {
                    first = low;
                    count = high - low + 1;
                }
            }
            List<Integer> window = left.subList(first, first + count);
            double median = wishes[window.get(count / 2)];
            window.forEach(node -> units[node] = Math.abs(median) < WORTHWHILE ? 0 : Math.rint(median));
            window.clear();
        }
    }

    private static Map<String, Integer> named(List<String> names, double[] units, int first) {
        Map<String, Integer> powers = new LinkedHashMap<>();
        for (int k = 0; k < names.size(); k++) {
            if (units[first + k] != 0) {
                powers.put(names.get(k), (int) units[first + k]);
            }
        }
        return powers;
    }
}
