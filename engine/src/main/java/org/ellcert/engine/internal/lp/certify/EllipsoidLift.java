package org.ellcert.engine.internal.lp.certify;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.engine.internal.lp.ellipsoid.FinalEllipsoid;
import org.ellcert.engine.internal.lp.program.Certificates;
import org.ellcert.engine.internal.lp.search.Scaling;
import org.ellcert.verify.EllipsoidCertificate;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.NumberReading;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.shared.Checkpoint;

/**
 * Makes a run's final (d, l, Λ) exact, for a model whose variables are bounded. Any d ≥ 0 will do, so the weights are
 * only shortened. A column of Λ keeps its multipliers on the rows, and the variables' bounds cancel what those leave.
 */
final class EllipsoidLift {

    /** The length of the weights sets the cost of the exact check. */
    private static final int WEIGHT_DIGITS = 10;

    private static final int DIGITS = 17;

    private final Model model;
    private final int n;
    private final int[] exponents;

    private EllipsoidLift(Model model, Scaling scaling) {
        this.model = model;
        n = model.variables().size();
        exponents = scaling.exponents();
    }

    /** Returns a certificate that the verifier has yet to see, or none if a number has left the range of doubles. */
    static Optional<EllipsoidCertificate> of(Model model, Scaling scaling, List<FinalEllipsoid.Part> parts) {
        boolean finite = parts.stream()
                .allMatch(part -> Double.isFinite(part.weight() + part.lower() + part.upper())
                        && Arrays.stream(part.dual()).allMatch(Double::isFinite));
        EllipsoidLift lift = new EllipsoidLift(model, scaling);
        return finite
                ? Optional.of(
                        new EllipsoidCertificate(parts.stream().map(lift::slab).toList()))
                : Optional.empty();
    }

    private EllipsoidCertificate.Slab slab(FinalEllipsoid.Part part) {
        Checkpoint.poll();
        int k = part.side() / 2;
        boolean isUpper = part.side() % 2 == 0;
        Inequality inequality = Certificates.inequality(model, k, isUpper ? Side.UPPER : Side.LOWER);
        Rational upper = rightSide(new Multiplier(inequality, Rational.ONE));
        List<Multiplier> dual = column(part, inequality);
        Rational proved = dual.stream().map(this::rightSide).reduce(Rational.ZERO, Rational::subtract);

        // Taking the run's loosening back on both sides keeps the slab's middle, so f can only fall.
        Rational wanted = exact(part.lower(), -exponents[k], DIGITS)
                .add(exact(part.upper(), -exponents[k], DIGITS))
                .subtract(upper);
        Rational lower = weaken(dual, proved, Collections.min(List.of(wanted, upper)));
        return new EllipsoidCertificate.Slab(
                inequality, exact(part.weight(), 2 * exponents[k], WEIGHT_DIGITS), lower, dual);
    }

    /** Returns multipliers that cancel the inequality's normal exactly. */
    private List<Multiplier> column(FinalEllipsoid.Part part, Inequality inequality) {
        Rational[] signed = Fractions.zeros(part.dual().length);
        subtract(
                model.rowOf(inequality).orElseThrow().terms(),
                Rational.of(inequality.side() == Side.UPPER ? 1 : -1),
                signed);
        for (int k = n; k < signed.length; k++) {
            if (part.dual()[k] != 0) {
                signed[k] = exact(part.dual()[k], exponents[k] - exponents[part.side() / 2], DIGITS);
                subtract(model.rows().get(k - n).terms(), signed[k], signed);
            }
        }
        return new ArrayList<>(Certificates.multipliers(model, signed));
    }

    private static void subtract(Terms terms, Rational factor, Rational[] target) {
        for (int t = 0; t < terms.size(); t++) {
            target[terms.variable(t)] = target[terms.variable(t)].subtract(factor.multiply(terms.coefficient(t)));
        }
    }

    /**
     * A column may prove more than the run's l, but l = −Λᵀu must hold exactly, and a higher l is another ellipsoid. So
     * the surplus is spent on both bounds of one variable. Returns the bound that the column then proves.
     */
    private Rational weaken(List<Multiplier> dual, Rational proved, Rational wanted) {
        for (int j = 0; j < n && proved.compareTo(wanted) > 0; j++) {
            List<Multiplier> both = Certificates.bothSides(model, j);
            Rational width = rightSide(both.get(0)).add(rightSide(both.get(1)));
            if (width.signum() > 0) {
                Rational surplus = proved.subtract(wanted).divide(width);
                both.forEach(bound -> add(dual, bound.inequality(), surplus));
                return wanted;
            }
        }
        return proved;
    }

    private static void add(List<Multiplier> dual, Inequality inequality, Rational amount) {
        Rational sum = dual.stream()
                .filter(entry -> entry.inequality().equals(inequality))
                .map(Multiplier::value)
                .reduce(amount, Rational::add);
        dual.removeIf(entry -> entry.inequality().equals(inequality));
        dual.add(new Multiplier(inequality, sum));
    }

    private Rational rightSide(Multiplier entry) {
        Side side = entry.inequality().side();
        Rational limit = requireNonNull(
                model.rowOf(entry.inequality()).orElseThrow().sides().side(side));
        return entry.value().multiply(side == Side.UPPER ? limit : limit.negate());
    }

    /** Returns value × 2^exponent as a decimal with that many digits. */
    private static Rational exact(double value, int exponent, int digits) {
        return value == 0
                ? Rational.ZERO
                : Fractions.toDigits(
                        Rational.from(value, NumberReading.DECIMAL).multiply(Fractions.powerOfTwo(exponent)),
                        1,
                        digits);
    }
}
