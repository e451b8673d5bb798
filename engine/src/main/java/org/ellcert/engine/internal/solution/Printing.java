package org.ellcert.engine.internal.solution;

import org.ellcert.verify.model.Rational;

/**
 * How a solver's file format rounds. It is a fact about the format. The numbers in a file can show that it keeps more
 * digits, but never that it keeps fewer.
 *
 * @param digits the significant digits that it keeps
 * @param grain the error of a format that also cuts at a fixed decimal place
 * @param flush the size below which it writes a zero, or nothing
 */
public record Printing(int digits, Rational grain, Rational flush) {
    /** C's {@code %g}, in the reports of GLPK, HiGHS and lp_solve. */
    static final Printing REPORT = new Printing(6, Rational.ZERO, Rational.ofDecimal(1, -9));

    static final Printing COIN = new Printing(8, Rational.ZERO, Rational.ofDecimal(1, -8));
    static final Printing RAW = new Printing(15, Rational.ofDecimal(1, -12), Rational.ofDecimal(1, -12));
    static final Printing SCIP = new Printing(15, Rational.ZERO, Rational.ofDecimal(1, -9));

    /** Returns the format of an objective value, which has that many digits, or else that many decimal places. */
    static Printing ofObjective(int digits, int places) {
        Rational grain = Rational.ofDecimal(5, -places - 1);
        return new Printing(digits, grain, grain);
    }

    /** Returns this format with at least as many digits as the text of a decimal shows. */
    Printing showing(String number) {
        int shown = 0;
        for (int k = 0; k < number.length() && "eEdD/".indexOf(number.charAt(k)) < 0; k++) {
            char next = number.charAt(k);
            shown += Character.isDigit(next) && (shown > 0 || next != '0') ? 1 : 0;
        }
        return shown > digits ? new Printing(shown, grain, flush) : this;
    }

    /** Returns what a printed number may have lost in its last digit: half a unit of it. Zero has no digit to lose. */
    public Rational rounding(Rational printed) {
        if (printed.signum() == 0) {
            return Rational.ZERO;
        }
        double decade = Math.log10(Math.abs(printed.estimate()));
        Rational half = Double.isFinite(decade)
                // The nudge keeps a power of ten in its own decade.
                ? Rational.ofDecimal(5, (int) Math.floor(decade + 1e-13) - digits)
                : printed.abs().multiply(Rational.ofDecimal(5, -digits));
        return half.compareTo(grain) > 0 ? half : grain;
    }

    /** Returns how far the solver's own number may lie from the one that it printed, which may be a flushed zero. */
    public Rational uncertainty(Rational printed) {
        return printed.signum() == 0 ? flush : rounding(printed);
    }
}
