package org.ellcert.verify.internal.trace;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.shared.Checkpoint;
import org.jspecify.annotations.Nullable;

/**
 * How far the engine's candidate is from being a certificate, in relation to the numbers of the model. Nothing in it comes
 * from the trace but the candidate.
 *
 * @param share 0 for a certificate, and about 1 for numbers that have nothing to do with one
 * @param where a phrase on the worst miss
 * @param reach for multipliers, the radius of the largest box, in the trace's units, in which they rule out a solution
 */
record CandidateMiss(double share, String where, double reach) {
    private CandidateMiss(double share, String where) {
        this(share, where, 0);
    }

    /**
     * Measures each violation relative to the largest of the side, the sum of the row's absolute terms, and one unit of
     * the engine's scaled model.
     */
    static CandidateMiss ofPoint(Model model, double[] point, @Nullable TracedModel traced) {
        CandidateMiss worst = new CandidateMiss(0, "");
        for (int side = 0; side < 2 * (point.length + model.rows().size()); side++) {
            Checkpoint.poll();
            Inequality inequality = TracedModel.inequality(model, side);
            Row row = model.rowOf(inequality).orElseThrow();
            Rational limit = row.sides().side(inequality.side());
            if (limit == null) {
                continue;
            }
            Sparse normal = normal(row.terms());
            double miss = (side % 2 == 0 ? 1 : -1) * (normal.dot(point) - limit.estimate());
            double unit =
                    traced == null ? 1 : Math.max(1, Math.scalb(traced.unit(side / 2), -traced.exponent(side / 2)));
            double share = miss / Math.max(unit, Math.max(Math.abs(limit.estimate()), normal.unsignedDot(point)));
            if (!(share <= worst.share)) {
                worst = new CandidateMiss(
                        Double.isNaN(share) ? 1 : share,
                        "the engine's point breaks " + inequality + " by " + Tally.brief(miss));
            }
        }
        return worst;
    }

    /**
     * Measures each coefficient that fails to cancel relative to the largest column sum of absolute terms. The
     * right-hand sides must also sum to a negative number.
     */
    static CandidateMiss ofMultipliers(Model model, Sparse multipliers, @Nullable TracedModel traced) {
        double[] left = new double[model.variables().size()];
        double[] sizes = new double[left.length];
        double right = 0;
        for (int t = 0; t < multipliers.size(); t++) {
            double weight = multipliers.value()[t];
            Inequality inequality =
                    TracedModel.inequality(model, 2 * multipliers.index()[t] + (weight > 0 ? 0 : 1));
            Row row = model.rowOf(inequality).orElseThrow();
            Rational limit = row.sides().side(inequality.side());
            // A multiplier on a side that the model lacks belongs to the artificial box. It is left out, and then shows
            // as a coefficient that fails to cancel.
            if (limit != null) {
                Sparse normal = normal(row.terms());
                normal.addTo(left, weight);
                new Sparse(
                                normal.index(),
                                Arrays.stream(normal.value()).map(Math::abs).toArray())
                        .addTo(sizes, Math.abs(weight));
                right += weight * limit.estimate();
            }
        }
        double[] kept = left.clone();
        double completed = right;
        for (int j = 0; j < left.length; j++) {
            Rational bound = model.variables().get(j).bounds().side(left[j] > 0 ? Side.LOWER : Side.UPPER);
            if (bound != null) {
                completed -= left[j] * bound.estimate();
                kept[j] = 0;
            }
        }
        // Bounds may cancel what the rows leave, as long as the sum stays a contradiction.
        return completed < 0
                ? leftOver(model, kept, sizes, completed, traced)
                : leftOver(model, left, sizes, right, traced);
    }

    private static CandidateMiss leftOver(
            Model model, double[] left, double[] sizes, double right, @Nullable TracedModel traced) {
        if (!(right < 0)) {
            return new CandidateMiss(
                    1, "the engine's multipliers give 0 <= " + Tally.brief(right) + ", which is not a contradiction");
        }
        double size = Arrays.stream(sizes).max().orElse(0);
        CandidateMiss worst = new CandidateMiss(0, "");
        for (int j = 0; j < left.length; j++) {
            double share = left[j] == 0 ? 0 : Math.abs(left[j]) / size;
            if (!(share <= worst.share)) {
                worst = new CandidateMiss(
                        Double.isNaN(share) ? 1 : share,
                        "the engine's multipliers leave variable "
                                + model.variables().get(j).name() + " with the coefficient " + Tally.brief(left[j]));
            }
        }
        double perRadius = 0;
        for (int j = 0; j < left.length; j++) {
            perRadius += traced == null ? Double.POSITIVE_INFINITY : Math.scalb(Math.abs(left[j]), -traced.exponent(j));
        }
        return new CandidateMiss(worst.share, worst.where, -right / perRadius);
    }

    private static Sparse normal(Terms terms) {
        return new Sparse(
                IntStream.range(0, terms.size()).map(terms::variable).toArray(),
                IntStream.range(0, terms.size())
                        .mapToDouble(t -> terms.coefficient(t).estimate())
                        .toArray());
    }
}
