package org.ellcert.engine.internal.mip.solver;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.ellcert.engine.DecidedBy;
import org.ellcert.engine.Method;
import org.ellcert.engine.Options;
import org.ellcert.engine.TreeProgress;
import org.ellcert.engine.internal.limits.Limits;
import org.ellcert.engine.internal.lp.certify.Pipeline;
import org.ellcert.engine.internal.lp.program.Certificates;
import org.ellcert.engine.internal.lp.program.Points;
import org.ellcert.engine.internal.lp.program.Witness;
import org.ellcert.engine.internal.lp.simplex.Simplex;
import org.ellcert.engine.internal.lp.solver.Feasibility;
import org.ellcert.engine.internal.lp.solver.Ledger;
import org.ellcert.engine.internal.lp.solver.Solver;
import org.ellcert.engine.internal.mip.clauses.ClauseSearch;
import org.ellcert.engine.internal.mip.clauses.Knapsacks;
import org.ellcert.engine.internal.mip.cuts.CutRounds;
import org.ellcert.engine.internal.mip.cuts.Divisibility;
import org.ellcert.engine.internal.mip.cuts.Tightening;
import org.ellcert.engine.internal.mip.proof.Facts;
import org.ellcert.engine.internal.mip.proof.Literals;
import org.ellcert.engine.internal.mip.proof.Nogood;
import org.ellcert.engine.internal.mip.relaxation.Costs;
import org.ellcert.engine.internal.mip.relaxation.Relaxation;
import org.ellcert.engine.internal.mip.tree.Incumbent;
import org.ellcert.engine.internal.mip.tree.OutOfReach;
import org.ellcert.engine.internal.mip.tree.Question;
import org.ellcert.engine.internal.mip.tree.Tree;
import org.ellcert.engine.shared.Methods;
import org.ellcert.verify.IntegerVerdict;
import org.ellcert.verify.IntegerVerification;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.Verification.Accepted;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.proof.Proof;
import org.ellcert.verify.shared.proof.ProvedFacts;
import org.jspecify.annotations.Nullable;

/**
 * Decides or optimises a model with its integrality: by the relaxation, bound tightening, cuts, and branch and bound.
 */
public final class IntegerSolver {
    private static final String FAULT = "the verifier rejected the proof of the search, which is a fault in ellcert: ";

    /** The clause search runs this long before there is a relaxation, since it settles some models at once. */
    private static final long FIRST_CLAUSE_WORK = 3_000_000;

    private final Model model;
    private final Options options;
    private final Ledger ledger;
    private final Conclusions conclusions;
    private final Milestones milestones;

    private ProvedFacts proved;

    /** The last certificate that was checked. It may have been rejected. */
    private @Nullable IntegerVerification proof;

    private @Nullable Incumbent best;
    private boolean relaxationDecided;
    private long nodes;
    private long rootPivots;
    private long mostNodes = Long.MAX_VALUE;

    private IntegerSolver(Model model, Options options) {
        if (Methods.resolve(options).method() != Method.AUTO) {
            throw new IllegalArgumentException("the search for integers chooses its own method, and writes no trace");
        }
        this.model = model;
        this.options = options;
        ledger = new Ledger(options);
        proved = new ProvedFacts(model);
        conclusions = new Conclusions(model, ledger);
        milestones = new Milestones(options.timeLimit());
    }

    /** Finds a solution or proves that there is none. A guess, by position, is tried first. */
    public static IntegerFindings decide(Model model, Options options, double @Nullable [] guess) {
        IntegerSolver solver = new IntegerSolver(model, options);
        return solver.within(() -> solver.answer(Question.feasibility(model), guess));
    }

    /** Proves the optimum within a gap, or that there is none. */
    public static IntegerFindings optimize(Model model, Rational gap, Options options, double @Nullable [] guess) {
        IntegerSolver solver = new IntegerSolver(model, options);
        return solver.within(() -> {
            solver.answer(Question.optimum(model, gap), guess);
            if (solver.best != null && model.objective().terms().size() == 0) {
                solver.keep(solver.conclusions.constant(solver.best.point()));
            }
        });
    }

    /** Decides a small model as part of larger work, or gives up after about so many nodes. */
    public static Optional<IntegerVerification> attempt(Model model, long mostNodes) {
        IntegerSolver solver = new IntegerSolver(model, Options.defaults());
        solver.mostNodes = mostNodes;
        solver.relaxationDecided = true;
        try {
            solver.search(Question.feasibility(model));
            return solver.proved.integerProof();
        } catch (OutOfReach givenUp) {
            return Optional.empty();
        }
    }

    private IntegerFindings within(Runnable work) {
        return Limits.run(
                options,
                () -> {
                    try {
                        work.run();
                    } catch (OutOfReach e) {
                        return findings(Optional.of(e.reason()));
                    }
                    return findings(Optional.ofNullable(proof)
                            .flatMap(IntegerVerification::rejection)
                            .map(fault -> FAULT + fault.reason()));
                },
                reason -> findings(Optional.of(reason)));
    }

    private IntegerFindings findings(Optional<String> reason) {
        return new IntegerFindings(
                proved, reason, nodes, nodes > 0 ? DecidedBy.PIVOTS : ledger.decidedBy(), ledger.statistics());
    }

    private void keep(IntegerVerification checked) {
        proof = checked;
        proved = proved.with(checked).orElse(proved);
    }

    /** A solution goes to the verifier at once, since there is no time for that after a limit. */
    private void improve(@Nullable Incumbent found) {
        if (found != null && (best == null || found.cost().compareTo(best.cost()) != 0)) {
            proved = proved.withSolution(found.point(), conclusions.value(found.cost()))
                    .orElse(proved);
        }
        best = found;
    }

    private void answer(Question question, double @Nullable [] guess) {
        if (model.variables().size() >= Literals.MOST_VARIABLES) {
            throw new OutOfReach(
                    "the search for integers is limited to " + (Literals.MOST_VARIABLES - 1) + " variables");
        }
        improve(guess == null || question.program.crossedSlab() >= 0 ? null : question.complete(guess));
        // With costs, the root of the tree solves the relaxation, so it is decided on its own only if that is in doubt.
        if (best == null && question.hasCosts() && question.program.crossedSlab() < 0) {
            Feasibility.nearOrigin(question.program)
                    .ifPresent(origin -> improve(question.accept(((Witness.Point) origin).values())));
        } else if (isRelaxationInfeasible(question)) {
            return;
        }
        search(question);
        if (proof != null && proof.isAccepted() && best == null) {
            try {
                Focus.narrow(proof)
                        .map(conclusions::check)
                        .filter(IntegerVerification::isAccepted)
                        .ifPresent(this::keep);
            } catch (CancellationException stopped) {
                // The wider proof stands.
            }
        }
    }

    /** Decides the relaxation, once, unless there is a solution. A plain Farkas proof is the one that users want. */
    private boolean isRelaxationInfeasible(Question question) {
        if (best == null && !relaxationDecided) {
            relaxationDecided = true;
            Accepted relaxed = Pipeline.decide(model, ledger).orElseThrow(() -> new OutOfReach(Pipeline.FAULT));
            if (relaxed.certificate() instanceof PointCertificate point) {
                improve(question.accept(Points.inModelOrder(model, point)));
            } else {
                proved = proved.withInfeasibility(relaxed).orElse(proved);
            }
        }
        return proved.infeasibility().isPresent();
    }

    private void search(Question question) {
        Optional<Nogood> closure = best != null && !question.hasCosts() ? Optional.empty() : explore(question);
        if (proof != null && proof.certificate().verdict() == IntegerVerdict.UNBOUNDED) {
            return;
        }
        if (best == null) {
            closure.filter(found -> !isRelaxationInfeasible(question))
                    .map(conclusions::infeasible)
                    .ifPresent(this::keep);
        } else {
            keep(
                    closure.isPresent()
                            ? conclusions.bound(question, closure.get(), Optional.of(best))
                            : conclusions.check(Proof.feasible(best.point())));
        }
    }

    /** Returns the nogood that ends the search, unless a solution or a ray does. */
    private Optional<Nogood> explore(Question question) {
        ledger.branches(0, rootPivots);
        Facts facts = new Facts(model);
        Optional<Nogood> contradiction = Tightening.run(facts).or(() -> Divisibility.contradiction(facts));
        ClauseSearch clauses = contradiction.isEmpty() && best == null && ClauseSearch.suits(facts)
                ? new ClauseSearch(new Knapsacks(facts, facts.rows))
                : null;
        if (clauses != null) {
            clauses.run(FIRST_CLAUSE_WORK);
            contradiction = clauses.contradiction();
            improve(clauses.point().map(question::complete).orElse(null));
        }
        if (contradiction.isPresent() || (best != null && !question.hasCosts())) {
            return contradiction;
        }

        Costs costs = question.hasCosts() ? Costs.ofObjective(facts, question.step.isPresent()) : Costs.guide(facts);
        Relaxation relaxation = new Relaxation(facts, costs);
        if (!relaxation.start(ledger) && isRelaxationInfeasible(question)) {
            return Optional.empty();
        }
        ledger.branches(0, rootPivots);
        Simplex.Status status = relaxation.solve(Double.POSITIVE_INFINITY, Long.MAX_VALUE, true);
        rootPivots += relaxation.pivots();
        Optional<Nogood> bound = Optional.ofNullable(
                question.hasCosts() && status == Simplex.Status.OPTIMAL
                        ? relaxation.bound(Double.POSITIVE_INFINITY)
                        : null);
        if (question.hasCosts() && bound.isEmpty() && isUnboundedOrInfeasible(question)) {
            return Optional.empty();
        }
        keepBound(question, bound.filter(found -> milestones.hasLimit()));
        if (status == Simplex.Status.OPTIMAL) {
            CutRounds rounds = new CutRounds(relaxation, costs);
            relaxation = rounds.run();
            rootPivots += rounds.pivots();
        }
        try (Tree tree = new Tree(question, costs, relaxation, clauses, best)) {
            return grow(question, tree);
        }
    }

    /**
     * Returns whether the relaxation has an improving ray. If so, it settles the question by searching for any
     * solution: the model is unbounded if it has one, and infeasible otherwise.
     */
    private boolean isUnboundedOrInfeasible(Question question) {
        if (!(new Solver(new Ledger(Options.defaults())).decide(question.program.improvingRays())
                instanceof Witness.Point ray)) {
            return false;
        }
        search(Question.feasibility(model));
        if (best != null) {
            keep(conclusions.check(Proof.unbounded(
                    best.point(),
                    Certificates.point(model, Certificates.inLowestIntegers(ray.values()))
                            .point())));
        }
        return true;
    }

    private Optional<Nogood> grow(Question question, Tree tree) {
        while (true) {
            tree.round();
            nodes = tree.nodes();
            improve(tree.best().orElse(null));
            ledger.branches(nodes, rootPivots + tree.pivots());
            if (tree.hasEnded()) {
                return tree.closure();
            }
            if (nodes > mostNodes) {
                throw new OutOfReach("the limit of " + mostNodes + " nodes was reached");
            }
            options.treeListener().accept(progress(question, tree));
            if (question.hasCosts() && milestones.isDue(nodes)) {
                keepBound(question, tree.provedSoFar());
                milestones.passed(nodes);
            }
        }
    }

    /** Verifies an intermediate bound, and keeps it as the result in case a limit stops the search. */
    private void keepBound(Question question, Optional<Nogood> nogood) {
        nogood.filter(found -> Double.isFinite(found.bound))
                .map(found -> conclusions.bound(question, found, Optional.ofNullable(best)))
                .filter(IntegerVerification::isAccepted)
                .ifPresent(this::keep);
    }

    private TreeProgress progress(Question question, Tree tree) {
        boolean maximized = model.objective().isMaximized();
        double constant = model.objective().constant().estimate();
        double attained = best == null ? Double.POSITIVE_INFINITY : best.cost().estimate();
        double bound = question.hasCosts() ? Math.min(attained, tree.leastCost()) : Double.NEGATIVE_INFINITY;
        return new TreeProgress(
                nodes,
                tree.openNodes(),
                constant + (maximized ? -attained : bound),
                constant + (maximized ? -bound : attained));
    }
}
