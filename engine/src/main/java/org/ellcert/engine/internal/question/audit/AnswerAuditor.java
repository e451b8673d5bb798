package org.ellcert.engine.internal.question.audit;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.ellcert.engine.AnswerAudit;
import org.ellcert.engine.AnswerAudit.Cause;
import org.ellcert.engine.DecidedBy;
import org.ellcert.engine.Method;
import org.ellcert.engine.Options;
import org.ellcert.engine.Outcome;
import org.ellcert.engine.Statistics;
import org.ellcert.engine.internal.limits.Limits;
import org.ellcert.engine.internal.lp.certify.LiteralSides;
import org.ellcert.engine.internal.lp.certify.Pipeline;
import org.ellcert.engine.internal.lp.program.Points;
import org.ellcert.engine.internal.lp.program.Program;
import org.ellcert.engine.internal.lp.program.Witness;
import org.ellcert.engine.internal.lp.search.Candidate;
import org.ellcert.engine.internal.lp.solver.Ledger;
import org.ellcert.engine.internal.lp.solver.Solver;
import org.ellcert.engine.internal.mip.solver.IntegerFindings;
import org.ellcert.engine.internal.mip.solver.IntegerSolver;
import org.ellcert.engine.internal.solution.Reading;
import org.ellcert.engine.internal.solution.Statement;
import org.ellcert.engine.shared.AuditDefaults;
import org.ellcert.verify.Finding;
import org.ellcert.verify.IntegerVerdict;
import org.ellcert.verify.IntegerVerification;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.Verification.Accepted;
import org.ellcert.verify.Verifier;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.NumberReading;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.Checkpoint;
import org.ellcert.verify.shared.model.Relaxations;
import org.ellcert.verify.shared.proof.Proof;
import org.jspecify.annotations.Nullable;

/**
 * Judges another solver's answer. It measures the numbers, compares the status with the verified verdict, and looks for
 * the cause of any error.
 */
public final class AnswerAuditor {
    private static final Statistics NO_SEARCH =
            new Statistics(Method.NEWTON, Optional.empty(), 0, 0, Duration.ZERO, Duration.ZERO, Duration.ZERO);

    /** The search for the cause of a false claim about integers gives up on each neighbouring model after this long. */
    private static final Duration TIME_FOR_A_CAUSE = Duration.ofSeconds(3);

    private final Model model;
    private final Reading reading;
    private final Statement answer;
    private final Rational tolerance;
    private final Options options;
    private @Nullable NumbersJudgement numbers;
    private @Nullable IntegerVerification integerProof;
    private Optional<String> whyIntegralityIsOpen = Optional.empty();

    /**
     * An audit, with the proof for a model that has integer variables and a feasible relaxation.
     *
     * @param whyIntegralityIsOpen why the search for that proof ended without a verdict
     */
    public record Result(
            Model model,
            Rational tolerance,
            AnswerAudit audit,
            Optional<IntegerVerification> integerProof,
            Optional<String> whyIntegralityIsOpen) {

        boolean isInfeasible() {
            return audit.outcome() instanceof Outcome.Infeasible
                    || integerProof
                            .filter(proof -> proof.certificate().point().isEmpty())
                            .isPresent();
        }
    }

    private AnswerAuditor(Model model, Reading reading, Rational tolerance, Options options) {
        this.model = model;
        this.reading = reading;
        this.answer = reading.statement();
        this.tolerance = tolerance;
        this.options = options;
    }

    public static Result audit(Model model, Reading reading, Rational tolerance, Options options) {
        if (tolerance.signum() < 0) {
            throw new IllegalArgumentException("the tolerance cannot be negative");
        }
        AnswerAuditor auditor = new AnswerAuditor(model, reading, tolerance, options);
        AnswerAudit audit = Limits.run(
                options,
                auditor::run,
                reason -> auditor.result(
                        Finding.UNDECIDED,
                        new Outcome.Unknown(reason, NO_SEARCH, model.origin().warnings()),
                        List.of()));
        return new Result(
                model, tolerance, audit, Optional.ofNullable(auditor.integerProof), auditor.whyIntegralityIsOpen);
    }

    private AnswerAudit run() {
        Verdict claim = null;
        if (answer instanceof Statement.Point point) {
            point.values()
                    .keySet()
                    .forEach(name -> requireKnown(model.variableIndex(name).isPresent(), name));
            numbers = NumbersJudgement.ofPoint(model, point, reading, tolerance);
            claim = Verdict.FEASIBLE;
        } else if (answer instanceof Statement.Ray ray) {
            ray.values()
                    .keySet()
                    .forEach(name -> requireKnown(model.rowIndex(name).isPresent(), name));
            numbers = NumbersJudgement.ofRay(model, ray, tolerance);
            claim = Verdict.INFEASIBLE;
        } else if (answer instanceof Statement.Claim bare) {
            claim = bare.verdict();
        }
        Outcome outcome = withIntegrality(certify());
        if (!(outcome instanceof Outcome.Decided decided)) {
            Checkpoint.poll();
            return result(Finding.UNDECIDED, outcome, List.of());
        }
        Verdict truth =
                integerProof != null && integerProof.certificate().point().isEmpty()
                        ? Verdict.INFEASIBLE
                        : decided.verdict();
        if (reading.mayBeIterate() && numbers != null && !numbers.hold() && mayLackAnOptimum(truth)) {
            numbers = new NumbersJudgement(numbers.measurement(), Finding.UNDECIDED, List.of());
            claim = null;
        }
        if (claim == null
                || whyIntegralityIsOpen.isPresent()
                || (truth == Verdict.FEASIBLE && restsOnRelaxation(decided))) {
            return result(Finding.UNDECIDED, outcome, whyNumbersMiss());
        }
        if (claim == truth) {
            return result(Finding.EXACT, outcome, whyNumbersMiss());
        }
        try {
            return result(Finding.WRONG, outcome, whyClaimIsFalse(claim));
        } catch (CancellationException causeUnsettled) {
            return result(Finding.WRONG, outcome, List.of());
        }
    }

    /** The ray is not verified, since it only keeps an answer from being blamed. */
    private boolean mayLackAnOptimum(Verdict truth) {
        return truth == Verdict.INFEASIBLE
                || new Solver(new Ledger(Options.defaults()))
                                .decide(Program.withObjective(model).improvingRays())
                        instanceof Witness.Point;
    }

    static void requireKnown(boolean known, String name) {
        if (!known) {
            throw new IllegalArgumentException("the answer uses the name " + name + ", which is not in the model");
        }
    }

    /**
     * Decides the relaxation. If the verifier accepts the answer's numbers, they are the proof; otherwise they are a
     * warm start.
     */
    private Outcome certify() {
        if (numbers == null) {
            return Pipeline.certify(model, options, null);
        }
        Measurement measurement = numbers.measurement();
        if (Verifier.verify(model, measurement.certificate()) instanceof Accepted proof) {
            return decided(proof, DecidedBy.PRESOLVE, NO_SEARCH, model.origin().warnings());
        }
        Candidate candidate = measurement.candidate();
        boolean finite = Arrays.stream(candidate.point()).allMatch(Double::isFinite)
                && Arrays.stream(candidate.multipliers()).allMatch(Double::isFinite);
        return Pipeline.certify(model, options, finite ? candidate : null);
    }

    /**
     * Decides a model with a feasible relaxation with its integrality, starting from the answer's point if there is
     * one. An integer solution replaces the relaxation's point in the outcome.
     */
    private Outcome withIntegrality(Outcome outcome) {
        if (!(outcome instanceof Outcome.Feasible relaxed) || !Relaxations.hasIntegers(model)) {
            return outcome;
        }
        IntegerVerification own = Verifier.verifyInteger(model, Proof.feasible(relaxed.certificate()));
        if (own.isAccepted()) {
            integerProof = own;
            return outcome;
        }
        // The audit's own time limit covers this, if it has one.
        Options search = Limits.forSubproblem(options);
        IntegerFindings found = IntegerSolver.decide(
                model,
                options.timeLimit().isPresent() ? search : search.withTimeLimit(AuditDefaults.TIME_FOR_A_PROOF),
                guess(model, answer));
        whyIntegralityIsOpen = found.reason();
        integerProof = found.proof().orElse(null);
        return found.point()
                .filter(point -> found.reason().isEmpty())
                .map(point -> decided(
                        (Accepted) Verifier.verify(model, point),
                        found.decidedBy(),
                        found.statistics(),
                        relaxed.warnings()))
                .orElse(outcome);
    }

    /** Returns the answer's point by position, if it has one. */
    static double @Nullable [] guess(Model model, Statement answer) {
        return answer instanceof Statement.Point point
                ? model.variables().stream()
                        .mapToDouble(variable -> point.values()
                                .getOrDefault(variable.name(), Rational.ZERO)
                                .estimate())
                        .toArray()
                : null;
    }

    /**
     * Returns whether feasibility is known only for a relaxation: the model has conditions such as SOS, and neither the
     * answer's point nor ours is known to meet them.
     */
    private boolean restsOnRelaxation(Outcome.Decided decided) {
        if (!(decided instanceof Outcome.Feasible feasible)
                || Relaxations.beyondIntegers(model).isEmpty()
                || (answer instanceof Statement.Point && requireNonNull(numbers).hold())) {
            return false;
        }
        return !PointGauge.meetsEveryCondition(model, feasible.certificate());
    }

    private List<Cause> whyNumbersMiss() {
        return numbers == null ? List.of() : numbers.causes();
    }

    private List<Cause> whyClaimIsFalse(Verdict claim) {
        Optional<Verdict> withinTolerance;
        if (claim == Verdict.INFEASIBLE) {
            withinTolerance = verdictOf(Neighbours.tightened(model, tolerance));
        } else if (numbers != null
                && (integerProof == null ? numbers.measurement().relaxed() : numbers.measurement())
                        .isWithin(tolerance)) {
            withinTolerance = Optional.of(Verdict.FEASIBLE);
        } else {
            withinTolerance = verdictOf(Neighbours.loosened(model, tolerance));
        }
        boolean asDecimals = model.origin().reading() == NumberReading.DECIMAL;
        Optional<Verdict> inDoubles = asDecimals ? verdictOf(Neighbours.inDoubles(model)) : Optional.empty();
        List<Cause> causes = new ArrayList<>();
        if (withinTolerance.equals(Optional.of(claim))) {
            causes.add(Cause.TOLERANCE);
        }
        if (inDoubles.equals(Optional.of(claim))) {
            causes.add(Cause.DOUBLES);
        }
        // A solver also has an integrality tolerance, which none of the neighbouring models represents.
        if (integerProof != null && claim == Verdict.FEASIBLE) {
            causes.addAll(whyNumbersMiss());
        } else if (causes.isEmpty() && withinTolerance.isPresent() && (inDoubles.isPresent() || !asDecimals)) {
            causes.add(Cause.GROSS);
        }
        return causes;
    }

    /**
     * Decides a neighbouring model under the audit's own time limit, and without a trace, which is only for the model
     * itself.
     */
    private Optional<Verdict> verdictOf(Model neighbour) {
        if (integerProof != null) {
            IntegerFindings found = IntegerSolver.decide(
                    neighbour,
                    Options.defaults().withListener(options.listener()).withTimeLimit(TIME_FOR_A_CAUSE),
                    null);
            return Optional.of(found.verdict())
                    .filter(verdict -> verdict != IntegerVerdict.UNKNOWN)
                    .map(verdict -> verdict == IntegerVerdict.INFEASIBLE ? Verdict.INFEASIBLE : Verdict.FEASIBLE);
        }
        Outcome outcome = Pipeline.certify(neighbour, Options.defaults().withListener(options.listener()), null);
        return outcome instanceof Outcome.Decided decided ? Optional.of(decided.verdict()) : Optional.empty();
    }

    private AnswerAudit result(Finding status, Outcome outcome, List<Cause> causes) {
        if (numbers == null) {
            return new AnswerAudit(status, Optional.empty(), warned(outcome), List.of(), Optional.empty(), causes);
        }
        Measurement measurement = numbers.measurement();
        return new AnswerAudit(
                status,
                Optional.of(numbers.finding()),
                warned(outcome),
                measurement.violations(),
                measurement.positiveSide(),
                causes);
    }

    /** Adds the warnings about the answer's file to the model's. */
    private Outcome warned(Outcome outcome) {
        List<String> warnings = new ArrayList<>(outcome.warnings());
        warnings.addAll(reading.warnings());
        if (answer instanceof Statement.Point point) {
            LiteralSides.warning(
                            model,
                            Points.inModelOrder(model, new PointCertificate(point.values())),
                            "the answer's point")
                    .ifPresent(warnings::add);
        }
        if (numbers != null && !numbers.hold()) {
            reading.doubt().or(reading::hint).ifPresent(warnings::add);
        }
        if (outcome instanceof Outcome.Decided decided) {
            return decided(decided.proof(), decided.decidedBy(), decided.statistics(), warnings);
        }
        return new Outcome.Unknown(((Outcome.Unknown) outcome).reason(), outcome.statistics(), warnings);
    }

    private static Outcome decided(Accepted proof, DecidedBy decidedBy, Statistics statistics, List<String> warnings) {
        return proof.verdict() == Verdict.FEASIBLE
                ? new Outcome.Feasible(proof, decidedBy, statistics, warnings)
                : new Outcome.Infeasible(proof, decidedBy, statistics, warnings);
    }
}
