package org.ellcert.engine.internal.lp.ellipsoid;

import java.util.Arrays;
import org.ellcert.engine.internal.algebra.floating.Vectors;
import org.ellcert.verify.shared.Checkpoint;

/**
 * The bounds l and the matrix Λ behind them: AΛ = −A, Λ ≥ 0, l ≤ −Λᵀu.
 *
 * <p>A new column is λ₊ + Λλ₋, which would cost O(m²) to form. So only λ is logged, and one backward pass through the
 * log applies Λ when a certificate is wanted.
 */
public final class LowerBounds {
    private final Inequalities system;
    private final long mostLogged;
    private final DualLog log;
    private final boolean[] fromOpposite;
    private final double[] normal;
    final double[] lower;

    /** Starts each row at the better of what the box gives and what its slab's other side does. */
    public LowerBounds(Inequalities system) {
        this(system, Tolerances.MOST_LOGGED);
    }

    LowerBounds(Inequalities system, long mostLogged) {
        this.system = system;
        this.mostLogged = mostLogged;
        log = new DualLog(system.count());
        lower = new double[system.count()];
        fromOpposite = new boolean[system.count()];
        normal = new double[system.dimension()];
        for (int j = 0; j < lower.length; j++) {
            Checkpoint.poll();
            system.normal(j, 1, normal);
            for (int i = 0; i < normal.length; i++) {
                lower[j] -= Math.abs(normal[i]) * system.upper[boxRowAgainst(i)];
            }
            int opposite = system.opposite(j);
            // In phase 1 a slab's two sides coincide, and l < u must hold for a step.
            if (opposite >= 0 && -system.upper[opposite] >= lower[j] && -system.upper[opposite] != system.upper[j]) {
                fromOpposite[j] = true;
                lower[j] = -system.upper[opposite];
            }
        }
    }

    private int boxRowAgainst(int i) {
        return normal[i] > 0 ? 2 * i + 1 : 2 * i;
    }

    public double get(int j) {
        return lower[j];
    }

    /** Sets l_j to a bound that the dual vector proves from the bounds so far. */
    void raise(int j, double bound, double[] dual) {
        lower[j] = bound;
        log.append(j, dual);
        if (log.nonzeros() > mostLogged && 2L * lower.length * lower.length <= mostLogged) {
            fold();
        }
    }

    /** Returns x₊ + Λx₋: the same combination of normals with no negative weight, and no larger a right-hand side. */
    public double[] expand(double[] x) {
        double[] positive = new double[x.length];
        double[] negative = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            (x[j] > 0 ? positive : negative)[j] = Math.abs(x[j]);
        }
        // Going back in time, the weight on l_j passes to the vector that last raised it.
        for (int k = log.size() - 1; k >= 0; k--) {
            Checkpoint.poll();
            double weight = negative[log.row(k)];
            if (weight != 0) {
                negative[log.row(k)] = 0;
                log.addParts(k, weight, positive, negative);
            }
        }
        for (int j = 0; j < x.length; j++) {
            if (negative[j] != 0) {
                addFirstColumn(j, negative[j], positive);
            }
        }
        return positive;
    }

    private void addFirstColumn(int j, double weight, double[] target) {
        if (fromOpposite[j]) {
            target[system.opposite(j)] += weight;
            return;
        }
        system.normal(j, weight, normal);
        for (int i = 0; i < normal.length; i++) {
            target[boxRowAgainst(i)] += Math.abs(normal[i]);
        }
    }

    /** Replaces a long log by the m columns that it stands for, so that memory stays bounded. */
    private void fold() {
        int m = lower.length;
        double[][] columns = new double[m][m];
        for (int j = 0; j < m; j++) {
            addFirstColumn(j, 1, columns[j]);
        }
        double[] column = new double[m];
        double[] negative = new double[m];
        double[][] used = new double[m][];
        for (int k = 0; k < log.size(); k++) {
            Checkpoint.poll();
            Arrays.fill(column, 0);
            Arrays.fill(negative, 0);
            log.addParts(k, 1, column, negative);
            int count = 0;
            for (int j = 0; j < m; j++) {
                if (negative[j] != 0) {
                    negative[count] = negative[j];
                    used[count++] = columns[j];
                }
            }
            Vectors.addRows(column, m, negative, used, 0, count);
            System.arraycopy(column, 0, columns[log.row(k)], 0, m);
        }
        log.clear();
        for (int j = 0; j < m; j++) {
            log.append(j, columns[j]);
        }
    }
}
