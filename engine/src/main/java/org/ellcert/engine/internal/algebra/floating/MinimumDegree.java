package org.ellcert.engine.internal.algebra.floating;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ellcert.verify.shared.Checkpoint;

/**
 * A fill-reducing order by approximate minimum degree (Amestoy, Davis and Duff, 1996).
 *
 * <p>An eliminated node lives on as a clique of its neighbours, so the graph never grows. Nodes with the same
 * neighbours merge into one of greater weight.
 */
final class MinimumDegree {
    private static final int[] NO_MEMBERS = {};

    private final IntList[] neighbours;
    private final IntList[] cliques;
    private final int[][] members;
    private final int[] cliqueWeight;

    /** How many original nodes a node stands for; 0 once it is eliminated or merged. */
    private final int[] weight;

    private final int[] degree;
    private final int[] nextMerged;
    private final int[] lastMerged;
    private final int[] outside;
    private final int[] marks;
    private final int[] cliqueMarks;
    private final Buckets byDegree;
    private final IntList order = new IntList();

    /**
     * Marks the nodes that are eliminated last. They count in the degrees of others, but their own lists are never
     * updated.
     */
    private final boolean[] held;

    private final int[][] heldMembers;

    private int mark;
    private int remaining;
    private int eligible;
    private double work;

    private MinimumDegree(int[][] graph, int[] last) {
        int size = graph.length;
        held = new boolean[size];
        heldMembers = new int[size][];
        for (int node : last) {
            held[node] = true;
        }
        neighbours = new IntList[size];
        cliques = new IntList[size];
        members = new int[size][];
        cliqueWeight = new int[size];
        weight = new int[size];
        degree = new int[size];
        nextMerged = new int[size];
        lastMerged = new int[size];
        outside = new int[size];
        marks = new int[size];
        cliqueMarks = new int[size];
        byDegree = new Buckets(size, size);
        for (int node = 0; node < size; node++) {
            neighbours[node] = new IntList(graph[node].clone());
            cliques[node] = new IntList();
            members[node] = NO_MEMBERS;
            degree[node] = graph[node].length;
            nextMerged[node] = Buckets.NONE;
            lastMerged[node] = node;
            heldMembers[node] = NO_MEMBERS;
            weight[node] = 1;
            remaining++;
            if (!held[node]) {
                eligible++;
                byDegree.put(node, degree[node]);
            }
        }
    }

    /**
     * Returns the nodes of a symmetric graph without loops in elimination order, unless that is seen to need more than
     * the given work.
     *
     * @param last the nodes that come last, in this order
     */
    static Optional<int[]> order(int[][] graph, int[] last, double mostWork) {
        MinimumDegree state = new MinimumDegree(graph, last);
        int least = 0;
        while (state.eligible > 0) {
            Checkpoint.poll();
            while (state.byDegree.first(least) == Buckets.NONE) {
                least++;
            }
            least = Math.min(least, state.eliminate(state.byDegree.first(least)));
            if (state.work > mostWork) {
                return Optional.empty();
            }
        }
        Arrays.stream(last).forEach(state.order::add);
        return Optional.of(state.order.toArray());
    }

    /**
     * Returns those of the first {@code count} nodes whose degree is far above the average, in ascending order of
     * degree. They are eliminated last, because updating their degrees would take quadratic time.
     */
    static int[] hubs(int[][] graph, int count) {
        double root = Math.sqrt(count);
        double threshold = 30
                + 8
                        * IntStream.range(0, count)
                                .map(node -> graph[node].length)
                                .average()
                                .orElse(0);
        while (threshold < 10 * root && above(graph, count, threshold).count() > 3 * root) {
            threshold *= 2;
        }
        return above(graph, count, Math.min(threshold, 16 + 10 * root))
                .boxed()
                .sorted(Comparator.comparingInt(node -> graph[node].length))
                .mapToInt(node -> node)
                .toArray();
    }

    private static IntStream above(int[][] graph, int count, double degree) {
        return IntStream.range(0, count).filter(node -> graph[node].length > degree);
    }

    /** Eliminates a node, and returns the least degree that any of its neighbours then has. */
    private int eliminate(int pivot) {
        int before = order.size();
        emit(pivot);
        int[] clique = formClique(pivot);
        weighOutside(clique);
        long[] signatures = new long[clique.length];
        for (int k = 0; k < clique.length; k++) {
            signatures[k] = (long) prune(clique[k], pivot) << Integer.SIZE | clique[k];
        }
        mergeTwins(signatures);
        members[pivot] = clique;
        cliqueWeight[pivot] = heldMembers[pivot].length;
        for (int node : clique) {
            cliqueWeight[pivot] += weight[node];
        }
        // Only a quarter is counted, because merging panels later lowers their cost.
        work += Supernodes.cost(order.size() - before, cliqueWeight[pivot]) / 4;
        int least = Integer.MAX_VALUE;
        for (int node : clique) {
            if (weight[node] > 0) {
                degree[node] = Math.min(degree[node] + cliqueWeight[pivot], remaining) - weight[node];
                byDegree.put(node, degree[node]);
                least = Math.min(least, degree[node]);
            }
        }
        return least;
    }

    private void emit(int node) {
        for (int merged = node; merged != Buckets.NONE; merged = nextMerged[merged]) {
            order.add(merged);
        }
        remaining -= weight[node];
        eligible -= weight[node];
        weight[node] = 0;
        byDegree.remove(node);
    }

    /**
     * Marks and returns the pivot's remaining neighbours. Their clique absorbs the cliques that contained the pivot.
     */
    private int[] formClique(int pivot) {
        mark++;
        IntList clique = new IntList();
        IntList waiting = new IntList();
        collect(neighbours[pivot].toArray(), clique, waiting);
        for (int c = 0; c < cliques[pivot].size(); c++) {
            int swallowed = cliques[pivot].get(c);
            collect(members[swallowed], clique, waiting);
            collect(heldMembers[swallowed], clique, waiting);
            members[swallowed] = NO_MEMBERS;
            heldMembers[swallowed] = NO_MEMBERS;
        }
        heldMembers[pivot] = waiting.toArray();
        return clique.toArray();
    }

    private void collect(int[] nodes, IntList clique, IntList waiting) {
        for (int node : nodes) {
            if (weight[node] > 0 && marks[node] != mark) {
                marks[node] = mark;
                (held[node] ? waiting : clique).add(node);
            }
        }
    }

    /** Finds, for each older clique that meets the new one, the weight that it has outside. */
    private void weighOutside(int[] clique) {
        for (int node : clique) {
            for (int c = 0; c < cliques[node].size(); c++) {
                int other = cliques[node].get(c);
                if (cliqueMarks[other] != mark) {
                    cliqueMarks[other] = mark;
                    outside[other] = cliqueWeight[other];
                    for (int waiting : heldMembers[other]) {
                        outside[other] -= marks[waiting] == mark ? 1 : 0;
                    }
                }
                outside[other] -= weight[node];
            }
        }
    }

    /**
     * Removes the node's edges that the new clique covers, and bounds its degree outside that clique. Returns a hash of
     * its remaining adjacency, by which indistinguishable nodes are found.
     */
    private int prune(int node, int pivot) {
        long external = 0;
        int hash = 0;
        IntList own = cliques[node];
        int kept = 0;
        for (int c = 0; c < own.size(); c++) {
            int other = own.get(c);
            if (members[other].length > 0 && outside[other] > 0) {
                external += outside[other];
                hash += other;
                own.set(kept++, other);
            }
        }
        own.truncate(kept);
        own.add(pivot);
        IntList adjacent = neighbours[node];
        kept = 0;
        for (int k = 0; k < adjacent.size(); k++) {
            int other = adjacent.get(k);
            if (weight[other] > 0 && marks[other] != mark) {
                external += weight[other];
                hash += other;
                adjacent.set(kept++, other);
            }
        }
        adjacent.truncate(kept);
        degree[node] = (int) Math.min(degree[node], external);
        if (external == 0) {
            emit(node);
        }
        return hash;
    }

    private void mergeTwins(long[] signatures) {
        Arrays.sort(signatures);
        for (int k = 0; k < signatures.length; k++) {
            int node = (int) signatures[k];
            long hash = signatures[k] >> Integer.SIZE;
            for (int l = k + 1; weight[node] > 0 && l < signatures.length; l++) {
                if (signatures[l] >> Integer.SIZE != hash) {
                    break;
                }
                int twin = (int) signatures[l];
                if (weight[twin] > 0
                        && same(cliques[node], cliques[twin])
                        && same(neighbours[node], neighbours[twin])) {
                    weight[node] += weight[twin];
                    weight[twin] = 0;
                    byDegree.remove(twin);
                    nextMerged[lastMerged[node]] = twin;
                    lastMerged[node] = lastMerged[twin];
                }
            }
        }
    }

    private boolean same(IntList a, IntList b) {
        if (a.size() != b.size()) {
            return false;
        }
        mark++;
        for (int k = 0; k < a.size(); k++) {
            marks[a.get(k)] = mark;
        }
        for (int k = 0; k < b.size(); k++) {
            if (marks[b.get(k)] != mark) {
                return false;
            }
        }
        return true;
    }
}
