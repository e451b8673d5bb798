package org.ellcert.engine;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import java.util.function.Predicate;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Rational;

/**
 * Which sides and bounds a repair may move, and what moving them costs. Immutable: each {@code with} method returns a
 * copy.
 */
public final class RepairTerms {
    /** What is minimised. Each term is multiplied by its side's weight. Later releases may add more. */
    public enum Measure {
        /** The sum of the changes. */
        TOTAL,
        /** The sum of the changes, each divided by max(1, |side|). */
        RELATIVE,
        /** The number of sides that change. */
        COUNT
    }

    private static final RepairTerms DEFAULTS = new RepairTerms(Measure.TOTAL, side -> true, side -> Rational.ONE);

    private final Measure measure;
    private final Predicate<Inequality> movable;
    private final Function<Inequality, Rational> weights;

    private RepairTerms(Measure measure, Predicate<Inequality> movable, Function<Inequality, Rational> weights) {
        this.measure = requireNonNull(measure, "measure");
        this.movable = requireNonNull(movable, "movable");
        this.weights = requireNonNull(weights, "weights");
    }

    /**
     * Returns the terms that minimise the total change, where every finite side and bound may move and has the weight
     * 1.
     */
    public static RepairTerms defaults() {
        return DEFAULTS;
    }

    /** Sets what is minimised. */
    public RepairTerms withMeasure(Measure measure) {
        return new RepairTerms(measure, movable, weights);
    }

    /** Sets the sides and bounds that may move. */
    public RepairTerms withMovable(Predicate<Inequality> movable) {
        return new RepairTerms(measure, movable, weights);
    }

    /** Sets the weight of each side that may move, which must be positive. */
    public RepairTerms withWeights(Function<Inequality, Rational> weights) {
        return new RepairTerms(measure, movable, weights);
    }

    /** Returns what is minimised. */
    public Measure measure() {
        return measure;
    }

    /** Returns the predicate that selects the sides and bounds that may move. */
    public Predicate<Inequality> movable() {
        return movable;
    }

    /** Returns the function that gives each side its weight. */
    public Function<Inequality, Rational> weights() {
        return weights;
    }
}
