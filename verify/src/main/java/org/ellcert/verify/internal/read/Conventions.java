package org.ellcert.verify.internal.read;

import static org.ellcert.verify.shared.Printable.quote;

import java.util.Set;
import org.ellcert.verify.internal.read.Warnings.Rule;
import org.ellcert.verify.io.Convention;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.model.Abridged;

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

    /** Settles the upper bound of an MPS integer between markers that has only a lower bound. */
    void markerWithLowerBound(VariableDraft variable, boolean writerIsKnown) {
        Convention usual = Convention.MARKER_LOWER_CLEARS_UPPER;
        if (settle(usual) != usual) {
            variable.upper = Limit.finite(Rational.ONE, 0);
        }
        if (!writerIsKnown) {
            warn(
                    Rule.MARKER_WITH_LOWER_BOUND,
                    usual,
                    variable.lower.line(),
                    "the integer variable " + quote(variable.name) + " has only a lower bound, and gets no upper"
                            + " bound, although GLPK and SoPlex give it the upper bound 1");
        }
    }

    /** Returns whether a negative range on an L or G row puts its lower side above its upper side. */
    boolean negativeRangeCrosses(RowDraft row, Limit range) {
        Convention usual = Convention.NEGATIVE_RANGE_ABSOLUTE;
        warn(
                Rule.NEGATIVE_RANGE,
                usual,
                range.line(),
                "the " + (row.sense == Sense.AT_MOST ? "L" : "G") + " row " + quote(row.name)
                        + " has the negative range "
                        + (range.infinite() ? "-infinity" : Abridged.number(range.value()))
                        + ", whose sign is ignored, although that is how JuMP writes a lower side above the upper one");
        return settle(usual) != usual;
    }

    /** Returns the caller's choice between this reading and its opposite, or else this one. */
    Convention settle(Convention usual) {
        return chosen.contains(usual.opposite()) ? usual.opposite() : usual;
    }

    /** Returns whether the caller chose neither this reading nor its opposite. */
    boolean isOpen(Convention convention) {
        return !chosen.contains(convention) && !chosen.contains(convention.opposite());
    }

    /** Returns the end of a warning, which offers the other reading. */
    static String offer(Convention usual) {
        return "; solvers disagree on this, and the other reading is --convention " + usual.opposite();
    }

    private void warn(Rule rule, Convention usual, int line, String text) {
        if (isOpen(usual)) {
            warnings.add(rule, line, text, offer(usual));
        }
    }
}
