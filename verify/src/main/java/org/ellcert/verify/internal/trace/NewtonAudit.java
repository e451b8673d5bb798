package org.ellcert.verify.internal.trace;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.shared.trace.History;
import org.jspecify.annotations.Nullable;

/**
 * The steps of the interior-point method. Each iterate must be interior, with multipliers that sum to 1. Where a step
 * records its multipliers, Newton's linear equations are checked at any size. Where the system is small and well enough
 * conditioned, the step is also computed afresh. A step that gets neither check is untested.
 */
final class NewtonAudit implements StageAudit {
    private final Stage stage;
    private final History history;
    private final Tally tally;
    private final double tolerance;
    private NewtonIterate current;

    /** Whether the current multipliers are known, from the trace or from recomputing every step so far. */
    private boolean known = true;

    /** How far the last recomputed step was off, if the current multipliers come from it. */
    private double inherited;

    /** A bound on the rounding in the Newton system at the current iterate, from the spread of its curvatures. */
    private double noise;

    /** A run that moves to a larger box starts from where the earlier one ended. */
    NewtonAudit(Stage stage, @Nullable NewtonAudit earlier, History history, Tally tally, double tolerance) {
        this.stage = stage;
        this.history = history;
        this.tally = tally;
        this.tolerance = tolerance;
        double[] origin = new double[stage.dimension];
        double distance =
                -Arrays.stream(NewtonIterate.slacks(stage, origin, 0)).min().orElse(0);
        current = earlier == null
                ? NewtonIterate.start(stage, origin, Math.max(1, distance))
                : NewtonIterate.start(stage, earlier.current.point(), earlier.current.widening());
    }

    @Override
    public void reweighted() throws Unsound {
        throw new Unsound("", "number of refactorisations", 1, 0, "a run of Newton steps has #");
    }

    @Override
    public void step(long number, TraceLine line) throws InputException, Unsound {
        line.word("kind", "newton");
        stage.setWeights(line.values("weights", stage.count()));
        double[] point = line.values("point", stage.dimension);
        double widening = line.value("widening");
        double potential = checkPotential(line, point);
        double[] slacks = NewtonIterate.slacks(stage, point, widening);
        boolean recorded = line.has("multipliers");
        NewtonIterate next = recorded
                ? new NewtonIterate(
                        point,
                        widening,
                        line.values("slacks", slacks.length),
                        line.values("multipliers", slacks.length))
                : new NewtonIterate(point, widening, slacks, halves(slacks));
        noise = Math.ulp(1.0) * curvatureRatio();
        checkInterior(next, slacks, recorded);
        boolean equations = recorded && known;
        if (equations) {
            checkDualEquations(next, line.value("primalStep"), line.value("dualStep"));
        }
        NewtonIterate recomputed = known && NewtonReplay.isAffordable(stage) ? recompute(next, recorded) : null;
        if (!equations && recomputed == null) {
            tally.leaveUntested(
                    "it records no multipliers, and its Newton system is too large or too badly conditioned to solve again");
        }
        if (!recorded && recomputed != null) {
            // The trace has the sum of each slab's two multipliers; how it splits comes from the step as recomputed.
            for (int side = 0; side < slacks.length; side++) {
                next.multipliers()[side] *= 2 * recomputed.multipliers()[side] / recomputed.mass(side / 2);
            }
        }
        known = recorded || recomputed != null;
        current = next;
        history.add(new History.Point(number, "newton", Double.NaN, Double.NaN, potential, Double.NaN, Double.NaN));
    }

    private double curvatureRatio() {
        double most = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < stage.count(); k++) {
            double curvature = current.multipliers()[2 * k] / Math.abs(current.slacks()[2 * k])
                    + current.multipliers()[2 * k + 1] / Math.abs(current.slacks()[2 * k + 1]);
            most = Math.max(most, curvature);
            least = Math.min(least, curvature);
        }
        return most / least;
    }

    /** Requires what a linear solve should have made true. */
    private void requireSolved(String row, String quantity, double claimed, double found, double limit, String cause)
            throws Unsound {
        double allowance = noise > Tolerances.NEWTON_SOLVE ? Tolerances.FAILED_SOLVE * limit : limit;
        if (!tally.allows(quantity, Math.abs(claimed - found), allowance, limit)) {
            throw new Unsound(row, quantity, claimed, found, cause);
        }
    }

    /** A weight is the sum of its slab's multipliers over the sum of its slacks. */
    private double[] halves(double[] slacks) {
        return IntStream.range(0, slacks.length)
                .mapToDouble(side -> stage.weights[side / 2] * (slacks[side] + slacks[side ^ 1]) / 2)
                .toArray();
    }

    /** Checks the two recorded terms of the potential m ln f − Σ ln d, and returns half of it. */
    private double checkPotential(TraceLine line, double[] point) throws InputException, Unsound {
        double logWeights = 0;
        double logSizes = 0;
        double depth = 0;
        double size = 0;
        for (int k = 0; k < stage.count(); k++) {
            double logarithm = StrictMath.log(stage.weights[k]);
            logWeights += logarithm;
            logSizes += 1 + Math.abs(logarithm);
            double activity = stage.normals[k].dot(point);
            double below = stage.upper[k] - activity;
            double above = activity - stage.lower[k];
            depth += stage.weights[k] * below * above;
            size += stage.weights[k]
                    * (Math.abs(below * above)
                            + stage.normals[k].unsignedDot(point) * (Math.abs(below) + Math.abs(above)));
        }
        String cause = "the step's weights give #";
        require(
                "",
                "sum of the weights' logarithms",
                line.value("logWeights"),
                logWeights,
                Tolerances.SUM_ROUNDING * logSizes,
                cause);
        require(
                "",
                "iterate's depth in the ellipsoid",
                line.value("depth"),
                depth,
                Math.max(tolerance, Tolerances.SUM_ROUNDING) * size,
                cause);
        return (stage.count() * StrictMath.log(depth) - logWeights) / 2;
    }

    private void checkInterior(NewtonIterate next, double[] found, boolean recorded) throws Unsound {
        double largest = Arrays.stream(current.point()).map(Math::abs).max().orElse(0);
        for (int side = 0; side < found.length; side++) {
            int k = side / 2;
            double terms = stage.normals[k].unsignedDot(current.point()) + Math.abs(current.widening());
            double slack = Tolerances.NEWTON_SOLVE * Math.abs(current.slacks()[side])
                    + tolerance * terms
                    + Tolerances.SUM_ROUNDING * stage.norms[k] * largest;
            if (!(next.slacks()[side] > (recorded ? 0 : -slack))) {
                throw new Unsound(
                        stage.name(k), "slack", next.slacks()[side], 0, "an interior-point step keeps it above #");
            }
            if (recorded) {
                if (!(next.multipliers()[side] > 0)) {
                    throw new Unsound(
                            stage.name(k),
                            "multiplier",
                            next.multipliers()[side],
                            0,
                            "an interior-point step keeps it above #");
                }
                requireSolved(
                        stage.name(k),
                        "slack",
                        next.slacks()[side],
                        found[side],
                        slack,
                        "the point and the widening give #");
                double weight = next.mass(k) / (next.slacks()[side] + next.slacks()[side ^ 1]);
                require(
                        stage.name(k),
                        "weight",
                        stage.weights[k],
                        weight,
                        Tolerances.WEIGHT_ROUNDING * weight,
                        "its multipliers and slacks give #");
            }
        }
        requireSolved(
                "",
                "sum of the multipliers",
                Arrays.stream(next.multipliers()).sum(),
                1,
                Tolerances.NEWTON_SOLVE,
                "a Newton step keeps it at #");
    }

    /** A step of length α leaves 1 − α of what the multipliers failed to cancel, apart from the proximal term. */
    private void checkDualEquations(NewtonIterate next, double primalStep, double dualStep) throws Unsound {
        for (double length : new double[] {primalStep, dualStep}) {
            if (!(length > 0 && length <= 1 + Tolerances.SUM_ROUNDING)) {
                throw new Unsound("", "step length", length, 1, "it lies between 0 and #");
            }
        }
        double[] before = NewtonIterate.combination(stage, current.multipliers());
        double[] after = NewtonIterate.combination(stage, next.multipliers());
        double[] sizes = new double[stage.dimension];
        for (int k = 0; k < stage.count(); k++) {
            Sparse normal = stage.normals[k];
            for (int t = 0; t < normal.size(); t++) {
                sizes[normal.index()[t]] += Math.abs(normal.value()[t]) * (current.mass(k) + next.mass(k));
            }
        }
        double pull = dualStep / primalStep * current.damping();
        for (int i = 0; i < sizes.length; i++) {
            double expected = (1 - dualStep) * before[i] - pull * (next.point()[i] - current.point()[i]);
            requireSolved(
                    stage.name(i),
                    "dual residual",
                    after[i],
                    expected,
                    Tolerances.NEWTON_SOLVE * sizes[i] + tolerance,
                    "Newton's equations give #");
        }
        tally.newtonEquations++;
    }

    /** Returns the step as the audit takes it, or null if doubles cannot say what it should be. */
    private @Nullable NewtonIterate recompute(NewtonIterate next, boolean recorded) throws Unsound {
        NewtonReplay replay = new NewtonReplay(stage, current);
        NewtonIterate own = Collections.min(
                replay.next(), Comparator.comparingDouble(step -> miss(step, next, worstSide(step, next))));
        double ownNoise = Math.max(Math.ulp(1.0) * replay.condition(), inherited);
        int worstSide = worstSide(own, next);
        double worst = miss(own, next, worstSide);
        for (int side = 0; side < own.slacks().length; side++) {
            int k = side / 2;
            // A slack that is the difference of far larger numbers has few digits.
            double terms = stage.normals[k].unsignedDot(current.point()) + Math.abs(current.widening());
            ownNoise = Math.max(ownNoise, Math.ulp(terms) / Math.abs(current.slacks()[side]));
        }
        double allowance = Math.max(
                Math.max(Tolerances.NEWTON_AGREEMENT, tolerance), Tolerances.NOISE_GAIN * Math.max(noise, ownNoise));
        if (worst <= Math.min(allowance, Tolerances.MOST_DRIFT)) {
            inherited = recorded ? 0 : worst;
            tally.newtonRecomputed++;
            tally.newtonDrift = Math.max(tally.newtonDrift, worst);
            return own;
        }
        if (allowance >= Tolerances.MOST_DRIFT) {
            return null;
        }
        int k = worstSide / 2;
        String cause = "the Newton step from the iterate before gives #";
        throw slackMiss(own, next, worstSide) == worst
                ? new Unsound(stage.name(k), "slack", next.slacks()[worstSide], own.slacks()[worstSide], cause)
                : new Unsound(stage.name(k), "sum of multipliers", next.mass(k), own.mass(k), cause);
    }

    private int worstSide(NewtonIterate own, NewtonIterate next) {
        return IntStream.range(0, own.slacks().length)
                .boxed()
                .max(Comparator.comparingDouble(side -> miss(own, next, side)))
                .orElseThrow();
    }

    private double miss(NewtonIterate own, NewtonIterate next, int side) {
        int k = side / 2;
        return Math.max(
                slackMiss(own, next, side), Math.abs(own.mass(k) - next.mass(k)) / (current.mass(k) + own.mass(k)));
    }

    private double slackMiss(NewtonIterate own, NewtonIterate next, int side) {
        return Math.abs(own.slacks()[side] - next.slacks()[side])
                / (Math.abs(current.slacks()[side]) + Math.abs(own.slacks()[side]));
    }

    private static void require(String row, String quantity, double claimed, double found, double slack, String cause)
            throws Unsound {
        if (!(Math.abs(claimed - found) <= slack && Double.isFinite(found))) {
            throw new Unsound(row, quantity, claimed, found, cause);
        }
    }

    @Override
    public History.Replayed compare(long number, Replay replay) {
        return new History.Replayed(number, replay.logVolume(), replay.logPhi(), Double.NaN);
    }

    /**
     * The iterate violates the sides by at most z, and its multipliers fall short of a proof only by the duality gap.
     */
    @Override
    public double roughness(Verdict believed) {
        double widening = current.widening();
        return widening <= 0 ? 0 : believed == Verdict.FEASIBLE ? widening : current.gap() / widening;
    }
}
