package org.ellcert.verify.internal.trace;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ellcert.verify.shared.Checkpoint;

/**
 * The step that traces of format 1 call {@code newton}, computed from an iterate with the audit's own dense factor:
 * Mehrotra's predictor and corrector, and up to two of Gondzio's. Its constants are part of the format.
 */
final class NewtonReplay {
    /** Multiplications that one factorisation may take. */
    private static final double MOST_WORK = 1e9;

    /** The factor is a full square. */
    private static final int MOST_VARIABLES = 2000;

    /** How far a step may go towards the boundary. Stored traces have both. */
    private static final List<Double> CAUTIONS = List.of(0.97, 0.99);

    private static final double LEAST_CENTRING = 1e-4;
    private static final int CORRECTORS = 2;
    private static final int REFINEMENTS = 3;

    private final Stage stage;
    private final NewtonIterate from;
    private final int sides;
    private final double[] curvature;
    private final double damping;
    private final Root root;
    private final NewtonIterate perWidening;

    NewtonReplay(Stage stage, NewtonIterate from) {
        this.stage = stage;
        this.from = from;
        sides = from.slacks().length;
        curvature = each(side -> from.multipliers()[side] / from.slacks()[side]);
        damping = from.damping();
        root = new Root(stage.dimension);
        for (int k = 0; k < stage.count(); k++) {
            Checkpoint.poll();
            root.add(stage.normals[k], curvature[2 * k] + curvature[2 * k + 1] + (k < stage.dimension ? damping : 0));
        }
        perWidening = solve(new double[sides], 1);
    }

    static boolean isAffordable(Stage stage) {
        return (double) (stage.count() - stage.dimension) * stage.dimension * stage.dimension <= MOST_WORK
                && stage.dimension <= MOST_VARIABLES;
    }

    double condition() {
        return root.condition();
    }

    /** Returns the next iterate, for each of the {@link #CAUTIONS}. */
    List<NewtonIterate> next() {
        NewtonIterate predictor = towards(new double[sides]);
        double average = from.gap() / sides;
        double shrinking = advance(predictor, 1).gap() / from.gap();
        double mehrotra = Math.max(LEAST_CENTRING, Math.min(1, shrinking * shrinking * shrinking)) * average;
        double mu = mehrotra;
        double[] targets =
                each(side -> mehrotra - predictor.slacks()[side] * predictor.multipliers()[side]);
        NewtonIterate direction = towards(targets);
        if (reach(direction) < Math.max(reach(predictor), 0.1) / 2) {
            mu = Math.max(mu, average / 2);
            Arrays.fill(targets, mu);
            direction = towards(targets);
        }
        for (int round = 0; round < CORRECTORS && reach(direction) < 0.8; round++) {
            NewtonIterate trial = from.plus(
                    direction,
                    Math.min(1, 1.5 * longest(from.slacks(), direction.slacks(), 1) + 0.1),
                    Math.min(1, 1.5 * longest(from.multipliers(), direction.multipliers(), 1) + 0.1));
            for (int side = 0; side < sides; side++) {
                double product = trial.slacks()[side] * trial.multipliers()[side];
                targets[side] += Math.max(-10 * mu, Math.max(mu / 10, Math.min(10 * mu, product)) - product);
            }
            NewtonIterate corrected = towards(targets);
            if (!(reach(corrected) > 1.02 * reach(direction))) {
                break;
            }
            direction = corrected;
        }
        NewtonIterate chosen = direction;
        return CAUTIONS.stream().map(caution -> advance(chosen, caution)).toList();
    }

    private double reach(NewtonIterate direction) {
        return Math.sqrt(longest(from.slacks(), direction.slacks(), 1)
                * longest(from.multipliers(), direction.multipliers(), 1));
    }

    private NewtonIterate advance(NewtonIterate direction, double share) {
        return from.plus(
                direction,
                longest(from.slacks(), direction.slacks(), share),
                longest(from.multipliers(), direction.multipliers(), share));
    }

    /** Returns that share of the step to the first zero, or 1 if that is less. */
    private static double longest(double[] values, double[] changes, double share) {
        double step = 1;
        for (int k = 0; k < values.length; k++) {
            step = changes[k] < 0 ? Math.min(step, -share * values[k] / changes[k]) : step;
        }
        return step;
    }

    /** Returns the direction after which, to first order, slack × multiplier meets each target, and the multipliers sum to 1. */
    private NewtonIterate towards(double[] targets) {
        NewtonIterate fixed = solve(each(side -> targets[side] / from.slacks()[side]), 0);
        double energy = Arrays.stream(each(side -> curvature[side]
                        * perWidening.slacks()[side]
                        * perWidening.slacks()[side]))
                .sum();
        double widening = (Arrays.stream(fixed.multipliers()).sum() - 1) / energy;
        NewtonIterate full = fixed.plus(perWidening, widening, widening);
        return new NewtonIterate(
                full.point(),
                widening,
                full.slacks(),
                each(side -> full.multipliers()[side] - from.multipliers()[side]));
    }

    /** For a given Δz, finds Δy such that the multipliers aim − curvature × Δslack cancel in every variable. */
    private NewtonIterate solve(double[] aims, double widening) {
        double[] point = new double[stage.dimension];
        double[] slacks = each(side -> widening);
        double[] multipliers = each(side -> aims[side] - curvature[side] * widening);
        for (int round = 0; round < REFINEMENTS; round++) {
            double[] correction = NewtonIterate.combination(stage, multipliers);
            Arrays.setAll(correction, i -> -correction[i] - damping * point[i]);
            root.solve(correction);
            Arrays.setAll(point, i -> point[i] + correction[i]);
            for (int side = 0; side < sides; side++) {
                double change = (side % 2 == 0 ? -1 : 1) * stage.normals[side / 2].dot(correction);
                slacks[side] += change;
                multipliers[side] -= curvature[side] * change;
            }
        }
        return new NewtonIterate(point, widening, slacks, multipliers);
    }

    private double[] each(IntToDoubleFunction ofSide) {
        return IntStream.range(0, sides).mapToDouble(ofSide).toArray();
    }
}
