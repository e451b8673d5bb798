package org.ellcert.engine.internal.answer;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.ellcert.engine.Answer;
import org.ellcert.engine.AnswerAudit;
import org.ellcert.engine.AnswerAudit.Cause;
import org.ellcert.engine.AnswerAudit.Violation;
import org.ellcert.engine.DecidedBy;
import org.ellcert.engine.Method;
import org.ellcert.engine.Options;
import org.ellcert.engine.Outcome;
import org.ellcert.engine.Statistics;
import org.ellcert.engine.internal.pipeline.Limits;
import org.ellcert.engine.internal.pipeline.Pipeline;
import org.ellcert.engine.internal.search.Candidate;
import org.ellcert.verify.Finding;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.Verification.Accepted;
import org.ellcert.verify.Verifier;
import org.ellcert.verify.internal.run.Checkpoint;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.NumberReading;
import org.ellcert.verify.model.Rational;
import org.jspecify.annotations.Nullable;

/** Judges another solver's answer: first its numbers, then its status against the verified verdict, then why. */
public final class AnswerAuditor {
    private static final Statistics NO_SEARCH =
            new Statistics(Method.NEWTON, Optional.empty(), 0, 0, Duration.ZERO, Duration.ZERO, Duration.ZERO);

    /** GLPK's report has six digits. With fewer, numbers were more likely typed than rounded. */
    private static final int FEWEST_PRINTED_DIGITS = 6;

    private final Model model;
    private final Answer answer;
    private final Rational tolerance;
    private final Options options;
    private @Nullable Measurement measurement;

    private AnswerAuditor(Model model, Answer answer, Rational tolerance, Options options) {
        this.model = model;
        this.answer = answer;
        this.tolerance = tolerance;
        this.options = options;
    }

    public static AnswerAudit audit(Model model, Answer answer, Rational tolerance, Options options) {
        if (tolerance.signum() < 0) {
            throw new IllegalArgumentException("the tolerance cannot be negative");
        }
        AnswerAuditor auditor = new AnswerAuditor(model, answer, tolerance, options);
        return Limits.run(
                options,
                auditor::run,
                reason -> auditor.result(
                        Finding.UNDECIDED,
                        new Outcome.Unknown(reason, NO_SEARCH, model.origin().warnings()),
                        List.of()));
    }

    private AnswerAudit run() {
        Verdict claim = null;
        if (answer instanceof Answer.Point point) {
            point.values()
                    .keySet()
                    .forEach(name -> requireKnown(model.variableIndex(name).isPresent(), name));
            measurement = PointGauge.measure(model, point.values());
            claim = Verdict.FEASIBLE;
        } else if (answer instanceof Answer.Ray ray) {
            ray.values()
                    .keySet()
                    .forEach(name -> requireKnown(model.rowIndex(name).isPresent(), name));
            measurement = RayGauge.measure(model, ray.values(), tolerance);
            claim = Verdict.INFEASIBLE;
        } else if (answer instanceof Answer.Claim bare) {
            claim = bare.verdict();
        }
        Outcome outcome = certify();
        if (!(outcome instanceof Outcome.Decided decided)) {
            Checkpoint.poll();
            return result(Finding.UNDECIDED, outcome, List.of());
        }
        if (claim == null || restsOnRelaxation(decided)) {
            return result(Finding.UNDECIDED, outcome, List.of());
        }
        if (claim == decided.verdict()) {
            return result(Finding.EXACT, outcome, whyNumbersMiss());
        }
        try {
            return result(Finding.WRONG, outcome, whyClaimIsFalse(claim));
        } catch (CancellationException causeUnsettled) {
            return result(Finding.WRONG, outcome, List.of());
        }
    }

    private static void requireKnown(boolean known, String name) {
        if (!known) {
            throw new IllegalArgumentException("the answer has the name " + name + ", which the model has not");
        }
    }

    /** Numbers that hold are the proof. Others are the lift's first candidate. */
    private Outcome certify() {
        if (measurement == null) {
            return Pipeline.certify(model, options, null);
        }
        if (Verifier.verify(model, measurement.certificate()) instanceof Accepted proof) {
            List<String> warnings = model.origin().warnings();
            return proof.verdict() == Verdict.FEASIBLE
                    ? new Outcome.Feasible(proof, DecidedBy.PRESOLVE, NO_SEARCH, warnings)
                    : new Outcome.Infeasible(proof, DecidedBy.PRESOLVE, NO_SEARCH, warnings);
        }
        Candidate candidate = measurement.candidate();
        boolean finite = Arrays.stream(candidate.point()).allMatch(Double::isFinite)
                && Arrays.stream(candidate.multipliers()).allMatch(Double::isFinite);
        return Pipeline.certify(model, options, finite ? candidate : null);
    }

    /** A feasible relaxation settles no bare claim about the full model, unless its point happens to be whole. */
    private boolean restsOnRelaxation(Outcome.Decided decided) {
        return answer instanceof Answer.Claim
                && decided instanceof Outcome.Feasible feasible
                && (!model.origin().relaxations().isEmpty()
                        || PointGauge.measure(model, feasible.certificate().point())
                                .has(Violation.Kind.FRACTIONAL));
    }

    private List<Cause> whyNumbersMiss() {
        if (measurement == null || measurement.isWithin(tolerance)) {
            return List.of();
        }
        if (measurement.withoutIntegrality().isWithin(tolerance)) {
            return List.of(Cause.INTEGRALITY);
        }
        Collection<Rational> values = answer instanceof Answer.Point point
                ? point.values().values()
                : ((Answer.Ray) answer).values().values();
        // Rounding to p digits moves each term, and so any sum of them, by at most 5 × 10^−p of its size.
        int digits = values.stream().mapToInt(AnswerAuditor::digits).max().orElse(0);
        boolean explained = digits >= FEWEST_PRINTED_DIGITS
                && digits < Integer.MAX_VALUE
                && measurement.isWithin(Rational.ofDecimal(5, -digits));
        return explained ? List.of(Cause.PRINTED_DIGITS) : List.of();
    }

    private static int digits(Rational value) {
        try {
            BigDecimal decimal = value.toBigDecimal();
            return decimal.stripTrailingZeros().precision();
        } catch (ArithmeticException endless) {
            return Integer.MAX_VALUE;
        }
    }

    private List<Cause> whyClaimIsFalse(Verdict claim) {
        Optional<Verdict> withinTolerance;
        if (claim == Verdict.INFEASIBLE) {
            withinTolerance = verdictOf(Neighbours.tightened(model, tolerance));
        } else if (measurement != null && measurement.withoutIntegrality().isWithin(tolerance)) {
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
        if (causes.isEmpty() && withinTolerance.isPresent() && (inDoubles.isPresent() || !asDecimals)) {
            causes.add(Cause.GROSS);
        }
        return causes;
    }

    /** The audit's own time limit covers this; the caller's trace is for the model itself. */
    private Optional<Verdict> verdictOf(Model neighbour) {
        Outcome outcome = Pipeline.certify(neighbour, Options.defaults().withListener(options.listener()), null);
        return outcome instanceof Outcome.Decided decided ? Optional.of(decided.verdict()) : Optional.empty();
    }

    private AnswerAudit result(Finding status, Outcome outcome, List<Cause> causes) {
        if (measurement == null) {
            return new AnswerAudit(status, Optional.empty(), outcome, List.of(), Optional.empty(), causes);
        }
        Finding numbers = measurement.violations().isEmpty()
                ? Finding.EXACT
                : measurement.isWithin(tolerance) ? Finding.APPROXIMATE : Finding.WRONG;
        return new AnswerAudit(
                status, Optional.of(numbers), outcome, measurement.violations(), measurement.positiveSide(), causes);
    }
}
