package org.ellcert.verify.internal.kernel.rules;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ellcert.verify.Condition;
import org.ellcert.verify.EllipsoidCertificate;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.Verification.Rejected;
import org.ellcert.verify.internal.kernel.ellipsoid.ExactEllipsoid;
import org.ellcert.verify.internal.kernel.sums.ExactVector;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.shared.Checkpoint;
import org.jspecify.annotations.Nullable;

/**
 * Todd's Theorem 1: if AΛ = −A, Λ ≥ 0, l = −Λᵀu, d ≥ 0 and f(d,l) &lt; 0, then x₊ + Λx₋ with x = Dt̄ are Farkas
 * multipliers. Nothing here has to be trusted, since {@link FarkasRule} has the last word on those.
 */
public final class EllipsoidRule {
    private final Model model;
    private final List<EllipsoidCertificate.Slab> slabs;
    private @Nullable ExactEllipsoid ellipsoid;

    public EllipsoidRule(Model model, EllipsoidCertificate certificate) {
        this.model = model;
        this.slabs = certificate.slabs();
    }

    public Optional<Rejected> fault() {
        for (EllipsoidCertificate.Slab slab : slabs) {
            // 1. The column of Λ is nonnegative and cancels the slab's normal, so adding it to the slab's own
            // inequality gives 0 ≤ u − l. FarkasRule checks both; only the sign of u − l does not matter here.
            List<Multiplier> both = new ArrayList<>(slab.dual());
            both.add(new Multiplier(slab.inequality(), Rational.ONE));
            Optional<Rejected> fault = FarkasRule.fault(model, new FarkasCertificate(both));
            if (fault.isPresent() && fault.get().condition() != Condition.NEGATIVE_SUM) {
                return Optional.of(Rejections.inSlab(slab.inequality(), fault.get()));
            }

            // 2. It gives exactly the lower bound.
            Rational proved = rightSide(slab.dual()).negate();
            if (!proved.equals(slab.lowerBound())) {
                return Optional.of(Rejections.otherBound(slab.inequality(), slab.lowerBound(), proved));
            }

            // 3. The weight is nonnegative.
            if (slab.weight().signum() < 0) {
                return Optional.of(Rejections.negativeWeight(slab.inequality(), slab.weight()));
            }
        }

        // 4. The ellipsoid is empty.
        Rational radius = ellipsoid().radius();
        return radius.signum() < 0 ? Optional.empty() : Optional.of(Rejections.notEmpty(radius));
    }

    /** Returns x₊ + Λx₋ for x = Dt̄, for a certificate with no fault. */
    public FarkasCertificate multipliers() {
        Map<Inequality, Rational> sums = new LinkedHashMap<>();
        for (int j = 0; j < slabs.size(); j++) {
            Checkpoint.poll();
            EllipsoidCertificate.Slab slab = slabs.get(j);
            // Scaling x by the centre's denominator changes no sign, and avoids sums of long fractions.
            Rational x = slab.weight()
                    .multiply(ellipsoid().offset(j))
                    .multiply(Rational.of(ellipsoid().centre().denominator()));
            if (x.signum() > 0) {
                sums.merge(slab.inequality(), x, Rational::add);
            } else if (x.signum() < 0) {
                slab.dual()
                        .forEach(entry ->
                                sums.merge(entry.inequality(), entry.value().multiply(x.abs()), Rational::add));
            }
        }
        List<Multiplier> multipliers = new ArrayList<>();
        BigInteger[] integers = ExactVector.of(List.copyOf(sums.values())).numerators();
        BigInteger common = Arrays.stream(integers).reduce(BigInteger.ZERO, BigInteger::gcd);
        int k = 0;
        for (Inequality inequality : sums.keySet()) {
            BigInteger value = integers[k++];
            if (value.signum() != 0) {
                multipliers.add(new Multiplier(inequality, Rational.of(value.divide(common))));
            }
        }
        return new FarkasCertificate(multipliers);
    }

    private Rational rightSide(List<Multiplier> multipliers) {
        return FarkasRule.rightSide(model, new FarkasCertificate(multipliers));
    }

    /** Builds E(d,l) in the variables that the slabs use, which may be few of the model's. */
    private ExactEllipsoid ellipsoid() {
        if (ellipsoid == null) {
            Map<Integer, Integer> positions = new HashMap<>();
            List<ExactEllipsoid.Slab> exact = new ArrayList<>();
            for (EllipsoidCertificate.Slab slab : slabs) {
                Terms terms = model.rowOf(slab.inequality()).orElseThrow().terms();
                int[] variables = new int[terms.size()];
                Rational[] coefficients = new Rational[terms.size()];
                for (int k = 0; k < variables.length; k++) {
                    positions.putIfAbsent(terms.variable(k), positions.size());
                    variables[k] = requireNonNull(positions.get(terms.variable(k)));
                    Rational coefficient = terms.coefficient(k);
                    coefficients[k] = slab.inequality().side() == Side.UPPER ? coefficient : coefficient.negate();
                }
                Rational upper = rightSide(List.of(new Multiplier(slab.inequality(), Rational.ONE)));
                Terms normal = Terms.of(variables, coefficients, variables.length);
                exact.add(new ExactEllipsoid.Slab(normal, slab.lowerBound(), upper, slab.weight()));
            }
            ellipsoid = new ExactEllipsoid(positions.size(), exact);
        }
        return ellipsoid;
    }
}
