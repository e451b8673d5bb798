package org.ellcert.verify.shared.model;

import java.util.List;
import java.util.stream.Stream;

/** The words that keep a result about a relaxation from reading as one about the model. */
public final class Caveats {
    private static final String WARNING = "the result holds for the relaxation only (";

    private Caveats() {}

    /** Returns what follows a verdict that leaves out these kinds of condition, or nothing. */
    public static String of(List<String> leftOut) {
        return leftOut.isEmpty() ? "" : " for the relaxation only (" + listed(leftOut) + ")";
    }

    private static String listed(List<String> leftOut) {
        return String.join(", ", leftOut) + " conditions left out";
    }

    /** Likewise for any verdict. Infeasibility needs no caveat, since it holds for the model too. */
    public static String of(boolean infeasible, List<String> leftOut) {
        return infeasible ? "" : of(leftOut);
    }

    /** Returns the warnings, ending with one about these kinds of condition if there are any. */
    public static List<String> warned(List<String> warnings, List<String> leftOut) {
        Stream<String> caveat = leftOut.isEmpty() ? Stream.empty() : Stream.of(WARNING + listed(leftOut) + ")");
        return Stream.concat(unwarned(warnings).stream(), caveat).toList();
    }

    /** Returns the warnings without that one, for a report that has the caveat in its headline. */
    public static List<String> unwarned(List<String> warnings) {
        return warnings.stream().filter(warning -> !warning.startsWith(WARNING)).toList();
    }
}
