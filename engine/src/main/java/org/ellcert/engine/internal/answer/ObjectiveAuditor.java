package org.ellcert.engine.internal.answer;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import org.ellcert.engine.AnswerAudit;
import org.ellcert.engine.Options;
import org.ellcert.engine.Outcome;
import org.ellcert.engine.internal.answer.ObjectiveJudgement.Part;
import org.ellcert.engine.internal.exact.Arithmetic;
import org.ellcert.engine.internal.exact.Points;
import org.ellcert.engine.internal.optimize.Findings;
import org.ellcert.engine.internal.optimize.Optimizer;
import org.ellcert.engine.internal.solution.ObjectiveClaims;
import org.ellcert.engine.internal.solution.ObjectiveClaims.Kind;
import org.ellcert.engine.internal.solution.Reading;
import org.ellcert.engine.internal.solution.Statement;
import org.ellcert.engine.shared.Durations;
import org.ellcert.verify.Finding;
import org.ellcert.verify.ObjectiveVerdict;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.model.Abridged;
import org.ellcert.verify.shared.model.Relaxations;
import org.jspecify.annotations.Nullable;

/** Judges a claim of optimality or unboundedness against what can be proved in the time allowed. */
public final class ObjectiveAuditor {

    /**
     * The first solve uses this fraction of the audit's gap, which settles nearly every claim far sooner than the exact
     * optimum.
     */
    private static final Rational FIRST_LOOK = Rational.ofDecimal(1, -1);

    /** The same fraction for integer models. It is larger, because the tree grows fast as the gap shrinks. */
    private static final Rational FIRST_LOOK_AT_INTEGERS = Rational.ofDecimal(9, -1);

    /**
     * If the first solve took fewer nodes than this, the exact optimum is cheap enough to compute just for the report.
     */
    private static final int SMALL_TREE = 100;

    private static final int DIGITS = 12;

    private final Model model;
    private final Reading reading;
    private final AnswerAudit feasibility;
    private final boolean infeasible;

    /** Whether the model has no conditions that the search leaves out. */
    private final boolean complete;

    private final Rational gap;
    private final Options options;
    private final long start;
    private final int direction;
    private @Nullable ValueGauge point;
    private @Nullable Findings findings;
    private @Nullable PointCertificate better;

    private ObjectiveAuditor(
            Model model, Reading reading, AnswerAuditor.Result judged, Rational gap, Options options, long start) {
        this.start = start;
        this.model = model;
        this.reading = reading;
        feasibility = judged.audit();
        infeasible = feasibility.outcome() instanceof Outcome.Infeasible
                || judged.integerProof()
                        .filter(proof -> proof.certificate().point().isEmpty())
                        .isPresent();
        complete = Relaxations.beyondIntegers(model).isEmpty();
        this.gap = gap;
        this.options = options;
        direction = Points.direction(model);
    }

    /**
     * Returns the gauge of the answer's point, or null if it has none that can be trusted. A point about which the reader has a
     * doubt is trusted only if it could be judged, and gives the objective value that the file states.
     */
    private @Nullable ValueGauge gauge(Rational tolerance) {
        if (!(reading.statement() instanceof Statement.Point given)) {
            return null;
        }
        ValueGauge gauge = new ValueGauge(model, given.values(), reading.printing(), tolerance, gap);
        boolean judged = feasibility
                .numbers()
                .filter(finding -> finding != Finding.UNDECIDED)
                .isPresent();
        boolean otherValue = reading.claims()
                .stated()
                .filter(stated -> gauge.judge(stated).finding() == Finding.WRONG)
                .isPresent();
        return reading.doubt().isEmpty() || (judged && !otherValue) ? gauge : null;
    }

    /** Judges the file's claims about the objective. The options must have a time limit, which counts from {@code start}, a value of {@link System#nanoTime}. */
    public static ObjectiveJudgement audit(
            Model model,
            Reading reading,
            AnswerAuditor.Result feasibility,
            Rational tolerance,
            Rational gap,
            Options options,
            long start) {
        ObjectiveAuditor auditor = new ObjectiveAuditor(model, reading, feasibility, gap, options, start);
        ObjectiveClaims claims = reading.claims();
        claims.ray()
                .ifPresent(ray -> ray.keySet()
                        .forEach(name -> AnswerAuditor.requireKnown(
                                model.variableIndex(name).isPresent(), name)));
        Optional<Part> none = Optional.empty();
        Optional<Part> unsettled = Optional.of(claims.kind())
                .filter(kind -> kind != Kind.NONE)
                .map(kind ->
                        auditor.unsettled(model.objective().whyUnsupported().orElse("the audit was stopped")));
        if (model.objective().whyUnsupported().isEmpty()) {
            try {
                auditor.point = auditor.gauge(tolerance);
                Optional<ValueGauge> point = Optional.ofNullable(auditor.point);
                Optional<Part> value = point.flatMap(gauge -> claims.stated()
                        .filter(stated -> claims.kind() != Kind.UNBOUNDED)
                        .map(gauge::judge));
                boolean hasDuals = claims.kind() == Kind.OPTIMAL
                        && !claims.duals().isEmpty()
                        && model.relaxations().isEmpty();
                Optional<Part> duals = point.filter(gauge -> hasDuals).map(gauge -> gauge.judgeDuals(claims.duals()));
                Optional<Part> ray = claims.ray().map(values -> DirectionGauge.judge(model, values, tolerance));
                Optional<Part> status = unsettled.map(open -> auditor.status());
                return new ObjectiveJudgement(
                        status,
                        value,
                        duals,
                        ray,
                        Optional.ofNullable(auditor.findings),
                        Optional.ofNullable(auditor.better));
            } catch (CancellationException stopped) {
                // What is known about feasibility still stands.
            }
        }
        return new ObjectiveJudgement(unsettled, none, none, none, Optional.empty(), Optional.empty());
    }

    private Kind kind() {
        return reading.claims().kind();
    }

    private Part unsettled(String why) {
        return new Part(
                Finding.UNDECIDED,
                (kind() == Kind.OPTIMAL ? "optimality" : "unboundedness") + " was not settled: " + why);
    }

    private Part status() {
        if (infeasible) {
            return infeasible();
        }
        // A solve within a gap ends at an interior point, which rarely meets conditions such as SOS. A vertex may.
        Findings first = optimize(
                complete
                        ? gap.multiply(Relaxations.hasIntegers(model) ? FIRST_LOOK_AT_INTEGERS : FIRST_LOOK)
                        : Rational.ZERO);
        if (first.verdict() == ObjectiveVerdict.INFEASIBLE) {
            return infeasible();
        }
        if (kind() != Kind.OPTIMAL) {
            return noOptimum(first);
        }
        Part part = optimum(first);
        boolean mayBeExact = part.finding() == Finding.APPROXIMATE && feasibility.finding() == Finding.EXACT;
        boolean cheap = Relaxations.hasIntegers(model) && first.nodes() < SMALL_TREE;
        if (first.verdict() != ObjectiveVerdict.BOUNDED
                || !(mayBeExact || cheap || part.finding() == Finding.UNDECIDED)) {
            return part;
        }
        Findings exact = optimize(Rational.ZERO);
        findings = exact.verdict() == ObjectiveVerdict.OPTIMAL ? exact : first;
        return exact.verdict() == ObjectiveVerdict.OPTIMAL ? optimum(exact) : part;
    }

    private Findings optimize(Rational within) {
        findings = Optimizer.optimize(
                model, within, options.withTimeLimit(timeLeft()), AnswerAuditor.guess(model, reading.statement()));
        return findings;
    }

    private Duration timeLeft() {
        return options.timeLimit().orElseThrow().minusNanos(System.nanoTime() - start);
    }

    private Part infeasible() {
        return kind() == Kind.INFEASIBLE_OR_UNBOUNDED
                ? new Part(Finding.EXACT, "there is no optimum, as claimed")
                : new Part(
                        Finding.WRONG,
                        "the answer says " + (kind() == Kind.OPTIMAL ? "optimal" : "unbounded")
                                + ", but there is no solution");
    }

    /**
     * Returns whether the full model is proved unbounded. A ray of the relaxation may be blocked by the conditions left
     * out.
     */
    private boolean isUnbounded(Findings known) {
        return known.verdict() == ObjectiveVerdict.UNBOUNDED && complete;
    }

    /** Returns whether a solution of the relaxation is one of the model. */
    private boolean solvesFullModel(PointCertificate solution) {
        return model.relaxations().isEmpty() || PointGauge.meetsEveryCondition(model, solution);
    }

    private Part noOptimum(Findings known) {
        boolean either = kind() == Kind.INFEASIBLE_OR_UNBOUNDED;
        if (isUnbounded(known)) {
            return new Part(Finding.EXACT, "the objective is unbounded, as claimed");
        }
        Optional<Rational> limit = direction > 0 ? known.upper() : known.lower();
        boolean solvable =
                feasibility.outcome() instanceof Outcome.Feasible found && solvesFullModel(found.certificate());
        if (limit.isEmpty()
                || (either
                        && !solvable
                        && known.point().filter(this::solvesFullModel).isEmpty())) {
            return unsettled(why(known));
        }
        return new Part(
                Finding.WRONG,
                "the answer says " + (either ? "infeasible or " : "") + "unbounded, but " + truth(known, limit.get()));
    }

    private String truth(Findings known, Rational limit) {
        boolean attained = known.verdict() == ObjectiveVerdict.OPTIMAL
                && known.point().filter(this::solvesFullModel).isPresent();
        return attained ? "the optimum is " + text(limit) : "no solution is better than " + text(limit);
    }

    private String why(Findings known) {
        // A solve knows only the time that was left for it, and the user only the whole limit.
        return known.reason()
                .map(reason -> timeLeft().isNegative()
                        ? Durations.reached(options.timeLimit().orElseThrow())
                        : reason)
                .orElse("only the relaxation without " + String.join(", ", Relaxations.beyondIntegers(model))
                        + " conditions can be optimised");
    }

    private Part optimum(Findings known) {
        if (isUnbounded(known)) {
            return new Part(Finding.WRONG, "the answer says optimal, but the objective is unbounded");
        }
        Optional<ObjectiveClaims.Stated> claimed =
                point != null ? Optional.of(point.value()) : reading.claims().stated();
        Optional<Rational> limit = direction > 0 ? known.upper() : known.lower();
        Optional<Rational> attained = known.objective()
                .filter(value -> known.point().filter(this::solvesFullModel).isPresent());
        if (claimed.isEmpty()) {
            return limit.isPresent() && attained.isPresent()
                    ? new Part(Finding.EXACT, "there is an optimum, as claimed")
                    : unsettled(why(known));
        }
        Rational value = claimed.get().value();
        Rational allowed = gap.multiply(Measurement.larger(value.abs(), Rational.ONE))
                .add(claimed.get().rounding());
        if (point == null
                && attained.filter(own -> fitsOnlyInAnotherConvention(own, value, allowed))
                        .isPresent()) {
            return unsettled(
                    "the stated value may have another sign or constant, and the file has no point to tell by");
        }
        if (attained.isPresent() && lead(attained.get(), value).compareTo(allowed) > 0) {
            better = known.point().orElseThrow();
            return new Part(
                    Finding.WRONG,
                    "the answer calls " + text(value) + " optimal, but "
                            + (attained.equals(limit) ? "the optimum is " : "another solution has the value ")
                            + text(attained.get()));
        }
        if (limit.isPresent() && lead(value, limit.get()).compareTo(allowed) > 0) {
            return new Part(
                    Finding.WRONG, "the answer calls " + text(value) + " optimal, but " + truth(known, limit.get()));
        }
        if (point == null
                && reading.statement() instanceof Statement.Point
                && reading.doubt().isPresent()) {
            return unsettled("the point is not known to have the stated value; "
                    + reading.doubt().get());
        }
        boolean holds = feasibility.finding() == Finding.EXACT || feasibility.finding() == Finding.APPROXIMATE;
        boolean reached = (complete || point == null)
                ? attained.filter(own -> lead(value, own).compareTo(allowed) <= 0)
                        .isPresent()
                : holds;
        if (limit.isEmpty() || !reached || lead(limit.get(), value).compareTo(allowed) > 0) {
            return unsettled(
                    known.verdict() == ObjectiveVerdict.BOUNDED
                            ? "the bounds that were proved are not close enough"
                            : why(known));
        }
        return value.equals(limit.get())
                        && (point == null || feasibility.finding() == Finding.EXACT)
                        && (point != null || attained.equals(limit))
                ? new Part(Finding.EXACT, "its value " + text(value) + " is the optimum")
                : new Part(Finding.APPROXIMATE, "its value " + text(value) + " is within the gap of the optimum");
    }

    private boolean fitsOnlyInAnotherConvention(Rational own, Rational stated, Rational allowed) {
        Predicate<Rational> fits =
                printed -> Arithmetic.difference(printed, stated).abs().compareTo(allowed) <= 0;
        return !fits.test(own) && ValueGauge.conventions(model, own).stream().anyMatch(fits);
    }

    /** Returns by how much the first value is better than the second. */
    private Rational lead(Rational first, Rational second) {
        return direction > 0 ? Arithmetic.difference(first, second) : Arithmetic.difference(second, first);
    }

    static String text(Rational value) {
        return Abridged.marked(value, DIGITS);
    }
}
