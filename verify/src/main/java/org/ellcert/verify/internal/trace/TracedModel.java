package org.ellcert.verify.internal.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.shared.Checkpoint;
import org.jspecify.annotations.Nullable;

/**
 * The model as a trace's header gives it: scaled by powers of two and rounded. Slab k &lt; n is variable k, and slab
 * n + i is row i. Side 2k is the upper side of slab k, and side 2k + 1 its lower side, written −a·y ≤ −L.
 */
final class TracedModel {
    private static final int MOST_EXPONENT = 4096;

    /** The engine's conversion of a decimal may miss the nearest double by this many units in the last place. */
    private static final int MOST_ULPS = 3;

    /** The engine replaces magnitudes beyond this and its inverse. */
    private static final double LARGEST = 1e100;

    private final Model model;
    private final TraceLine header;
    private final int[] exponents;
    private final double reach;
    private final double[] lower;
    private final double[] upper;
    private final List<Sparse> normals = new ArrayList<>();

    /** Reads the header's system, and checks every number of it against the model. */
    TracedModel(Model model, TraceLine header) throws InputException {
        this.model = model;
        this.header = header;
        reach = reach(model);
        int n = model.variables().size();
        List<TraceLine> matrix = header.objects("matrix");
        exponents = header.integers("scale", -MOST_EXPONENT, MOST_EXPONENT);
        if (matrix.size() != model.rows().size() || exponents.length != n + matrix.size()) {
            throw foreign("it has " + matrix.size() + " rows and " + (exponents.length - matrix.size())
                    + " variables, and the model " + model.rows().size() + " and " + n);
        }
        lower = header.values("lower", exponents.length);
        upper = header.values("upper", exponents.length);
        Rational[] coefficients = new Rational[n];
        Arrays.fill(coefficients, Rational.ZERO);
        for (int k = 0; k < exponents.length; k++) {
            Checkpoint.poll();
            Interval interval = k < n ? model.variables().get(k).bounds() : row(k).sides();
            requireSide(2 * k, upper[k], interval.upper());
            requireSide(2 * k + 1, lower[k], interval.lower());
            normals.add(k < n ? Sparse.unit(k) : checkedRow(k, matrix.get(k - n).sparse(n), coefficients));
        }
    }

    /** Returns how far from the origin the furthest side of the model lies, or 1 if that is more. */
    private static double reach(Model model) {
        double reach = 1;
        for (int side = 0; side < 2 * (model.variables().size() + model.rows().size()); side++) {
            Inequality inequality = inequality(model, side);
            Row row = model.rowOf(inequality).orElseThrow();
            Rational limit = row.sides().side(inequality.side());
            if (limit != null && row.terms().size() > 0) {
                reach = Math.max(reach, Math.abs(limit.estimate()) / norm(row.terms()));
            }
        }
        return reach;
    }

    private static double norm(Terms terms) {
        double sum = 0;
        for (int t = 0; t < terms.size(); t++) {
            sum += Math.abs(terms.coefficient(t).estimate());
        }
        return sum;
    }

    private Row row(int k) {
        return model.rows().get(k - variableCount());
    }

    private void requireSide(int side, double traced, @Nullable Rational exact) throws InputException {
        double infinite = side % 2 == 0 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        if (exact == null ? traced != infinite : !isImage(traced, exact, exponents[side / 2])) {
            throw foreign("it differs in " + inequality(side));
        }
    }

    private Sparse checkedRow(int k, Sparse traced, Rational[] coefficients) throws InputException {
        Terms terms = row(k).terms();
        for (int t = 0; t < terms.size(); t++) {
            coefficients[terms.variable(t)] = terms.coefficient(t);
        }
        if (traced.size() != terms.size()) {
            throw foreign("its row " + row(k).name() + " has " + traced.size() + " terms, not " + terms.size());
        }
        for (int t = 0; t < traced.size(); t++) {
            int j = traced.index()[t];
            if (coefficients[j].signum() == 0
                    || !isImage(traced.value()[t], coefficients[j], exponents[k] - exponents[j])) {
                throw foreign("it differs in row " + row(k).name() + ", at variable " + variableName(j));
            }
            coefficients[j] = Rational.ZERO;
        }
        return traced;
    }

    private static boolean isImage(double traced, Rational exact, int exponent) {
        double size = Math.max(1 / LARGEST, Math.min(LARGEST, Math.abs(exact.estimate())));
        double image = Math.scalb(exact.signum() * size, exponent);
        return traced == image || (Double.isFinite(traced) && Math.abs(traced - image) <= MOST_ULPS * Math.ulp(traced));
    }

    private InputException foreign(String difference) {
        return header.error("the trace is of another model: " + difference);
    }

    int variableCount() {
        return model.variables().size();
    }

    int slabCount() {
        return exponents.length;
    }

    String variableName(int j) {
        return model.variables().get(j).name();
    }

    /** Returns the power of two that takes slab k from the model's units to the engine's. */
    int exponent(int k) {
        return exponents[k];
    }

    /**
     * Returns the scale against which errors in slab k are measured: 1, or the slab's natural size in the trace's units
     * if that is smaller. A trace chooses its own scaling, and must not be able to hide errors by it.
     */
    double unit(int k) {
        double size = k < variableCount() ? 1 : norm(row(k).terms());
        return Math.min(1, Math.scalb(size * reach, exponents[k]));
    }

    Sparse normal(int side) {
        return side % 2 == 0 ? normals.get(side / 2) : normals.get(side / 2).times(-1);
    }

    /** Returns a side's right-hand side, which may be +∞. */
    double limit(int side) {
        return side % 2 == 0 ? upper[side / 2] : -lower[side / 2];
    }

    Inequality inequality(int side) {
        return inequality(model, side);
    }

    static Inequality inequality(Model model, int side) {
        int n = model.variables().size();
        Side end = side % 2 == 0 ? Side.UPPER : Side.LOWER;
        return side / 2 < n
                ? Inequality.ofVariable(model.variables().get(side / 2).name(), end)
                : Inequality.ofRow(model.rows().get(side / 2 - n).name(), end);
    }
}
