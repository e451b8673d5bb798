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
 * @param status on the claimed verdict: exact if it is true, wrong if it is false, else undecided
 * @param numbers on the point or ray; empty if there was none
 * @param outcome the model's own verified verdict
 * @param violations all that the numbers miss, by relative size from the worst
 * @param positiveSide for a ray, the side of its row that a positive entry stands for, under the sign that fits better
 * @param causes what explains a wrong answer, as far as that could be settled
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
     * One condition that a point or ray misses.
     *
     * @param kind which condition
     * @param name of the row, variable or set; empty for {@link Kind#NO_CONTRADICTION}
     * @param absolute by how much, exactly
     * @param relative that, over the size of the numbers involved; this is what the tolerance applies to
     */
    public record Violation(Kind kind, String name, Rational absolute, Rational relative) {
        /** Refuses null. */
        public Violation {
            requireNonNull(kind, "kind");
            requireNonNull(name, "name");
            requireNonNull(absolute, "absolute");
            requireNonNull(relative, "relative");
        }

        /** The conditions. Later releases may add more. */
        public enum Kind {
            /** A row's activity is below its lower side. */
            BELOW_ROW,
            /** A row's activity is above its upper side. */
            ABOVE_ROW,
            /** A variable is below its lower bound. */
            BELOW_BOUND,
            /** A variable is above its upper bound. */
            ABOVE_BOUND,
            /** An integer variable is not whole. */
            FRACTIONAL,
            /** A ray weighs a side that its row does not have. */
            MISSING_SIDE,
            /** A ray leaves a variable that has no bound to cancel it. */
            UNCANCELLED,
            /** A ray's right-hand sides do not sum to a negative number. No tolerance excuses this. */
            NO_CONTRADICTION,
            /**
             * A variable that is nearly whole hid a row's violation, through a large coefficient. This entry names the variable and
             * the amount, and comes directly after that of the row.
             */
            LEAK,
            /** A semi-continuous variable is neither zero nor in its range. */
            SEMI_CONTINUOUS,
            /** An indicator row is switched on, and does not hold. */
            INDICATOR,
            /** A special ordered set has a nonzero member too many. */
            SOS
        }
    }

    /** Why an answer is wrong, or its numbers miss. Later releases may add more. */
    public enum Cause {
        /** The claim would be true of a model within the tolerance of this one. */
        TOLERANCE,
        /** The claim would be true if the model's decimals were rounded to doubles. */
        DOUBLES,
        /** Neither the tolerance nor rounding to doubles would make the claim true. */
        GROSS,
        /** The claim is true, and its numbers miss by no more than printing them with so few digits can explain. */
        PRINTED_DIGITS,
        /** The point is within the tolerance of the relaxation, and only misses integrality. */
        INTEGRALITY,
        /** A row holds only because an integer variable is slightly off, and has a large coefficient. */
        BIG_M_LEAK,
        /** The point is within the tolerance of the relaxation, and misses an SOS, indicator or semi-continuous condition. */
        DISJUNCTION,
        /** The numbers miss, but the file may not hold the solver's point; the warnings say why. */
        FILE_LAYOUT
    }
}
