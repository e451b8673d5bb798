package org.ellcert.verify.internal.trace;

import static org.ellcert.verify.shared.model.Abridged.number;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ellcert.verify.Certificate;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.Verification;
import org.ellcert.verify.Verifier;
import org.ellcert.verify.internal.kernel.rules.FarkasRule;
import org.ellcert.verify.internal.kernel.rules.PointRule;
import org.ellcert.verify.internal.kernel.sums.ExactVector;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.NumberReading;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.shared.Checkpoint;
import org.jspecify.annotations.Nullable;

/** The verdict that double precision came to and the candidate behind it, held against the model as read. */
final class EngineClaim {
    private final Model model;
    private final Verdict verdict;
    private final Certificate candidate;
    private final CandidateMiss miss;

    /** Reads the closing line of a run that came to that verdict. */
    EngineClaim(Model model, Verdict verdict, TraceLine closing, @Nullable TracedModel traced) throws InputException {
        this.model = model;
        this.verdict = verdict;
        int n = model.variables().size();
        if (verdict == Verdict.FEASIBLE) {
            double[] values = closing.values("point", n);
            Map<String, Rational> point = new LinkedHashMap<>();
            for (int j = 0; j < n; j++) {
                point.put(model.variables().get(j).name(), exact(values[j]));
            }
            candidate = new PointCertificate(point);
            miss = CandidateMiss.ofPoint(model, values, traced);
        } else {
            Sparse values =
                    closing.object("multipliers").sparse(n + model.rows().size());
            List<Multiplier> multipliers = new ArrayList<>();
            for (int t = 0; t < values.size(); t++) {
                int side = 2 * values.index()[t] + (values.value()[t] > 0 ? 0 : 1);
                multipliers.add(new Multiplier(
                        TracedModel.inequality(model, side),
                        exact(values.value()[t]).abs()));
            }
            candidate = new FarkasCertificate(multipliers);
            miss = CandidateMiss.ofMultipliers(model, values, traced);
        }
    }

    /** An entry that overflowed proves nothing, whatever stands in for it. */
    private static Rational exact(double value) {
        return Rational.from(Double.isFinite(value) ? value : 0, NumberReading.DOUBLE);
    }

    CandidateMiss miss() {
        return miss;
    }

    Verdict verdict() {
        return verdict;
    }

    /** Returns what the verifier makes of the candidate as it stands. */
    Verification check() {
        return Verifier.verify(model, candidate);
    }

    /** Says why the verdict is false, given a certificate of the other one. */
    String whyFalse(Certificate truth, @Nullable TracedModel traced) {
        if (candidate instanceof PointCertificate point && truth instanceof FarkasCertificate proof) {
            return brokenSide(point, traced) + " " + margin(proof);
        }
        return uncancelledVariable((FarkasCertificate) candidate, (PointCertificate) truth);
    }

    private String brokenSide(PointCertificate point, @Nullable TracedModel traced) {
        Rational[] values = PointRule.inModelOrder(model, point);
        Rational worst = Rational.ZERO;
        int worstSide = 0;
        boolean loosened = traced != null;
        for (int side = 0; side < 2 * (model.variables().size() + model.rows().size()); side++) {
            Checkpoint.poll();
            Inequality inequality = TracedModel.inequality(model, side);
            Row row = model.rowOf(inequality).orElseThrow();
            Rational limit = row.sides().side(inequality.side());
            if (limit != null) {
                Rational over = PointRule.activity(row.terms(), values).subtract(limit);
                Rational miss = inequality.side() == Side.UPPER ? over : over.negate();
                worstSide = miss.compareTo(worst) > 0 ? side : worstSide;
                worst = miss.compareTo(worst) > 0 ? miss : worst;
                loosened &= traced != null
                        && Math.scalb(miss.doubleValue(), traced.exponent(side / 2))
                                <= Stage.MOST_LOOSENING * Math.max(1, Math.abs(traced.limit(side)));
            }
        }
        return "The engine's point breaks " + TracedModel.inequality(model, worstSide) + " by " + number(worst) + "."
                + (loosened
                        ? " That is within the tolerance by which a search in doubles loosens each side, so it could not tell."
                        : "");
    }

    private String margin(FarkasCertificate proof) {
        ExactVector weights = ExactVector.of(
                proof.multipliers().stream().map(Multiplier::value).toList());
        BigInteger total = Arrays.stream(weights.numerators()).reduce(BigInteger.ZERO, BigInteger::add);
        Rational sum = FarkasRule.rightSide(model, proof);
        Rational miss = Rational.of(
                sum.numerator().negate().multiply(weights.denominator()),
                sum.denominator().multiply(total));
        return "The exact proof shows that every point breaks some side by at least " + number(miss) + ".";
    }

    /**
     * Names the variable to blame. A combination that a solution satisfies can look contradictory only because some
     * coefficient fails to cancel.
     */
    private String uncancelledVariable(FarkasCertificate multipliers, PointCertificate solution) {
        Rational[] left = new Rational[model.variables().size()];
        Arrays.fill(left, Rational.ZERO);
        for (Multiplier multiplier : multipliers.multipliers()) {
            Checkpoint.poll();
            Terms terms = model.rowOf(multiplier.inequality()).orElseThrow().terms();
            Rational weight = multiplier.inequality().side() == Side.UPPER
                    ? multiplier.value()
                    : multiplier.value().negate();
            for (int t = 0; t < terms.size(); t++) {
                left[terms.variable(t)] = left[terms.variable(t)].add(weight.multiply(terms.coefficient(t)));
            }
        }
        int worst = -1;
        double least = 0;
        for (int j = 0; j < left.length; j++) {
            double term = left[j].doubleValue()
                    * solution.value(model.variables().get(j).name()).doubleValue();
            if (term < least) {
                least = term;
                worst = j;
            }
        }
        if (worst < 0) {
            return "The engine's multipliers fail the exact check: " + ((Verification.Rejected) check()).reason() + ".";
        }
        String name = model.variables().get(worst).name();
        return "The engine's multipliers leave variable " + name + " with the coefficient " + number(left[worst])
                + ", which it neglected. That is harmless only near the origin, and the solution has " + name + " = "
                + number(solution.value(name)) + ".";
    }
}
