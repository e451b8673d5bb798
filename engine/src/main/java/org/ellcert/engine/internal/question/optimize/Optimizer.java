package org.ellcert.engine.internal.question.optimize;

import java.util.Map;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.function.ObjLongConsumer;
import java.util.stream.IntStream;
import org.ellcert.engine.Options;
import org.ellcert.engine.internal.algebra.exact.LongNumbers;
import org.ellcert.engine.internal.limits.Limits;
import org.ellcert.engine.internal.lp.certify.Pipeline;
import org.ellcert.engine.internal.lp.presolve.Presolve;
import org.ellcert.engine.internal.lp.program.Certificates;
import org.ellcert.engine.internal.lp.program.Points;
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
import org.ellcert.verify.model.Variable;
import org.ellcert.verify.shared.model.Relaxations;
import org.jspecify.annotations.Nullable;

/** Proves a model's optimum. The LP core or the integer solver proposes certificates, and the verifier checks each. */
public final class Optimizer {
    /** With fewer nonzeros, the root of a tree costs no more than the LP alone. */
    private static final long SMALL = 5000;

    private static final String UNFINISHED = "the exact optimum is still being sought";

    private final Model model;
    private final Ledger ledger;
    private final Solver solver;
    private final Incumbents best;
    private final Rational gap;

    private final Options options;

    /** Gives the exact witness of the model's program, from a basis that an earlier question has left. */
    public interface WarmStart {
        Witness witness(Program program, Ledger ledger);
    }

    public Optimizer(Model model, Rational gap, Options options) {
        this.options = options;
        this.model = model;
        this.gap = gap;
        ledger = new Ledger(options);
        solver = new Solver(ledger);
        best = new Incumbents(model, gap, Limits.isNear(options), ledger);
    }

    /**
     * Optimises within the options' time limit, and keeps the bounds that were proved if it is stopped.
     *
     * @param guess for a model with integers, a point to start from
     */
    public static Findings optimize(Model model, Rational gap, Options options, double @Nullable [] guess) {
        return new Optimizer(model, gap, options).optimize(guess, null, (soFar, digits) -> {});
    }

    /** Does the same, and reports what is proved so far, with the length in digits, when the numbers turn out long. */
    public Findings optimize(
            double @Nullable [] guess, @Nullable WarmStart warm, ObjLongConsumer<Findings> onLongNumbers) {
        if (gap.signum() < 0) {
            throw new IllegalArgumentException("the gap cannot be negative");
        }
        model.objective().whyUnsupported().ifPresent(reason -> {
            throw new IllegalArgumentException(reason);
        });
        Methods.requireAutomatic(options, "optimize");
        if (Relaxations.hasIntegers(model) && !presolveFixesTheIntegers(model)) {
            return Findings.of(IntegerSolver.optimize(model, gap, options, guess), gap);
        }
        LongConsumer report = bits -> {
            best.checkLastPoint();
            Findings soFar = findings(Optional.of(UNFINISHED));
            // Without a bound, the long numbers may be those of a proof of infeasibility.
            if (soFar.lower().isPresent() || soFar.upper().isPresent()) {
                onLongNumbers.accept(soFar, (long) (bits * Math.log10(2)));
            }
        };
        return Limits.run(
                options, () -> LongNumbers.watch(report, () -> run(warm)), reason -> findings(Optional.of(reason)));
    }

    /** Returns whether every integer variable has a whole value before any search, so that an LP is all that is left. */
    private static boolean presolveFixesTheIntegers(Model model) {
        if (model.nonzeros() < SMALL || model.variables().stream().allMatch(Variable::integer)) {
            return false;
        }
        Program program = Program.withObjective(model);
        if (!program.hasCosts() || program.crossedSlab() >= 0) {
            return false;
        }
        Map<Integer, Rational> fixed = new Presolve(program).fixedValues();
        return IntStream.range(0, program.variableCount())
                .filter(j -> model.variables().get(j).integer())
                .allMatch(j -> fixed.containsKey(j) && Points.isWhole(fixed.get(j)));
    }

    private Findings run(@Nullable WarmStart warm) {
        Program program = Program.withObjective(model);
        int crossed = program.crossedSlab();
        Optional<ObjectiveVerdict> verdict = crossed >= 0
                ? best.infeasible(new FarkasCertificate(Certificates.bothSides(model, crossed)))
                : fromWarm(program, warm).or(() -> solver.minimise(program, witness -> judge(program, witness), best));
        return findings(verdict.isPresent() ? Optional.empty() : Optional.of(Pipeline.FAULT));
    }

    /** Gives up on a vertex with long numbers, since a fresh search proves an enclosure before it goes there. */
    private Optional<ObjectiveVerdict> fromWarm(Program program, @Nullable WarmStart warm) {
        if (warm == null || !program.hasCosts()) {
            return Optional.empty();
        }
        return LongNumbers.unlessLong(() -> judge(program, warm.witness(program, ledger)), () -> true, Optional::empty);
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
