package org.ellcert.bench;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.ellcert.engine.Method;
import org.ellcert.engine.Options;
import org.ellcert.engine.internal.lp.ellipsoid.CoordinateSearch;
import org.ellcert.engine.internal.lp.ellipsoid.Normals;
import org.ellcert.engine.internal.lp.program.Problem;
import org.ellcert.engine.internal.lp.search.Candidate;
import org.ellcert.engine.internal.lp.search.Search;
import org.ellcert.engine.internal.lp.search.Slabs;
import org.ellcert.engine.shared.experiment.Families;
import org.ellcert.verify.Verdict;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * An SEA step at 500 × 2000 against the product Aᵀw that it cannot do without. Compare the rate {@code wholeRun:steps}
 * with the two products'. Steps are counted over whole runs, so start, repairs and certificate are all paid for.
 */
@State(Scope.Thread)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
@Warmup(iterations = 1, time = 2)
@Measurement(iterations = 3, time = 2)
public class SeaStep {
    private final Slabs slabs = new Problem(Families.generate(Verdict.INFEASIBLE, 500, 2000, 1)).plain();
    private final Normals normals = new Normals(slabs);
    private final double[] w = new Random(1).doubles(slabs.variableCount()).toArray();
    private final double[] product = new double[slabs.size()];

    /** The steps of the runs so far. */
    @State(Scope.Thread)
    @AuxCounters
    public static class Count {
        public long steps;

        @Setup(Level.Iteration)
        public void reset() {
            steps = 0;
        }
    }

    @Benchmark
    public Candidate wholeRun(Count count) {
        Options options = Options.defaults().withMethod(Method.SEA);
        Search search = new CoordinateSearch(slabs, options, (number, kind, before, dual, after) -> {});
        Candidate candidate = search.next().orElseThrow();
        count.steps += search.iterations();
        return candidate;
    }

    /** One dot product a row, as anyone would write it. */
    @Benchmark
    public double[] plainProduct() {
        double[][] rows = slabs.rows().values();
        for (int j = 0; j < rows.length; j++) {
            double[] row = rows[j];
            double sum = 0;
            for (int i = 0; i < row.length; i++) {
                sum += row[i] * w[i];
            }
            product[j] = sum;
        }
        return product;
    }

    /** The kernel that the step itself uses. */
    @Benchmark
    public double[] vectorisedProduct() {
        normals.times(w, product);
        return product;
    }
}
