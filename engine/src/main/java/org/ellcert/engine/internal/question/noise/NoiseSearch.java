package org.ellcert.engine.internal.question.noise;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.engine.internal.limits.Limits;
import org.ellcert.engine.internal.lp.certify.Pipeline;
import org.ellcert.engine.internal.lp.program.Points;
import org.ellcert.engine.internal.mip.solver.IntegerSolver;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.IntegerVerification;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.RepairVerification;
import org.ellcert.verify.SideChange;
import org.ellcert.verify.Verification.Accepted;
import org.ellcert.verify.Verifier;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.NumberReading;
import org.ellcert.verify.model.Origin;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Variable;
import org.ellcert.verify.shared.Checkpoint;
import org.ellcert.verify.shared.check.Checks;
import org.ellcert.verify.shared.model.Abridged;
import org.ellcert.verify.shared.model.Relaxations;
import org.ellcert.verify.shared.model.Sides;
import org.ellcert.verify.shared.proof.RepairProof;
import org.ellcert.verify.shared.proof.Subsystem;

/**
 * Looks for a point of an infeasible model that misses no side by more than its {@linkplain Allowances allowance}. A
 * proof of infeasibility cannot show that there is one, since the model may have other conflicts. But it mostly shows at
 * once that there is none.
 */
public final class NoiseSearch {
    private static final int MOST_NODES_FOR_THE_PREMISES = 200;
    private static final int MOST_NODES = 2000;

    /** So many sides are moved one at a time, before all are moved together. */
    private static final int MOST_SINGLE_SIDES = 4;

    /** The factor by which the share of the allowances grows, until there is a point. */
    private static final double GROWTH = 100;

    /** A smaller share is tried as this one. It bounds the number of solves. */
    private static final double LEAST_SHARE = 1e-14;

    /** A share is computed in doubles, so one slightly above 1 is still worth an exact try. */
    private static final double WHOLE_SHARE = 1 + 1e-9;

    private static final Duration TIME_TO_SHARPEN = Duration.ofSeconds(2);

    private final Model model;
    private final Map<Inequality, Rational> allowances = new HashMap<>();
    private Optional<RepairVerification> best = Optional.empty();
    private boolean suspected;

    /** Integrality is honoured if the model has any. */
    public NoiseSearch(Model model) {
        this.model = model;
    }

    /** Returns the verified point with the sides that it misses, as a repair. It holds after an interruption too. */
    public Optional<RepairVerification> best() {
        return best;
    }

    /** Returns whether the given proof is as weak as noise, and no larger conflict has been found. */
    public boolean isSuspected() {
        return suspected;
    }

    /** Returns the share of the allowances below which the multipliers still give a contradiction. */
    private static double neededShare(Accepted infeasibility, Function<Inequality, Rational> allowance) {
        FarkasCertificate sum = (FarkasCertificate) infeasibility.certificate();
        Rational shortfall = Checks.rightSide(infeasibility.model(), sum).negate();
        int scale = -Fractions.exponent(shortfall);
        return Fractions.scaled(shortfall, scale)
                / sum.multipliers().stream()
                        .mapToDouble(multiplier -> Fractions.scaled(multiplier.value(), scale)
                                * allowance.apply(multiplier.inequality()).estimate())
                        .sum();
    }

    /** Starts from a proof that the relaxation is infeasible. There is no search if it refutes the loosened model too. */
    public void from(Accepted infeasibility) {
        if (neededShare(infeasibility, side -> Allowances.atMost(model, side)) <= WHOLE_SHARE
                && neededShare(infeasibility, this::allowance) <= WHOLE_SHARE) {
            search(Optional.of(infeasibility));
        }
    }

    /** Starts from a proof by rounding and branching. It is noise only if its premises, once loosened, have a solution. */
    public void from(IntegerVerification infeasibility) {
        List<Inequality> sides = Stream.concat(
                        infeasibility.premises().stream(),
                        Sides.variables(model, infeasibility.premises()).flatMap(Sides::of))
                .toList();
        if (sides.stream().anyMatch(side -> Allowances.looksRounded(model, side))
                && decide(
                                loosened(
                                        Subsystem.of(model, sides, name -> true).model(), this::allowance),
                                MOST_NODES_FOR_THE_PREMISES)
                        .flatMap(Decision::point)
                        .isPresent()) {
            search(Optional.empty());
        }
    }

    private void search(Optional<Accepted> infeasibility) {
        suspected = true;
        Optional<Decision> wide = decide(loosened(model, this::allowance), MOST_NODES);
        suspected = wide.map(decision -> decision.point().isPresent()).orElse(true);
        wide.flatMap(Decision::point).ifPresent(point -> {
            keep(point);
            Limits.attempt(
                    TIME_TO_SHARPEN,
                    () -> (Relaxations.hasIntegers(model) ? Pipeline.decide(withIntegersAt(point)) : infeasibility)
                            .ifPresent(this::sharpen));
        });
    }

    private Rational allowance(Inequality side) {
        return allowances.computeIfAbsent(side, any -> Allowances.of(model, side));
    }

    private static Model loosened(Model base, Function<Inequality, Rational> amount) {
        return Sides.moved(
                base,
                (side, value) -> Optional.of(
                        side.side() == Side.UPPER
                                ? value.add(amount.apply(side))
                                : value.subtract(amount.apply(side))));
    }

    /** A solution, or none for an infeasible model. */
    private record Decision(Optional<PointCertificate> point) {}

    /** Returns nothing at the node limit. */
    private static Optional<Decision> decide(Model loose, int mostNodes) {
        Optional<Decision> relaxed = Pipeline.decide(loose).map(proof -> new Decision(point(proof)));
        return relaxed.flatMap(Decision::point).isEmpty() || !Relaxations.hasIntegers(loose)
                ? relaxed
                : IntegerSolver.attempt(loose, mostNodes)
                        .map(proof -> new Decision(proof.certificate().point()));
    }

    private static Optional<PointCertificate> point(Accepted proof) {
        return proof.certificate() instanceof PointCertificate point ? Optional.of(point) : Optional.empty();
    }

    private Model withIntegersAt(PointCertificate point) {
        List<Variable> variables = model.variables().stream()
                .map(v -> v.integer() ? new Variable(v.name(), Interval.exactly(point.value(v.name()))) : v)
                .toList();
        return Model.of(variables, model.rows(), Origin.CODE);
    }

    /** The bounds that fix an integer variable stay where they are. */
    private Rational freedom(Inequality side) {
        boolean fixed = side.kind() == Inequality.Kind.VARIABLE
                && model.variables()
                        .get(model.variableIndex(side.name()).orElseThrow())
                        .integer();
        return fixed ? Rational.ZERO : allowance(side);
    }

    /** The first point may use up its allowances. This looks for one that shows how small the noise really is. */
    private void sharpen(Accepted first) {
        if (moveSingleSides(first) || point(first).isPresent()) {
            return;
        }
        for (double share = Math.max(LEAST_SHARE, 2 * neededShare(first, this::freedom)); share < 1; share *= GROWTH) {
            Rational factor = Fractions.toDigits(Rational.from(share, NumberReading.DECIMAL), 1, 1);
            if (Pipeline.decide(loosened(first.model(), side -> freedom(side).multiply(factor)))
                    .flatMap(NoiseSearch::point)
                    .filter(this::keep)
                    .isPresent()) {
                return;
            }
        }
    }

    /** Moves the likeliest side of each conflict just far enough, and returns whether that has led to a point. */
    private boolean moveSingleSides(Accepted first) {
        Optional<Accepted> proof = Optional.of(first);
        for (int moved = 0;
                moved < MOST_SINGLE_SIDES
                        && proof.isPresent()
                        && point(proof.get()).isEmpty();
                moved++) {
            proof = withoutItsConflict(proof.get()).flatMap(Pipeline::decide);
        }
        return proof.flatMap(NoiseSearch::point).filter(this::keep).isPresent();
    }

    /** A side with a rounded number is the likeliest cause, then a row, then the side that has to move least. */
    private Optional<Model> withoutItsConflict(Accepted proof) {
        FarkasCertificate sum = (FarkasCertificate) proof.certificate();
        Rational shortfall = Checks.rightSide(proof.model(), sum).negate();
        return sum.multipliers().stream()
                .filter(multiplier -> multiplier.value().signum() > 0
                        && Abridged.ratio(shortfall, multiplier.value()).compareTo(freedom(multiplier.inequality()))
                                <= 0)
                .max(Comparator.<Multiplier, Boolean>comparing(
                                multiplier -> Allowances.looksRounded(model, multiplier.inequality()))
                        .thenComparing(multiplier -> multiplier.inequality().kind() == Inequality.Kind.ROW)
                        .thenComparing(Multiplier::value))
                .map(culprit -> loosened(
                        proof.model(),
                        side -> side.equals(culprit.inequality()) ? shortfall.divide(culprit.value()) : Rational.ZERO));
    }

    /** Makes the point the result, if it misses only what is allowed and the verifier agrees that it misses no more. */
    private boolean keep(PointCertificate point) {
        Rational[] values = Points.inModelOrder(model, point);
        List<SideChange> misses = new ArrayList<>();
        Map<Inequality, Rational> prices = new LinkedHashMap<>();
        Sides.of(model).forEach(side -> {
            Checkpoint.poll();
            Rational limit = Sides.value(model, side).orElseThrow();
            Rational activity = Points.activity(model.rowOf(side).orElseThrow().terms(), values);
            if (Points.brokenSide(Interval.FREE.with(side.side(), limit), activity)
                    .isPresent()) {
                misses.add(new SideChange(side, limit, activity));
                prices.put(side, Rational.ONE);
            }
        });
        Optional<RepairVerification> checked = Optional.of(Verifier.verifyRepair(
                        model,
                        new RepairProof(
                                prices,
                                true,
                                true,
                                misses,
                                point,
                                Rational.of(misses.size()),
                                Rational.ZERO,
                                List.of(),
                                List.of(),
                                Optional.empty())))
                .filter(RepairVerification::isAccepted)
                .filter(any -> misses.stream().allMatch(miss -> miss.amount().compareTo(allowance(miss.side())) <= 0));
        best = checked.isPresent() ? checked : best;
        return checked.isPresent();
    }
}
