package org.ellcert.engine.internal.question.optimize;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.engine.internal.lp.program.Certificates;
import org.ellcert.engine.internal.lp.program.Points;
import org.ellcert.engine.internal.lp.program.Witness;
import org.ellcert.engine.internal.lp.solver.Bounds;
import org.ellcert.engine.internal.lp.solver.Ledger;
import org.ellcert.engine.internal.mip.proof.RelaxationProof;
import org.ellcert.verify.Certificate;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.ObjectiveCertificate;
import org.ellcert.verify.ObjectiveVerdict;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.Verification;
import org.ellcert.verify.Verifier;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.check.Checks;
import org.ellcert.verify.shared.model.Relaxations;
import org.ellcert.verify.shared.proof.ProvedFacts;
import org.jspecify.annotations.Nullable;

/** Pairs the best solution and the best bound so far, and puts them to the verifier, which keeps the facts. */
final class Incumbents implements Bounds<ObjectiveVerdict> {
    /** A bound that takes more than this many bits is rounded outwards. */
    private static final int LONG_BITS = 128;

    private final Model model;
    private final Rational gap;
    private final BooleanSupplier limitIsNear;
    private final Ledger ledger;
    private final int direction;

    /** One half of a proof of optimality: a point and its objective value, or dual multipliers and their bound. */
    private record Half<T>(T evidence, Rational number) {}

    private @Nullable Half<PointCertificate> solution;
    private @Nullable Half<FarkasCertificate> bound;

    /**
     * The last point offered. It is verified together with the multipliers that follow, so that one check covers both.
     */
    private @Nullable Half<PointCertificate> unchecked;

    private ProvedFacts facts;

    Incumbents(Model model, Rational gap, BooleanSupplier limitIsNear, Ledger ledger) {
        this.model = model;
        this.gap = gap;
        this.limitIsNear = limitIsNear;
        this.ledger = ledger;
        direction = Points.direction(model);
        facts = new ProvedFacts(model);
    }

    @Override
    public double allowedGap(double cost) {
        return gap.estimate()
                * Math.max(1, Math.abs(model.objective().constant().estimate() - direction * cost));
    }

    @Override
    public boolean wantsEarlyOnes() {
        return limitIsNear.getAsBoolean();
    }

    @Override
    public void point(Rational[] values) {
        PointCertificate offered = Certificates.point(model, values);
        Rational value = Fractions.shortened(Checks.value(model, offered));
        unchecked = solution == null || isBetter(value, solution.number) ? new Half<>(offered, value) : null;
        if (wantsEarlyOnes()) {
            checkLastPoint();
        }
    }

    /** Verifies the last point on its own, if no multipliers have followed it. */
    void checkLastPoint() {
        Half<PointCertificate> last = unchecked;
        if (last != null && learn(() -> facts.withSolution(last.evidence, outwards(last.number, -direction)))) {
            solution = last;
        }
        unchecked = null;
    }

    private boolean isBetter(Rational value, Rational other) {
        return direction * value.compareTo(other) > 0;
    }

    @Override
    public Optional<ObjectiveVerdict> multipliers(Rational[] multipliers) {
        FarkasCertificate sum = new FarkasCertificate(Certificates.multipliers(model, multipliers));
        if (sum.multipliers().stream()
                .anyMatch(multiplier -> model.rowOf(multiplier.inequality())
                                .orElseThrow()
                                .sides()
                                .side(multiplier.inequality().side())
                        == null)) {
            return Optional.empty();
        }
        Half<FarkasCertificate> offered = new Half<>(sum, Fractions.shortened(Checks.bound(model, sum)));
        Half<PointCertificate> partner = unchecked == null ? solution : unchecked;
        boolean tighter = bound == null || isBetter(bound.number, offered.number);
        if (partner == null) {
            bound = tighter && learn(() -> facts.withBound(sum, outwards(offered.number, direction))) ? offered : bound;
            return Optional.empty();
        }
        Half<FarkasCertificate> chosen = tighter || bound == null ? offered : bound;
        Rational lower = outwards(direction > 0 ? partner.number : chosen.number, -1);
        Rational upper = outwards(direction > 0 ? chosen.number : partner.number, 1);
        Rational size =
                lower.signum() == upper.signum() ? Collections.min(List.of(lower.abs(), upper.abs())) : Rational.ZERO;
        boolean enough =
                upper.subtract(lower).compareTo(gap.multiply(Collections.max(List.of(size, Rational.ONE)))) <= 0;
        Optional<ObjectiveVerdict> accepted =
                check(ObjectiveCertificate.bounded(lower, upper, partner.evidence, chosen.evidence.multipliers()));
        if (accepted.isPresent()) {
            solution = partner;
            unchecked = null;
            bound = chosen;
        }
        return enough ? accepted : Optional.empty();
    }

    /** Verifies a point and multipliers that should have the same objective value. */
    Optional<ObjectiveVerdict> optimum(Witness.Enclosure witness) {
        PointCertificate offered = Certificates.point(model, witness.values());
        Rational optimum = Fractions.lowestTerms(Checks.value(model, offered));
        return check(
                ObjectiveCertificate.optimal(optimum, offered, Certificates.multipliers(model, witness.multipliers())));
    }

    /** Verifies a point and an improving ray, which is first scaled to small integers. */
    Optional<ObjectiveVerdict> unbounded(Rational[] values, Rational[] ray) {
        return check(ObjectiveCertificate.unbounded(
                Certificates.point(model, values),
                Certificates.point(model, Certificates.inLowestIntegers(ray)).point()));
    }

    /** Verifies a proof that the model has no solution. */
    Optional<ObjectiveVerdict> infeasible(Certificate certificate) {
        return learn(() -> Verifier.verify(model, certificate) instanceof Verification.Accepted accepted
                        ? facts.withInfeasibility(accepted)
                        : Optional.empty())
                ? Optional.of(ObjectiveVerdict.INFEASIBLE)
                : Optional.empty();
    }

    private Optional<ObjectiveVerdict> check(ObjectiveCertificate certificate) {
        return learn(() -> Relaxations.hasIntegers(model)
                        ? facts.with(Verifier.verifyInteger(model, RelaxationProof.of(model, certificate)))
                        : facts.with(Verifier.verifyObjective(model, certificate)))
                ? Optional.of(certificate.verdict())
                : Optional.empty();
    }

    /** Runs a check, keeps what it has proved, and returns whether it accepted. */
    private boolean learn(Supplier<Optional<ProvedFacts>> check) {
        Optional<ProvedFacts> more = ledger.verifying(check);
        facts = more.orElse(facts);
        return more.isPresent();
    }

    ProvedFacts facts() {
        return facts;
    }

    private static Rational outwards(Rational exact, int sign) {
        return Fractions.outwards(exact, sign, LONG_BITS);
    }
}
