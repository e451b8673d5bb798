package org.ellcert.bench;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ellcert.engine.internal.algebra.exact.Completion;
import org.ellcert.engine.internal.algebra.exact.ExactMatrix;
import org.ellcert.engine.internal.algebra.floating.Prime;
import org.ellcert.engine.internal.lp.program.Problem;
import org.ellcert.engine.shared.experiment.Families;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.model.Rational;
import org.openjdk.jmh.annotations.Benchmark;

/** The two exact solvers on one dense system of 250 equations with 17-digit data, factorisation included. */
public class ExactSolve extends KernelBenchmark {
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
