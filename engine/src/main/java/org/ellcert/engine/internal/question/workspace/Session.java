package org.ellcert.engine.internal.question.workspace;

import java.util.Optional;
import java.util.function.ObjLongConsumer;
import org.ellcert.engine.Options;
import org.ellcert.engine.internal.algebra.exact.LongNumbers;
import org.ellcert.engine.internal.limits.Limits;
import org.ellcert.engine.internal.lp.certify.Pipeline;
import org.ellcert.engine.internal.lp.program.Candidates;
import org.ellcert.engine.internal.lp.program.Certificates;
import org.ellcert.engine.internal.lp.program.Points;
import org.ellcert.engine.internal.lp.program.Program;
import org.ellcert.engine.internal.lp.program.Witness;
import org.ellcert.engine.internal.lp.solver.Ledger;
import org.ellcert.engine.internal.lp.warm.WarmLp;
import org.ellcert.engine.internal.lp.warm.WarmModel;
import org.ellcert.engine.internal.mip.solver.IntegerFindings;
import org.ellcert.engine.internal.mip.solver.IntegerSolver;
import org.ellcert.engine.internal.question.optimize.Findings;
import org.ellcert.engine.internal.question.optimize.Optimizer;
import org.ellcert.engine.shared.Methods;
import org.ellcert.verify.Certificate;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.Verification;
import org.ellcert.verify.Verifier;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.check.Checks;
import org.ellcert.verify.shared.model.Relaxations;
import org.ellcert.verify.shared.proof.ProvedFacts;
import org.jspecify.annotations.Nullable;

/** What a workspace remembers from one question to the next, and the questions that use it. */
public final class Session {
    private final WarmModel withCosts;
    private final WarmModel withoutCosts;

    /** The point that the next search for integers starts from: the user's hint, or else the last solution. */
    private double @Nullable [] guess;

    /** Whether the guess is a hint that no question has used yet. */
    private boolean hinted;

    public Session() {
        withCosts = new WarmModel();
        withoutCosts = new WarmModel();
    }

    public Session(Session other) {
        withCosts = other.withCosts.copy();
        withoutCosts = other.withoutCosts.copy();
        guess = other.guess;
        hinted = other.hinted;
    }

    public void hint(double[] point) {
        guess = point;
        hinted = true;
    }

    private void remember(ProvedFacts facts) {
        hinted = false;
        facts.point().ifPresent(point -> guess = Candidates.image(Points.inModelOrder(facts.model(), point)));
    }

    private Witness witness(WarmModel warm, Model model, Program program, Ledger ledger) {
        return warm.ask(model, program, ledger, lp -> {
            if (hinted && guess != null) {
                lp.startNear(guess);
            }
            return lp.witness();
        });
    }

    public IntegerFindings decide(Model model, Options options) {
        Methods.requireAutomatic(options, "a workspace");
        Ledger ledger = new Ledger(options);
        IntegerFindings found = Relaxations.hasIntegers(model)
                ? IntegerSolver.decide(model, options, guess)
                : Limits.run(
                        options,
                        () -> findings(decideLinear(model, ledger), Optional.empty(), ledger),
                        reason -> findings(new ProvedFacts(model), Optional.of(reason), ledger));
        remember(found.facts());
        return found;
    }

    private static IntegerFindings findings(ProvedFacts facts, Optional<String> reason, Ledger ledger) {
        return new IntegerFindings(facts, reason, 0, ledger.decidedBy(), ledger.statistics());
    }

    private ProvedFacts decideLinear(Model model, Ledger ledger) {
        Program program = Program.of(model);
        ProvedFacts none = new ProvedFacts(model);
        // Pivots end at a vertex. If that has long numbers, a fresh search finds a point inside with short ones.
        Optional<Certificate> warm = program.crossedSlab() >= 0
                ? Optional.empty()
                : LongNumbers.shortcut(
                        () -> Optional.of(Certificates.of(model, witness(withoutCosts, model, program, ledger))));
        return warm.flatMap(certificate -> ledger.verifying(() -> learn(none, certificate)))
                .or(() -> Pipeline.decide(model, ledger).flatMap(accepted -> learn(none, accepted.certificate())))
                .orElse(none);
    }

    private static Optional<ProvedFacts> learn(ProvedFacts facts, Certificate certificate) {
        if (certificate instanceof PointCertificate point) {
            return facts.withSolution(point, Checks.value(facts.model(), point));
        }
        return Verifier.verify(facts.model(), certificate) instanceof Verification.Accepted accepted
                ? facts.withInfeasibility(accepted)
                : Optional.empty();
    }

    public Findings optimize(Model model, Rational gap, Options options, ObjLongConsumer<Findings> onLongNumbers) {
        Findings found = new Optimizer(model, gap, options)
                .optimize(
                        guess,
                        Methods.optimizesWarm(model, gap)
                                ? (program, ledger) -> witness(withCosts, model, program, ledger)
                                : null,
                        onLongNumbers);
        remember(found.facts());
        return found;
    }

    /** Returns a warm LP of the program for a series of questions, at the basis of the last optimum if there is one. */
    public WarmLp fork(Model model, Program program) {
        return withCosts.copy().ask(model, program, new Ledger(Options.defaults()), lp -> lp);
    }
}
