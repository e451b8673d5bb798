package org.ellcert.engine.internal.lp.ellipsoid;

import java.util.stream.IntStream;
import org.ellcert.bench.KernelBenchmark;
import org.ellcert.engine.Method;
import org.ellcert.engine.Options;
import org.ellcert.engine.internal.lp.program.Problem;
import org.ellcert.engine.internal.lp.search.Slabs;
import org.ellcert.engine.shared.experiment.Families;
import org.ellcert.verify.Verdict;
import org.openjdk.jmh.annotations.Param;

/** A benchmark on the ellipsoid that SEA has after 4n steps on an infeasible system of the paper's, with 2.8n rows. */
public abstract class SeaBenchmark extends KernelBenchmark {
    @Param({"60", "250"})
    public int n;

    Ellipsoid ellipsoid() {
        Slabs slabs = new Problem(Families.generate(Verdict.INFEASIBLE, n, 14 * n / 5, 1)).plain();
        Context context =
                new Context(Options.defaults().withMethod(Method.SEA), (number, kind, before, dual, after) -> {});
        Inequalities system = Systems.boxed(new Normals(slabs), Tolerances.FIRST_BOX);
        Run run = Run.fromBox(CoordinateObserver.Stage.BIG_M, system, Tolerances.BOXED_SLACK, context);
        for (int step = 0; step < 4 * n; step++) {
            run.step();
        }
        return run.ellipsoid();
    }

    /** Returns √d_j a_j for each row that has weight. */
    double[][] weightedNormals(Ellipsoid ellipsoid) {
        return IntStream.range(0, ellipsoid.system().count())
                .filter(j -> ellipsoid.weight(j) > 0)
                .mapToObj(j -> normal(ellipsoid, j, Math.sqrt(ellipsoid.weight(j))))
                .toArray(double[][]::new);
    }

    double[] normal(Ellipsoid ellipsoid, int j, double factor) {
        double[] normal = new double[n];
        ellipsoid.system().normal(j, factor, normal);
        return normal;
    }
}
