package org.ellcert.engine.internal.question.repair;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.ellcert.engine.RepairTerms;
import org.ellcert.engine.internal.lp.program.Program;
import org.ellcert.engine.internal.lp.program.SlabSide;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.jspecify.annotations.Nullable;

/** A model, and the price of each side that may move. */
final class Prices {
    private final Model model;
    private final Program system;
    private final Map<Inequality, Rational> byName = new LinkedHashMap<>();
    private final @Nullable Rational[] byIndex;

    /** Starts with no side that may move. */
    private Prices(Model model, Program system) {
        this.model = model;
        this.system = system;
        byIndex = new Rational[2 * system.size()];
    }

    static Prices of(Model model, RepairTerms terms) {
        Prices prices = new Prices(model, Program.of(model));
        int size = prices.system.size();
        for (int t = 0; t < size; t++) {
            int slab = (t + model.variables().size()) % size;
            for (Side side : Side.values()) {
                if (prices.system.intervals()[slab].side(side) != null) {
                    prices.ask(terms, new SlabSide(slab, side));
                }
            }
        }
        return prices;
    }

    private void ask(RepairTerms terms, SlabSide side) {
        Inequality named = side.in(model);
        if (terms.movable().test(named)) {
            Rational weight = requireNonNull(terms.weights().apply(named), "a weight");
            if (weight.signum() <= 0) {
                throw new IllegalArgumentException("the weight of " + named + " must be positive, not " + weight);
            }
            Rational size = side.value(system).abs();
            boolean scaled = terms.measure() == RepairTerms.Measure.RELATIVE && size.compareTo(Rational.ONE) > 0;
            put(named, side, scaled ? weight.divide(size) : weight);
        }
    }

    private void put(Inequality named, SlabSide side, Rational price) {
        byName.put(named, price);
        byIndex[side.index()] = price;
    }

    /** Returns the terms on which no other sides than these may move. */
    Prices only(Collection<Inequality> sides) {
        Set<Inequality> allowed = new HashSet<>(sides);
        Prices fewer = new Prices(model, system);
        byName.forEach((side, price) -> {
            if (allowed.contains(side)) {
                fewer.put(side, SlabSide.of(model, side), price);
            }
        });
        return fewer;
    }

    Model model() {
        return model;
    }

    /** Returns the model's inequalities, without integrality. */
    Program system() {
        return system;
    }

    /** Returns the prices of rows, and then those of bounds. */
    Map<Inequality, Rational> byName() {
        return byName;
    }

    /** Returns a side's price, or null if it may not move. */
    @Nullable
    Rational of(SlabSide side) {
        return byIndex[side.index()];
    }

    /** Returns the system without the sides that may move. It has a solution if and only if there is a repair. */
    Program immovable() {
        Interval[] intervals = system.intervals().clone();
        for (int k = 0; k < intervals.length; k++) {
            for (Side side : Side.values()) {
                intervals[k] = of(new SlabSide(k, side)) == null ? intervals[k] : intervals[k].with(side, null);
            }
        }
        return system.withIntervals(intervals);
    }
}
