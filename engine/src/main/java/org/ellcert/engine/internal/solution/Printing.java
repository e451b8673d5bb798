package org.ellcert.engine.internal.solution;

import org.ellcert.verify.model.Rational;

/**
 * How a solver's file format rounds. It is a fact about the format, and is never inferred from the numbers in a file.
 *
 * @param digits the significant digits that it keeps
 * @param resolution the size below which it writes a zero, or nothing
 */
public record Printing(int digits, Rational resolution) {
    /** C's {@code %g}, in the reports of GLPK, HiGHS and lp_solve. */
    static final Printing REPORT = new Printing(6, Rational.ofDecimal(1, -9));

    static final Printing COIN = new Printing(8, Rational.ofDecimal(1, -8));
    static final Printing RAW = new Printing(15, Rational.ofDecimal(1, -12));
    static final Printing SCIP = new Printing(15, Rational.ofDecimal(1, -9));

    /** Returns how far the solver's own number may lie from the one that it printed. */
    public Rational uncertainty(Rational printed) {
        return resolution.add(printed.abs().multiply(Rational.ofDecimal(5, -digits)));
    }
}
