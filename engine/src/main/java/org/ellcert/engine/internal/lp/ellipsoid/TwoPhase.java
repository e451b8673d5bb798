package org.ellcert.engine.internal.lp.ellipsoid;

import java.util.Arrays;
import org.ellcert.engine.internal.algebra.floating.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Section 7.2.3. Phase 1 looks for a direction with Aᵀy &lt; 0, along which every row is met in the end. If there is
 * none, its weak certificate x ≥ 0, Ax = 0 bounds the rows from below, and phase 2 starts from those bounds.
 *
 * <p>The paper takes for granted that the certificate's rows span the space. With equalities or a deficient rank they
 * may not. Certificates are then summed while phase 1 goes on, and if that fails too, phase 2 is the big-M method.
 */
record TwoPhase(Normals normals, Context context) implements Attempt {
    @Override
    public Result make() {
        Inequalities system = Systems.directions(normals);
        Run run = Run.fromBox(CoordinateObserver.Stage.PHASE_ONE, system, Tolerances.PHASE_ONE_SLACK, context);
        double[] sum = new double[system.count()];
        int supportTried = system.dimension();
        for (int ignored = 0; ignored <= system.dimension(); ignored++) {
            Run.State state = run.finish();
            if (state == Run.State.FEASIBLE) {
                return Result.feasible(normals.slabs(), farAlong(run.ellipsoid()));
            }
            if (state == Run.State.STUCK) {
                break;
            }
            Vectors.add(sum, 1 / Vectors.largest(run.certificate()), run.certificate(), sum.length);
            Arrays.fill(sum, 0, 2 * system.dimension(), 0);
            if (rightSide(system, sum) < 0) {
                return Result.infeasible(new double[system.dimension()], system.onSlabs(sum), firstBox());
            }
            double least = least(sum);
            int support = (int) Arrays.stream(sum).filter(x -> x > least).count();
            Attempt phaseTwo = support > supportTried ? phaseTwo(run.ellipsoid(), sum) : null;
            if (phaseTwo != null) {
                return new Result(null, phaseTwo);
            }
            supportTried = Math.max(supportTried, support);
            run.ignoreCertificate();
        }
        return new Result(null, firstBox());
    }

    private BigM firstBox() {
        return BigM.first(normals, context);
    }

    private static double least(double[] x) {
        return Tolerances.LEAST_SHARE * Vectors.largest(x);
    }

    /** Returns twice the least multiple of the centre that satisfies the model. */
    private double[] farAlong(Ellipsoid ellipsoid) {
        Inequalities system = ellipsoid.system();
        double multiple = 0;
        for (int j = 2 * system.dimension(); j < system.count(); j++) {
            multiple = Math.max(multiple, limit(system, j) / ellipsoid.activities[j]);
        }
        double[] point = new double[system.dimension()];
        Vectors.add(point, 2 * multiple + 1, ellipsoid.centre, point.length);
        return point;
    }

    private double limit(Inequalities system, int j) {
        return Systems.limit(normals.slabs(), system.row(j).side());
    }

    private double rightSide(Inequalities system, double[] x) {
        double sum = 0;
        for (int j = 2 * system.dimension(); j < x.length; j++) {
            sum += x[j] * limit(system, j);
        }
        return sum;
    }

    /** Returns phase 2 from phase 1's weights on the rows that x bounds, or null if those make no ellipsoid. */
    private @Nullable Attempt phaseTwo(Ellipsoid first, double[] x) {
        // The box only names a region for an audit to charge rounding to, so it goes around the whole ellipsoid.
        double radius = firstBox().radius();
        for (int boxes = 1; boxes <= Tolerances.MOST_BOXES; boxes++) {
            Inequalities system = Systems.boxed(normals, radius);
            double[] nullVector = carried(first.system(), x, system);
            Ellipsoid ellipsoid = bounded(system, nullVector, carried(first.system(), first.weights, system));
            if (!ellipsoid.refactor()) {
                return null;
            }
            if (!(ellipsoid.extent() > radius)) {
                BigM box = new BigM(normals, context, radius, 1);
                return () -> {
                    context.observer().started(CoordinateObserver.Stage.PHASE_TWO, ellipsoid, nullVector);
                    return box.finish(new Run(ellipsoid, Tolerances.BOXED_SLACK, context));
                };
            }
            radius = 4 * ellipsoid.extent();
        }
        return null;
    }

    /** For each j in the support, λ = x / x_j − e_j proves l_j = u_j − uᵀx / x_j. */
    private static Ellipsoid bounded(Inequalities system, double[] x, double[] weights) {
        LowerBounds bounds = new LowerBounds(system);
        double total = Vectors.dot(x, system.upper, x.length);
        double least = least(x);
        for (int j = 0; j < x.length; j++) {
            double bound = system.upper[j] - total / x[j];
            if (x[j] <= least) {
                weights[j] = 0;
            } else if (bound > bounds.get(j)) {
                double[] dual = new double[x.length];
                Vectors.add(dual, 1 / x[j], x, x.length);
                dual[j] = 0;
                bounds.raise(j, bound, dual);
            }
        }
        return new Ellipsoid(system, bounds, weights);
    }

    /** Moves values on the model's rows from one system's numbering to another's. */
    private double[] carried(Inequalities from, double[] values, Inequalities to) {
        double[] bySide = new double[2 * normals.slabs().size()];
        for (int j = 2 * from.dimension(); j < values.length; j++) {
            bySide[from.row(j).side()] = values[j];
        }
        double[] moved = new double[to.count()];
        Arrays.setAll(moved, j -> bySide[to.row(j).side()]);
        return moved;
    }
}
