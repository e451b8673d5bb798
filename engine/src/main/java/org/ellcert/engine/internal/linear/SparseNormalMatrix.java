package org.ellcert.engine.internal.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ellcert.engine.internal.linear.FillPattern.Supernode;
import org.ellcert.verify.internal.run.Checkpoint;

/** A normal matrix with a left-looking supernodal factorisation, on the dense kernels of {@link Triangle}. */
public final class SparseNormalMatrix implements NormalMatrix {
    /** With fewer pivots, a panel's update goes straight to its places instead of through the dense kernel. */
    private static final int LEAST_DENSE_WIDTH = 4;

    /** The factor's rows for one supernode, by position in its nodes. */
    private record Panel(int[] nodes, int firstPivot, double[][] rows, double[] weights, List<Update> updates) {}

    /** The positions from ≤ k &lt; to of an earlier panel, whose nodes are pivots of the panel that it updates. */
    private record Update(Panel source, int from, int to) {}

    private final FillPattern pattern;
    private final int size;
    private final Panel[] panels;

    /** B with nodes for columns, each row ascending; and its transpose. */
    private final SparseMatrix sorted;

    private final SparseMatrix byNode;
    private final int[] nodeOfRow;
    private final int[] position;

    public SparseNormalMatrix(FillPattern pattern) {
        this.pattern = pattern;
        SparseMatrix b = pattern.b();
        size = b.width() + pattern.longRows().length;
        int[][] renamed = new int[b.height()][];
        for (int i = 0; i < renamed.length; i++) {
            renamed[i] = b.columns()[i].clone();
            for (int k = 0; k < renamed[i].length; k++) {
                renamed[i][k] = pattern.nodeOf()[renamed[i][k]];
            }
        }
        byNode = new SparseMatrix(size, renamed, b.values()).transpose();
        sorted = byNode.transpose();
        nodeOfRow = new int[b.height()];
        Arrays.fill(nodeOfRow, -1);
        for (int node = 0; node < pattern.longRows().length; node++) {
            nodeOfRow[pattern.longRows()[node]] = node;
        }
        position = new int[size];
        panels = allocate(pattern.supernodes(), size);
    }

    private static Panel[] allocate(List<Supernode> supernodes, int size) {
        Panel[] panels = new Panel[supernodes.size()];
        Panel[] owner = new Panel[size];
        for (int s = 0; s < panels.length; s++) {
            int[] nodes = supernodes.get(s).nodes();
            int first = supernodes.get(s).firstPivot();
            double[][] rows = Triangle.allocate(first, nodes.length);
            panels[s] = new Panel(nodes, first, rows, new double[nodes.length], new ArrayList<>());
            for (int k = first; k < nodes.length; k++) {
                owner[nodes[k]] = panels[s];
            }
        }
        for (Panel source : panels) {
            for (int to = source.firstPivot; to > 0; ) {
                Panel target = owner[source.nodes[to - 1]];
                int from = to - 1;
                while (from > 0 && source.nodes[from - 1] >= target.nodes[target.firstPivot]) {
                    from--;
                }
                target.updates.add(new Update(source, from, to));
                to = from;
            }
        }
        return panels;
    }

    @Override
    public double[] times(double[] x) {
        return pattern.b().times(x);
    }

    @Override
    public double[] transposeTimes(double[] x) {
        return pattern.b().transposeTimes(x);
    }

    @Override
    public void factor(double[] e, double[] w) {
        double[] diagonal = byNodes(e);
        for (int node = 0; node < pattern.longRows().length; node++) {
            diagonal[node] = -1 / w[pattern.longRows()[node]];
        }
        double[] least = new double[size];
        double[][] scratch = new double[size][];
        for (Panel panel : panels) {
            Checkpoint.poll();
            for (int k = 0; k < panel.nodes.length; k++) {
                position[panel.nodes[k]] = k;
            }
            for (int k = panel.firstPivot; k < panel.nodes.length; k++) {
                Arrays.fill(panel.rows[k], 0);
                panel.rows[k][k] = diagonal[panel.nodes[k]];
                assemble(panel.nodes[k], w, panel.rows[k]);
                least[k] = LEAST_PIVOT * panel.rows[k][k];
            }
            for (Update update : panel.updates) {
                if (update.source.nodes.length - update.source.firstPivot < LEAST_DENSE_WIDTH) {
                    applyNarrow(update, panel);
                } else {
                    applyWide(update, panel, scratch);
                }
            }
            Triangle.eliminate(panel.rows, panel.firstPivot, least, panel.weights);
        }
    }

    private void assemble(int node, double[] w, double[] row) {
        int[] holders = byNode.columns()[node];
        for (int h = 0; h < holders.length; h++) {
            int i = holders[h];
            double entry = byNode.values()[node][h];
            if (nodeOfRow[i] >= 0) {
                row[position[nodeOfRow[i]]] += entry;
                continue;
            }
            int[] nodes = sorted.columns()[i];
            double[] values = sorted.values()[i];
            double factor = w[i] * entry;
            for (int k = 0; k < nodes.length && nodes[k] <= node; k++) {
                row[position[nodes[k]]] += factor * values[k];
            }
        }
    }

    private void applyNarrow(Update update, Panel target) {
        Panel source = update.source;
        for (int s = source.firstPivot; s < source.nodes.length; s++) {
            double[] pivotRow = source.rows[s];
            for (int k = update.from; k < update.to; k++) {
                scatter(source.nodes, k, source.weights[s] * pivotRow[k], pivotRow, target);
            }
        }
    }

    private void applyWide(Update update, Panel target, double[][] scratch) {
        Panel source = update.source;
        for (int k = update.from; k < update.to; k++) {
            if (scratch[k] == null) {
                scratch[k] = new double[k + 1];
            }
        }
        Triangle.addOuterProducts(
                scratch, update.from, update.to, source.rows, source.weights, source.firstPivot, source.nodes.length);
        for (int k = update.from; k < update.to; k++) {
            scatter(source.nodes, k, 1, scratch[k], target);
            Arrays.fill(scratch[k], 0);
        }
    }

    /** Adds factor × values[0..k] to the target's row for nodes[k]. */
    private void scatter(int[] nodes, int k, double factor, double[] values, Panel target) {
        double[] row = target.rows[position[nodes[k]]];
        for (int l = 0; l <= k; l++) {
            row[position[nodes[l]]] += factor * values[l];
        }
    }

    @Override
    public double[] solve(double[] rightSide) {
        double[] x = byNodes(rightSide);
        double[] local = new double[size];
        for (Panel panel : panels) {
            gather(panel, x, local);
            Triangle.forward(panel.rows, panel.firstPivot, panel.weights, local);
            putBack(panel, 0, local, x);
        }
        for (int s = panels.length - 1; s >= 0; s--) {
            Panel panel = panels[s];
            gather(panel, x, local);
            Triangle.backward(panel.rows, panel.firstPivot, panel.weights, local);
            putBack(panel, panel.firstPivot, local, x);
        }
        double[] solution = new double[rightSide.length];
        for (int j = 0; j < solution.length; j++) {
            solution[j] = x[pattern.nodeOf()[j]];
        }
        return solution;
    }

    private double[] byNodes(double[] byColumns) {
        double[] x = new double[size];
        for (int j = 0; j < byColumns.length; j++) {
            x[pattern.nodeOf()[j]] = byColumns[j];
        }
        return x;
    }

    private static void gather(Panel panel, double[] x, double[] local) {
        for (int k = 0; k < panel.nodes.length; k++) {
            local[k] = x[panel.nodes[k]];
        }
    }

    private static void putBack(Panel panel, int from, double[] local, double[] x) {
        for (int k = from; k < panel.nodes.length; k++) {
            x[panel.nodes[k]] = local[k];
        }
    }
}
