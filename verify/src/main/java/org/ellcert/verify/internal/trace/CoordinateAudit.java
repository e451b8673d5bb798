package org.ellcert.verify.internal.trace;

import static java.util.Objects.requireNonNull;
import static org.ellcert.verify.internal.trace.Precise.minus;
import static org.ellcert.verify.internal.trace.Precise.precise;

import org.apfloat.Apfloat;
import org.ellcert.verify.io.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The steps of SEA and OEA. Each is checked at once against what the engine believed before it, and a sample of those
 * beliefs is checked against a replay.
 */
final class CoordinateAudit implements StageAudit {
    /** Rounding the centre moves it by some share of the thinnest width. A step may magnify that by this much. */
    private static final double NOISE_GAIN = 1e3;

    /** Drift that the engine has not yet repaired may reach this multiple of the allowance. */
    private static final double DRIFT_GAIN = 1e2;

    /** A weight follows from the engine's beliefs by a few operations, whatever the conditioning. */
    private static final double WEIGHT_ROUNDING = 1e-11;

    private final Stage stage;
    private final History history;
    private final Tally tally;
    private final double tolerance;
    private final BoundProofs proofs;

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
                stage, event.has("nullVector") ? event.object("nullVector").sparse(stage.count()) : Sparse.ZERO);
        extent = stage.boxRadius();
    }

    @Override
    public void step(long number, TraceLine line) throws InputException, Unsound {
        String kind = line.word("kind", "increase", "accelerated", "oblivious", "decrease", "drop", "collapse");
        row = line.index("row", stage.count());
        StepTheory before = believed(line.object("before"));
        double noiseBefore = noise(before.radius().doubleValue());
        double oldWeight = stage.weights[row];
        stage.setWeight(row, line.value("weight"));
        double gap = checkBound(line) / before.gamma().doubleValue();
        Apfloat width = minus(precise(stage.upper[row]), precise(stage.lower[row]));
        checkWeight(kind, before, width, oldWeight);
        StepTheory moved = before.moved(precise(stage.weights[row]), width);
        if (moved == null) {
            throw new Unsound(
                    stage.name(row), "weight", stage.weights[row], oldWeight, "the fall from # leaves no ellipsoid");
        }
        after = moved;
        radius = line.value("f");
        largerRadius = Math.max(before.radius().doubleValue(), moved.radius().doubleValue());
        logVolume = line.value("logVolume");
        extent = Double.isFinite(line.value("extent")) ? Math.max(line.value("extent"), extent / 2) : extent;
        allowance = Math.max(tolerance, NOISE_GAIN * Math.max(noiseBefore, noise(largerRadius)));
        if (!(Math.abs(radius - moved.radius().doubleValue()) <= DRIFT_GAIN * allowance * largerRadius)) {
            throw new Unsound("", "value of f", radius, moved.radius().doubleValue(), "Proposition 2 gives #");
        }
        checkPromise(number, kind, before, moved, gap);
        history.add(new History.Point(
                number, kind, logVolume, promised, line.value("logPsi"), gap, DRIFT_GAIN * allowance));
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
    private double noise(double f) {
        double steepest = 0;
        for (int j = 0; j < stage.count(); j++) {
            steepest = Math.max(steepest, Math.sqrt(stage.weights[j]) * stage.norms[j]);
        }
        return Math.ulp(1.0) * extent * steepest / Math.sqrt(f);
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
        if (from == null || weight == null) {
            throw new Unsound(stage.name(row), "weight", given, oldWeight, "no " + kind + " step leads there from #");
        }
        // 1 − α² cancels in doubles when the cut is deep.
        double slack = WEIGHT_ROUNDING
                * Math.max(given, oldWeight)
                * before.radius().divide(from.radius()).doubleValue();
        if (!(Math.abs(given - weight.doubleValue()) <= (kind.equals("drop") ? 0 : slack))) {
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
                    "charged to the box, rounding costs the bound of " + stage.name(row)
                            + " more than the ellipsoid's width"));
        }
    }

    @Override
    public History.Replayed compare(long number, Replay replay) throws Unsound {
        StepTheory believed = requireNonNull(after);
        double f = replay.radius().doubleValue();
        double width = Math.sqrt(largerRadius * believed.spread().doubleValue());
        double excess = replay.excess(row).doubleValue();
        double drift = Math.max(
                drift("value of f", radius, f, largerRadius),
                drift(
                        "centre's distance from " + stage.name(row),
                        believed.excess().doubleValue(),
                        excess,
                        width));
        // The logarithm of a collapsed f is noise.
        if (f > largerRadius / DRIFT_GAIN) {
            drift = Math.max(
                    drift, drift("log-volume", logVolume, replay.logVolume(), stage.dimension * largerRadius / f));
        }
        tally.drift = Math.max(tally.drift, drift);
        return new History.Replayed(number, replay.logVolume(), replay.logPsi(), drift);
    }

    private double drift(String quantity, double believed, double replayed, double unit) throws Unsound {
        double drift = Math.abs(believed - replayed) / unit;
        if (!(drift <= DRIFT_GAIN * allowance)) {
            throw new Unsound("", quantity, believed, replayed, "the replay gives #");
        }
        return drift;
    }
}
