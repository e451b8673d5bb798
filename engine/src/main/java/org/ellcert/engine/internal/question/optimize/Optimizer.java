package org.ellcert.engine.internal.question.optimize;

import java.util.Optional;
import org.ellcert.engine.Options;
import org.ellcert.engine.internal.limits.Limits;
import org.ellcert.engine.internal.lp.certify.Pipeline;
import org.ellcert.engine.internal.lp.program.Certificates;
import org.ellcert.engine.internal.lp.program.Problem;
import org.ellcert.engine.internal.lp.program.Program;
import org.ellcert.engine.internal.lp.program.Witness;
import org.ellcert.engine.internal.lp.solver.Ledger;
import org.ellcert.engine.internal.lp.solver.Solver;
import org.ellcert.engine.internal.mip.solver.IntegerSolver;
import org.ellcert.engine.shared.Methods;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.ObjectiveVerdict;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.model.Relaxations;
import org.jspecify.annotations.Nullable;

/** Proves a model's optimum. The LP core or the integer solver proposes certificates, and the verifier checks each. */
public final class Optimizer {
    private final Model model;
    private final Ledger ledger;
    private final Solver solver;
    private final Incumbents best;
    private final Rational gap;

    private Optimizer(Model model, Rational gap, Options options, boolean early) {
        this.model = model;
        this.gap = gap;
        ledger = new Ledger(options);
        solver = new Solver(ledger);
        best = new Incumbents(model, gap, early, ledger);
    }

    /**
     * Optimises within the options' time limit, and keeps the bounds that were proved if it is stopped.
     *
     * @param guess for a model with integers, a point to start from
     */
    public static Findings optimize(Model model, Rational gap, Options options, double @Nullable [] guess) {
        if (gap.signum() < 0) {
            throw new IllegalArgumentException("the gap cannot be negative");
        }
        model.objective().whyUnsupported().ifPresent(reason -> {
            throw new IllegalArgumentException(reason);
        });
        Methods.requireAutomatic(options, "optimize");
        if (Relaxations.hasIntegers(model)) {
            return Findings.of(IntegerSolver.optimize(model, gap, options, guess), gap);
        }
        Optimizer optimizer =
                new Optimizer(model, gap, options, options.timeLimit().isPresent());
        return Limits.run(options, optimizer::run, reason -> optimizer.findings(Optional.of(reason)));
    }

    private Findings run() {
        Program program = Program.withObjective(model);
        int crossed = program.crossedSlab();
        Optional<ObjectiveVerdict> verdict = crossed >= 0
                ? best.infeasible(new FarkasCertificate(Certificates.bothSides(model, crossed)))
                : solver.minimise(program, witness -> judge(program, witness), best);
        return findings(verdict.isPresent() ? Optional.empty() : Optional.of(Pipeline.FAULT));
    }

    private Optional<ObjectiveVerdict> judge(Program program, Witness witness) {
        if (witness instanceof Witness.Enclosure optimum) {
            return best.optimum(optimum);
        }
        if (witness instanceof Witness.Point point) {
            // The simplex method ends at a vertex, which gives a ray with few nonzeros.
            return solver.decideByPivots(
                    new Problem(program.improvingRays()),
                    found -> found instanceof Witness.Point ray
                            ? best.unbounded(point.values(), ray.values())
                            : Optional.empty());
        }
        return best.infeasible(Certificates.of(model, witness));
    }

    private Findings findings(Optional<String> reason) {
        return new Findings(best.facts(), gap, reason, ledger.decidedBy(), 0, ledger.statistics());
    }
}
