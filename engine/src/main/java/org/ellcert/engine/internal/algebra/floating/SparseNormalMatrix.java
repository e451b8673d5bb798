package org.ellcert.engine.internal.algebra.floating;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.ellcert.verify.shared.Checkpoint;

/** A normal matrix with a left-looking supernodal factorisation, on the dense kernels of {@link Triangle}. */
public final class SparseNormalMatrix implements NormalMatrix {
    /** A panel with fewer pivots than this scatters its update directly, without the dense kernel. */
    private static final int LEAST_DENSE_WIDTH = 3;

    /** This many rows go through the dense kernel together. */
    private static final int STRIPE = 16;

    private final FillPattern pattern;
    private final int size;
    private final PanelTree tree;

    /** B with its columns renumbered as nodes and each row sorted. The next matrix is its transpose. */
    private final PackedMatrix sorted;

    private final PackedMatrix byNode;
    private final int[] nodeOfRow;
    private final Worker[] workers = new Worker[PanelTree.GROUPS];
    private final long entries;

    public SparseNormalMatrix(FillPattern pattern) {
        this.pattern = pattern;
        SparseMatrix b = pattern.b();
        size = pattern.nodeOf().length;
        byNode = PackedMatrix.of(b, pattern.nodeOf()).transpose();
        sorted = byNode.transpose();
        nodeOfRow = new int[b.height()];
        Arrays.fill(nodeOfRow, -1);
        for (int t = 0; t < pattern.longRows().length; t++) {
            nodeOfRow[pattern.longRows()[t]] = pattern.nodeOf()[b.width() + t];
        }
        tree = PanelTree.of(pattern);
        int longest = pattern.supernodes().stream()
                .mapToInt(supernode -> supernode.nodes().length)
                .max()
                .orElse(0);
        Arrays.setAll(workers, g -> new Worker(longest));
        entries = pattern.supernodes().stream()
                .mapToLong(s -> (long) s.nodes().length * (s.nodes().length - s.firstPivot()))
                .sum();
    }

    @Override
    public double[] times(double[] x) {
        return sorted.times(byNodes(x));
    }

    @Override
    public double[] transposeTimes(double[] x) {
        return byColumns(byNode.times(x));
    }

    @Override
    public void factor(double[] e, double[] w) {
        double[] diagonal = byNodes(e);
        for (int i : pattern.longRows()) {
            diagonal[nodeOfRow[i]] = -1 / w[i];
        }
        Thread owner = Thread.currentThread();
        Parallel.forEach(workers.length, 4 * (long) pattern.work(), g -> {
            for (Panel panel : tree.groups().get(g)) {
                Checkpoint.poll(owner);
                workers[g].form(panel, panel.firstPivot, panel.nodes.length, diagonal, w, workers[g].least);
                Triangle.eliminate(panel.rows, panel.firstPivot, workers[g].least, panel.weights);
            }
        });
        double[] least = workers[0].least;
        for (Panel panel : tree.top()) {
            int stripes = (panel.width() + STRIPE - 1) / STRIPE;
            AtomicInteger left = new AtomicInteger(panel.nodes.length);
            long work = (long) panel.width() * panel.nodes.length * (8 + panel.updates.size());
            // Each row is formed by one worker in one order, whichever worker that is.
            int share = STRIPE * Math.max(1, stripes / (4 * workers.length));

            Parallel.forEach(Math.min(workers.length, stripes), work, g -> {
                for (int to = left.getAndAdd(-share); to > panel.firstPivot; to = left.getAndAdd(-share)) {
                    Checkpoint.poll(owner);
                    workers[g].form(panel, Math.max(panel.firstPivot, to - share), to, diagonal, w, least);
                }
            });
            Triangle.eliminate(panel.rows, panel.firstPivot, least, panel.weights);
        }
    }

    /** The work arrays of one thread. */
    private final class Worker {
        final int[] position = new int[size];
        final double[] top = new double[size];
        final double[] least;
        final double[] local;
        private final int[] places;
        private final double[][] stripe;
        private final double[][] view;

        Worker(int longest) {
            least = new double[longest];
            local = new double[longest];
            places = new int[longest];
            stripe = new double[STRIPE][longest];
            view = new double[longest][];
        }

        /** Forms some of a panel's rows, with all updates from earlier panels, and notes the least pivot for each. */
        void form(Panel panel, int from, int to, double[] diagonal, double[] w, double[] leastPivots) {
            for (int k = 0; k < to; k++) {
                position[panel.nodes[k]] = k;
            }
            for (int k = from; k < to; k++) {
                Arrays.fill(panel.rows[k], 0);
                panel.rows[k][k] = diagonal[panel.nodes[k]];
                assemble(panel.nodes[k], w, panel.rows[k]);
                leastPivots[k] = LEAST_PIVOT * panel.rows[k][k];
            }
            for (Panel.Update update : panel.updates) {
                int first = firstAtLeast(update, panel.nodes[from]);
                int end = firstAtLeast(update, panel.nodes[to - 1] + 1);
                if (first < end) {
                    apply(update.source(), first, end, panel);
                }
            }
        }

        private void assemble(int node, double[] w, double[] row) {
            int[] nodes = sorted.columns();
            double[] values = sorted.values();
            for (int h = byNode.starts()[node]; h < byNode.starts()[node + 1]; h++) {
                int i = byNode.columns()[h];
                double entry = byNode.values()[h];
                if (nodeOfRow[i] >= 0) {
                    row[position[nodeOfRow[i]]] += entry;
                    continue;
                }
                double factor = w[i] * entry;
                int k = sorted.starts()[i];
                do {
                    row[position[nodes[k]]] += factor * values[k];
                } while (nodes[k++] != node);
            }
        }

        private void apply(Panel source, int from, int to, Panel target) {
            if (position[source.nodes[to - 1]] == to - 1) {
                Triangle.addStripes(
                        target.rows, from, to, source.rows, source.weights, source.firstPivot, source.nodes.length);
                return;
            }
            for (int k = 0; k < to; k++) {
                places[k] = position[source.nodes[k]];
            }
            if (source.width() < LEAST_DENSE_WIDTH) {
                for (int s = source.firstPivot; s < source.nodes.length; s++) {
                    for (int k = from; k < to; k++) {
                        scatter(k, source.weights[s] * source.rows[s][k], source.rows[s], target.rows[places[k]]);
                    }
                }
                return;
            }
            for (int start = from; start < to; start += STRIPE) {
                int end = Math.min(to, start + STRIPE);
                System.arraycopy(stripe, 0, view, start, end - start);
                Triangle.addStripes(
                        view, start, end, source.rows, source.weights, source.firstPivot, source.nodes.length);
                for (int k = start; k < end; k++) {
                    scatter(k, 1, view[k], target.rows[places[k]]);
                    Arrays.fill(view[k], 0, k + 1, 0);
                }
            }
        }

        private void scatter(int last, double factor, double[] values, double[] row) {
            for (int l = 0; l <= last; l++) {
                row[places[l]] += factor * values[l];
            }
        }
    }

    private static int firstAtLeast(Panel.Update update, int node) {
        int found = Arrays.binarySearch(update.source().nodes, update.from(), update.to(), node);
        return found >= 0 ? found : -found - 1;
    }

    @Override
    public double[] solve(double[] rightSide) {
        double[] x = byNodes(rightSide);
        Parallel.forEach(workers.length, 8 * entries, g -> {
            for (Panel panel : tree.groups().get(g)) {
                panel.forward(x, workers[g].top, workers[g].local);
            }
        });
        for (Panel panel : tree.top()) {
            for (int node = panel.nodes[panel.firstPivot]; node <= panel.nodes[panel.nodes.length - 1]; node++) {
                for (Worker worker : workers) {
                    x[node] += worker.top[node];
                    worker.top[node] = 0;
                }
            }
            panel.forward(x, x, workers[0].local);
        }
        backward(tree.top(), x, workers[0].local);
        Parallel.forEach(
                workers.length, 8 * entries, g -> backward(tree.groups().get(g), x, workers[g].local));
        return byColumns(x);
    }

    private double[] byColumns(double[] byNodes) {
        int[] nodeOf = pattern.nodeOf();
        double[] x = new double[pattern.b().width()];
        for (int j = 0; j < x.length; j++) {
            x[j] = byNodes[nodeOf[j]];
        }
        return x;
    }

    private static void backward(List<Panel> panels, double[] x, double[] local) {
        for (int s = panels.size() - 1; s >= 0; s--) {
            panels.get(s).backward(x, local);
        }
    }

    private double[] byNodes(double[] byColumns) {
        double[] x = new double[size];
        for (int j = 0; j < byColumns.length; j++) {
            x[pattern.nodeOf()[j]] = byColumns[j];
        }
        return x;
    }
}
