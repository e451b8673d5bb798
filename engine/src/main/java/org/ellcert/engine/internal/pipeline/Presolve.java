package org.ellcert.engine.internal.pipeline;

import java.util.List;
import java.util.Optional;
import org.ellcert.engine.internal.exact.Certificates;
import org.ellcert.engine.internal.exact.Problem;
import org.ellcert.engine.internal.search.Slabs;
import org.ellcert.verify.Certificate;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.internal.rules.PointRule;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;

/** The verdicts that need no search. It never changes the model, so there is nothing to map back. */
final class Presolve {
    private Presolve() {}

    /** Returns a proof from crossed sides or an empty row, or a likely solution at the origin. */
    static Optional<Certificate> certificate(Problem problem) {
        int n = problem.variableCount();
        for (int k = 0; k < problem.size(); k++) {
            Interval interval = problem.interval(k);
            if (interval.lower() != null
                    && interval.upper() != null
                    && interval.lower().compareTo(interval.upper()) > 0) {
                return Optional.of(
                        new FarkasCertificate(List.of(once(problem, k, Side.LOWER), once(problem, k, Side.UPPER))));
            }
            if (k >= n && problem.plain().rows().columns()[k - n].length == 0) {
                Optional<Side> broken = PointRule.brokenSide(interval, Rational.ZERO);
                if (broken.isPresent()) {
                    return Optional.of(new FarkasCertificate(List.of(once(problem, k, broken.get()))));
                }
            }
        }
        return nearestToOrigin(problem);
    }

    private static Multiplier once(Problem problem, int k, Side side) {
        return new Multiplier(problem.inequality(k, side), Rational.ONE);
    }

    private static Optional<Certificate> nearestToOrigin(Problem problem) {
        Slabs slabs = problem.plain();
        double[] point = new double[slabs.variableCount()];
        for (int j = 0; j < point.length; j++) {
            point[j] = Math.max(slabs.lower()[j], Math.min(slabs.upper()[j], 0));
        }
        for (int i = 0; i < slabs.rowCount(); i++) {
            if (slabs.room(point.length + i, slabs.rows().dot(i, point)) < 0) {
                return Optional.empty();
            }
        }
        return Optional.of(Certificates.point(problem, j -> problem.clamped(j, Rational.ZERO)));
    }
}
