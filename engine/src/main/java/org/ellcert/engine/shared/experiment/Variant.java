package org.ellcert.engine.shared.experiment;

import org.ellcert.engine.LowerBound;
import org.ellcert.engine.Method;
import org.ellcert.engine.Options;
import org.ellcert.engine.Start;

/**
 * One way to run the instances of a size and family.
 *
 * @param table the paper's table whose algorithm it is, or 0 for {@link #NEWTON}
 * @param bigM the box, or 0 for the default
 * @param unitCentre whether y₀ is a standard Gaussian, not 100 times one
 */
public record Variant(int table, Start start, double bigM, boolean unitCentre) {
    /** Newton steps, which the paper does not have. */
    public static final Variant NEWTON = new Variant(0, Start.BIG_M, 0, false);

    /** Returns the variant of a column of the paper. */
    public static Variant of(int table, Start start) {
        return new Variant(table, start, 0, false);
    }

    public Variant withBigM(double radius) {
        return new Variant(table, start, radius, unitCentre);
    }

    public Variant withUnitCentre() {
        return new Variant(table, start, bigM, true);
    }

    public Options options() {
        Options options = Options.defaults()
                .withMethod(table == 0 ? Method.NEWTON : table == 4 ? Method.OEA : Method.SEA)
                .withStart(start)
                .withLowerBound(table == 2 ? LowerBound.BURRELL_TODD : LowerBound.BEST)
                .withDecreaseSteps(table < 3);
        return bigM > 0 ? options.withBigM(bigM) : options;
    }
}
