package org.ellcert.engine.internal.lp.ellipsoid;

import java.util.Arrays;
import org.ellcert.engine.internal.lp.search.Candidate;
import org.ellcert.engine.internal.lp.search.Slabs;
import org.jspecify.annotations.Nullable;

/** One run of SEA or OEA on one system, with the conversion of its result into a candidate for the model. */
interface Attempt {
    Result make();

    /**
     * The result of an attempt.
     *
     * @param candidate something for the lift, if anything
     * @param next what to try if there is no candidate, or if it cannot be made exact
     */
    record Result(@Nullable Candidate candidate, @Nullable Attempt next) {
        static Result feasible(Slabs slabs, double[] point) {
            return new Result(new Candidate(Candidate.Belief.FEASIBLE, point, new double[slabs.size()]), null);
        }

        static Result infeasible(double[] point, double[] multipliers, @Nullable Attempt next) {
            return new Result(new Candidate(Candidate.Belief.INFEASIBLE, finite(point), multipliers), next);
        }

        static Result givenUp(Slabs slabs, double[] point) {
            return new Result(new Candidate(Candidate.Belief.NONE, finite(point), new double[slabs.size()]), null);
        }

        private static double[] finite(double[] point) {
            return Arrays.stream(point).allMatch(Double::isFinite) ? point : new double[point.length];
        }
    }
}
