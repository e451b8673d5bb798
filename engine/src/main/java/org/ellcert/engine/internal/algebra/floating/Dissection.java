package org.ellcert.engine.internal.algebra.floating;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.ellcert.verify.shared.Checkpoint;

/** Nested dissection (George, 1973), which splits a graph in two by a separator, and then each half in turn. */
final class Dissection {
    /**
     * A part is left to minimum degree if it has fewer nodes than this, or than 1 / {@link #MOST_PARTS} of the graph.
     */
    private static final int LEAST_PART = 200;

    private static final int MOST_PARTS = 48;

    private Dissection() {}

    /**
     * Dissects the first {@code count} nodes, and returns the nodes that are to be eliminated last: the separators,
     * inner ones before outer ones, and then the nodes of very high degree. The result is empty if no separator is
     * found.
     */
    static int[] separators(int[][] graph, int count) {
        int[] hubs = MinimumDegree.hubs(graph, count);
        BitSet ordinary = new BitSet();
        ordinary.set(0, count);
        Arrays.stream(hubs).forEach(ordinary::clear);
        int leastPart = Math.max(LEAST_PART, count / MOST_PARTS);
        int[] nodes = inLargeComponents(graph, ordinary, leastPart);
        int[] found = dissect(WeightedGraph.of(graph).restrictedTo(nodes), nodes, leastPart, Thread.currentThread());
        return found.length == 0
                ? found
                : IntStream.concat(Arrays.stream(found), Arrays.stream(hubs)).toArray();
    }

    private static int[] inLargeComponents(int[][] graph, BitSet unseen, int leastSize) {
        IntList nodes = new IntList();
        for (int root = unseen.nextSetBit(0); root >= 0; root = unseen.nextSetBit(root)) {
            int start = nodes.size();
            nodes.add(root);
            unseen.clear(root);
            for (int t = start; t < nodes.size(); t++) {
                for (int other : graph[nodes.get(t)]) {
                    if (unseen.get(other)) {
                        unseen.clear(other);
                        nodes.add(other);
                    }
                }
            }
            nodes.truncate(nodes.size() - start < leastSize ? start : nodes.size());
        }
        return nodes.toArray();
    }

    private static int[] dissect(WeightedGraph graph, int[] names, int leastPart, Thread owner) {
        Checkpoint.poll(owner);
        if (graph.size() < leastPart) {
            return new int[0];
        }
        byte[] parts = Bisection.of(graph);
        int[][] pieces = new int[3][];
        Arrays.setAll(
                pieces,
                part -> IntStream.range(0, parts.length)
                        .filter(node -> parts[node] == part)
                        .toArray());
        if (pieces[0].length == 0 || pieces[1].length == 0) {
            return new int[0];
        }
        int[][] found = new int[3][];
        Parallel.forEach(3, 1000L * graph.size(), part -> {
            int[] own = Arrays.stream(pieces[part]).map(node -> names[node]).toArray();
            found[part] = part == Bisection.SEPARATOR
                    ? own
                    : dissect(graph.restrictedTo(pieces[part]), own, leastPart, owner);
        });
        return Arrays.stream(found).flatMapToInt(Arrays::stream).toArray();
    }
}
