package org.ellcert.engine.internal.question.audit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ellcert.engine.AnswerAudit.Violation;
import org.ellcert.engine.internal.algebra.exact.Arithmetic;
import org.ellcert.engine.internal.lp.program.Points;
import org.ellcert.engine.internal.lp.search.Candidate;
import org.ellcert.verify.Certificate;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;

/**
 * The violations of another solver's point or ray, computed in exact arithmetic.
 *
 * @param certificate the numbers as a certificate, which the verifier accepts if there are no violations
 * @param candidate the same numbers in doubles, as a warm start
 */
record Measurement(
        List<Violation> violations, Certificate certificate, Candidate candidate, Optional<Side> positiveSide) {
    Measurement {
        List<Violation> sorted = new ArrayList<>(violations);
        sorted.sort(Comparator.comparing(Violation::relative).reversed());
        violations = sorted;
    }

    /** Returns a violation whose relative amount is {@code miss / max(size, floor)}. */
    static Violation violation(Violation.Kind kind, String name, Rational miss, Rational size, Rational floor) {
        return new Violation(kind, name, miss, Arithmetic.quotient(miss, larger(size, floor)));
    }

    static Rational larger(Rational a, Rational b) {
        return a.compareTo(b) >= 0 ? a : b;
    }

    /** Returns a tolerance or a gap, which is relative to max(1, |value|), as an amount. */
    static Rational scaled(Rational relative, Rational value) {
        return relative.multiply(larger(value.abs(), Rational.ONE));
    }

    /** Returns how far a value lies outside an interval. */
    static Rational distance(Rational value, Interval range) {
        return Points.brokenSide(range, value)
                .map(range::side)
                .map(side -> Arithmetic.difference(value, side).abs())
                .orElse(Rational.ZERO);
    }

    Rational worst() {
        return violations.isEmpty() ? Rational.ZERO : violations.get(0).relative();
    }

    boolean isWithin(Rational tolerance) {
        return worst().compareTo(tolerance) <= 0 && !has(Violation.Kind.NO_CONTRADICTION);
    }

    boolean has(Violation.Kind kind) {
        return violations.stream().anyMatch(violation -> violation.kind() == kind);
    }

    Measurement without(Violation.Kind... kinds) {
        List<Violation> rest = violations.stream()
                .filter(violation -> !List.of(kinds).contains(violation.kind()))
                .toList();
        return new Measurement(rest, certificate, candidate, positiveSide);
    }

    /** Returns only the violations of the continuous relaxation. */
    Measurement relaxed() {
        return without(
                Violation.Kind.FRACTIONAL,
                Violation.Kind.LEAK,
                Violation.Kind.SEMI_CONTINUOUS,
                Violation.Kind.INDICATOR,
                Violation.Kind.SOS);
    }
}
