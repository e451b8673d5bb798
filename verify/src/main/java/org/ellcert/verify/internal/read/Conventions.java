package org.ellcert.verify.internal.read;

import static org.ellcert.verify.shared.Printable.quote;

import java.util.Set;
import org.ellcert.verify.internal.read.Warnings.Rule;
import org.ellcert.verify.io.Convention;
import org.ellcert.verify.model.Rational;

/** The readings on which solvers disagree: the caller's choice, or else the usual one with a warning. */
final class Conventions {
    private final Set<Convention> chosen;
    private final Warnings warnings;

    Conventions(Set<Convention> chosen, Warnings warnings) {
        this.chosen = Set.copyOf(chosen);
        this.warnings = warnings;
        for (Convention convention : Convention.values()) {
            if (this.chosen.contains(convention) && this.chosen.contains(convention.opposite())) {
                throw new IllegalArgumentException(
                        "the conventions " + convention + " and " + convention.opposite() + " contradict each other");
            }
        }
    }

    /** Settles the lower bound of a variable that has none, and a negative upper bound. */
    void negativeUpper(VariableDraft variable, Convention usual) {
        boolean frees = settle(usual) == Convention.NEGATIVE_UPPER_FREES_LOWER;
        if (frees) {
            variable.lower = Limit.NO_LOWER;
        }
        warn(
                Rule.NEGATIVE_UPPER,
                usual,
                variable.upper.line(),
                quote(variable.name)
                        + (frees
                                ? " has a negative upper bound and no lower bound, which becomes -infinity"
                                : " has a negative upper bound, and keeps its default lower bound of 0"));
    }

    /** Settles the upper bound of an MPS integer that has no bound record. */
    void markerWithoutBounds(VariableDraft variable, Convention usual) {
        boolean binary = settle(usual) == Convention.MARKER_BINARY;
        if (binary) {
            variable.upper = Limit.finite(Rational.ONE, 0);
        }
        warn(
                Rule.MARKER_WITHOUT_BOUNDS,
                usual,
                variable.line,
                "the integer variable " + quote(variable.name) + " has no bounds, and gets "
                        + (binary ? "[0, 1]" : "[0, +infinity)"));
    }

    /** Settles the finite upper bound of a variable that is then declared free. */
    void freeAfterUpper(VariableDraft variable, Convention usual, int line) {
        boolean keeps = settle(usual) == Convention.FREE_KEEPS_UPPER;
        warn(
                Rule.FREE_AFTER_BOUND,
                usual,
                line,
                quote(variable.name) + " is declared free, and " + (keeps ? "keeps" : "loses")
                        + " its upper bound from line " + variable.upper.line());
        if (!keeps) {
            variable.upper = Limit.infinity(1, line);
        }
    }

    private Convention settle(Convention usual) {
        return chosen.contains(usual.opposite()) ? usual.opposite() : usual;
    }

    private void warn(Rule rule, Convention usual, int line, String text) {
        if (!chosen.contains(usual) && !chosen.contains(usual.opposite())) {
            warnings.add(
                    rule,
                    line,
                    text,
                    "; solvers disagree on this, and the other reading is --convention " + usual.opposite());
        }
    }
}
