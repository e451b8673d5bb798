package org.ellcert.engine.internal.question.audit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.ellcert.engine.AnswerAudit.Cause;
import org.ellcert.engine.AnswerAudit.Violation;
import org.ellcert.engine.internal.solution.Reading;
import org.ellcert.engine.internal.solution.Statement;
import org.ellcert.verify.Finding;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;

/**
 * The judgement on an answer's point or ray, apart from its status.
 *
 * @param causes what explains a miss beyond the tolerance
 */
record NumbersJudgement(Measurement measurement, Finding finding, List<Cause> causes) {
    /** The shortest format, GLPK's report, has six digits. Numbers with fewer were more likely typed than rounded. */
    private static final int FEWEST_PRINTED_DIGITS = 6;

    static NumbersJudgement ofRay(Model model, Statement.Ray ray, Rational tolerance) {
        return of(RayGauge.measure(model, ray.values(), tolerance), ray.values().values(), tolerance);
    }

    static NumbersJudgement ofPoint(Model model, Statement.Point point, Reading reading, Rational tolerance) {
        PointGauge gauge = new PointGauge(
                model, point.values(), tolerance, reading.printing().orElse(null));
        Measurement measurement = gauge.measure();
        NumbersJudgement asPrinted = of(
                measurement,
                reading.printing().isPresent() ? List.of() : point.values().values(),
                tolerance);
        if (asPrinted.finding != Finding.WRONG) {
            return asPrinted;
        }
        if (gauge.printingMayExplain()) {
            // It takes an exact solution that would be printed the same way.
            Finding finding = Neighbours.hasSolution(model, Neighbours.within(model, gauge::beforePrinting), tolerance)
                    ? Finding.APPROXIMATE
                    : Finding.UNDECIDED;
            return new NumbersJudgement(measurement, finding, List.of(Cause.PRINTED_DIGITS));
        }
        return reading.doubt().isPresent()
                ? new NumbersJudgement(measurement, Finding.UNDECIDED, List.of(Cause.FILE_LAYOUT))
                : asPrinted;
    }

    private static NumbersJudgement of(Measurement measurement, Collection<Rational> values, Rational tolerance) {
        if (measurement.isWithin(tolerance)) {
            return new NumbersJudgement(
                    measurement, measurement.violations().isEmpty() ? Finding.EXACT : Finding.APPROXIMATE, List.of());
        }
        List<Cause> causes = new ArrayList<>();
        if (measurement.has(Violation.Kind.LEAK)) {
            causes.add(Cause.BIG_M_LEAK);
        } else if (measurement.without(Violation.Kind.FRACTIONAL).isWithin(tolerance)) {
            causes.add(Cause.INTEGRALITY);
        } else if (measurement.relaxed().isWithin(tolerance)) {
            causes.add(Cause.DISJUNCTION);
        } else if (looksRounded(measurement, values)) {
            causes.add(Cause.PRINTED_DIGITS);
        }
        return new NumbersJudgement(measurement, Finding.WRONG, causes);
    }

    /** Rounding to p digits moves each term, and so any sum of them, by at most 5 × 10^−p of its size. */
    private static boolean looksRounded(Measurement measurement, Collection<Rational> values) {
        int digits = values.stream().mapToInt(NumbersJudgement::digits).max().orElse(0);
        return digits >= FEWEST_PRINTED_DIGITS
                && digits < Integer.MAX_VALUE
                && measurement.isWithin(Rational.ofDecimal(5, -digits));
    }

    private static int digits(Rational value) {
        try {
            return value.toBigDecimal().stripTrailingZeros().precision();
        } catch (ArithmeticException endless) {
            return Integer.MAX_VALUE;
        }
    }

    boolean hold() {
        return finding == Finding.EXACT || finding == Finding.APPROXIMATE;
    }
}
