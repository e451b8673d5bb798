package org.ellcert.bench;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.ellcert.engine.internal.algebra.floating.Prime;
import org.ellcert.engine.internal.algebra.floating.SparseMatrix;
import org.ellcert.engine.internal.lp.program.Problem;
import org.ellcert.engine.internal.lp.program.Program;
import org.ellcert.engine.internal.lp.simplex.Place;
import org.ellcert.engine.internal.lp.simplex.Simplex;
import org.ellcert.engine.internal.lp.simplex.Tableau;
import org.ellcert.engine.internal.lp.simplex.Task;
import org.ellcert.verify.io.ModelFiles;
import org.openjdk.jmh.annotations.Param;

/** A benchmark on the matrices of a Netlib model, scaled as the engine scales them. */
public abstract class NetlibBenchmark extends KernelBenchmark {
    /** The directory that holds the models, each as {@code NAME.mps.gz}. */
    @Param("../shared/corpus/netlib")
    public String netlib;

    Problem read(String model) throws IOException {
        return new Problem(Program.withObjective(ModelFiles.read(Path.of(netlib, model + ".mps.gz"))));
    }

    /** Returns the columns of the tableau that are basic at the optimum. */
    static int[] optimalBasis(Problem problem) {
        Task task = Task.cold(problem.scaled(), problem.costs());
        if (new Simplex(Tableau.of(problem), task, () -> {}).run(Long.MAX_VALUE) != Simplex.Status.OPTIMAL) {
            throw new IllegalStateException("the model has no optimum");
        }
        return IntStream.range(0, problem.size())
                .filter(k -> task.places()[k] == Place.BASIC)
                .toArray();
    }

    /** Returns the given rows and columns of a matrix, in the given order. */
    static SparseMatrix select(SparseMatrix matrix, int[] rows, int[] columns) {
        return selectRows(selectRows(matrix, rows).transpose(), columns).transpose();
    }

    static SparseMatrix selectRows(SparseMatrix matrix, int[] rows) {
        return new SparseMatrix(
                matrix.width(),
                Arrays.stream(rows).mapToObj(i -> matrix.columns()[i]).toArray(int[][]::new),
                Arrays.stream(rows).mapToObj(i -> matrix.values()[i]).toArray(double[][]::new));
    }

    /** Returns the rows with the shortest first, which is the best order that can be had without an elimination. */
    static SparseMatrix shortestFirst(SparseMatrix matrix) {
        return selectRows(
                matrix,
                IntStream.range(0, matrix.height())
                        .boxed()
                        .sorted(Comparator.comparingInt(i -> matrix.columns()[i].length))
                        .mapToInt(i -> i)
                        .toArray());
    }

    /** Returns the matrix whose columns are the rows of the given one. */
    static DMatrixSparseCSC asColumns(SparseMatrix matrix) {
        DMatrixSparseCSC columns = new DMatrixSparseCSC(matrix.width(), matrix.height(), (int) matrix.nonzeros());
        for (int i = 0; i < matrix.height(); i++) {
            int length = matrix.columns()[i].length;
            System.arraycopy(matrix.columns()[i], 0, columns.nz_rows, columns.nz_length, length);
            System.arraycopy(matrix.values()[i], 0, columns.nz_values, columns.nz_length, length);
            columns.nz_length += length;
            columns.col_idx[i + 1] = columns.nz_length;
        }
        columns.sortIndices(null);
        return columns;
    }

    /** Returns the exact value of each entry modulo the first prime, in the form that an elimination takes. */
    static long[][] residues(SparseMatrix matrix) {
        return Arrays.stream(matrix.values())
                .map(row -> Arrays.stream(row)
                        .mapToLong(value -> Prime.FIRST.lift(residue(value)))
                        .toArray())
                .toArray(long[][]::new);
    }

    private static long residue(double value) {
        int exponent = Math.getExponent(value) - 52;
        BigInteger power = BigInteger.TWO.modPow(BigInteger.valueOf(exponent), BigInteger.valueOf(Prime.FIRST.value()));
        return Prime.FIRST.residue(power.multiply(BigInteger.valueOf((long) Math.scalb(value, -exponent))));
    }
}
