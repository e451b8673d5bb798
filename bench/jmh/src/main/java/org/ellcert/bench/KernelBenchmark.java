package org.ellcert.bench;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The settings that the benchmarks of docs/kernels.md share. Methods named {@code ejml…} are EJML's ways to do a job.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
@Warmup(iterations = 6, time = 1)
@Measurement(iterations = 3, time = 1)
public abstract class KernelBenchmark {
    /** Returns independent standard normal entries, which is how the paper's families are drawn. */
    static double[][] gaussian(int height, int width) {
        Random random = new Random(1);
        double[][] rows = new double[height][width];
        for (double[] row : rows) {
            Arrays.setAll(row, j -> random.nextGaussian());
        }
        return rows;
    }

    /** Stops a benchmark whose decomposition has failed, since its time would mean nothing. */
    protected static void require(boolean decomposed) {
        if (!decomposed) {
            throw new IllegalStateException("the decomposition failed");
        }
    }
}
