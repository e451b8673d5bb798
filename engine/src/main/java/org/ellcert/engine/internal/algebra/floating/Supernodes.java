package org.ellcert.engine.internal.algebra.floating;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ellcert.engine.internal.algebra.floating.FillPattern.Supernode;
import org.ellcert.verify.shared.Checkpoint;

/**
 * The symbolic factorisation. It finds the pattern of each row of the factor, and gathers rows with similar patterns
 * into panels that are large enough for dense kernels.
 */
final class Supernodes {
    private static final int NONE = -1;

    // What a factorisation and its solves cost, in units of one sparse multiply-add.
    private static final double PER_DENSE_PRODUCT = 0.12;
    private static final double PER_SCATTER = 0.7;
    private static final double PER_ENTRY = 6;
    private static final double PER_OUTER_NODE = 25;
    private static final double PER_PANEL = 400;

    /** Nodes that are eliminated together. They share the pattern {@code outer}, which holds only later nodes. */
    private static final class PivotGroup {
        final IntList pivots = new IntList();
        final List<PivotGroup> children = new ArrayList<>(0);

        /** Descending, with the first {@code outerSize} entries in use, so that the next node to go is the last. */
        int[] outer;

        int outerSize;

        PivotGroup(int[] outer) {
            this.outer = outer;
            outerSize = outer.length;
        }

        double cost() {
            return Supernodes.cost(pivots.size(), outerSize);
        }
    }

    private final List<PivotGroup> roots = new ArrayList<>();
    private final int[] order;
    private double work;

    private Supernodes(int[] order) {
        this.order = order;
    }

    /** Analyses an elimination order, unless it turns out to need more than the given work. */
    static Optional<Supernodes> of(int[][] graph, int[] order, double mostWork) {
        Supernodes analysis = new Supernodes(order);
        return analysis.find(graph, mostWork) ? Optional.of(analysis) : Optional.empty();
    }

    double work() {
        return work;
    }

    static double cost(double width, double outer) {
        double entries = width * (outer + width / 2);
        double products = width * (outer * outer + outer * width + width * width / 3) / 2;
        return PER_DENSE_PRODUCT * products
                + PER_SCATTER * outer * outer / 2
                + PER_ENTRY * entries
                + PER_OUTER_NODE * outer
                + PER_PANEL;
    }

    /**
     * Finds each node's pattern as the union of its own entries and its children's patterns, with nodes numbered by
     * their place in the order. Returns false once the factorisation is seen to need more than the given work.
     */
    private boolean find(int[][] graph, double mostWork) {
        int[] place = new int[order.length];
        for (int k = 0; k < order.length; k++) {
            place[order[k]] = k;
        }
        Map<Integer, List<PivotGroup>> waiting = new HashMap<>();
        int[] seenBy = new int[order.length];
        Arrays.fill(seenBy, NONE);
        IntList pattern = new IntList();
        double products = 0;
        for (int k = 0; k < order.length; k++) {
            Checkpoint.poll();
            pattern.truncate(0);
            for (int other : graph[order[k]]) {
                addUnseen(place[other], k, seenBy, pattern);
            }
            List<PivotGroup> children = requireNonNullElse(waiting.remove(k), List.of());
            for (PivotGroup child : children) {
                for (int t = 0; t < child.outerSize; t++) {
                    addUnseen(child.outer[t], k, seenBy, pattern);
                }
            }
            products += (double) pattern.size() * pattern.size() / 2;
            if (PER_DENSE_PRODUCT * products > mostWork) {
                return false;
            }
            PivotGroup own = join(k, pattern, children);
            if (own.outerSize == 0) {
                complete(own);
                roots.add(own);
            } else {
                waiting.computeIfAbsent(own.outer[own.outerSize - 1], parent -> new ArrayList<>(2))
                        .add(own);
            }
        }
        return work <= mostWork;
    }

    private static void addUnseen(int node, int viewer, int[] seenBy, IntList pattern) {
        if (node > viewer && seenBy[node] != viewer) {
            seenBy[node] = viewer;
            pattern.add(node);
        }
    }

    /**
     * Adds a node to the group of a child that already has its whole pattern, or else starts a new group. The groups of
     * the other children are then complete.
     */
    private PivotGroup join(int node, IntList pattern, List<PivotGroup> children) {
        PivotGroup own = null;
        for (PivotGroup child : children) {
            own = child.outerSize == pattern.size() + 1 && (own == null || child.pivots.size() > own.pivots.size())
                    ? child
                    : own;
        }
        if (own == null) {
            int[] ascending = pattern.toArray();
            Arrays.sort(ascending);
            int[] outer = new int[ascending.length];
            for (int t = 0; t < outer.length; t++) {
                outer[t] = ascending[outer.length - 1 - t];
            }
            own = new PivotGroup(outer);
        } else {
            own.outerSize--;
        }
        own.pivots.add(node);
        for (PivotGroup child : children) {
            if (child != own) {
                complete(child);
                own.children.add(child);
            }
        }
        return own;
    }

    /**
     * Relaxed amalgamation: merges each child into the group if the explicit zeros cost less than a separate panel
     * would.
     */
    private void complete(PivotGroup panel) {
        List<PivotGroup> candidates = new ArrayList<>(panel.children);
        candidates.sort(Comparator.comparingInt(child -> -child.outerSize));
        panel.children.clear();
        for (PivotGroup child : candidates) {
            if (cost(panel.pivots.size() + child.pivots.size(), panel.outerSize) < panel.cost() + child.cost()) {
                work -= child.cost();
                for (int t = 0; t < child.pivots.size(); t++) {
                    panel.pivots.add(child.pivots.get(t));
                }
                panel.children.addAll(child.children);
            } else {
                panel.children.add(child);
            }
        }
        work += panel.cost();
    }

    /** Numbers the nodes so that each subtree is one range, and returns the panels in elimination order. */
    List<Supernode> number(int[] nodeOf) {
        List<Supernode> supernodes = new ArrayList<>();
        Deque<PivotGroup> stack = new ArrayDeque<>(roots);
        int next = 0;
        while (!stack.isEmpty()) {
            PivotGroup panel = stack.pop();
            int[] pivots = panel.pivots.toArray();
            Arrays.sort(pivots);
            int[] nodes = new int[panel.outerSize + pivots.length];
            for (int t = 0; t < panel.outerSize; t++) {
                nodes[t] = nodeOf[order[panel.outer[t]]];
            }
            for (int t = 0; t < pivots.length; t++) {
                nodeOf[order[pivots[pivots.length - 1 - t]]] = next;
                nodes[panel.outerSize + t] = next++;
            }
            supernodes.add(new Supernode(nodes, panel.outerSize));
            panel.children.forEach(stack::push);
        }
        Collections.reverse(supernodes);
        return supernodes;
    }
}
