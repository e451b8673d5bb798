package org.ellcert.engine.internal.mip.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.ellcert.engine.internal.algebra.floating.IntList;
import org.ellcert.engine.internal.lp.simplex.Simplex;
import org.ellcert.engine.internal.lp.simplex.WarmSimplex;
import org.ellcert.engine.internal.mip.clauses.Domain;
import org.ellcert.engine.internal.mip.clauses.Knapsacks;
import org.ellcert.engine.internal.mip.proof.Literals;
import org.ellcert.engine.internal.mip.proof.Nogood;
import org.ellcert.engine.internal.mip.relaxation.Relaxation;

/** A worker's place in the tree: the path from the root, the bounds along it, and the relaxation under those bounds. */
final class Position {
    /** The integrality tolerance. A value that passes it is still rounded and checked exactly before it counts. */
    private static final double WHOLE = 1e-6;

    final Domain domain;
    final Relaxation relaxation;
    final int[] integers;

    private final List<Node> path = new ArrayList<>();

    /** Where on the trail each node of the path starts. */
    private final IntList starts = new IntList();

    private long ownWork;

    Position(Knapsacks rows, Relaxation relaxation) {
        domain = new Domain(rows);
        this.relaxation = relaxation;
        integers = relaxation.facts.openIntegers();
    }

    long work() {
        return ownWork + domain.work + relaxation.work();
    }

    /** Returns whether the worker stands at the node's parent, so that the basis is a good start as it is. */
    boolean isAtParentOf(Node node) {
        return !path.isEmpty() && path.get(path.size() - 1) == node.parent;
    }

    /** Goes to a node. Only its own literals are left to be propagated. */
    void enter(Node node) {
        Deque<Node> way = new ArrayDeque<>(List.of(node));
        Node common = node.parent;
        for (;
                common != null && (common.depth >= path.size() || path.get(common.depth) != common);
                common = common.parent) {
            way.push(common);
        }
        retreat(common == null ? 0 : common.depth + 1);
        for (Node next : way) {
            if (next.parent != null) {
                domain.skipPropagation();
            }
            path.add(next);
            starts.add(domain.size());
            if (next.decision != Literals.NONE) {
                domain.assign(next.decision, null);
            }
            for (int k = 0; k < next.implied.length; k++) {
                domain.assign(next.implied[k], next.reasons[k]);
            }
        }
    }

    /** Backtracks until the path has at most {@code length} nodes. */
    void retreat(int length) {
        if (length < path.size()) {
            domain.undo(starts.get(length));
            starts.truncate(length);
            path.subList(length, path.size()).clear();
        }
    }

    /** Stores in the present node what has followed from its decision. */
    void record() {
        Node node = path.get(path.size() - 1);
        int first = starts.get(node.depth) + (node.decision == Literals.NONE ? 0 : 1);
        node.implied = new long[domain.size() - first];
        node.reasons = new Nogood[node.implied.length];
        for (int k = 0; k < node.implied.length; k++) {
            node.implied[k] = domain.literal(first + k);
            node.reasons[k] = domain.reason(first + k);
        }
    }

    /** Gives the relaxation the present bounds. */
    void synchronise() {
        for (int j : integers) {
            relaxation.setBounds(j, domain.limits[2 * j], domain.limits[2 * j + 1]);
        }
        ownWork += 200 + 2L * integers.length;
    }

    Simplex.Status solve(double cutoff, long mostPivots) {
        synchronise();
        return relaxation.solve(cutoff, mostPivots, false);
    }

    /** Returns the integer variables that are not whole in the relaxation's solution. */
    int[] fractional() {
        IntList fractional = new IntList();
        for (int j : integers) {
            if (relaxation.isBasic(j)) {
                double value = relaxation.value(j);
                if (Math.abs(value - Math.rint(value)) > WHOLE) {
                    fractional.add(j);
                }
            }
        }
        ownWork += integers.length;
        return fractional.toArray();
    }

    /** Returns the literal x ≤ ⌊value⌋ of the lower branch, moved down if the upper branch would otherwise be empty. */
    long atMost(int variable, double value) {
        if (!(Math.abs(value) < Literals.MOST_VALUE)) {
            throw new OutOfReach("the search would have to branch on "
                    + relaxation.facts.model.variables().get(variable).name() + " at a value beyond 1e11");
        }
        return Literals.atMost(variable, Math.min(Math.floor(value), domain.limits[2 * variable + 1] - 1));
    }

    /** Returns from a dive to the trail and the basis that it started from. */
    void restore(int trail, WarmSimplex.Basis basis) {
        domain.undo(trail);
        synchronise();
        relaxation.restore(basis);
    }
}
