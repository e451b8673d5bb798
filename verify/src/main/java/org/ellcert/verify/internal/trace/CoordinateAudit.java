package org.ellcert.verify.internal.trace;

import static java.util.Objects.requireNonNull;
import static org.ellcert.verify.internal.trace.Precise.minus;
import static org.ellcert.verify.internal.trace.Precise.precise;

import org.apfloat.Apfloat;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.shared.trace.History;
import org.jspecify.annotations.Nullable;

/**
 * Checks the steps of SEA and OEA. The values that the engine recorded before and after each step are compared with the
 * audit's own ellipsoid, and the step with the paper's formulas applied to those values. A sample of the steps is also
 * replayed in apfloat.
 */
final class CoordinateAudit implements StageAudit {
    private static final String OWN = "the weights and bounds give #";
    private static final String REPLAYED = "the replay gives #";

    private final Stage stage;
    private final History history;
    private final Tally tally;
    private final double tolerance;
    private final BoundProofs proofs;
    private final Shadow shadow;

    // As of the last step.
    private double extent;
    private double allowance;
    private double promised = Double.NaN;
    private double logVolume;
    private double radius;
    private double largerRadius;
    private int row;
    private @Nullable StepTheory after;

    CoordinateAudit(Stage stage, TraceLine event, History history, Tally tally, double tolerance)
            throws InputException, Unsound {
        this.stage = stage;
        this.history = history;
        this.tally = tally;
        this.tolerance = tolerance;
        proofs = new BoundProofs(
                stage, event.has("nullVector") ? event.object("nullVector").sparse(stage.count()) : Sparse.ZERO, tally);
        shadow = new Shadow(stage);
        extent = stage.boxRadius();
    }

    @Override
    public void reweighted() {
        shadow.renew();
    }

    @Override
    public void step(long number, TraceLine line) throws InputException, Unsound {
        String kind = line.word("kind", "increase", "accelerated", "oblivious", "decrease", "drop", "collapse");
        row = line.index("row", stage.count());
        StepTheory before = believed(line.object("before"));
        double earlierExtent = extent;
        agree(() -> checkBeliefs(before, earlierExtent));
        double oldWeight = stage.weights[row];
        double oldLower = stage.lower[row];
        stage.setWeight(row, line.value("weight"));
        double gap = checkBound(line) / before.gamma().doubleValue();
        Apfloat width = minus(precise(stage.upper[row]), precise(stage.lower[row]));
        checkWeight(kind, before, width, oldWeight);
        StepTheory moved = before.moved(precise(stage.weights[row]), width);
        if (moved == null) {
            throw new Unsound(
                    stage.name(row),
                    "weight",
                    stage.weights[row],
                    oldWeight,
                    "lowering it from # makes the matrix indefinite or singular");
        }
        after = moved;
        shadow.follow(row, oldWeight, oldLower);
        radius = line.value("f");
        logVolume = line.value("logVolume");
        largerRadius = Math.max(before.radius().doubleValue(), moved.radius().doubleValue());
        allowance = Math.max(allowance, Tolerances.NOISE_GAIN * noise());
        drift("value of f", radius, moved.radius().doubleValue(), largerRadius, "Proposition 2 gives #");
        agree(() -> checkVolume(shadow.radius(), shadow.logVolume(), OWN));
        checkPromise(number, kind, before, moved, gap);
        history.add(new History.Point(
                number, kind, logVolume, promised, line.value("logPsi"), gap, Tolerances.DRIFT_GAIN * allowance));
    }

    private interface Comparison {
        void make() throws Unsound;
    }

    /**
     * Runs a comparison with the audit's own ellipsoid. Its updates accumulate rounding errors too, so a comparison
     * that fails is repeated after a fresh factorisation, and only that result counts.
     */
    private void agree(Comparison comparison) throws Unsound {
        if (!shadow.isFresh()) {
            String untested = tally.untested;
            try {
                comparison.make();
                if (untested != null || tally.untested == null) {
                    return;
                }
            } catch (Unsound perhapsOurs) {
                // Decided below.
            }
            tally.untested = untested;
            shadow.renew();
        }
        comparison.make();
    }

    /**
     * Checks the engine's values before a step. Once they agree with the audit's own, f can serve as the scale for
     * later comparisons.
     */
    private void checkBeliefs(StepTheory believed, double earlierExtent) throws Unsound {
        double f = shadow.radius();
        double spread = shadow.spread(row);
        if (!(f > 0 && Double.isFinite(f * spread * shadow.extent()))) {
            tally.leaveUntested("its weights and bounds give no ellipsoid that doubles can resolve");
            allowance = Double.POSITIVE_INFINITY;
            return;
        }
        // Errors made while the ellipsoid was larger stay in the engine's centre for a few steps.
        extent = Math.max(shadow.extent(), earlierExtent / 2);
        largerRadius = f;
        allowance = Math.max(tolerance, Tolerances.NOISE_GAIN * noise());
        drift("value of f before the step", believed.radius().doubleValue(), f, f, OWN);
        drift("spread of " + stage.name(row), believed.spread().doubleValue(), spread, spread, OWN);
        drift(distance(), believed.excess().doubleValue(), shadow.excess(row), Math.sqrt(f * spread), OWN);
    }

    /** Checks the log-volume, unless the step shrank f so much that its logarithm is mostly rounding error. */
    private double checkVolume(double f, double found, String cause) throws Unsound {
        return f > largerRadius / Tolerances.DRIFT_GAIN
                ? drift("log-volume", logVolume, found, stage.dimension * largerRadius / f, cause)
                : 0;
    }

    private String distance() {
        return "centre's distance from " + stage.name(row);
    }

    private StepTheory believed(TraceLine before) throws InputException, Unsound {
        double excess = before.value("excess");
        double spread = before.value("spread");
        double f = before.value("f");
        if (!(Double.isFinite(excess + spread + f) && spread > 0 && f > 0)) {
            throw new Unsound(
                    stage.name(row), "squared width", spread * f, 0, "a step needs one that is finite and above #");
        }
        Apfloat width = minus(precise(stage.upper[row]), precise(stage.lower[row]));
        return new StepTheory(precise(stage.weights[row]), width, precise(excess), precise(spread), precise(f));
    }

    /** Returns the rounding of the centre over the thinnest weighted slab's width, (f / d_j)^½. */
    private double noise() {
        double steepest = 0;
        for (int j = 0; j < stage.count(); j++) {
            steepest = Math.max(steepest, Math.sqrt(stage.weights[j]) * stage.norms[j]);
        }
        return Math.ulp(1.0) * extent * steepest / Math.sqrt(largerRadius);
    }

    /** Takes the step's bound, and returns by how much it exceeds what its dual vector proves; NaN if it is the old one. */
    private double checkBound(TraceLine line) throws InputException, Unsound {
        double claimed = line.value("lowerBound");
        if (!line.has("dual")) {
            if (claimed != stage.lower[row]) {
                throw new Unsound(
                        stage.name(row), "lower bound", claimed, stage.lower[row], "no dual vector moves it from #");
            }
            return Double.NaN;
        }
        BoundProofs.Proof proof =
                proofs.check(row, claimed, line.object("dual").sparse(stage.count()), tolerance, extent);
        if (!(claimed > stage.lower[row] && claimed < stage.upper[row])) {
            throw new Unsound(
                    stage.name(row),
                    "lower bound",
                    claimed,
                    proof.proved(),
                    "a step's bound lies between the old one and the upper side, and its dual vector proves #");
        }
        stage.lower[row] = claimed;
        tally.bounds++;
        tally.residual = Math.max(tally.residual, proof.residual() / proof.size());
        tally.gap = Math.max(tally.gap, claimed - proof.local());
        tally.provedGap = Math.max(tally.provedGap, claimed - proof.proved());
        return Math.max(0, claimed - proof.local());
    }

    private void checkWeight(String kind, StepTheory before, Apfloat width, double oldWeight) throws Unsound {
        boolean raises = kind.equals("increase") || kind.equals("accelerated") || kind.equals("oblivious");
        StepTheory from = !raises ? before : width.signum() > 0 ? before.centred(width) : null;
        Apfloat weight = from == null || from.radius().signum() <= 0 ? null : prescribedWeight(kind, from);
        double given = stage.weights[row];
        if (from == null || weight == null || (raises ? given < oldWeight : given > oldWeight)) {
            throw new Unsound(stage.name(row), "weight", given, oldWeight, "no " + kind + " step leads there from #");
        }
        // 1 − α² cancels in doubles when the cut is deep.
        double size = Math.max(given, oldWeight);
        double slack = kind.equals("drop")
                ? 0
                : Tolerances.WEIGHT_ROUNDING
                        * size
                        * before.radius().divide(from.radius()).doubleValue();
        if (!tally.allows("weight", Math.abs(given - weight.doubleValue()), slack, Tolerances.MOST_DRIFT * size)) {
            String bound = raises ? " with the lower bound " + stage.lower[row] : "";
            throw new Unsound(
                    stage.name(row),
                    "weight",
                    given,
                    weight.doubleValue(),
                    "the " + kind + " step" + bound + " gives #");
        }
    }

    private @Nullable Apfloat prescribedWeight(String kind, StepTheory from) {
        return switch (kind) {
            case "increase" -> from.weightOfLeastVolume(Math.max(2, stage.dimension));
            case "accelerated" -> from.weightOfLeastVolume(stage.count());
            case "oblivious" -> from.weightAfter(precise(2), precise(stage.count() + 1));
            case "decrease" -> from.weightOfLeastVolume(stage.dimension);
            case "collapse" -> from.weightOfZeroRadius();
            default -> Apfloat.ZERO;
        };
    }

    /** A step that gains less than the theory promises is still sound, so it is only noted. */
    private void checkPromise(long number, String kind, StepTheory before, StepTheory moved, double gap) {
        int n = stage.dimension;
        boolean oblivious = kind.equals("accelerated") || kind.equals("oblivious");
        double promise = oblivious ? -0.5 / (stage.count() + 1) : kind.equals("increase") ? -0.5 / (n + 1) : 0;
        if (kind.equals("decrease") && n >= 2) {
            double alpha = before.depths()[0].doubleValue();
            double beta = before.depths()[1].doubleValue();
            promise = alpha * beta <= -2.0 / n && Math.max(alpha, -beta) <= -2.0 / n ? -0.125 / n : 0;
        }
        double change = before.logChange(moved, n);
        promised = (Double.isNaN(promised) ? logVolume - change : promised) + promise;
        // With m for n, the change bounds that of ln φ and of ln ψ without their maxima.
        double potentialChange = oblivious ? before.logChange(moved, stage.count()) : promise;
        if (!kind.equals("collapse") && Math.max(change, potentialChange) > promise + allowance) {
            String what = change > promise + allowance ? "log-volume" : "potential's logarithm";
            double found = change > promise + allowance ? change : potentialChange;
            history.add(new History.Doubt(
                    number,
                    logVolume,
                    "the " + what + " changes by " + Tally.brief(found) + ", where " + Tally.brief(promise)
                            + " is promised"));
        } else if (gap > 1) {
            history.add(new History.Doubt(
                    number,
                    logVolume,
                    "over the whole box, rounding weakens the bound of " + stage.name(row)
                            + " by more than the ellipsoid's width"));
        }
    }

    @Override
    public History.Replayed compare(long number, Replay replay) throws Unsound {
        StepTheory believed = requireNonNull(after);
        double f = replay.radius().doubleValue();
        double width = Math.sqrt(largerRadius * believed.spread().doubleValue());
        double drift = Math.max(
                drift("value of f", radius, f, largerRadius, REPLAYED),
                drift(
                        distance(),
                        believed.excess().doubleValue(),
                        replay.excess(row).doubleValue(),
                        width,
                        REPLAYED));
        drift = Math.max(drift, checkVolume(f, replay.logVolume(), REPLAYED));
        tally.drift = Math.max(tally.drift, drift);
        return new History.Replayed(number, replay.logVolume(), replay.logPsi(), drift);
    }

    private double drift(String quantity, double believed, double found, double unit, String cause) throws Unsound {
        double drift = Math.abs(believed - found) / unit;
        if (!tally.allows(quantity, drift, Tolerances.DRIFT_GAIN * allowance, Tolerances.MOST_DRIFT)) {
            throw new Unsound("", quantity, believed, found, cause);
        }
        return drift;
    }

    /**
     * A feasible centre violates the model only by the loosening of its sides. Multipliers lose the weight that was on
     * the artificial box.
     */
    @Override
    public double roughness(Verdict believed) {
        return believed == Verdict.FEASIBLE ? 0 : Tolerances.BOX_WEIGHT;
    }
}
