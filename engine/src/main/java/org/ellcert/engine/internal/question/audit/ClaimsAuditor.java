package org.ellcert.engine.internal.question.audit;

import static org.ellcert.engine.internal.question.audit.ObjectiveJudgement.text;
import static org.ellcert.verify.shared.Printable.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.ellcert.engine.AnswerAudit;
import org.ellcert.engine.internal.question.audit.ObjectiveJudgement.Part;
import org.ellcert.engine.internal.solution.Figures;
import org.ellcert.engine.internal.solution.ObjectiveClaims;
import org.ellcert.engine.internal.solution.ObjectiveClaims.Kind;
import org.ellcert.engine.internal.solution.ObjectiveClaims.Stated;
import org.ellcert.engine.internal.solution.Reading;
import org.ellcert.engine.internal.solution.Statement;
import org.ellcert.verify.Finding;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.Checkpoint;
import org.ellcert.verify.shared.model.Relaxations;

/** Judges all that an answer states beyond its feasibility, and lists what it states and could not be judged. */
public final class ClaimsAuditor {
    private final Model model;
    private final Reading reading;
    private final ObjectiveClaims claims;
    private final Figures figures;
    private final Allowances allowances;
    private final Rational tolerance;
    private final boolean linear;
    private final OptimalityAuditor optimality;

    private Optional<Part> status = Optional.empty();
    private Optional<Part> value = Optional.empty();
    private Optional<Part> duals = Optional.empty();
    private Optional<Part> ray = Optional.empty();
    private Optional<Part> activities = Optional.empty();
    private boolean dualsWithinTolerance;
    private boolean valueWasUsed;
    private boolean ofAnotherProgram;

    private ClaimsAuditor(Model model, Reading reading, AnswerAuditor.Result feasibility, Allowances allowances) {
        this.model = model;
        this.reading = reading;
        this.allowances = allowances;
        tolerance = allowances.tolerance();
        optimality = new OptimalityAuditor(model, reading, feasibility, allowances);
        claims = reading.claims();
        figures = reading.figures();
        linear = model.objective().whyUnsupported().isEmpty();
    }

    public static ObjectiveJudgement audit(
            Model model, Reading reading, AnswerAuditor.Result feasibility, Allowances allowances) {
        reading.claims()
                .ray()
                .ifPresent(ray -> ray.keySet()
                        .forEach(name -> AnswerAuditor.requireKnown(
                                model.variableIndex(name).isPresent(), name)));
        ClaimsAuditor auditor = new ClaimsAuditor(model, reading, feasibility, allowances);
        try {
            auditor.judge(feasibility.audit());
        } catch (CancellationException stopped) {
            // What has been judged still stands, and the rest is listed as unchecked.
        }
        return auditor.judgement();
    }

    /** The cheap checks come first, so that a limit leaves them standing. */
    private void judge(AnswerAudit feasibility) {
        Checkpoint.poll();
        Optional<PrintedPoint> point = reading.statement() instanceof Statement.Point given
                ? Optional.of(new PrintedPoint(model, given.values(), reading.printing(), allowances))
                : Optional.empty();
        activities =
                point.filter(own -> figures.hasActivities()).map(own -> ActivityGauge.judge(own, figures, tolerance));
        Optional<ValueGauge> gauge = point.filter(own -> linear)
                .flatMap(own -> claims.stated().map(stated -> new ValueGauge(own, stated, claims.habit(), tolerance)));
        value = gauge.map(ValueGauge::judge).or(this::noNumber);
        if (reading.doubt().isPresent() && !isConfirmed(feasibility)) {
            point = Optional.empty();
            value = Optional.empty();
            activities = Optional.empty();
        }
        if (!linear) {
            return;
        }
        ray = claims.ray().map(values -> DirectionGauge.judge(model, values, tolerance));
        Optional<DualGauge> multipliers = point.filter(
                        own -> figures.hasMultipliers() && whyNoDuals().isEmpty())
                .map(own -> new DualGauge(own, figures, tolerance, allowances.gap()));
        boolean atOnce = !figures.duals().isEmpty() && !Relaxations.hasIntegers(model);
        if (atOnce) {
            duals = multipliers.map(own -> own.judge(claims.habit()));
        }
        if (claims.kind() != Kind.NONE) {
            Optional<Stated> stated = point.isEmpty()
                    ? claims.stated()
                    : gauge.filter(own -> value.filter(part -> part.finding() != Finding.WRONG)
                                    .isPresent())
                            .map(ValueGauge::meant);
            status = Optional.of(optimality.judge(point, stated));
            valueWasUsed = claims.kind() == Kind.OPTIMAL && status.get().finding() != Finding.UNDECIDED;
        }
        if (!atOnce) {
            // Reduced costs alone take a solve of their own.
            duals = multipliers.flatMap(own -> allowances.inTime(() -> own.judge(claims.habit())));
        }
        if (Relaxations.hasIntegers(model)) {
            // They are a by-product that no solver promises: CBC's may belong to a program with cuts.
            ofAnotherProgram = duals.filter(part -> !part.holds()).isPresent();
            duals = duals.filter(Part::holds)
                    .map(part -> new Part(part.finding(), "with the integers fixed, " + part.reason()));
            return;
        }
        dualsWithinTolerance = duals.filter(Part::holds).isPresent();
        if (dualsWithinTolerance && optimality.foundBetter()) {
            duals = multipliers.map(own -> own.refutedBy(optimality.betterPoint()));
        }
    }

    private Optional<Part> noNumber() {
        boolean needed = claims.kind() == Kind.OPTIMAL
                || (claims.kind() == Kind.NONE && reading.statement() instanceof Statement.Point);
        return claims.noNumber()
                .filter(text -> needed)
                .map(text -> new Part(
                        text.matches("(?i)[-+]?(nan|inf|infinity)") ? Finding.WRONG : Finding.UNDECIDED,
                        "the file states the objective value " + quote(text)));
    }

    /** A point about which the reader has a doubt is taken for the solver's only if nothing speaks against it. */
    private boolean isConfirmed(AnswerAudit feasibility) {
        return feasibility
                        .numbers()
                        .filter(finding -> finding != Finding.UNDECIDED)
                        .isPresent()
                && Stream.of(value, activities).flatMap(Optional::stream).allMatch(Part::holds);
    }

    /** Returns why dual values prove nothing here, as a clause. */
    private Optional<String> whyNoDuals() {
        if (claims.kind() != Kind.OPTIMAL) {
            return Optional.of(", since it claims no optimum");
        }
        if (!linear || !Relaxations.beyondIntegers(model).isEmpty()) {
            return Optional.of(", since the model is not linear");
        }
        boolean allZero = Stream.concat(figures.duals().stream(), Stream.of(figures.reducedCosts()))
                .flatMap(values -> values.values().stream())
                .allMatch(value -> value.signum() == 0);
        return Relaxations.hasIntegers(model) && allZero
                ? Optional.of(", which are all zero in a model with integers")
                : Optional.empty();
    }

    private ObjectiveJudgement judgement() {
        String whyUnsettled = model.objective().whyUnsupported().orElse("the audit was stopped");
        List<String> unchecked = new ArrayList<>();
        if (claims.stated().isPresent() && value.isEmpty() && !valueWasUsed) {
            unchecked.add("the objective value");
        }
        if (figures.hasActivities() && activities.isEmpty()) {
            unchecked.add("the row activities");
        }
        if (figures.hasMultipliers() && duals.isEmpty()) {
            unchecked.add(figures.multipliers()
                    + whyNoDuals()
                            .orElse(
                                    ofAnotherProgram
                                            ? ", which are not those of the linear program that has the integers fixed"
                                            : ""));
        }
        if (claims.ray().isPresent() && ray.isEmpty()) {
            unchecked.add("the ray");
        }
        unchecked.addAll(reading.unchecked());
        return new ObjectiveJudgement(
                claims.kind() == Kind.NONE ? status : status.or(() -> Optional.of(optimality.unsettled(whyUnsettled))),
                value,
                duals,
                ray,
                activities,
                dualsWithinTolerance,
                unchecked,
                optimality.findings(),
                optimality.betterPoint());
    }
}
