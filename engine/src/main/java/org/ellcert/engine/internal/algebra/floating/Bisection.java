package org.ellcert.engine.internal.algebra.floating;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * Finds a vertex separator of small weight that splits a graph into two parts of similar weight. The separator is found
 * on a much coarsened graph, and improved on each finer one by Fiduccia–Mattheyses moves (Karypis and Kumar, 1998).
 */
final class Bisection {
    static final byte SEPARATOR = 2;

    private static final int COARSEST = 100;
    private static final int TRIES = 6;
    private static final int MOST_PASSES = 6;

    /** No part may have more than this share of the weight. */
    private static final double BALANCE = 0.65;

    /** A pass ends after this many moves in a row have not improved on the best separator. */
    private static final int PATIENCE = 150;

    private final WeightedGraph graph;
    private final byte[] parts;
    private final int[] totals = new int[3];

    /** For each separator node, the fall in the separator's weight if the node joins the part that this pass grows. */
    private final int[] gains;

    private Bisection(WeightedGraph graph, byte[] parts) {
        this.graph = graph;
        this.parts = parts;
        gains = new int[parts.length];
        for (int v = 0; v < parts.length; v++) {
            totals[parts[v]] += graph.weights()[v];
        }
    }

    /** Returns 0, 1 or {@link #SEPARATOR} for each node. */
    static byte[] of(WeightedGraph graph) {
        return of(graph, Math.max(2, 2 * graph.size() / COARSEST), new SplittableRandom(1)).parts;
    }

    private static Bisection of(WeightedGraph graph, int heaviest, SplittableRandom random) {
        int[] image = new int[graph.size()];
        WeightedGraph coarse = graph.size() > COARSEST ? graph.coarsened(image, heaviest, random) : graph;
        if (coarse.size() > 0.95 * graph.size()) {
            return Stream.generate(
                            () -> grown(graph, random.nextInt(graph.size())).improved())
                    .limit(TRIES)
                    .min(Comparator.comparingDouble(Bisection::cost))
                    .orElseThrow();
        }
        byte[] coarseParts = of(coarse, heaviest, random).parts;
        byte[] parts = new byte[image.length];
        for (int v = 0; v < parts.length; v++) {
            parts[v] = coarseParts[image[v]];
        }
        return new Bisection(graph, parts).improved();
    }

    /** Grows part 0 from a node, breadth first, with the front as the separator. */
    private static Bisection grown(WeightedGraph graph, int seed) {
        byte[] parts = new byte[graph.size()];
        Arrays.fill(parts, (byte) 1);
        Bisection cut = new Bisection(graph, parts);
        IntList front = new IntList();
        for (int t = 0, next = seed; cut.totals[0] < cut.totals[1]; t++) {
            if (t == front.size()) {
                while (parts[next] != 1) {
                    next = (next + 1) % parts.length;
                }
                front.add(next);
            }
            int v = front.get(t);
            cut.put(v, 0);
            for (int e = graph.starts()[v]; e < graph.starts()[v + 1]; e++) {
                if (parts[graph.ends()[e]] == 1) {
                    cut.put(graph.ends()[e], SEPARATOR);
                    front.add(graph.ends()[e]);
                }
            }
        }
        return cut;
    }

    private void put(int v, int part) {
        totals[parts[v]] -= graph.weights()[v];
        totals[part] += graph.weights()[v];
        parts[v] = (byte) part;
    }

    private double cost() {
        double whole = (double) totals[0] + totals[1] + totals[SEPARATOR];
        return (1 + totals[SEPARATOR]) * (1 + Math.abs(totals[0] - totals[1]) / whole / 2);
    }

    private Bisection improved() {
        int target = totals[0] < totals[1] ? 0 : 1;
        for (int pass = 0, idle = 0; pass < 2 * MOST_PASSES && idle < 2; pass++) {
            idle = grow(target) ? 0 : idle + 1;
            target = 1 - target;
        }
        return this;
    }

    /**
     * Moves separator nodes into the target part in order of gain, and then undoes the moves that came after the best
     * state. Returns whether that state is an improvement.
     */
    private boolean grow(int target) {
        PriorityQueue<Long> queue = new PriorityQueue<>();
        for (int v = 0; v < parts.length; v++) {
            if (parts[v] == SEPARATOR) {
                rate(v, 1 - target, queue);
            }
        }
        double heaviest = BALANCE * ((double) totals[0] + totals[1] + totals[SEPARATOR]);
        IntList log = new IntList();
        double best = cost();
        int kept = 0;
        for (int idle = 0; idle < PATIENCE && !queue.isEmpty(); ) {
            long entry = queue.poll();
            int v = (int) entry;
            if (parts[v] == SEPARATOR && entry == entry(v) && totals[target] + graph.weights()[v] <= heaviest) {
                move(v, target, queue, log);
                idle = cost() < best ? 0 : idle + 1;
                kept = idle == 0 ? log.size() : kept;
                best = Math.min(best, cost());
            }
        }
        for (int t = log.size() - 1; t >= kept; t--) {
            put(log.get(t), parts[log.get(t)] == target ? SEPARATOR : 1 - target);
        }
        return kept > 0;
    }

    private long entry(int v) {
        return (long) -gains[v] << Integer.SIZE | v;
    }

    private void rate(int v, int other, PriorityQueue<Long> queue) {
        gains[v] = graph.weights()[v];
        for (int e = graph.starts()[v]; e < graph.starts()[v + 1]; e++) {
            gains[v] -= parts[graph.ends()[e]] == other ? graph.weights()[graph.ends()[e]] : 0;
        }
        queue.add(entry(v));
    }

    /** Moves a separator node into the target part. Its neighbours in the other part then enter the separator. */
    private void move(int v, int target, PriorityQueue<Long> queue, IntList log) {
        put(v, target);
        log.add(v);
        for (int e = graph.starts()[v]; e < graph.starts()[v + 1]; e++) {
            int pulled = graph.ends()[e];
            if (parts[pulled] == 1 - target) {
                put(pulled, SEPARATOR);
                log.add(pulled);
                rate(pulled, 1 - target, queue);
                for (int d = graph.starts()[pulled]; d < graph.starts()[pulled + 1]; d++) {
                    int neighbour = graph.ends()[d];
                    if (parts[neighbour] == SEPARATOR) {
                        gains[neighbour] += graph.weights()[pulled];
                        queue.add(entry(neighbour));
                    }
                }
            }
        }
    }
}
