package org.ellcert.engine.internal.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The rows of a sparse factor for one supernode, by position in its nodes. Its pivots are consecutive nodes. */
final class Panel {
    /** The positions from ≤ k &lt; to of an earlier panel, whose nodes are pivots of the panel that it updates. */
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

    /** Applies its eliminations to x, and puts what falls on the shared nodes into {@code top} instead. */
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
