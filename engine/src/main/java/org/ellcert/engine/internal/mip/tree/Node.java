package org.ellcert.engine.internal.mip.tree;

import static java.util.Objects.requireNonNull;

import java.util.function.Predicate;
import org.ellcert.engine.internal.lp.simplex.WarmSimplex;
import org.ellcert.engine.internal.mip.proof.Literals;
import org.ellcert.engine.internal.mip.proof.Nogood;
import org.ellcert.engine.internal.mip.proof.Resolvent;
import org.ellcert.verify.shared.Checkpoint;
import org.jspecify.annotations.Nullable;

/** A node of the branch-and-bound tree. While it is open, one worker at a time has it. */
final class Node {
    final @Nullable Node parent;
    final int depth;

    /** The branching decision that leads to it, or {@link Literals#NONE} at the root. */
    final long decision;

    /** The literals that were deduced from the decision, in order. {@link #reasons} has the reason for each. */
    long[] implied = Nogood.NO_LITERALS;

    @Nullable
    Nogood[] reasons = new Nogood[0];

    /** The best bound on its cost that is proved; at first its parent's. */
    @Nullable
    Nogood bound;

    /** Its relaxation's cost as far as doubles know it; at first a guess. */
    double cost;

    /** For the pseudocosts: how far the decision moves its variable, and the parent's cost. */
    double distance;

    double costBefore;

    /** A basis to start from. */
    WarmSimplex.@Nullable Basis basis;

    /** Whether it has been put back in the queue once, because its relaxation ties with the incumbent. */
    boolean deferred;

    /** When it was last opened, to break ties. */
    long serial;

    @Nullable
    Node below;

    @Nullable
    Node above;

    /** The nogood that closed it, in terms of its decision and its ancestors' literals; null while it is open. */
    @Nullable
    Nogood closure;

    Node(@Nullable Node parent, long decision) {
        this.parent = parent;
        this.decision = decision;
        depth = parent == null ? 0 : parent.depth + 1;
        bound = parent == null ? null : parent.bound;
        cost = parent == null ? Double.NEGATIVE_INFINITY : parent.cost;
    }

    /** Returns whether it or an ancestor has been closed. */
    boolean isSettled() {
        Node node = this;
        while (node != null && node.closure == null) {
            node = node.parent;
        }
        return node != null;
    }

    /** Resolves the implied literals away from a nogood. */
    Nogood withoutImplied(Nogood nogood) {
        Resolvent resolvent = new Resolvent(nogood);
        for (int k = implied.length - 1; k >= 0; k--) {
            resolvent.eliminate(implied[k], requireNonNull(reasons[k]));
        }
        return resolvent.finish();
    }

    /** Returns the nogood that follows from those of the two children, or null while one that is needed is missing. */
    @Nullable
    Nogood joined(@Nullable Nogood ofBelow, @Nullable Nogood ofAbove) {
        long atMost = requireNonNull(below).decision;
        if (ofBelow == null || ofAbove == null) {
            return null;
        }
        return ofAbove.has(Literals.negated(atMost))
                ? new Resolvent(ofBelow).eliminate(atMost, ofAbove).finish()
                : ofAbove;
    }

    /**
     * Closes the node by a nogood whose literals hold there. If the nogood does not use the node's decision, it closes
     * the parent too, and the sibling is never searched.
     *
     * @param isTop identifies the nodes at which closing stops, because their parents are shared with the other worker
     */
    void close(Nogood nogood, Predicate<Node> isTop) {
        Node node = this;
        for (Nogood next = nogood; next != null; ) {
            node.closure = node.withoutImplied(next);
            node.below = null;
            node.above = null;
            node.bound = null;
            node.basis = null;
            next = isTop.test(node) ? null : node.forParent();
            node = next == null ? node : requireNonNull(node.parent);
        }
    }

    /** Returns the nogood with which this closed node closes its parent, or null. */
    @Nullable
    Nogood forParent() {
        Nogood own = requireNonNull(closure);
        if (parent == null || parent.closure != null) {
            return null;
        }
        return own.has(decision)
                ? parent.joined(requireNonNull(parent.below).closure, requireNonNull(parent.above).closure)
                : own;
    }

    /** Returns the best bound that the subtree proves so far, looking at most {@code levels} deep, or null. */
    @Nullable
    Nogood provedSoFar(int levels) {
        Checkpoint.poll();
        if (closure != null) {
            return closure;
        }
        Nogood best = below == null || above == null || levels == 0
                ? null
                : joined(below.provedSoFar(levels - 1), above.provedSoFar(levels - 1));
        best = best == null || (bound != null && bound.bound >= best.bound) ? bound : best;
        return best == null ? null : withoutImplied(best);
    }
}
