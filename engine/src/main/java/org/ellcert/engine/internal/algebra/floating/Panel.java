package org.ellcert.engine.internal.algebra.floating;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The dense rows of a sparse factor that belong to one supernode, indexed by position in {@link #nodes}. Its pivots
 * have consecutive node numbers.
 */
final class Panel {
    /** An update from an earlier panel, whose nodes at positions from ≤ k &lt; to are pivots of the updated panel. */
    record Update(Panel source, int from, int to) {}

    final int[] nodes;
    final int firstPivot;
    final double[][] rows;
    final double[] weights;
    final List<Update> updates = new ArrayList<>(0);

    /** How many of its first nodes belong to the top of the tree, which all groups of subtrees share. */
    int shared;

    Panel(FillPattern.Supernode supernode) {
        nodes = supernode.nodes();
        firstPivot = supernode.firstPivot();
        rows = Triangle.allocate(firstPivot, nodes.length);
        weights = new double[nodes.length];
    }

    int width() {
        return nodes.length - firstPivot;
    }

    double cost() {
        return Supernodes.cost(width(), firstPivot);
    }

    /**
     * Applies this panel's part of the forward substitution to x. Changes to the shared nodes are added to {@code top}.
     */
    void forward(double[] x, double[] top, double[] local) {
        Arrays.fill(local, 0, firstPivot, 0);
        System.arraycopy(x, nodes[firstPivot], local, firstPivot, width());
        Triangle.forward(rows, firstPivot, weights, local);
        System.arraycopy(local, firstPivot, x, nodes[firstPivot], width());
        for (int k = 0; k < shared; k++) {
            top[nodes[k]] += local[k];
        }
        for (int k = shared; k < firstPivot; k++) {
            x[nodes[k]] += local[k];
        }
    }

    void backward(double[] x, double[] local) {
        for (int k = 0; k < nodes.length; k++) {
            local[k] = x[nodes[k]];
        }
        Triangle.backward(rows, firstPivot, weights, local);
        System.arraycopy(local, firstPivot, x, nodes[firstPivot], width());
    }
}
