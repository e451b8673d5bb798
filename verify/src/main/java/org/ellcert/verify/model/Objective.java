package org.ellcert.verify.model;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;

/** What a model minimises or maximises: its terms, plus a constant. Immutable. */
public final class Objective {
    /** The objective of a model that has none: minimise 0. */
    public static final Objective NONE = minimize(Terms.of(new int[0], new Rational[0], 0), Rational.ZERO);

    private final boolean maximized;
    private final Terms terms;
    private final Rational constant;
    private final Optional<String> unsupported;
    private final List<String> warnings;

    private Objective(
            boolean maximized, Terms terms, Rational constant, Optional<String> unsupported, List<String> warnings) {
        this.maximized = maximized;
        this.terms = requireNonNull(terms, "terms");
        this.constant = requireNonNull(constant, "constant");
        this.unsupported = unsupported;
        this.warnings = List.copyOf(warnings);
    }

    /** Returns the objective that minimises terms + constant. */
    public static Objective minimize(Terms terms, Rational constant) {
        return new Objective(false, terms, constant, Optional.empty(), List.of());
    }

    /** Returns the objective that maximises terms + constant. */
    public static Objective maximize(Terms terms, Rational constant) {
        return new Objective(true, terms, constant, Optional.empty(), List.of());
    }

    /** Stands for an objective that is not one linear function, for the reason given. Nothing can be proved about it. */
    public static Objective unsupported(String reason) {
        return new Objective(false, NONE.terms, Rational.ZERO, Optional.of(reason), List.of());
    }

    /** Returns a copy with a reader's warnings, which are shown only for questions that use the objective. */
    public Objective withWarnings(List<String> others) {
        return new Objective(maximized, terms, constant, unsupported, others);
    }

    /** Returns whether the objective is maximised. */
    public boolean isMaximized() {
        return maximized;
    }

    /** Returns the costs. */
    public Terms terms() {
        return terms;
    }

    /** Returns what is added to the terms. */
    public Rational constant() {
        return constant;
    }

    /** Returns why the file's objective could not be kept, with file and line, such as that it is quadratic. */
    public Optional<String> whyUnsupported() {
        return unsupported;
    }

    /** Returns the reader's warnings about it. */
    public List<String> warnings() {
        return warnings;
    }
}
