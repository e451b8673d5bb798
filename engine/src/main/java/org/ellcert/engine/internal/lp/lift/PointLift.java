package org.ellcert.engine.internal.lp.lift;

import java.util.Arrays;
import java.util.Optional;
import org.ellcert.engine.internal.algebra.exact.Completion;
import org.ellcert.engine.internal.lp.program.Problem;
import org.ellcert.engine.internal.lp.search.Slabs;
import org.ellcert.verify.model.Rational;

/** Makes a point exact: rounds most variables to short decimals, and solves for the rest so that tight rows hold. */
final class PointLift implements Rounding {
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

    /** Lifts the point of a face. The error is that of {@link Face#completion(double)}. */
    static Optional<Rational[]> lift(Face face, double error) {
        boolean[] tight = face.tight().clone();
        return Rounding.lift(() -> new PointLift(new Face(face.problem(), face.activities(), tight), error));
    }

    @Override
    public Screening roundTo(double resolution) {
        for (int j = 0; j < n; j++) {
            if (!completion.solvesFor(j)) {
                values[j] = face.value(j, resolution);
                point[j] = scaled(j, values[j]);
            }
        }
        completion.complete(point, scaledSides);
        return screen();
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

    @Override
    public Rational[] solveExactly() {
        return completion.complete(values, sides);
    }

    /** Makes the violated slabs tight. That cannot help if there are none, or if a tight one is violated already. */
    @Override
    public boolean repair() {
        boolean[] tight = face.tight();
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
