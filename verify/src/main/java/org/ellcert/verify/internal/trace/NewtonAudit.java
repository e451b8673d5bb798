package org.ellcert.verify.internal.trace;

import java.util.Arrays;
import org.ellcert.verify.io.InputException;

/**
 * Newton steps move no bound and promise no rate, so any d ≥ 0 is sound. What can be checked is that the weights are
 * the ones of which the engine computed its potential, m ln f − Σ ln d.
 */
record NewtonAudit(Stage stage, History history, double tolerance) implements StageAudit {
    /** Sums of logarithms are well conditioned, so this can be far tighter than the audit's tolerance. */
    private static final double LOG_ROUNDING = 1e-13;

    @Override
    public void step(long number, TraceLine line) throws InputException, Unsound {
        line.word("kind", "newton");
        stage.setWeights(line.values("weights", stage.count()));
        double[] point = line.values("point", stage.dimension);
        double logWeights = Arrays.stream(stage.weights).map(StrictMath::log).sum();
        double logSizes = Arrays.stream(stage.weights)
                .map(weight -> 1 + Math.abs(StrictMath.log(weight)))
                .sum();
        require("sum of the weights' logarithms", line.value("logWeights"), logWeights, LOG_ROUNDING * logSizes);
        double depth = 0;
        double size = 0;
        for (int k = 0; k < stage.count(); k++) {
            Sparse normal = stage.normals[k];
            double activity = 0;
            double terms = 0;
            for (int t = 0; t < normal.size(); t++) {
                activity += normal.value()[t] * point[normal.index()[t]];
                terms += Math.abs(normal.value()[t] * point[normal.index()[t]]);
            }
            double below = stage.upper[k] - activity;
            double above = activity - stage.lower[k];
            depth += stage.weights[k] * below * above;
            size += stage.weights[k] * (Math.abs(below * above) + terms * (Math.abs(below) + Math.abs(above)));
        }
        require(
                "iterate's depth in the ellipsoid",
                line.value("depth"),
                depth,
                Math.max(tolerance, LOG_ROUNDING) * size);
        double potential = (stage.count() * StrictMath.log(depth) - logWeights) / 2;
        history.add(new History.Point(number, "newton", Double.NaN, Double.NaN, potential, Double.NaN, Double.NaN));
    }

    private static void require(String quantity, double claimed, double found, double slack) throws Unsound {
        if (Double.compare(claimed, found) != 0 && !(Math.abs(claimed - found) <= slack && Double.isFinite(found))) {
            throw new Unsound("", quantity, claimed, found, "the step's weights give #");
        }
    }

    @Override
    public History.Replayed compare(long number, Replay replay) {
        return new History.Replayed(number, replay.logVolume(), replay.logPhi(), Double.NaN);
    }
}
