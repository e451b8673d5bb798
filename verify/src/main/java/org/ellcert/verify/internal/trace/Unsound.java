package org.ellcert.verify.internal.trace;

/** Ends the checking at the first thing that rounding cannot explain. */
final class Unsound extends Exception {
    private static final long serialVersionUID = 1;

    private final String row;
    private final String quantity;
    private final double claimed;
    private final double proved;

    /** The cause has a place, marked {@code #}, for the proved value. */
    Unsound(String row, String quantity, double claimed, double proved, String cause) {
        super("the " + quantity + (row.isEmpty() ? "" : " of " + row) + " is given as " + text(claimed) + ", but "
                + cause.replace("#", text(proved)));
        this.row = row;
        this.quantity = quantity;
        this.claimed = claimed;
        this.proved = proved;
    }

    private static String text(double value) {
        return Double.toString(value).replaceFirst("\\.0$", "");
    }

    Report.Fault at(long step) {
        return new Report.Fault(step, row, quantity, claimed, proved, "" + getMessage());
    }
}
