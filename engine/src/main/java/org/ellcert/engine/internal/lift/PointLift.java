package org.ellcert.engine.internal.lift;

import java.util.Arrays;
import java.util.Optional;
import org.ellcert.engine.internal.exact.Completion;
import org.ellcert.engine.internal.exact.Problem;
import org.ellcert.engine.internal.search.Slabs;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.Checkpoint;

/** Makes a point exact: rounds most variables to short decimals, and solves for the rest so that tight rows hold. */
final class PointLift {
    private final Problem problem;
    private final Face face;
    private final Completion completion;
    private final int n;
    private final Rational[] values;
    private final Rational[] sides;
    private final double[] point;
    private final double[] scaledSides;

    private PointLift(Face face, double error) {
        this.face = face;
        problem = face.problem();
        completion = face.completion(error);
        n = problem.variableCount();
        values = new Rational[n];
        point = Arrays.copyOf(face.activities(), n);
        sides = new Rational[problem.rowCount()];
        scaledSides = new double[sides.length];
        for (int i : completion.rows()) {
            sides[i] = face.value(n + i, 0);
            scaledSides[i] = scaled(n + i, sides[i]);
        }
    }

    /** See {@link Face#completion(double)} for the error. */
    static Optional<Rational[]> lift(Face face, double error) {
        boolean[] tight = face.tight().clone();
        for (int repair = 0; repair <= Tolerances.REPAIRS; repair++) {
            PointLift lift = new PointLift(new Face(face.problem(), face.activities(), tight), error);
            if (lift.roundCoarsely()) {
                return Optional.of(lift.completion.complete(lift.values, lift.sides));
            }
            if (!lift.tightenBrokenSlabs(tight)) {
                break;
            }
        }
        return Optional.empty();
    }

    /** Settles on the coarsest rounding that doubles approve of, or the finest if they cannot tell. */
    private boolean roundCoarsely() {
        Screening last = Screening.FAILS;
        for (double resolution : Tolerances.RESOLUTIONS) {
            Checkpoint.poll();
            for (int j = 0; j < n; j++) {
                if (!completion.solvesFor(j)) {
                    values[j] = face.value(j, resolution);
                    point[j] = scaled(j, values[j]);
                }
            }
            completion.complete(point, scaledSides);
            last = screen();
            if (last == Screening.HOLDS) {
                break;
            }
        }
        return last != Screening.FAILS;
    }

    private double scaled(int k, Rational value) {
        return Math.scalb(value.estimate(), problem.exponent(k));
    }

    private Screening screen() {
        Slabs slabs = problem.scaled();
        double[] activities = slabs.activities(point);
        Screening result = Screening.HOLDS;
        for (int k = 0; k < slabs.size() && result != Screening.FAILS; k++) {
            result = result.worse(screen(k, activities[k]));
        }
        return result;
    }

    private Screening screen(int k, double activity) {
        double room = problem.scaled().room(k, activity);
        double size =
                k < n ? Math.abs(point[k]) : Screening.size(problem.scaled().rows(), k - n, point);
        return face.tight()[k] ? Screening.ofImplied(room, 1 + size) : Screening.ofPositive(room, size);
    }

    /** Returns false if that cannot help: none is broken, or the tight ones contradict each other already. */
    private boolean tightenBrokenSlabs(boolean[] tight) {
        double[] activities = problem.scaled().activities(point);
        boolean any = false;
        for (int k = 0; k < tight.length; k++) {
            if (screen(k, activities[k]) == Screening.FAILS) {
                if (tight[k]) {
                    return false;
                }
                tight[k] = true;
                any = true;
            }
        }
        return any;
    }
}
