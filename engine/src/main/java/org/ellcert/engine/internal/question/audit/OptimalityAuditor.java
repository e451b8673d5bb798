package org.ellcert.engine.internal.question.audit;

import static org.ellcert.engine.internal.question.audit.ObjectiveJudgement.text;

import java.util.Optional;
import java.util.function.Predicate;
import org.ellcert.engine.AnswerAudit;
import org.ellcert.engine.Outcome;
import org.ellcert.engine.internal.algebra.exact.Arithmetic;
import org.ellcert.engine.internal.lp.program.Points;
import org.ellcert.engine.internal.question.audit.ObjectiveJudgement.Part;
import org.ellcert.engine.internal.question.optimize.Findings;
import org.ellcert.engine.internal.question.optimize.Optimizer;
import org.ellcert.engine.internal.solution.ObjectiveClaims.Kind;
import org.ellcert.engine.internal.solution.ObjectiveClaims.Stated;
import org.ellcert.engine.internal.solution.Reading;
import org.ellcert.engine.internal.solution.Statement;
import org.ellcert.engine.shared.Durations;
import org.ellcert.verify.Finding;
import org.ellcert.verify.ObjectiveVerdict;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.model.Relaxations;
import org.jspecify.annotations.Nullable;

/** Judges a claim of optimality or unboundedness against what can be proved in the time allowed. */
final class OptimalityAuditor {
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

    private final Model model;
    private final Reading reading;
    private final AnswerAudit feasibility;
    private final boolean infeasible;

    /** Whether the model has no conditions that the search leaves out. */
    private final boolean complete;

    private final Allowances allowances;
    private final Rational gap;
    private final int direction;
    private Optional<PrintedPoint> point = Optional.empty();
    private Optional<Stated> stated = Optional.empty();
    private @Nullable Findings findings;
    private @Nullable PointCertificate better;

    OptimalityAuditor(Model model, Reading reading, AnswerAuditor.Result judged, Allowances allowances) {
        this.model = model;
        this.reading = reading;
        feasibility = judged.audit();
        infeasible = judged.isInfeasible();
        complete = Relaxations.beyondIntegers(model).isEmpty();
        this.allowances = allowances;
        gap = allowances.gap();
        direction = Points.direction(model);
    }

    Optional<Findings> findings() {
        return Optional.ofNullable(findings);
    }

    Optional<PointCertificate> betterPoint() {
        return Optional.ofNullable(better);
    }

    /** Returns whether some solution is proved to be better than the answer's by more than the gap. */
    boolean foundBetter() {
        return better != null || findings().filter(this::isUnbounded).isPresent();
    }

    private Kind kind() {
        return reading.claims().kind();
    }

    Part unsettled(String why) {
        return new Part(
                Finding.UNDECIDED,
                (kind() == Kind.OPTIMAL ? "optimality" : "unboundedness") + " was not settled: " + why);
    }

    /**
     * Judges the status.
     *
     * @param trusted the answer's point, unless it has none or that may not be the solver's
     * @param value the objective value that the answer states, unless its point refutes that
     */
    Part judge(Optional<PrintedPoint> trusted, Optional<Stated> value) {
        point = trusted;
        stated = value;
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
                model,
                within,
                allowances.options().withTimeLimit(allowances.timeLeft()),
                AnswerAuditor.guess(model, reading.statement()));
        return findings;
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
                .map(reason -> allowances.timeLeft().isNegative()
                        ? Durations.reached(allowances.options().timeLimit().orElseThrow())
                        : reason)
                .orElse("only the relaxation without " + String.join(", ", Relaxations.beyondIntegers(model))
                        + " conditions can be optimised");
    }

    private Part optimum(Findings known) {
        if (isUnbounded(known)) {
            return new Part(Finding.WRONG, "the answer says optimal, but the objective is unbounded");
        }
        Optional<Rational> limit = direction > 0 ? known.upper() : known.lower();
        Optional<Rational> attained = known.objective()
                .filter(value -> known.point().filter(this::solvesFullModel).isPresent());
        if (point.isEmpty() && stated.isEmpty()) {
            return limit.isPresent() && attained.isPresent()
                    ? new Part(Finding.EXACT, "there is an optimum, as claimed")
                    : unsettled(why(known));
        }
        if (point.isEmpty() && attained.filter(this::fitsOnlyByHabit).isPresent()) {
            return unsettled(
                    "the stated value may have another sign or constant, and the file has no point to tell by");
        }
        Optional<Part> refuted = point.flatMap(own -> refute(own.value(), own.possibleValues(), gap, known, attained))
                // Beside a point, the stated value may miss that point's by the tolerance.
                .or(() -> stated.flatMap(own -> refute(
                        own.value(),
                        new Interval(
                                own.value().subtract(own.rounding()),
                                own.value().add(own.rounding())),
                        point.isEmpty() ? gap : gap.add(allowances.tolerance()),
                        known,
                        attained)));
        if (refuted.isPresent()) {
            return refuted.get();
        }
        if (point.isEmpty() && reading.statement() instanceof Statement.Point) {
            return unsettled("the point is not known to have the stated value; "
                    + reading.doubt().orElseThrow());
        }
        return limit.isEmpty() ? unsettled(why(known)) : confirm(known, limit.get(), attained);
    }

    /** Refutes a value if even the most favourable of those that it may stand for is beyond the gap. */
    private Optional<Part> refute(
            Rational value, Interval possible, Rational within, Findings known, Optional<Rational> attained) {
        Optional<Rational> limit = direction > 0 ? known.upper() : known.lower();
        Predicate<Rational> isFar =
                other -> Measurement.distance(other, possible).compareTo(Measurement.scaled(within, value)) > 0;
        String claim = "the answer calls " + text(value) + " optimal, but ";
        if (attained.filter(own -> lead(own, value).signum() > 0).filter(isFar).isPresent()) {
            better = known.point().orElseThrow();
            return Optional.of(new Part(
                    Finding.WRONG,
                    claim
                            + (attained.equals(limit) ? "the optimum is " : "another solution has the value ")
                            + text(attained.orElseThrow())));
        }
        return limit.filter(bound -> lead(value, bound).signum() > 0)
                .filter(isFar)
                .map(bound -> new Part(Finding.WRONG, claim + truth(known, bound)));
    }

    private Part confirm(Findings known, Rational limit, Optional<Rational> attained) {
        Rational value = point.map(PrintedPoint::value)
                .orElseGet(() -> stated.orElseThrow().value());
        boolean holds = feasibility.finding() == Finding.EXACT || feasibility.finding() == Finding.APPROXIMATE;
        // With conditions that the search leaves out, the answer's own point shows that its value is reached.
        Optional<Rational> reached =
                complete || point.isEmpty() ? attained : Optional.of(value).filter(own -> holds);
        if (reached.isEmpty()) {
            return unsettled(why(known));
        }
        String subject = "its value " + text(value);
        if (value.equals(limit)
                && (point.isEmpty() ? reached.get().equals(limit) : feasibility.finding() == Finding.EXACT)) {
            return new Part(Finding.EXACT, subject + " is the optimum");
        }
        // The optimum lies between the two, and this is the one that is further from the value.
        Rational further = lead(limit, value).compareTo(lead(value, reached.get())) >= 0 ? limit : reached.get();
        Rational miss = Arithmetic.difference(further, value).abs();
        Rational allowed = Measurement.scaled(gap, value);
        if (miss.compareTo(allowed) <= 0) {
            return new Part(
                    Finding.APPROXIMATE,
                    subject + (miss.signum() == 0 ? " is the optimum" : " is within the gap of the optimum"));
        }
        if (point.map(own -> own.digitsAccountFor(further, allowed))
                .orElseGet(() -> miss.compareTo(allowed.add(stated.orElseThrow().rounding())) <= 0)) {
            return new Part(Finding.APPROXIMATE, subject + " is as near the optimum as the file's digits can show");
        }
        if (known.verdict() == ObjectiveVerdict.BOUNDED) {
            return unsettled("the bounds that were proved are not close enough");
        }
        return unsettled(
                reached.get().equals(limit)
                        ? "its point has the value " + text(value) + " and the optimum is " + text(limit)
                                + ", but the file has too few digits to tell whether the solver's own point differs"
                        : why(known));
    }

    private boolean fitsOnlyByHabit(Rational optimum) {
        Stated own = stated.orElseThrow();
        Rational allowed = Measurement.scaled(gap, own.value()).add(own.rounding());
        Predicate<Rational> fits =
                meant -> Arithmetic.difference(meant, optimum).abs().compareTo(allowed) <= 0;
        return !fits.test(own.value())
                && ValueGauge.meanings(model, own.value(), reading.claims().habit()).stream()
                        .anyMatch(fits);
    }

    /** Returns by how much the first value is better than the second. */
    private Rational lead(Rational first, Rational second) {
        return direction > 0 ? Arithmetic.difference(first, second) : Arithmetic.difference(second, first);
    }
}
