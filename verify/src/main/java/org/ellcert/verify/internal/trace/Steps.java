package org.ellcert.verify.internal.trace;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.shared.trace.History;
import org.jspecify.annotations.Nullable;

/** Follows a trace from system to system, and decides which steps get the costly replay. */
final class Steps {
    /** Operations in apfloat to spend on replays each time the number of steps grows e-fold. */
    private static final double REPLAY_BUDGET = 1.5e5;

    /** However cheap a replay is, the steps that get one thin out, so that their list stays short. */
    private static final double LEAST_REPLAY_COST = 1e3;

    private static final int OUTLINE_POINTS = 120;

    private final TracedModel model;
    private final History history;
    private final Tally tally;
    private final double tolerance;
    private @Nullable Stage stage;
    private @Nullable StageAudit audit;
    private long nextReplay;
    private long unreplayed;

    Steps(TracedModel model, History history, Tally tally, double tolerance) {
        this.model = model;
        this.history = history;
        this.tally = tally;
        this.tolerance = tolerance;
    }

    /** Returns the step that is being checked. */
    long current() {
        return tally.step;
    }

    /** Takes what happened before the step with that number, or before the end. */
    void events(long number, TraceLine line) throws InputException, Unsound {
        for (TraceLine event : line.objects("events")) {
            if (event.word("event", "start", "refactor").equals("start")) {
                finish();
                tally.step = number;
                start(event);
            } else if (stage == null || audit == null) {
                throw event.error("a refactorisation comes before any start");
            } else {
                tally.step = number;
                double[] weights = event.values("weights", stage.count());
                // Scaled or repaired weights are no longer those of the last step.
                unreplayed = Arrays.equals(weights, stage.weights) ? unreplayed : 0;
                stage.setWeights(weights);
                audit.reweighted();
                tally.refactorisations++;
            }
        }
    }

    private void start(TraceLine event) throws InputException, Unsound {
        Stage next = new Stage(model, event);
        stage = next;
        audit = next.isNewton()
                ? new NewtonAudit(
                        next, audit instanceof NewtonAudit earlier ? earlier : null, history, tally, tolerance)
                : new CoordinateAudit(next, event, history, tally, tolerance);
        tally.systems.add(next.kind);
        tally.box = next.boxRadius();
    }

    void step(long number, TraceLine line) throws InputException, Unsound {
        tally.step = number;
        if (line.value("step") != (double) number) {
            throw new Unsound(
                    "",
                    "step's number",
                    line.value("step"),
                    (double) number,
                    "it should be #, so a line is missing or repeated");
        }
        if (stage == null || audit == null) {
            throw line.error("a step comes before any start");
        }
        audit.step(number, line);
        unreplayed = number;
        double spacing = Math.max(Replay.cost(stage), LEAST_REPLAY_COST) / REPLAY_BUDGET;
        if (number >= nextReplay) {
            nextReplay = (long) ((double) number + 1 + spacing * (double) Math.max(number, stage.dimension));
            finish();
        }
    }

    /** Replays the last step, unless that has been done. */
    void finish() throws Unsound {
        if (unreplayed == 0 || stage == null || audit == null) {
            return;
        }
        tally.step = unreplayed;
        unreplayed = 0;
        if (Double.isInfinite(Replay.cost(stage))) {
            tally.beyondReplay = true;
            return;
        }
        Replay replay = Replay.of(stage);
        if (replay == null) {
            history.add(new History.Doubt(
                    tally.step, Double.NaN, "the ellipsoid is unbounded, or beyond the range of doubles"));
            return;
        }
        history.add(audit.compare(tally.step, replay));
        tally.exactSigns += replay.isDecidedExactly() ? 1 : 0;
        if (replay.radius().signum() < 0 && tally.emptyFrom == 0) {
            tally.emptyFrom = tally.step;
        }
        if (stage.dimension == 2 && stage.isInModelSpace() && replay.radius().signum() > 0) {
            List<double[]> boundary = IntStream.range(0, OUTLINE_POINTS)
                    .mapToObj(k -> unscaled(replay.boundary(2 * Math.PI * k / OUTLINE_POINTS)))
                    .toList();
            history.add(new History.Outline(
                    tally.step, unscaled(new double[] {replay.centre(0), replay.centre(1)}), boundary));
        }
    }

    private double[] unscaled(double[] point) {
        return new double[] {Math.scalb(point[0], -model.exponent(0)), Math.scalb(point[1], -model.exponent(1))};
    }

    /** See {@link StageAudit#roughness}. */
    double roughness(Verdict believed) {
        return audit == null ? 0 : audit.roughness(believed);
    }
}
