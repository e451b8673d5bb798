package org.ellcert.engine.internal.algebra.floating;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ellcert.verify.shared.Checkpoint;

/**
 * The ordering and the symbolic factorisation of a sparse normal matrix diag(e) + Bᵀ diag(w) B. As in {@link Triangle},
 * nodes are eliminated from the highest number down.
 *
 * <p>A long row of B would fill the matrix. It becomes a node of its own instead, eliminated after those that it holds,
 * which makes the matrix quasi-definite.
 *
 * @param longRows the rows of B that are nodes
 * @param nodeOf the node of each column of B, and then of each long row
 * @param supernodes in elimination order
 * @param work the cost of forming and factoring the matrix and of a few solves, in sparse multiply-adds
 */
public record FillPattern(SparseMatrix b, int[] longRows, int[] nodeOf, List<Supernode> supernodes, double work) {
    /** If more rows than this are long, giving each a node of its own no longer saves work. */
    private static final int MOST_LONG_ROWS = 1000;

    /** Nested dissection is tried when a factorisation costs this much for each edge of the graph. */
    private static final double WORTH_DISSECTING = 500;

    /**
     * Pivots that share one pattern. The {@code nodes} ascend, and those from index {@code firstPivot} on are the
     * pivots.
     */
    record Supernode(int[] nodes, int firstPivot) {}

    /** Orders and analyses the normal matrix of B, unless it turns out to need more than the given work. */
    public static Optional<FillPattern> of(SparseMatrix b, double mostWork) {
        int[] longRows = longRows(b);
        double formingWork = formingWork(b, longRows);
        if (formingWork > mostWork) {
            return Optional.empty();
        }
        int[][] graph = graph(b, longRows);
        return analyse(graph, b.width(), MinimumDegree.hubs(graph, b.width()), mostWork - formingWork)
                .map(found -> numbered(b, longRows, found));
    }

    /** Returns this or, if it is clearly cheaper, the pattern after nested dissection. */
    public FillPattern orDissected() {
        double formingWork = formingWork(b, longRows);
        if (work < WORTH_DISSECTING * (formingWork + b.width())) {
            return this;
        }
        int[][] graph = graph(b, longRows);
        int[] separators = Dissection.separators(graph, b.width());
        return separators.length == 0
                ? this
                : analyse(graph, b.width(), separators, 0.95 * work - formingWork)
                        .map(found -> numbered(b, longRows, found))
                        .orElse(this);
    }

    private static Optional<Supernodes> analyse(int[][] graph, int columns, int[] lateColumns, double mostWork) {
        int[] last = IntStream.concat(Arrays.stream(lateColumns), IntStream.range(columns, graph.length))
                .toArray();
        return MinimumDegree.order(graph, last, mostWork).flatMap(order -> Supernodes.of(graph, order, mostWork));
    }

    private static FillPattern numbered(SparseMatrix b, int[] longRows, Supernodes found) {
        int[] nodeOf = new int[b.width() + longRows.length];
        return new FillPattern(b, longRows, nodeOf, found.number(nodeOf), formingWork(b, longRows) + found.work());
    }

    /**
     * Returns the multiply-adds needed to form the normal matrix of B, which is a lower bound on the cost of a step.
     */
    public static double formingWork(SparseMatrix b) {
        return formingWork(b, longRows(b));
    }

    private static double formingWork(SparseMatrix b, int[] longRows) {
        double work = 0;
        for (int i = 0; i < b.height(); i++) {
            double length = b.columns()[i].length;
            work += Arrays.binarySearch(longRows, i) >= 0 ? length : length * length / 2;
        }
        return work;
    }

    private static int[] longRows(SparseMatrix b) {
        int most = Math.min(MOST_LONG_ROWS, b.width() / 8);
        for (double threshold = 30 + 3 * Math.sqrt(b.width()); threshold < b.width(); threshold *= 2) {
            IntList rows = new IntList();
            for (int i = 0; i < b.height(); i++) {
                if (b.columns()[i].length > threshold) {
                    rows.add(i);
                }
            }
            if (rows.size() <= most) {
                return rows.toArray();
            }
        }
        return new int[0];
    }

    /**
     * Two columns of B are adjacent when a short row holds both. The long rows follow, each adjacent to its columns.
     */
    private static int[][] graph(SparseMatrix b, int[] longRows) {
        PackedMatrix rowsOf =
                PackedMatrix.of(b, IntStream.range(0, b.width()).toArray()).transpose();
        int[][] graph = new int[b.width() + longRows.length][];
        int[] seenBy = new int[b.width()];
        Arrays.fill(seenBy, -1);
        IntList adjacent = new IntList();
        for (int j = 0; j < b.width(); j++) {
            Checkpoint.poll();
            seenBy[j] = j;
            adjacent.truncate(0);
            for (int e = rowsOf.starts()[j]; e < rowsOf.starts()[j + 1]; e++) {
                int i = rowsOf.columns()[e];
                int position = Arrays.binarySearch(longRows, i);
                if (position >= 0) {
                    adjacent.add(b.width() + position);
                } else {
                    addUnseen(b.columns()[i], seenBy, j, adjacent);
                }
            }
            graph[j] = adjacent.toArray();
        }
        for (int t = 0; t < longRows.length; t++) {
            graph[b.width() + t] = b.columns()[longRows[t]];
        }
        return graph;
    }

    private static void addUnseen(int[] nodes, int[] seenBy, int viewer, IntList target) {
        for (int k = 0; k < nodes.length; k++) {
            if (seenBy[nodes[k]] != viewer) {
                seenBy[nodes[k]] = viewer;
                target.add(nodes[k]);
            }
        }
    }
}
