package org.ellcert.engine.shared;

import org.ellcert.engine.LowerBound;
import org.ellcert.engine.Method;
import org.ellcert.engine.Options;
import org.ellcert.engine.Start;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.model.Relaxations;

/** Works out which method a set of options asks for, and rejects combinations that make no sense. */
public final class Methods {
    /** With more nonzeros and a gap, an enclosure from the interior is sooner proved than an exact vertex. */
    private static final long MOST_FOR_A_VERTEX = 50_000;

    private Methods() {}

    /** Returns whether a workspace optimises the model by pivots, so that the next question can go on from its basis. */
    public static boolean optimizesWarm(Model model, Rational gap) {
        return !Relaxations.hasIntegers(model) && (gap.signum() == 0 || model.nonzeros() <= MOST_FOR_A_VERTEX);
    }

    /**
     * Returns the options with the method that the other settings imply. The method stays automatic only if no setting
     * needs a particular one.
     *
     * @throws IllegalArgumentException with the reason, if the combination is ruled out
     */
    public static Options resolve(Options options) {
        boolean coordinate = options.start() != Start.BIG_M
                || options.lowerBound() != LowerBound.BEST
                || !options.decreaseSteps()
                || !options.acceleration();
        Method method = options.method();
        if (method == Method.AUTO) {
            boolean asRead = options.trace().isPresent() || options.bigM().isPresent();
            method = coordinate ? (options.acceleration() ? Method.SEA : Method.OEA) : asRead ? Method.NEWTON : method;
        }
        refuse(
                method == Method.DUAL_SIMPLEX && (coordinate || options.bigM().isPresent()),
                "the simplex method has no start, bound, box or weights to choose");
        refuse(
                method == Method.NEWTON && coordinate,
                "the start, the bound, decrease steps and acceleration are choices of SEA and OEA;"
                        + " Newton steps move all weights at once, from a box");
        refuse(
                method == Method.SEA && !options.acceleration(),
                "the plain step 2/(m+1) is OEA's; SEA always takes the step of least volume");
        refuse(
                options.start() == Start.TWO_PHASE && (method == Method.OEA || !options.decreaseSteps()),
                "the two-phase start needs SEA with decrease steps: phase 1 ends when the box has lost its weight,"
                        + " and " + (method == Method.OEA ? "OEA never lowers a weight" : "only those lower a weight")
                        + " (section 7.2.3 of the paper)");
        refuse(
                options.start() == Start.FREUND_VERA && options.bigM().isPresent(),
                "the Freund-Vera start has no M: it puts the homogenised system in the unit box");
        return options.withMethod(method);
    }

    /** Resolves the options for a run that has to be one of SEA or OEA. */
    public static Options resolveEllipsoid(Options options) {
        refuse(
                options.method() == Method.NEWTON || options.method() == Method.DUAL_SIMPLEX,
                "only SEA and OEA end with an empty ellipsoid");
        return resolve(
                options.method() == Method.AUTO && options.acceleration() ? options.withMethod(Method.SEA) : options);
    }

    /** Refuses options that ask for a method or a trace, on behalf of a command that has no such choice. */
    public static void requireAutomatic(Options options, String command) {
        refuse(resolve(options).method() != Method.AUTO, command + " chooses its own method, and writes no trace");
    }

    private static void refuse(boolean ruledOut, String reason) {
        if (ruledOut) {
            throw new IllegalArgumentException(reason);
        }
    }
}
