package org.ellcert.engine.internal.lp.ellipsoid;

/**
 * The big-M start of section 7.2.1, which searches the model within an artificial box. A certificate for the boxed
 * system holds for the model only if it has no weight on the box, so the box grows while the certificate depends on it.
 *
 * @param boxes how many boxes have been tried, this one included
 */
record BigM(Normals normals, Context context, double radius, int boxes) implements Attempt {
    static BigM first(Normals normals, Context context) {
        return new BigM(normals, context, context.options().bigM().orElse(Tolerances.FIRST_BOX), 1);
    }

    @Override
    public Result make() {
        Inequalities system = Systems.boxed(normals, radius);
        return finish(Run.fromBox(CoordinateObserver.Stage.BIG_M, system, Tolerances.BOXED_SLACK, context));
    }

    Result finish(Run run) {
        context.setBoxedRun(run);
        Run.State state = run.finish();
        Ellipsoid ellipsoid = run.ellipsoid();
        if (state == Run.State.FEASIBLE) {
            return Result.feasible(normals.slabs(), ellipsoid.centre());
        }
        if (state == Run.State.STUCK) {
            return Result.givenUp(normals.slabs(), ellipsoid.centre());
        }
        Inequalities system = ellipsoid.system();
        double[] x = run.certificate();
        double size = 0;
        double boxShare = 0;
        double boxActivity = 0;
        for (int j = 0; j < x.length; j++) {
            if (system.row(j).artificial()) {
                boxShare += x[j] * system.upper[j];
                boxActivity += x[j] * ellipsoid.activities[j];
            } else {
                size += x[j] * system.upper[j];
            }
        }
        boolean usesBox = boxShare > Tolerances.BOX_SHARE * Math.abs(size);
        double wider = Math.max(radius * Tolerances.GROWTH, Tolerances.FIRST_BOX);
        Attempt next = usesBox && boxes < Tolerances.MOST_BOXES && Double.isFinite(wider * wider)
                ? new BigM(normals, context, wider, boxes + 1)
                : null;
        // Without decrease steps the box never loses all its weight, so it grows only if the centre is near it.
        boolean pressed = size >= 0 || boxActivity > boxShare / 2 || context.steps() == 0;
        if (next != null && pressed && boxShare > Tolerances.SLIGHT_BOX_SHARE * Math.abs(size)) {
            return new Result(null, next);
        }
        return Result.infeasible(ellipsoid.centre(), system.onSlabs(x), next);
    }
}
