package org.ellcert.verify.internal.trace;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.model.Inequality;

/**
 * The system l ≤ Aᵀy ≤ u that the engine works on, and its weights, as the trace has them so far. For SEA and OEA, rows
 * 2i and 2i + 1 are the box of coordinate i. For Newton steps, row k is slab k.
 */
final class Stage {
    /** SEA and OEA loosen each side by less than this share of max(1, |side|). */
    static final double MOST_LOOSENING = 2e-7;

    /** A side that is computed from the box may be off by this share. */
    private static final double BOX_ROUNDING = 1e-12;

    final String kind;
    final int dimension;
    final Sparse[] normals;
    final double[] upper;
    final double[] lower;
    final double[] weights;

    /** The 1-norm of each normal. */
    final double[] norms;

    private final TracedModel model;
    private final int[] sides;

    Stage(TracedModel model, TraceLine event) throws InputException, Unsound {
        this.model = model;
        kind = event.word("system", "newton", "big-m", "freund-vera", "phase-one", "phase-two");
        boolean homogenised = kind.equals("freund-vera");
        int n = model.variableCount();
        dimension = homogenised ? n + 1 : n;
        sides = isNewton()
                ? IntStream.range(0, model.slabCount()).map(k -> 2 * k).toArray()
                : event.integers("side", -1, 2 * model.slabCount());
        if (!isNewton() && (dimension == 0 || sides.length < 2 * dimension)) {
            throw event.error("the system has no box");
        }
        upper = finite(event, "upper");
        lower = finite(event, "lower");
        double[] eta = homogenised ? finite(event, "eta") : new double[sides.length];
        normals = new Sparse[sides.length];
        norms = new double[sides.length];
        for (int j = 0; j < sides.length; j++) {
            Sparse normal = sides[j] < 0 ? Sparse.ZERO : model.normal(sides[j]);
            normals[j] = eta[j] == 0 ? normal : normal.with(n, eta[j]);
            norms[j] = normals[j].norm1();
            if (isNewton()) {
                requireBoxed(j, event.value("box"));
            } else if (j >= 2 * dimension && sides[j] >= 0) {
                requireLoosened(j, eta[j]);
            } else if (!isBoxRow(j, eta[j])) {
                throw event.error("row " + j + " of the system is neither a side of the model nor of the box");
            }
        }
        weights = new double[sides.length];
        if (!isNewton()) {
            setWeights(event.values("weights", weights.length));
        }
    }

    private double[] finite(TraceLine event, String name) throws InputException {
        double[] values = event.values(name, sides.length);
        if (!Arrays.stream(values).allMatch(Double::isFinite)) {
            throw event.error("\"" + name + "\" must be finite");
        }
        return values;
    }

    private boolean isBoxRow(int j, double eta) {
        return j < 2 * model.variableCount()
                ? sides[j] == j && eta == 0
                : j < 2 * dimension && sides[j] < 0 && eta == 1 - 2 * (j % 2);
    }

    /** A Newton slab is the model's, cut off where the box implies. */
    private void requireBoxed(int k, double box) throws Unsound {
        for (int side = 2 * k; side <= 2 * k + 1; side++) {
            double given = side % 2 == 0 ? upper[k] : -lower[k];
            double own = Math.min(model.limit(side), box * norms[k] * (1 - BOX_ROUNDING));
            if (!(given >= own)) {
                throw new Unsound("" + model.inequality(side), "right-hand side", given, own, "model and box give #");
            }
        }
    }

    private void requireLoosened(int j, double eta) throws Unsound {
        boolean homogeneous = kind.equals("freund-vera") || kind.equals("phase-one");
        if (homogeneous && upper[j] != 0) {
            throw new Unsound(name(j), "right-hand side", upper[j], 0, "in a homogeneous system it is #");
        }
        double own = model.limit(sides[j]);
        double given = kind.equals("phase-one") ? own : homogeneous ? -eta : upper[j];
        if (!(given >= own && given - own <= MOST_LOOSENING * Math.max(1, Math.abs(own)))) {
            throw new Unsound(name(j), "right-hand side", given, own, "the model's is #");
        }
    }

    void setWeights(double[] values) throws Unsound {
        for (int j = 0; j < values.length; j++) {
            setWeight(j, values[j]);
        }
    }

    void setWeight(int j, double weight) throws Unsound {
        if (!(weight >= 0 && Double.isFinite(weight))) {
            throw new Unsound(
                    name(j), "weight", weight, 0, "only finite weights of at least # keep every solution inside");
        }
        weights[j] = weight;
    }

    boolean isNewton() {
        return kind.equals("newton");
    }

    /** Returns whether the coordinates are the model's variables, so that E(d,l) holds the model's boxed solutions. */
    boolean isInModelSpace() {
        return !kind.equals("freund-vera") && !kind.equals("phase-one");
    }

    /** Returns what counts as 1 in row j. */
    double unit(int j) {
        return sides[j] < 0 ? 1 : model.unit(sides[j] / 2);
    }

    int count() {
        return sides.length;
    }

    /** Returns a neighbour of row j that may be the other side of its slab, or −1. */
    int opposite(int j) {
        int other = j < 2 * dimension ? j ^ 1 : sides[j] % 2 == 0 ? j + 1 : j - 1;
        return other < sides.length && (j < 2 * dimension || sides[other] == (sides[j] ^ 1)) ? other : -1;
    }

    /** Returns the largest coordinate within the box. */
    double boxRadius() {
        int rows = isNewton() ? dimension : 2 * dimension;
        return IntStream.range(0, rows)
                .mapToDouble(j -> Math.max(Math.abs(upper[j]), Math.abs(lower[j])))
                .max()
                .orElse(0);
    }

    String name(int j) {
        if (sides[j] < 0) {
            return j % 2 == 0 ? "the bound eta <= 1" : "the bound eta >= 0";
        }
        Inequality inequality = model.inequality(sides[j]);
        if (isNewton()) {
            return inequality.kind() + " " + inequality.name();
        }
        boolean box = j < 2 * dimension && (!isInModelSpace() || upper[j] < model.limit(sides[j]));
        return box ? "the box's " + inequality.side() + " bound on " + inequality.name() : inequality.toString();
    }
}
