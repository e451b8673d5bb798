package org.ellcert.engine.internal.question.audit;

import static org.ellcert.engine.internal.question.audit.ObjectiveJudgement.text;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.ellcert.engine.internal.algebra.exact.Arithmetic;
import org.ellcert.engine.internal.lp.program.Points;
import org.ellcert.engine.internal.question.audit.ObjectiveJudgement.Part;
import org.ellcert.engine.internal.solution.Figures;
import org.ellcert.engine.internal.solution.ObjectiveClaims.Habit;
import org.ellcert.verify.Finding;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.shared.Checkpoint;
import org.jspecify.annotations.Nullable;

/** Checks the row activities and slacks that an answer states against its own point. */
final class ActivityGauge {
    private final PrintedPoint point;
    private final double tolerance;
    private Part worst = new Part(Finding.EXACT, "the row activities in the file are the point's");

    private ActivityGauge(PrintedPoint point, Rational tolerance) {
        this.point = point;
        this.tolerance = tolerance.estimate();
    }

    static Part judge(PrintedPoint point, Figures figures, Rational tolerance) {
        if (figures.flawOfRows().isPresent()) {
            return new Part(Finding.WRONG, figures.flawOfRows().get());
        }
        ActivityGauge gauge = new ActivityGauge(point, tolerance);
        for (Row row : point.model.rows()) {
            Checkpoint.poll();
            gauge.check(
                    row, figures.activities().get(row.name()), figures.slacks().get(row.name()));
        }
        figures.objectiveRow()
                .filter(stated -> point.model.objective().whyUnsupported().isEmpty())
                .ifPresent(gauge::checkObjective);
        return gauge.worst;
    }

    private void check(Row row, @Nullable Rational activity, @Nullable Rational slack) {
        if (activity == null && slack == null) {
            return;
        }
        Rational own = Points.activity(row.terms(), point.values);
        if (activity != null) {
            compare("row " + row.name() + " the activity ", activity, List.of(own), row.terms());
        }
        List<Rational> distances = Stream.of(row.sides().lower(), row.sides().upper())
                .filter(Objects::nonNull)
                .map(side -> Arithmetic.difference(side, own).abs())
                .toList();
        if (slack != null && !distances.isEmpty()) {
            compare("row " + row.name() + " the slack ", slack.abs(), distances, row.terms());
        }
    }

    /** Writers differ in whether that row has the constant, so any habit is allowed. */
    private void checkObjective(Rational stated) {
        Rational meant = Collections.min(
                ValueGauge.meanings(point.model, stated, Habit.SIGN),
                Comparator.comparing(
                        value -> Arithmetic.difference(value, point.value()).abs()));
        Rational shift = Arithmetic.difference(stated, meant);
        compare(
                "the row of the objective the activity ",
                stated,
                List.of(Arithmetic.sum(point.value(), shift)),
                point.model.objective().terms());
    }

    private void compare(String what, Rational stated, List<Rational> candidates, Terms terms) {
        Rational own = Collections.min(
                candidates,
                Comparator.comparing(
                        value -> Arithmetic.difference(value, stated).abs()));
        Rational miss = Arithmetic.difference(own, stated).abs();
        if (miss.signum() == 0 || worst.finding() == Finding.WRONG) {
            return;
        }
        double excess = Arithmetic.difference(miss, point.uncertainty(stated)).estimate()
                - tolerance * Math.max(1, Math.max(Points.magnitude(terms, point.values), Math.abs(own.estimate())));
        String both = "the file gives " + what + text(stated) + ", but its point gives " + text(own);
        if (excess <= point.lostIn(terms)) {
            worst = worst.finding() == Finding.EXACT ? new Part(Finding.APPROXIMATE, worst.reason()) : worst;
        } else if (excess <= point.hiddenIn(terms)) {
            worst = new Part(Finding.UNDECIDED, both + ", and has too few digits to tell whether those agree");
        } else {
            worst = new Part(Finding.WRONG, both);
        }
    }
}
