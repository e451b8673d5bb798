package org.ellcert.engine.internal.lp.ellipsoid;

import java.util.Arrays;
import org.ellcert.engine.internal.lp.search.Slabs;

/**
 * The start of section 7.2.2, which searches the homogenised system, where a solution with η &gt; 0 gives the point y /
 * η. The origin always solves that system, so infeasibility shows only as a weak certificate, with uᵀx near zero. If
 * one gives no proof for the model, the run continues with a smaller slack.
 */
record FreundVera(Slabs slabs, Run run, double slack) implements Attempt {
    static FreundVera first(Normals normals, Context context) {
        double slack = Tolerances.FREUND_VERA_SLACK;
        Run run = Run.fromBox(CoordinateObserver.Stage.FREUND_VERA, Systems.homogenised(normals), slack, context);
        return new FreundVera(normals.slabs(), run, slack);
    }

    @Override
    public Result make() {
        Run.State state = run.finish();
        double[] centre = run.ellipsoid().centre();
        int n = slabs.variableCount();
        double[] point = new double[n];
        Arrays.setAll(point, i -> centre[i] / centre[n]);
        if (state == Run.State.FEASIBLE) {
            return Result.feasible(slabs, point);
        }
        if (state == Run.State.STUCK) {
            return Result.givenUp(slabs, point);
        }
        double[] multipliers = run.ellipsoid().system().onSlabs(run.certificate());
        // ξ = −uᵀx. It is often zero for the loosened sides, and then still positive for the model's own.
        double xi = 0;
        for (int k = 0; k < multipliers.length; k++) {
            xi -= multipliers[k] == 0 ? 0 : multipliers[k] * slabs.side(k, multipliers[k]);
        }
        double tighter = slack / Tolerances.GROWTH;
        Attempt next = tighter < Tolerances.LEAST_SLACK
                ? null
                : () -> {
                    run.tighten(tighter);
                    return new FreundVera(slabs, run, tighter).make();
                };
        if (xi > 0) {
            return Result.infeasible(point, multipliers, next);
        }
        return next == null ? Result.givenUp(slabs, point) : new Result(null, next);
    }
}
