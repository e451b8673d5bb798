package org.ellcert.engine.shared.experiment;

import java.util.List;
import java.util.function.Predicate;

/** The runs of one cell. */
public record Sample(List<Trial> trials) {
    public double mean() {
        return trials.stream().mapToLong(Trial::steps).average().orElseThrow();
    }

    /** Returns the standard error of the mean; zero for a single run. */
    public double standardError() {
        double mean = mean();
        double squares = trials.stream()
                .mapToDouble(trial -> (trial.steps() - mean) * (trial.steps() - mean))
                .sum();
        return Math.sqrt(squares / Math.max(1, trials.size() - 1) / trials.size());
    }

    public long count(Predicate<Trial> property) {
        return trials.stream().filter(property).count();
    }
}
