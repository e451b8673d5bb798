package org.ellcert.engine.internal.optimize;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ellcert.engine.Options;
import org.ellcert.engine.internal.core.Ledger;
import org.ellcert.engine.internal.core.Solver;
import org.ellcert.engine.internal.exact.Certificates;
import org.ellcert.engine.internal.exact.Problem;
import org.ellcert.engine.internal.exact.Program;
import org.ellcert.engine.internal.exact.Witness;
import org.ellcert.engine.internal.integer.IntegerFindings;
import org.ellcert.engine.internal.integer.IntegerSolver;
import org.ellcert.engine.internal.pipeline.Limits;
import org.ellcert.engine.internal.pipeline.LiteralSides;
import org.ellcert.engine.internal.pipeline.Pipeline;
import org.ellcert.engine.shared.Methods;
import org.ellcert.verify.Certificate;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.IntegerCertificate;
import org.ellcert.verify.IntegerVerification;
import org.ellcert.verify.ObjectiveVerdict;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.Verification;
import org.ellcert.verify.Verifier;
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
    private Verification.@Nullable Accepted infeasibility;

    private Optimizer(Model model, Rational gap, Options options, boolean early) {
        this.model = model;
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
            return ofIntegers(model, IntegerSolver.optimize(model, gap, options, guess));
        }
        Optimizer optimizer =
                new Optimizer(model, gap, options, options.timeLimit().isPresent());
        return Limits.run(
                options, optimizer::run, reason -> optimizer.findings(ObjectiveVerdict.UNKNOWN, Optional.of(reason)));
    }

    private static Findings ofIntegers(Model model, IntegerFindings found) {
        ObjectiveVerdict verdict = ObjectiveVerdict.valueOf(found.verdict().name());
        Optional<Rational> value = found.value().filter(any -> verdict != ObjectiveVerdict.UNBOUNDED);
        Optional<IntegerCertificate> claim = found.proof().map(IntegerVerification::certificate);
        boolean maximized = model.objective().isMaximized();
        return new Findings(
                verdict,
                value,
                maximized ? value : claim.flatMap(IntegerCertificate::lower),
                maximized ? claim.flatMap(IntegerCertificate::upper) : value,
                found.point(),
                Optional.empty(),
                found.proof(),
                found.infeasibility(),
                found.reason(),
                found.decidedBy(),
                found.nodes(),
                found.statistics(),
                warnings(model, verdict, found.point()));
    }

    private Findings run() {
        Program program = Program.withObjective(model);
        int crossed = program.crossedSlab();
        Optional<ObjectiveVerdict> verdict = crossed >= 0
                ? infeasible(new FarkasCertificate(Certificates.bothSides(model, crossed)))
                : solver.minimise(program, witness -> judge(program, witness), best);
        return findings(
                verdict.orElse(ObjectiveVerdict.UNKNOWN),
                verdict.isPresent() ? Optional.empty() : Optional.of(Pipeline.FAULT));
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
        return infeasible(Certificates.of(model, witness));
    }

    private Optional<ObjectiveVerdict> infeasible(Certificate certificate) {
        infeasibility =
                ledger.verifying(() -> Verifier.verify(model, certificate)) instanceof Verification.Accepted accepted
                        ? accepted
                        : null;
        return infeasibility == null ? Optional.empty() : Optional.of(ObjectiveVerdict.INFEASIBLE);
    }

    private Findings findings(ObjectiveVerdict verdict, Optional<String> reason) {
        boolean finite = verdict != ObjectiveVerdict.UNBOUNDED && verdict != ObjectiveVerdict.INFEASIBLE;
        return new Findings(
                verdict,
                finite ? best.value() : Optional.empty(),
                finite ? best.end(-1) : Optional.empty(),
                finite ? best.end(1) : Optional.empty(),
                best.point(),
                Optional.ofNullable(best.proof),
                Optional.empty(),
                Optional.ofNullable(infeasibility),
                reason,
                ledger.decidedBy(),
                0,
                ledger.statistics(),
                warnings(model, verdict, best.point()));
    }

    private static List<String> warnings(Model model, ObjectiveVerdict verdict, Optional<PointCertificate> found) {
        List<String> warnings = new ArrayList<>(model.origin().warnings());
        warnings.addAll(model.objective().warnings());
        found.filter(point -> verdict != ObjectiveVerdict.UNKNOWN)
                .flatMap(point -> LiteralSides.warning(model, point))
                .ifPresent(warnings::add);
        if (verdict == ObjectiveVerdict.UNBOUNDED && !model.origin().hugeSides().isEmpty()) {
            warnings.add(
                    model.origin().source() + ":"
                            + model.origin().hugeSides().get(0).line()
                            + ": sides of 1e20 and beyond were read as infinite, and may be what leaves the objective unbounded");
        }
        return List.copyOf(warnings);
    }
}
