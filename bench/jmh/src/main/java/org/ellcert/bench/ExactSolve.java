package org.ellcert.bench;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.ellcert.engine.internal.exact.Completion;
import org.ellcert.engine.internal.exact.ExactMatrix;
import org.ellcert.engine.internal.exact.Problem;
import org.ellcert.engine.internal.linear.Prime;
import org.ellcert.engine.shared.experiment.Families;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.model.Rational;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The two exact solvers on one dense system of 250 equations with 17-digit data, factorisation included. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
@Warmup(iterations = 1, time = 2)
@Measurement(iterations = 3, time = 2)
public class ExactSolve {
    private static final int SIZE = 250;

    private final ExactMatrix matrix = new Problem(Families.generate(Verdict.FEASIBLE, SIZE, 2 * SIZE, 1)).rows();
    private final int[] rows = IntStream.range(0, SIZE).toArray();
    private final double[] weights = Arrays.stream(rows).mapToDouble(j -> 1).toArray();
    private final Rational[] ones =
            Arrays.stream(rows).mapToObj(i -> Rational.ONE).toArray(Rational[]::new);

    @Benchmark
    public Rational[] numericSymbolic() {
        return Completion.of(matrix, rows, weights, new double[matrix.scaled().height()])
                .complete(ones, ones);
    }

    @Benchmark
    public Rational[] padic() {
        return Completion.modulo(Prime.FIRST, matrix, rows, weights).complete(ones, ones);
    }
}
