package org.ellcert.engine;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrix;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ellcert.engine.internal.algebra.floating.IntList;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.NumberReading;
import org.ellcert.verify.model.Origin;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.model.Variable;
import org.ellcert.verify.shared.Checkpoint;
import org.jspecify.annotations.Nullable;

/**
 * Makes models from matrices of doubles, with variables {@code x1, x2, …} and rows {@code R1, R2, …}. The caller says
 * which exact value each double stands for, because the verdict can depend on it. Only a true infinity is infinite.
 *
 * <p>All methods throw {@link IllegalArgumentException} for a NaN, an infinite coefficient, an infinity of the wrong
 * sign, or sizes that do not agree.
 */
@SuppressWarnings("exports") // A caller who has an EJML matrix reads that module already.
public final class Matrices {
    private Matrices() {}

    /** Returns {@code a x ≤ b} over free variables, with one array of {@code a} for each row. */
    public static Model inequalities(double[][] a, double[] b, NumberReading reading) {
        DMatrixRMaj matrix = new DMatrixRMaj(a.length, a.length == 0 ? 0 : a[0].length);
        for (int i = 0; i < a.length; i++) {
            requireLength(a[i], matrix.numCols, "row " + (i + 1));
            System.arraycopy(a[i], 0, matrix.data, i * matrix.numCols, matrix.numCols);
        }
        return inequalities(matrix, b, reading);
    }

    /** Returns {@code a x ≤ b} over free variables. */
    public static Model inequalities(DMatrix a, double[] b, NumberReading reading) {
        return system(
                a,
                filled(a.getNumRows(), Double.NEGATIVE_INFINITY),
                b,
                filled(a.getNumCols(), Double.NEGATIVE_INFINITY),
                filled(a.getNumCols(), Double.POSITIVE_INFINITY),
                reading);
    }

    /**
     * Returns {@code rowLower ≤ a x ≤ rowUpper} with {@code lower ≤ x ≤ upper}. A {@link DMatrixSparseCSC} takes time in
     * proportion to its nonzeros.
     */
    public static Model system(
            DMatrix a, double[] rowLower, double[] rowUpper, double[] lower, double[] upper, NumberReading reading) {
        requireNonNull(reading, "reading");
        requireLength(rowLower, a.getNumRows(), "the rows' lower sides");
        requireLength(rowUpper, a.getNumRows(), "the rows' upper sides");
        requireLength(lower, a.getNumCols(), "the lower bounds");
        requireLength(upper, a.getNumCols(), "the upper bounds");
        List<Variable> variables = new ArrayList<>();
        for (int j = 0; j < lower.length; j++) {
            variables.add(new Variable("x" + (j + 1), interval(lower[j], upper[j], reading)));
        }
        List<Row> rows = new ArrayList<>();
        Terms[] terms = terms(a, reading);
        for (int i = 0; i < terms.length; i++) {
            rows.add(new Row("R" + (i + 1), terms[i], interval(rowLower[i], rowUpper[i], reading)));
        }
        return Model.of(variables, rows, new Origin("", reading, List.of(), List.of(), List.of()));
    }

    private static Terms[] terms(DMatrix a, NumberReading reading) {
        IntList[] columns = new IntList[a.getNumRows()];
        List<List<Rational>> values = new ArrayList<>();
        for (int i = 0; i < columns.length; i++) {
            columns[i] = new IntList();
            values.add(new ArrayList<>());
        }
        DMatrixSparseCSC sparse = a instanceof DMatrixSparseCSC compressed ? compressed : null;
        for (int j = 0; j < a.getNumCols(); j++) {
            Checkpoint.poll();
            int end = sparse == null ? columns.length : sparse.col_idx[j + 1];
            for (int k = sparse == null ? 0 : sparse.col_idx[j]; k < end; k++) {
                int i = sparse == null ? k : sparse.nz_rows[k];
                double value = sparse == null ? a.get(i, j) : sparse.nz_values[k];
                if (value != 0) {
                    columns[i].add(j);
                    values.get(i).add(Rational.from(value, reading));
                }
            }
        }
        Terms[] terms = new Terms[columns.length];
        Arrays.setAll(
                terms, i -> Terms.of(columns[i].toArray(), values.get(i).toArray(new Rational[0]), columns[i].size()));
        return terms;
    }

    private static Interval interval(double lower, double upper, NumberReading reading) {
        return new Interval(
                side(lower, Double.NEGATIVE_INFINITY, reading), side(upper, Double.POSITIVE_INFINITY, reading));
    }

    private static @Nullable Rational side(double value, double infinity, NumberReading reading) {
        return value == infinity ? null : Rational.from(value, reading);
    }

    private static double[] filled(int length, double value) {
        double[] values = new double[length];
        Arrays.fill(values, value);
        return values;
    }

    private static void requireLength(double[] values, int length, String what) {
        if (values.length != length) {
            throw new IllegalArgumentException(
                    "expected " + length + " numbers for " + what + ", not " + values.length);
        }
    }
}
