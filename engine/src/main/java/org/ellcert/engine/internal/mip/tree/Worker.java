package org.ellcert.engine.internal.mip.tree;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.engine.internal.lp.program.Points;
import org.ellcert.engine.internal.lp.simplex.Simplex;
import org.ellcert.engine.internal.lp.simplex.WarmSimplex;
import org.ellcert.engine.internal.mip.clauses.Knapsacks;
import org.ellcert.engine.internal.mip.proof.Literals;
import org.ellcert.engine.internal.mip.proof.Nogood;
import org.ellcert.engine.internal.mip.relaxation.Costs;
import org.ellcert.engine.internal.mip.relaxation.ExactRelaxation;
import org.ellcert.engine.internal.mip.relaxation.Relaxation;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.Checkpoint;
import org.jspecify.annotations.Nullable;

/** Closes or branches on one node at a time. Every conclusion about a node is a nogood that the verifier can check. */
final class Worker {
    /** Above this many slabs, nodes do not keep a basis. */
    private static final int MOST_SLABS_FOR_A_BASIS = 30_000;

    /** An integral point is made exact only if its cost seems to beat the incumbent's by this share. */
    private static final double IMPROVEMENT = 1e-9;

    final Position position;
    final Pseudocosts pseudocosts;
    final Heuristics heuristics;

    @Nullable
    Incumbent best;

    long nodes;

    private final Question question;
    private final Costs costs;
    private final Relaxation relaxation;
    private final Brancher brancher;

    /** What became of a node: a nogood that closes it, or the nodes to go on with, the more promising one first. */
    record Result(@Nullable Nogood closure, List<Node> next) {
        static Result closed(Nogood closure) {
            return new Result(closure, List.of());
        }
    }

    Worker(Question question, Costs costs, Knapsacks rows, Relaxation relaxation, int number) {
        this.question = question;
        this.costs = costs;
        this.relaxation = relaxation;
        position = new Position(rows, relaxation);
        pseudocosts = new Pseudocosts(relaxation.facts.variableCount());
        brancher = new Brancher(position, pseudocosts, costs);
        heuristics = new Heuristics(position, pseudocosts, brancher, number);
    }

    double cutoff() {
        return best == null || !costs.proves() ? Double.POSITIVE_INFINITY : best.cutoff();
    }

    /** Returns whether it has a solution and the question asks for no more than that. */
    boolean isSatisfied() {
        return best != null && !costs.proves();
    }

    Result process(Node node) {
        if (node.bound != null && node.bound.bound >= cutoff()) {
            return Result.closed(node.bound);
        }
        nodes++;
        boolean warm = position.isAtParentOf(node);
        position.enter(node);
        if (!warm && node.basis != null) {
            position.synchronise();
            relaxation.restore(node.basis);
        }
        node.basis = null;
        Result result = null;
        while (result == null) {
            Checkpoint.poll();
            Nogood conflict = position.domain.propagate();
            position.record();
            result = conflict != null ? Result.closed(conflict) : relax(node);
        }
        if (result.closure != null) {
            pseudocosts.blame(result.closure);
        }
        return result;
    }

    /**
     * Solves the node's relaxation and acts on it. Returns null if the node has changed and must be processed again.
     */
    private @Nullable Result relax(Node node) {
        Simplex.Status status = position.solve(cutoff(), Long.MAX_VALUE);
        Nogood proof = proof(node, status);
        if (!closes(proof) && status != Simplex.Status.OPTIMAL) {
            status = relaxation.solve(Double.POSITIVE_INFINITY, Long.MAX_VALUE, true);
            proof = proof(node, status);
        }
        if (proof == null && status == Simplex.Status.OPTIMAL && costs.proves() && relaxation.perturbFurther()) {
            return null;
        }
        if (proof != null && closes(proof)) {
            return Result.closed(proof);
        }
        if (status != Simplex.Status.OPTIMAL || (proof == null && node.cost >= cutoff())) {
            return exactly(node);
        }
        node.bound = proof != null && (node.bound == null || proof.bound > node.bound.bound) ? proof : node.bound;
        int[] fractional = position.fractional();
        if (fractional.length == 0) {
            return whole(node);
        }
        if (heuristics.isDue(node, best != null, !costs.isEmpty())) {
            heuristics.search(node, best, cutoff(), this::offer);
            return isSatisfied() ? new Result(null, List.of()) : null;
        }
        Brancher.Choice choice = brancher.choose(node, fractional, cutoff(), true);
        if (choice instanceof Brancher.Implied implied) {
            if (!implied.reason().has(Literals.negated(implied.literal()))) {
                return Result.closed(implied.reason());
            }
            position.domain.assign(implied.literal(), implied.reason());
            return null;
        }
        return split(node, (Brancher.Split) choice);
    }

    private @Nullable Nogood proof(Node node, Simplex.Status status) {
        if (status == Simplex.Status.INFEASIBLE) {
            return relaxation.infeasibility();
        }
        node.cost = relaxation.cost();
        pseudocosts.observe(node.decision, node.cost - node.costBefore, node.distance);
        node.distance = 0;
        return costs.proves() ? relaxation.bound(cutoff()) : null;
    }

    private boolean closes(@Nullable Nogood proof) {
        return proof != null && proof.bound >= cutoff();
    }

    /** Returns the cutoff after a point has been made exact, if it could be. */
    private double offer(double[] point) {
        best = Incumbent.better(best, question.complete(point));
        return isSatisfied() ? Double.NEGATIVE_INFINITY : cutoff();
    }

    /**
     * Handles a node whose relaxation has an integral solution. Only exact arithmetic can prove that the node holds
     * nothing slightly better. That is expensive, so the node is first put back in the queue, where a better incumbent
     * may prune it.
     */
    private @Nullable Result whole(Node node) {
        Incumbent before = best;
        if (best == null || node.cost < best.cost().estimate() - IMPROVEMENT * Math.abs(node.cost)) {
            offer(relaxation.point());
        }
        if (best != null && (before == null || best.cost().compareTo(before.cost()) < 0)) {
            return isSatisfied() ? new Result(null, List.of()) : null;
        }
        if (best != null && !node.deferred) {
            node.deferred = true;
            node.basis = relaxation.basis(false);
            return new Result(null, List.of(node));
        }
        // Cuts are slightly weakened to be safe, so the basic integer variables would not be whole in an exact
        // solution. Branch on them instead.
        boolean cut = relaxation.rows.size() > relaxation.facts.rows.size();
        OptionalInt basic = Arrays.stream(position.integers)
                .filter(j -> cut && relaxation.isBasic(j) && !position.domain.isFixed(j))
                .findFirst();
        return basic.isPresent()
                ? splitNear(node, basic.getAsInt(), Math.rint(relaxation.value(basic.getAsInt())))
                : exactly(node);
    }

    /** Solves the node's relaxation in exact arithmetic, and then closes the node or branches. */
    private Result exactly(Node node) {

        ExactRelaxation exact = new ExactRelaxation(relaxation, question.program.costs());
        Rational[] point = exact.point;
        if (point == null) {
            return Result.closed(exact.nogood(Double.POSITIVE_INFINITY));
        }
        OptionalInt fractional = Arrays.stream(position.integers)
                .filter(j -> !Points.isWhole(point[j]))
                .findFirst();
        if (fractional.isEmpty()) {
            best = Incumbent.better(best, requireNonNull(question.accept(point)));
        }
        if (isSatisfied()) {
            return new Result(null, List.of());
        }
        if (exact.cost != null) {
            node.cost = exact.cost.doubleValue();
            // When the cost ties with the goal, no double is both at most the cost and at least the cutoff. The nogood
            // then states the cutoff, and Conclusions claims only the exact goal for it.
            boolean done = best != null && exact.cost.compareTo(best.goal()) >= 0;
            double below = exact.cost.signum() == 0 ? 0 : Math.nextDown(Math.min(Double.MAX_VALUE, node.cost));
            node.bound = exact.nogood(done ? Math.max(cutoff(), below) : below);
            if (done) {
                return Result.closed(node.bound);
            }
        }
        int j = fractional.orElseThrow();
        return splitNear(node, j, Fractions.whole(point[j], -1).doubleValue() + 0.5);
    }

    private Result splitNear(Node node, int variable, double value) {
        return split(node, new Brancher.Split(position.atMost(variable, value), Double.NaN, 0, 0));
    }

    private Result split(Node node, Brancher.Split split) {
        WarmSimplex.Basis basis =
                !costs.isEmpty() && position.domain.limits.length / 2 + relaxation.rows.size() <= MOST_SLABS_FOR_A_BASIS
                        ? relaxation.basis(false)
                        : null;
        Node below = new Node(node, split.atMost());
        Node above = new Node(node, Literals.negated(split.atMost()));
        for (Node child : List.of(below, above)) {
            child.basis = basis;
            child.deferred = node.deferred;
            child.costBefore = node.cost;
            child.distance = Math.abs(split.value() - (double) Literals.value(child.decision));
        }
        node.below = below;
        node.above = above;
        return new Result(null, Heuristics.prefersAbove(split, best) ? List.of(above, below) : List.of(below, above));
    }
}
