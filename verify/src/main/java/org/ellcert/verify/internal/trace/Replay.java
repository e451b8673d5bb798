package org.ellcert.verify.internal.trace;

import static org.ellcert.verify.internal.trace.Precise.minus;
import static org.ellcert.verify.internal.trace.Precise.plus;
import static org.ellcert.verify.internal.trace.Precise.precise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.ellcert.verify.internal.kernel.ellipsoid.ExactEllipsoid;
import org.ellcert.verify.model.NumberReading;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.shared.Checkpoint;
import org.jspecify.annotations.Nullable;

/** E(d,l) computed afresh: ADAᵀ and ADr exactly, and from them the factor, the centre and f in apfloat. */
final class Replay {
    /** Beyond this many variables one replay takes more than some ten seconds. */
    private static final int MOST_VARIABLES = 320;

    private static final long MOST_ENTRIES = 4_000_000;

    /** How many exact products of doubles cost as much as one operation in apfloat. */
    private static final double PRODUCTS_PER_OPERATION = 100;

    /** A difference below this share of its terms has a sign that the working precision cannot vouch for. */
    private static final Apfloat UNDECIDED = precise(1e-25);

    /** A pivot below this share of its diagonal entry is zero. */
    private static final Apfloat SINGULAR = precise(1e-50);

    private final Stage stage;

    /** ADAᵀ = L Diag(pivots) Lᵀ, with L below the diagonal and the pivots on it. */
    private final Apfloat[][] factor;

    private final Apfloat[] centre;
    private Apfloat radius = Apfloat.ZERO;
    private boolean decidedExactly;

    private Replay(Stage stage) {
        this.stage = stage;
        factor = new Apfloat[stage.dimension][];
        centre = new Apfloat[stage.dimension];
    }

    /** Returns about how many operations in apfloat a replay takes; infinite if it is out of reach. */
    static double cost(Stage stage) {
        double n = stage.dimension;
        return n > MOST_VARIABLES || n * stage.count() > MOST_ENTRIES
                ? Double.POSITIVE_INFINITY
                : n * n * (n / 6 + 5) + (n * n + 100) * stage.count() / PRODUCTS_PER_OPERATION;
    }

    /** Returns null if ADAᵀ is singular, or beyond the range of doubles. */
    static @Nullable Replay of(Stage stage) {
        int[] weighted = IntStream.range(0, stage.count())
                .filter(j -> stage.weights[j] > 0)
                .toArray();
        double[][] columns = new double[stage.dimension][weighted.length];
        ProductSum constant = new ProductSum();
        for (int w = 0; w < weighted.length; w++) {
            int j = weighted[w];
            Sparse normal = stage.normals[j];
            for (int t = 0; t < normal.size(); t++) {
                columns[normal.index()[t]][w] = normal.value()[t];
            }
            if (!Double.isFinite(stage.weights[j] * (stage.norms[j] + Math.abs(stage.lower[j])))) {
                return null;
            }
            constant.add(stage.weights[j], stage.lower[j], stage.upper[j]);
        }
        Replay replay = new Replay(stage);
        for (int i = 0; i < columns.length; i++) {
            if (!replay.addRow(i, weighted, columns)) {
                return null;
            }
        }
        replay.solve(precise(constant));
        return replay;
    }

    /** Forms row i of ADAᵀ and entry i of ADr, and eliminates with the rows before it. */
    private boolean addRow(int i, int[] weighted, double[][] columns) {
        Checkpoint.poll();
        int[] present = IntStream.range(0, weighted.length)
                .filter(w -> columns[i][w] != 0)
                .toArray();
        ProductSum sum = new ProductSum();
        Apfloat[] row = new Apfloat[i + 1];
        factor[i] = new Apfloat[i + 1];
        Apfloat diagonal = Apfloat.ZERO;
        for (int k = 0; k <= i; k++) {
            sum.clear();
            for (int w : present) {
                sum.add(stage.weights[weighted[w]], columns[i][w], columns[k][w]);
            }
            diagonal = precise(sum);
            row[k] = reduced(diagonal, row, factor[k], k);
            factor[i][k] = k < i ? row[k].divide(factor[k][k]) : row[k];
        }
        sum.clear();
        for (int w : present) {
            sum.add(stage.weights[weighted[w]], columns[i][w], stage.lower[weighted[w]] / 2);
            sum.add(stage.weights[weighted[w]], columns[i][w], stage.upper[weighted[w]] / 2);
        }
        centre[i] = reduced(precise(sum), centre, factor[i], i);
        return factor[i][i].compareTo(SINGULAR.multiply(diagonal)) > 0;
    }

    private static Apfloat reduced(Apfloat value, Apfloat[] a, Apfloat[] b, int length) {
        Apfloat rest = value;
        for (int k = 0; k < length; k++) {
            if (a[k].signum() != 0 && b[k].signum() != 0) {
                rest = minus(rest, a[k].multiply(b[k]));
            }
        }
        return rest;
    }

    /** Finishes the solve for ȳ, and takes f = ȳᵀADr − lᵀDu. */
    private void solve(Apfloat constant) {
        Apfloat square = Apfloat.ZERO;
        for (int i = centre.length - 1; i >= 0; i--) {
            Apfloat scaled = centre[i].divide(factor[i][i]);
            square = plus(square, scaled.multiply(centre[i]));
            for (int k = i + 1; k < centre.length; k++) {
                scaled = minus(scaled, factor[k][i].multiply(centre[k]));
            }
            centre[i] = scaled;
        }
        radius = minus(square, constant);
        if (ApfloatMath.abs(radius).compareTo(UNDECIDED.multiply(square)) <= 0) {
            decidedExactly = true;
            radius = precise(exactRadius());
        }
    }

    private Rational exactRadius() {
        List<ExactEllipsoid.Slab> slabs = new ArrayList<>();
        for (int j = 0; j < stage.count(); j++) {
            Sparse normal = stage.normals[j];
            Rational[] values =
                    Arrays.stream(normal.value()).mapToObj(Replay::exact).toArray(Rational[]::new);
            Terms terms = Terms.of(normal.index(), values, values.length);
            slabs.add(new ExactEllipsoid.Slab(
                    terms, exact(stage.lower[j]), exact(stage.upper[j]), exact(stage.weights[j])));
        }
        return new ExactEllipsoid(stage.dimension, slabs).radius();
    }

    private static Rational exact(double value) {
        return Rational.from(value, NumberReading.DOUBLE);
    }

    /** Returns f, whose sign is right. */
    Apfloat radius() {
        return radius;
    }

    boolean isDecidedExactly() {
        return decidedExactly;
    }

    double centre(int i) {
        return centre[i].doubleValue();
    }

    /** Returns a_jᵀȳ − u_j. */
    Apfloat excess(int j) {
        Sparse normal = stage.normals[j];
        Apfloat sum = precise(-stage.upper[j]);
        for (int t = 0; t < normal.size(); t++) {
            sum = plus(sum, precise(normal.value()[t]).multiply(centre[normal.index()[t]]));
        }
        return sum;
    }

    /** Returns ln of the volume in unit balls; NaN unless f is positive. */
    double logVolume() {
        double sum = centre.length * Precise.log(radius);
        for (int i = 0; i < centre.length; i++) {
            sum -= Precise.log(factor[i][i]);
        }
        return sum / 2;
    }

    /** Returns ln Π (f / d_j)^½, the potential φ without its maxima. */
    double logPhi() {
        return (stage.count() * Precise.log(radius)
                        - Arrays.stream(stage.weights).map(StrictMath::log).sum())
                / 2;
    }

    /** Returns ln Π γ_j, the potential ψ without its maxima. These m solves use the factor rounded to doubles. */
    double logPsi() {
        double[][] rounded = new double[factor.length][];
        Arrays.setAll(
                rounded,
                i -> Arrays.stream(factor[i]).mapToDouble(Apfloat::doubleValue).toArray());
        double sum = stage.count() * Precise.log(radius);
        for (Sparse normal : stage.normals) {
            double[] z = new double[rounded.length];
            for (int t = 0; t < normal.size(); t++) {
                z[normal.index()[t]] = normal.value()[t];
            }
            double spread = 0;
            for (int i = 0; i < z.length; i++) {
                for (int k = 0; k < i; k++) {
                    z[i] -= rounded[i][k] * z[k];
                }
                spread += z[i] * z[i] / rounded[i][i];
            }
            sum += StrictMath.log(spread);
        }
        return sum / 2;
    }

    /** In the plane, returns the boundary's point at an angle: ȳ + √f L⁻ᵀ Diag(pivots)^-½ (cos, sin). */
    double[] boundary(double angle) {
        double second = Math.sin(angle) * Math.sqrt(radius.divide(factor[1][1]).doubleValue());
        double first = Math.cos(angle) * Math.sqrt(radius.divide(factor[0][0]).doubleValue());
        return new double[] {centre(0) + first - factor[1][0].doubleValue() * second, centre(1) + second};
    }
}
