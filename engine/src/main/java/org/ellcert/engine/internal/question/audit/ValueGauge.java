package org.ellcert.engine.internal.question.audit;

import static org.ellcert.engine.internal.question.audit.ObjectiveJudgement.text;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ellcert.engine.internal.algebra.exact.Arithmetic;
import org.ellcert.engine.internal.question.audit.ObjectiveJudgement.Part;
import org.ellcert.engine.internal.solution.ObjectiveClaims.Habit;
import org.ellcert.engine.internal.solution.ObjectiveClaims.Stated;
import org.ellcert.verify.Finding;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;

/** Checks the objective value that an answer states against its own point. */
final class ValueGauge {
    private final PrintedPoint point;
    private final Stated stated;
    private final Rational allowed;

    /** The stated value in the model's convention, if the writer's habit has one that brings it nearer the point's. */
    private final Rational meant;

    ValueGauge(PrintedPoint point, Stated stated, Habit habit, Rational tolerance) {
        this.point = point;
        this.stated = stated;
        allowed = Measurement.scaled(tolerance, point.value()).add(stated.rounding());
        List<Rational> meanings = meanings(point.model, stated.value(), habit);
        meant = isPossible(stated.value())
                ? stated.value()
                : Collections.min(meanings, Comparator.comparing(this::miss));
    }

    /** Returns the values that a solver with that habit may mean by one that it prints, the value itself first. */
    static List<Rational> meanings(Model model, Rational printed, Habit habit) {
        boolean negated = habit == Habit.SIGN
                && (model.objective().isMaximized()
                        || !model.objective().warnings().isEmpty());
        Rational constant = model.objective().constant();
        return (negated ? Stream.of(printed, printed.negate()) : Stream.of(printed))
                .flatMap(own -> IntStream.rangeClosed(0, habit == Habit.NONE ? 0 : 2)
                        .mapToObj(times -> Arithmetic.sum(own, constant.multiply(Rational.of(times)))))
                .toList();
    }

    /** Returns the stated value, with the model's sign and constant. */
    Stated meant() {
        return new Stated(meant, stated.rounding());
    }

    private Rational miss(Rational value) {
        return Arithmetic.difference(value, point.value()).abs();
    }

    private boolean isPossible(Rational value) {
        return Measurement.distance(value, point.possibleValues()).compareTo(allowed) <= 0;
    }

    Part judge() {
        boolean plain = meant.equals(stated.value());
        if (miss(meant).compareTo(allowed) <= 0 || point.digitsAccountFor(meant, allowed)) {
            return new Part(
                    stated.value().equals(point.value()) ? Finding.EXACT : Finding.APPROXIMATE,
                    "the objective value in the file is the point's"
                            + (plain ? "" : ", with another sign or constant"));
        }
        String both = "the file states the objective value " + text(stated.value()) + ", but its point gives "
                + text(point.value());
        if (isPossible(meant)) {
            return new Part(Finding.UNDECIDED, both + ", and has too few digits to tell whether those agree");
        }
        boolean otherConvention = meanings(point.model, stated.value(), Habit.SIGN).stream()
                .anyMatch(value -> miss(value).compareTo(allowed) <= 0);
        return new Part(
                Finding.WRONG,
                both + (otherConvention ? "; the solver may have read another sign or constant of the objective" : ""));
    }
}
