package org.ellcert.engine.internal.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ellcert.verify.internal.run.Checkpoint;

/**
 * Where the factor of a sparse normal matrix has entries. As in {@link Triangle}, nodes are eliminated from the highest
 * number down.
 *
 * <p>A long row of B would fill the matrix. It becomes a node of its own instead, numbered first and so eliminated last,
 * which makes the matrix quasi-definite.
 *
 * @param longRows the rows of B that are the first nodes
 * @param nodeOf the node of each column of B
 * @param supernodes in elimination order
 * @param work multiply-adds to form and factor the matrix
 */
public record FillPattern(SparseMatrix b, int[] longRows, int[] nodeOf, List<Supernode> supernodes, double work) {
    /** More rows than this are not worth a node each: the matrix is simply dense. */
    private static final int MOST_LONG_ROWS = 1000;

    /** Pivots that share their pattern: the entries from {@code firstPivot} on of the ascending {@code nodes}. */
    record Supernode(int[] nodes, int firstPivot) {}

    /** Orders and analyses the normal matrix of B, unless it turns out to need more than the given work. */
    public static Optional<FillPattern> of(SparseMatrix b, double mostWork) {
        int[] longRows = longRows(b);
        double formingWork = formingWork(b, longRows);
        if (formingWork > mostWork) {
            return Optional.empty();
        }
        int[][] graph = graph(b, longRows);
        int size = b.width() + longRows.length;
        int[] order = MinimumDegree.order(graph);
        int[] nodeOf = new int[b.width()];
        for (int k = 0; k < order.length; k++) {
            nodeOf[order[k]] = size - 1 - k;
        }
        IntList[] below = new IntList[size];
        Arrays.setAll(below, node -> new IntList());
        for (int j = 0; j < graph.length; j++) {
            for (int other : graph[j]) {
                if (nodeOf[other] < nodeOf[j]) {
                    below[nodeOf[j]].add(nodeOf[other]);
                }
            }
        }
        for (int node = 0; node < longRows.length; node++) {
            for (int j : b.columns()[longRows[node]]) {
                below[nodeOf[j]].add(node);
            }
        }
        List<Supernode> supernodes = new ArrayList<>();
        double work = formingWork + findSupernodes(below, supernodes, mostWork - formingWork);
        return work > mostWork ? Optional.empty() : Optional.of(new FillPattern(b, longRows, nodeOf, supernodes, work));
    }

    /** Returns the multiply-adds to form the normal matrix of B, which a factorisation cannot undercut. */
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

    /** Two columns of B are adjacent when a short row holds both. */
    private static int[][] graph(SparseMatrix b, int[] longRows) {
        int[][] shortRows = b.columns().clone();
        for (int i : longRows) {
            shortRows[i] = new int[0];
        }
        int[][] rowsOf = b.transpose().columns();
        int[][] graph = new int[b.width()][];
        int[] seenBy = new int[b.width()];
        Arrays.fill(seenBy, -1);
        IntList adjacent = new IntList();
        for (int j = 0; j < graph.length; j++) {
            Checkpoint.poll();
            seenBy[j] = j;
            adjacent.truncate(0);
            for (int i : rowsOf[j]) {
                addUnseen(shortRows[i], shortRows[i].length, seenBy, j, adjacent);
            }
            graph[j] = adjacent.toArray();
        }
        return graph;
    }

    private static void addUnseen(int[] nodes, int count, int[] seenBy, int viewer, IntList target) {
        for (int k = 0; k < count; k++) {
            if (seenBy[nodes[k]] != viewer) {
                seenBy[nodes[k]] = viewer;
                target.add(nodes[k]);
            }
        }
    }

    /** A node's pattern is its own entries and its children's. Returns the work, and stops once that is too much. */
    private static double findSupernodes(IntList[] below, List<Supernode> supernodes, double mostWork) {
        int size = below.length;
        List<List<Supernode>> children = new ArrayList<>();
        for (int node = 0; node < size; node++) {
            children.add(new ArrayList<>(0));
        }
        int[] seenBy = new int[size];
        Arrays.fill(seenBy, -1);
        double work = 0;
        for (int node = size - 1; node >= 0 && work <= mostWork; node--) {
            Checkpoint.poll();
            IntList pattern = new IntList();
            seenBy[node] = node;
            addUnseen(below[node].toArray(), below[node].size(), seenBy, node, pattern);
            for (Supernode child : children.get(node)) {
                addUnseen(child.nodes, child.firstPivot, seenBy, node, pattern);
            }
            pattern.add(node);
            work += (double) pattern.size() * pattern.size() / 2;
            Supernode own = join(pattern, children.get(node), supernodes);
            if (own.firstPivot == 0) {
                supernodes.add(own);
            } else {
                children.get(own.nodes[own.firstPivot - 1]).add(own);
            }
        }
        return work;
    }

    /** Extends a child that has the whole pattern already, or else starts a supernode. Other children are complete. */
    private static Supernode join(IntList pattern, List<Supernode> children, List<Supernode> complete) {
        Supernode own = null;
        for (Supernode child : children) {
            if (own == null && child.firstPivot == pattern.size()) {
                own = new Supernode(child.nodes, child.firstPivot - 1);
            } else {
                complete.add(child);
            }
        }
        if (own == null) {
            int[] nodes = pattern.toArray();
            Arrays.sort(nodes);
            own = new Supernode(nodes, nodes.length - 1);
        }
        return own;
    }
}
