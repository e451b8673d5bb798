package org.ellcert.engine.internal.mip.tree;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One worker's part of one round. It searches the subtrees of the nodes that it was dealt until its work is spent. */
final class Shift implements Runnable {
    /** A plunge continues while the child's cost exceeds the best open node's by at most this share of the gap. */
    private static final double PLUNGE = 0.3;

    final List<Node> dealt = new ArrayList<>();
    final PriorityQueue<Node> open;

    /** The node that it would take next, if it is in the middle of a plunge. */
    @Nullable
    Node next;

    long allowedWork;

    private final Worker worker;
    private final int longestPlunge;
    private final int number;
    private int plunge;
    private long opened;

    Shift(Worker worker, Comparator<Node> order, int number) {
        this.worker = worker;
        this.number = number;
        open = new PriorityQueue<>(order);
        longestPlunge = 50 + 2 * worker.position.integers.length;
    }

    @Override
    public void run() {
        Set<Node> tops = Collections.newSetFromMap(new IdentityHashMap<>());
        tops.addAll(dealt);
        for (long end = worker.position.work() + allowedWork; worker.position.work() < end && !worker.isSatisfied(); ) {
            Node node = next != null ? next : open.poll();
            plunge = next != null ? plunge + 1 : 0;
            next = null;
            if (node == null) {
                return;
            }
            if (!isSettled(node, tops)) {
                take(node, tops);
            }
        }
    }

    private static boolean isSettled(Node start, Set<Node> tops) {
        Node node = start;
        while (node.closure == null && !tops.contains(node)) {
            node = requireNonNull(node.parent);
        }
        return node.closure != null;
    }

    private void take(Node node, Set<Node> tops) {
        Worker.Result result = worker.process(node);
        if (result.closure() != null) {
            node.close(result.closure(), tops::contains);
        }
        for (int t = result.next().size() - 1; t >= 0; t--) {
            Node child = result.next().get(t);
            child.serial = 2 * opened++ + number;
            if (t == 0 && child != node && isWorthAPlunge(child)) {
                next = child;
            } else {
                open.add(child);
            }
        }
        if (result.next().contains(node)) {
            worker.position.retreat(node.depth);
        }
    }

    private boolean isWorthAPlunge(Node child) {
        Node least = open.peek();
        return plunge < longestPlunge
                && (least == null
                        || worker.cutoff() == Double.POSITIVE_INFINITY
                        || child.cost <= least.cost + PLUNGE * (worker.cutoff() - least.cost));
    }
}
