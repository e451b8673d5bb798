package org.ellcert.engine.internal.lp.program;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ellcert.engine.internal.algebra.exact.RationalSum;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;

/** One side of a slab. It is to a {@link Program} what an {@link Inequality} is to a model. */
public record SlabSide(int slab, Side side) {
    public static SlabSide of(Model model, Inequality named) {
        return new SlabSide(
                named.kind() == Inequality.Kind.ROW
                        ? model.variables().size()
                                + model.rowIndex(named.name()).orElseThrow()
                        : model.variableIndex(named.name()).orElseThrow(),
                named.side());
    }

    /** Returns the side that a signed multiplier weighs on. */
    public static SlabSide under(int slab, double multiplier) {
        return new SlabSide(slab, multiplier > 0 ? Side.UPPER : Side.LOWER);
    }

    /** Returns the positive weight that each nonzero signed multiplier puts on a side. */
    public static Map<SlabSide, Rational> weights(Rational[] multipliers) {
        Map<SlabSide, Rational> weights = new LinkedHashMap<>();
        for (int k = 0; k < multipliers.length; k++) {
            if (multipliers[k].signum() != 0) {
                weights.put(under(k, multipliers[k].signum()), multipliers[k].abs());
            }
        }
        return weights;
    }

    public static Map<SlabSide, Rational> weights(Model model, FarkasCertificate proof) {
        Map<SlabSide, Rational> weights = new LinkedHashMap<>();
        proof.multipliers().forEach(term -> weights.merge(of(model, term.inequality()), term.value(), Rational::add));
        return weights;
    }

    /** Returns weights as a certificate, with rows before bounds. */
    public static FarkasCertificate certificate(Model model, Map<SlabSide, Rational> weights) {
        return Certificates.inLowestIntegers(weights.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(rowsFirst(model)))
                .map(weight -> new Multiplier(weight.getKey().in(model), weight.getValue()))
                .toList());
    }

    /** Returns the order in which a model lists its sides. */
    public static Comparator<SlabSide> rowsFirst(Model model) {
        int n = model.variables().size();
        return Comparator.comparingLong(side -> side.index() + (side.slab < n ? 1L << Integer.SIZE : 0));
    }

    /** Returns the right side of the weighted sum, with every side written as ≤. */
    public static Rational rightSide(Program program, Map<SlabSide, Rational> weights) {
        RationalSum sum = new RationalSum();
        weights.forEach((side, weight) -> sum.add(side.value(program), side.outwards() > 0 ? weight : weight.negate()));
        return sum.value();
    }

    public Inequality in(Model model) {
        return Certificates.inequality(model, slab, side);
    }

    /** Returns the number on this side, which must be finite. */
    public Rational value(Program program) {
        return requireNonNull(program.intervals()[slab].side(side));
    }

    /** Returns the direction in which this side is loosened: +1 for an upper side, and −1 for a lower one. */
    public int outwards() {
        return side == Side.UPPER ? 1 : -1;
    }

    /** Returns a place in an array that has two for each slab. */
    public int index() {
        return 2 * slab + (side == Side.UPPER ? 1 : 0);
    }
}
