package org.ellcert.engine.internal.algebra.exact;

import java.util.Arrays;
import org.ellcert.engine.internal.algebra.floating.IntList;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.Checkpoint;

/**
 * The equations that can be solved by substitution alone. The first layer consists of the equations that contain an
 * unknown which no other equation does, the second of those that contain one once the first layer is removed, and so
 * on. Taking whole layers keeps the chains of substitution shallow, and so the exact numbers short. For example, an
 * inventory balance is solved for its inflow, and not for the stock level that links it to the next period.
 */
final class Layers {
    /** Correcting an equation's residual may use up at most this fraction of any unknown's distance to its bounds. */
    private static final double MOST_SHARE = 0.02;

    /** A pivot of ±1 keeps decimals decimal, so it is preferred unless its strain is this many times greater. */
    private static final double UNIT_BONUS = 16;

    /** The rows in layer order, and the unknown of each. An unknown depends only on later ones and on the core. */
    final IntList rows = new IntList();

    final IntList unknowns = new IntList();

    /** The position of each unknown in its row. */
    final IntList entries = new IntList();

    private final ExactMatrix matrix;
    private final double[] weights;
    private final double[] errors;
    private final boolean[] open;

    /**
     * For each column, the number of open equations that contain it, and the XOR of its (row, position) pairs in them.
     * When one equation is left, that XOR says where the column's entry is.
     */
    private final int[] holders;

    private final long[] places;

    /**
     * The <em>strain</em> of each column is the largest fraction of any unknown's distance to its bounds that is used
     * up, through the substitutions, when the column changes by 1.
     */
    private final double[] strain;

    Layers(ExactMatrix matrix, int[] equations, double[] weights, double[] errors) {
        this.matrix = matrix;
        this.weights = weights;
        this.errors = errors;
        open = new boolean[matrix.scaled().height()];
        holders = new int[weights.length];
        places = new long[weights.length];
        strain = new double[weights.length];
        for (int i : equations) {
            open[i] = true;
            int[] at = matrix.scaled().columns()[i];
            for (int k = 0; k < at.length; k++) {
                holders[at[k]]++;
                places[at[k]] ^= place(i, k);
            }
        }
        IntList singletons = new IntList();
        for (int j = 0; j < weights.length; j++) {
            strain[j] = 1 / (weights[j] * weights[j]);
            if (holders[j] == 1 && weights[j] > 0) {
                singletons.add(j);
            }
        }
        int[] chosen = new int[open.length];
        Arrays.fill(chosen, -1);
        while (singletons.size() > 0) {
            Checkpoint.poll();
            singletons = peel(choose(singletons, chosen), chosen);
        }
    }

    private static long place(int i, int k) {
        return (long) i << Integer.SIZE | k;
    }

    /** Returns those of the equations that are in no layer. */
    int[] rest(int[] equations) {
        return Arrays.stream(equations).filter(i -> open[i]).toArray();
    }

    /** Chooses the best of the singleton columns for each row that has an acceptable one, and returns those rows. */
    private IntList choose(IntList singletons, int[] chosen) {
        IntList layer = new IntList();
        for (int s = 0; s < singletons.size(); s++) {
            int j = singletons.get(s);
            int i = (int) (places[j] >> Integer.SIZE);
            int k = (int) places[j];
            if (holders[j] == 1 && !(strainOf(i, k) * errors[i] > MOST_SHARE)) {
                if (chosen[i] < 0) {
                    layer.add(i);
                }
                chosen[i] = chosen[i] < 0 || demerit(i, k) < demerit(i, chosen[i]) ? k : chosen[i];
            }
        }
        return layer;
    }

    /** Returns the strain of an error of 1 in row i, if it is solved for its entry k. */
    private double strainOf(int i, int k) {
        return strain[matrix.scaled().columns()[i][k]]
                / Math.abs(matrix.scaled().values()[i][k]);
    }

    private double demerit(int i, int k) {
        return strainOf(i, k) * (matrix.entries()[i][k].abs().equals(Rational.ONE) ? 1 : UNIT_BONUS);
    }

    /** Removes a layer's rows from the open equations, and returns the columns that have become singletons. */
    private IntList peel(IntList layer, int[] chosen) {
        IntList singletons = new IntList();
        for (int r = 0; r < layer.size(); r++) {
            int i = layer.get(r);
            int[] at = matrix.scaled().columns()[i];
            double ofRow = strainOf(i, chosen[i]);
            rows.add(i);
            entries.add(chosen[i]);
            unknowns.add(at[chosen[i]]);
            open[i] = false;
            for (int k = 0; k < at.length; k++) {
                int j = at[k];
                places[j] ^= place(i, k);
                strain[j] = Math.max(strain[j], ofRow * Math.abs(matrix.scaled().values()[i][k]));
                if (--holders[j] == 1 && weights[j] > 0) {
                    singletons.add(j);
                }
            }
        }
        return singletons;
    }

    /** Corrects the unknowns in place, in scaled doubles, once all other entries are final. */
    void complete(double[] values, double[] targets) {
        for (int r = rows.size() - 1; r >= 0; r--) {
            int i = rows.get(r);
            values[unknowns.get(r)] += (targets[i] - matrix.scaled().dot(i, values))
                    / matrix.scaled().values()[i][entries.get(r)];
        }
    }
}
