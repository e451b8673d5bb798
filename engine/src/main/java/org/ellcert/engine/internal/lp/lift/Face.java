package org.ellcert.engine.internal.lp.lift;

import java.util.Arrays;
import java.util.Optional;
import org.ellcert.engine.internal.algebra.exact.Completion;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.engine.internal.algebra.floating.IntList;
import org.ellcert.engine.internal.algebra.floating.SparseMatrix;
import org.ellcert.engine.internal.lp.program.Problem;
import org.ellcert.engine.internal.lp.search.Candidate;
import org.ellcert.engine.internal.lp.search.Slabs;
import org.ellcert.verify.model.Rational;

/**
 * A point in scaled doubles, and the slabs that are to hold with equality once it is exact.
 *
 * @param activities of all slabs
 */
public record Face(Problem problem, double[] activities, boolean[] tight) {
    public static Face of(Problem problem, Candidate scaled) {
        Slabs slabs = problem.scaled();
        double[] activities = slabs.activities(scaled.point());
        boolean[] seen = scaled.tight();
        boolean[] tight = new boolean[slabs.size()];
        for (int k = 0; k < tight.length; k++) {
            double room = slabs.room(k, activities[k]);
            boolean near = seen == null ? room < Tolerances.TIGHT * (1 + Math.abs(activities[k])) : seen[k];
            tight[k] = (near || room <= 0) && Double.isFinite(room);
        }
        return new Face(problem, activities, tight);
    }

    /**
     * Returns the face on which only the equalities are tight, if the point is strictly inside all else. A slab that is
     * too thin to round in counts as an equality. Presolve makes those from sides that agree up to rounding.
     */
    Optional<Face> interior() {
        Slabs slabs = problem.scaled();
        boolean[] equalities = new boolean[tight.length];
        for (int k = 0; k < tight.length; k++) {
            equalities[k] = slabs.upper()[k] - slabs.lower()[k] <= Tolerances.THIN * (1 + Math.abs(activities[k]));
            if (!equalities[k] && !(slabs.room(k, activities[k]) > 0)) {
                return Optional.empty();
            }
        }
        return Optional.of(new Face(problem, activities, equalities));
    }

    /** Chooses the variables, among those not at a bound, that are solved for to make the tight rows hold exactly. */
    public Completion completion() {
        return completion(Tolerances.COARSE_ERROR);
    }

    /**
     * Chooses them so that they can absorb the given relative error, which rounding the other variables may put into a
     * row.
     */
    Completion completion(double error) {
        int n = problem.variableCount();
        SparseMatrix matrix = problem.scaled().rows();
        double[] weights = new double[n];
        for (int j = 0; j < n; j++) {
            // Variables far from their bounds absorb errors best. The square root weakens that preference,
            // so that the elimination can still choose sparse pivots.
            weights[j] = tight[j] ? 0 : Math.sqrt(Math.min(1, room(j)));
        }
        double[] point = new double[n];
        Arrays.setAll(point, j -> tight[j] ? nearerSide(j) : activities[j]);
        double[] errors = new double[problem.rowCount()];
        IntList rows = new IntList();
        for (int i = 0; i < problem.rowCount(); i++) {
            if (tight[n + i]) {
                rows.add(i);
                errors[i] = Math.abs(matrix.dot(i, point) - nearerSide(n + i))
                        + error * Math.min(1, Screening.size(matrix, i, point));
            }
        }
        return Completion.of(problem.rows(), rows.toArray(), weights, errors);
    }

    double nearerSide(int k) {
        Slabs slabs = problem.scaled();
        return activities[k] - slabs.lower()[k] < slabs.upper()[k] - activities[k]
                ? slabs.lower()[k]
                : slabs.upper()[k];
    }

    /**
     * Returns the value of slab k in the model's units. That is its side if it is tight, and otherwise its activity,
     * rounded to {@code resolution} times its distance from the nearer side.
     */
    public Rational value(int k, double resolution) {
        if (tight[k]) {
            return problem.nearerSide(k, activities[k]);
        }
        int exponent = -problem.exponent(k);
        return Fractions.rounded(Math.scalb(activities[k], exponent), Math.scalb(resolution * room(k), exponent));
    }

    private double room(int k) {
        return Math.min(problem.scaled().room(k, activities[k]), Math.max(1, Math.abs(activities[k])));
    }
}
