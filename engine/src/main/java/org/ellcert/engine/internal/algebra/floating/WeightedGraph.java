package org.ellcert.engine.internal.algebra.floating;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A symmetric graph whose nodes and edges may each stand for several. Node v has the edges from {@code starts[v]} on.
 */
record WeightedGraph(int[] starts, int[] ends, int[] edgeWeights, int[] weights) {
    static WeightedGraph of(int[][] graph) {
        int[] starts = new int[graph.length + 1];
        for (int v = 0; v < graph.length; v++) {
            starts[v + 1] = starts[v] + graph[v].length;
        }
        int[] ends = new int[starts[graph.length]];
        for (int v = 0; v < graph.length; v++) {
            System.arraycopy(graph[v], 0, ends, starts[v], graph[v].length);
        }
        return plain(starts, ends);
    }

    private static WeightedGraph plain(int[] starts, int[] ends) {
        WeightedGraph graph = new WeightedGraph(starts, ends, new int[ends.length], new int[starts.length - 1]);
        Arrays.fill(graph.edgeWeights, 1);
        Arrays.fill(graph.weights, 1);
        return graph;
    }

    int size() {
        return weights.length;
    }

    /** Returns the graph on those nodes, with all weights 1. */
    WeightedGraph restrictedTo(int[] nodes) {
        int[] position = new int[size()];
        Arrays.fill(position, -1);
        for (int t = 0; t < nodes.length; t++) {
            position[nodes[t]] = t;
        }
        int[] ownStarts = new int[nodes.length + 1];
        IntList ownEnds = new IntList();
        for (int t = 0; t < nodes.length; t++) {
            for (int e = starts[nodes[t]]; e < starts[nodes[t] + 1]; e++) {
                if (position[ends[e]] >= 0) {
                    ownEnds.add(position[ends[e]]);
                }
            }
            ownStarts[t + 1] = ownEnds.size();
        }
        return plain(ownStarts, ownEnds.toArray());
    }

    /** Merges pairs of nodes along heavy edges, and notes each node's image in the smaller graph. */
    WeightedGraph coarsened(int[] image, int heaviest, SplittableRandom random) {
        int[] mate = match(heaviest, random);
        int count = 0;
        for (int v = 0; v < size(); v++) {
            image[v] = mate[v] < v ? image[mate[v]] : count++;
        }
        WeightedGraph coarse =
                new WeightedGraph(new int[count + 1], new int[ends.length], new int[ends.length], new int[count]);
        int[] edgeTo = new int[count];
        Arrays.fill(edgeTo, -1);
        int used = 0;
        for (int v = 0; v < size(); v++) {
            for (int half = 0; mate[v] >= v && half < (mate[v] == v ? 1 : 2); half++) {
                int member = half == 0 ? v : mate[v];
                coarse.weights[image[v]] += weights[member];
                for (int e = starts[member]; e < starts[member + 1]; e++) {
                    int other = image[ends[e]];
                    if (other != image[v]) {
                        edgeTo[other] = edgeTo[other] < coarse.starts[image[v]] ? used++ : edgeTo[other];
                        coarse.ends[edgeTo[other]] = other;
                        coarse.edgeWeights[edgeTo[other]] += edgeWeights[e];
                    }
                }
                coarse.starts[image[v] + 1] = used;
            }
        }
        return coarse;
    }

    /**
     * Finds a heavy-edge matching. Nodes of low degree choose their mates first, since they have the fewest to choose
     * from.
     */
    private int[] match(int heaviest, SplittableRandom random) {
        long[] turns = new long[size()];
        Arrays.setAll(
                turns,
                v -> (long) (16 * Math.min(starts[v + 1] - starts[v], 1 << 20) + random.nextInt(64)) << Integer.SIZE
                        | v);
        Arrays.sort(turns);
        int[] mate = new int[size()];
        Arrays.fill(mate, -1);
        for (long turn : turns) {
            int v = (int) turn;
            if (mate[v] < 0) {
                int best = v;
                int most = 0;
                for (int e = starts[v]; e < starts[v + 1]; e++) {
                    if (mate[ends[e]] < 0 && edgeWeights[e] > most && weights[v] + weights[ends[e]] <= heaviest) {
                        most = edgeWeights[e];
                        best = ends[e];
                    }
                }
                mate[v] = best;
                mate[best] = v;
            }
        }
        return mate;
    }
}
