package org.ellcert.engine.internal.exact;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.ellcert.engine.internal.linear.SparseMatrix;
import org.ellcert.engine.internal.search.Scaling;
import org.ellcert.engine.internal.search.Slabs;
import org.ellcert.verify.internal.rules.PointRule;
import org.ellcert.verify.internal.run.Checkpoint;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Terms;
import org.jspecify.annotations.Nullable;

/** A model beside its images in doubles, all numbered as {@link Slabs} are. For use by one thread. */
public final class Problem {
    /** Magnitudes are kept between this and its inverse in doubles, so that products do not overflow. */
    private static final double LARGEST = 1e100;

    private final Model model;
    private final Slabs plain;
    private final Scaling scaling;
    private final Slabs scaled;
    private final ExactMatrix rows;
    private @Nullable ExactMatrix columns;

    public Problem(Model model) {
        this.model = model;
        int n = model.variables().size();
        int m = model.rows().size();
        SparseMatrix matrix = new SparseMatrix(n, new int[m][], new double[m][]);
        Rational[][] entries = new Rational[m][];
        for (int i = 0; i < m; i++) {
            Checkpoint.poll();
            entries[i] = copyRow(model.rows().get(i).terms(), matrix, i);
        }
        plain = new Slabs(matrix, new double[n + m], new double[n + m]);
        for (int k = 0; k < n + m; k++) {
            Interval interval = interval(k);
            plain.lower()[k] = interval.lower() == null ? Double.NEGATIVE_INFINITY : image(interval.lower());
            plain.upper()[k] = interval.upper() == null ? Double.POSITIVE_INFINITY : image(interval.upper());
        }
        scaling = Scaling.of(plain);
        scaled = scaling.apply(plain);
        int[] exponents = scaling.exponents();
        rows = new ExactMatrix(
                scaled.rows(), entries, Arrays.copyOfRange(exponents, n, n + m), Arrays.copyOf(exponents, n));
    }

    private static Rational[] copyRow(Terms terms, SparseMatrix matrix, int i) {
        Rational[] entries = new Rational[terms.size()];
        int[] at = new int[entries.length];
        double[] values = new double[entries.length];
        for (int k = 0; k < entries.length; k++) {
            entries[k] = terms.coefficient(k);
            at[k] = terms.variable(k);
            values[k] = image(entries[k]);
        }
        matrix.columns()[i] = at;
        matrix.values()[i] = values;
        return entries;
    }

    private static double image(Rational value) {
        double estimate = value.estimate();
        double size = Math.abs(estimate);
        return size < 1 / LARGEST ? value.signum() / LARGEST : size > LARGEST ? value.signum() * LARGEST : estimate;
    }

    public Model model() {
        return model;
    }

    /** Returns the doubles in the model's own units. */
    public Slabs plain() {
        return plain;
    }

    public Scaling scaling() {
        return scaling;
    }

    public Slabs scaled() {
        return scaled;
    }

    public ExactMatrix rows() {
        return rows;
    }

    public ExactMatrix columns() {
        if (columns == null) {
            columns = rows.transpose();
        }
        return columns;
    }

    public int variableCount() {
        return plain.variableCount();
    }

    public int rowCount() {
        return plain.rowCount();
    }

    public int size() {
        return plain.size();
    }

    public int exponent(int k) {
        return scaling.exponents()[k];
    }

    public Interval interval(int k) {
        int n = variableCount();
        return k < n
                ? model.variables().get(k).bounds()
                : model.rows().get(k - n).sides();
    }

    public Inequality inequality(int k, Side side) {
        int n = variableCount();
        return k < n
                ? Inequality.ofVariable(model.variables().get(k).name(), side)
                : Inequality.ofRow(model.rows().get(k - n).name(), side);
    }

    /** Returns the finite side of slab k that is nearer to a scaled activity. The slab must have one. */
    public Rational nearerSide(int k, double activity) {
        Interval interval = interval(k);
        boolean lower = interval.upper() == null
                || (interval.lower() != null && activity - scaled.lower()[k] < scaled.upper()[k] - activity);
        return requireNonNull(lower ? interval.lower() : interval.upper());
    }

    /** Returns the value of slab k that is nearest to the given one. */
    public Rational clamped(int k, Rational value) {
        Interval interval = interval(k);
        return PointRule.brokenSide(interval, value).map(interval::side).orElse(value);
    }
}
