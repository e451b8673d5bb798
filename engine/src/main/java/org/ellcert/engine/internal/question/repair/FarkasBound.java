package org.ellcert.engine.internal.question.repair;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ellcert.engine.internal.algebra.exact.Arithmetic;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.engine.internal.lp.program.SlabSide;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.ObjectiveCertificate;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.SideChange;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.shared.Checkpoint;
import org.ellcert.verify.shared.check.Checks;
import org.ellcert.verify.shared.model.Sides;
import org.ellcert.verify.shared.proof.ElasticModel;
import org.ellcert.verify.shared.proof.Evidence;

/**
 * The bound that a proof of infeasibility puts on the cost of a repair. If weighted sides add up to 0 ≤ −δ, then every
 * repair has Σ weight × change ≥ δ. Scaled so that no weight exceeds its side's price, the weights are a dual solution
 * of the elastic program on those sides, and every dual solution is of that kind.
 */
final class FarkasBound {
    /** A bound that takes more than this many bits is rounded down. */
    private static final int LONG_BITS = 4096;

    private static final int SHARE_DIGITS = 12;

    private final Prices prices;
    private final Map<SlabSide, Rational> weights;

    /** Takes positive weights under which the variables cancel. */
    FarkasBound(Prices prices, Map<SlabSide, Rational> weights) {
        this.prices = prices;
        this.weights = new LinkedHashMap<>(weights);
        // Weight on both sides of a slab only weakens the sum, unless they are crossed.
        weights.forEach((side, weight) -> {
            Rational other = weights.get(SlabSide.under(side.slab(), -side.outwards()));
            if (other != null && !Sides.areCrossed(prices.system().intervals()[side.slab()])) {
                this.weights.put(side, Arithmetic.difference(weight, other));
            }
        });
        this.weights.values().removeIf(weight -> weight.signum() <= 0);
    }

    /** Adds up proofs. Each in turn is scaled to what the earlier ones have left of the prices. */
    static FarkasBound ofSum(Prices prices, List<Map<SlabSide, Rational>> proofs) {
        Map<SlabSide, Rational> sum = new LinkedHashMap<>();
        for (Map<SlabSide, Rational> proof : proofs) {
            scale(prices, proof, sum)
                    .map(most -> Fractions.toDigits(most, -1, SHARE_DIGITS))
                    .ifPresent(share ->
                            proof.forEach((side, weight) -> sum.merge(side, weight.multiply(share), Rational::add)));
        }
        return new FarkasBound(prices, sum);
    }

    /** Returns the sides with a weight. If the bound is attained, they are tight in every least repair. */
    Set<SlabSide> support() {
        return weights.keySet();
    }

    /** Returns whether no side of the proof may move, so that there is no repair. */
    boolean isInfinite() {
        return !weights.isEmpty() && scale().isEmpty();
    }

    Rational value() {
        return Arithmetic.product(SlabSide.rightSide(prices.system(), weights), scale().orElse(Rational.ZERO))
                .negate();
    }

    private Optional<Rational> scale() {
        return scale(prices, weights, Map.of());
    }

    /** Returns the greatest factor that keeps the weights within the unspent prices, if any has a price. */
    private static Optional<Rational> scale(
            Prices prices, Map<SlabSide, Rational> weights, Map<SlabSide, Rational> spent) {
        Rational least = null;
        for (Map.Entry<SlabSide, Rational> weight : weights.entrySet()) {
            Rational price = prices.of(weight.getKey());
            if (price != null) {
                Rational left = Arithmetic.difference(price, spent.getOrDefault(weight.getKey(), Rational.ZERO));
                Rational ratio = Arithmetic.quotient(left, weight.getValue());
                least = least == null || ratio.compareTo(least) < 0 ? ratio : least;
            }
        }
        return Optional.ofNullable(least).map(Fractions::shortened);
    }

    /**
     * Writes the proof, in the names that the {@link ElasticModel} of the support has. Its format asks for a solution of
     * that model too, which any repair gives.
     */
    Bound with(RepairCandidate repair) {
        Optional<Rational> scale = scale();
        if (scale.isEmpty()) {
            return Bound.NONE;
        }
        Model model = prices.model();
        List<SlabSide> sides =
                weights.keySet().stream().sorted(SlabSide.rowsFirst(model)).toList();
        List<Inequality> scope = sides.stream().map(side -> side.in(model)).toList();
        List<String> variables = variables();
        String prefix = "~"
                .repeat(1
                        + Stream.concat(variables.stream(), scope.stream().map(Inequality::name))
                                .mapToInt(name -> (int)
                                        name.chars().takeWhile(c -> c == '~').count())
                                .max()
                                .orElse(0));
        Map<String, Rational> point = new LinkedHashMap<>();
        variables.forEach(name -> point.put(name, repair.point().value(name)));
        Map<Inequality, Rational> amounts =
                repair.changes().stream().collect(Collectors.toMap(SideChange::side, SideChange::amount));
        List<Multiplier> multipliers = new ArrayList<>();
        for (int k = 0, rows = 0, elastic = 0; k < sides.size(); k++) {
            Checkpoint.poll();
            SlabSide side = sides.get(k);
            Rational weight = Arithmetic.product(requireNonNull(weights.get(side)), scale.get());
            Rational price = prices.of(side);
            // A bound that may move becomes a row, and so does the second side of a crossed row.
            boolean isRow = scope.get(k).kind() == Inequality.Kind.ROW;
            boolean added = isRow ? k > 0 && sides.get(k - 1).slab() == side.slab() : price != null;
            multipliers.add(
                    new Multiplier(added ? Inequality.ofRow(prefix + rows, side.side()) : scope.get(k), weight));
            rows += isRow || added ? 1 : 0;
            if (price != null) {
                String slack = prefix + elastic++;
                point.put(slack, amounts.getOrDefault(scope.get(k), Rational.ZERO));
                multipliers.add(
                        new Multiplier(Inequality.ofVariable(slack, Side.LOWER), Arithmetic.difference(price, weight)));
            }
        }
        multipliers.removeIf(term -> term.value().signum() == 0);
        point.values().removeIf(value -> value.signum() == 0);
        Rational lower = Fractions.outwards(Fractions.shortened(value()), -1, LONG_BITS);
        Rational cost = Fractions.shortened(Checks.cost(repair.changes(), prices.byName(), false));
        return new Bound(
                lower,
                List.of(),
                scope,
                Optional.of(new Evidence.Bounds(
                        ObjectiveCertificate.bounded(lower, cost, new PointCertificate(point), multipliers))));
    }

    /** Returns the names of the variables that occur in the support. */
    private List<String> variables() {
        int n = prices.system().variableCount();
        BitSet used = new BitSet();
        for (SlabSide side : weights.keySet()) {
            Arrays.stream(
                            side.slab() < n
                                    ? new int[] {side.slab()}
                                    : prices.system().columns()[side.slab() - n])
                    .forEach(used::set);
        }
        return used.stream()
                .mapToObj(j -> prices.model().variables().get(j).name())
                .toList();
    }
}
