package org.ellcert.engine;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.ellcert.verify.Finding;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;

/**
 * The judgement on another solver's {@link Answer}. Its status and its numbers are judged separately, since either can
 * be right while the other is wrong.
 *
 * @param status the finding on the claimed verdict: exact if it is true, wrong if it is false, and otherwise undecided
 * @param numbers the finding on the point or ray; empty if the answer has neither
 * @param outcome the verified verdict on the model's continuous relaxation
 * @param violations every condition that the point or ray violates, with the largest relative violation first
 * @param positiveSide for a ray, the side of a row that a positive multiplier refers to; both sign conventions are
 *     tried, and this is the one that fits better
 * @param causes the likely explanations of a wrong answer, as far as they could be established
 */
public record AnswerAudit(
        Finding status,
        Optional<Finding> numbers,
        Outcome outcome,
        List<Violation> violations,
        Optional<Side> positiveSide,
        List<Cause> causes) {
    /** The relative violation that audits allow unless told otherwise: 1e-6. */
    public static final Rational DEFAULT_TOLERANCE = Rational.ofDecimal(1, -6);

    /** Copies the lists. */
    public AnswerAudit {
        requireNonNull(status, "status");
        requireNonNull(numbers, "numbers");
        requireNonNull(outcome, "outcome");
        requireNonNull(positiveSide, "positiveSide");
        violations = List.copyOf(violations);
        causes = List.copyOf(causes);
    }

    /** Returns the worse of {@link #status} and {@link #numbers}. */
    public Finding finding() {
        Finding ofNumbers = numbers.orElse(Finding.EXACT);
        return status == Finding.EXACT || ofNumbers == Finding.WRONG ? ofNumbers : status;
    }

    /**
     * One condition that a point or ray violates.
     *
     * @param kind the kind of condition
     * @param name the name of the row, variable or set; empty for {@link Kind#NO_CONTRADICTION}
     * @param absolute the exact amount of the violation
     * @param relative that amount divided by the size of the numbers involved; the tolerance applies to this
     */
    public record Violation(Kind kind, String name, Rational absolute, Rational relative) {
        /** Refuses null. */
        public Violation {
            requireNonNull(kind, "kind");
            requireNonNull(name, "name");
            requireNonNull(absolute, "absolute");
            requireNonNull(relative, "relative");
        }

        /** The kinds of condition. Later releases may add more. */
        public enum Kind {
            /** A row's activity is below its lower side. */
            BELOW_ROW,
            /** A row's activity is above its upper side. */
            ABOVE_ROW,
            /** A variable is below its lower bound. */
            BELOW_BOUND,
            /** A variable is above its upper bound. */
            ABOVE_BOUND,
            /** An integer variable has a fractional value. */
            FRACTIONAL,
            /** A ray has a multiplier on a side that is infinite. */
            MISSING_SIDE,
            /**
             * A variable does not cancel in the ray's weighted sum of rows, and lacks the bound that would cancel it.
             */
            UNCANCELLED,
            /** A ray's right-hand sides do not sum to a negative number. No tolerance excuses this. */
            NO_CONTRADICTION,
            /**
             * An integer variable that is almost integral hid a row's violation through a large coefficient (a big-M
             * leak). This entry gives the variable and the hidden amount, and comes directly after the entry for the
             * row.
             */
            LEAK,
            /** A semi-continuous variable is neither zero nor in its range. */
            SEMI_CONTINUOUS,
            /** An indicator constraint is active, and its row does not hold. */
            INDICATOR,
            /** A special ordered set has too many nonzero members, or ones that are not adjacent. */
            SOS
        }
    }

    /** Why an answer's claim is false, or its numbers exceed the tolerance. Later releases may add more. */
    public enum Cause {
        /** The claim would be true of a model within the tolerance of this one. */
        TOLERANCE,
        /** The claim would be true if the model's decimals were rounded to doubles. */
        DOUBLES,
        /** Neither the tolerance nor rounding to doubles would make the claim true. */
        GROSS,
        /** The numbers' violations are small enough to come from printing them with few digits. */
        PRINTED_DIGITS,
        /** The point satisfies the relaxation within the tolerance, and violates only integrality. */
        INTEGRALITY,
        /** A row holds only because an integer variable with a large coefficient is slightly fractional. */
        BIG_M_LEAK,
        /**
         * The point satisfies the relaxation within the tolerance, but violates an SOS, indicator or semi-continuous
         * condition.
         */
        DISJUNCTION,
        /** The numbers exceed the tolerance, but the file may not hold the solver's point. The warnings say why. */
        FILE_LAYOUT
    }
}
