package org.ellcert.engine;

import static java.util.Objects.requireNonNull;

import java.util.function.Predicate;
import org.ellcert.verify.model.Inequality;

/** What {@link Ellcert#diagnose} should find out. Immutable: each {@code with} method returns a copy. */
public final class Inquiry {
    private static final Inquiry DEFAULTS = new Inquiry(false, false, false, true, side -> false);

    private final boolean all;
    private final boolean integrality;
    private final boolean insistence;
    private final boolean margin;
    private final Predicate<Inequality> kept;

    private Inquiry(boolean all, boolean integrality, boolean insistence, boolean margin, Predicate<Inequality> kept) {
        this.all = all;
        this.integrality = integrality;
        this.insistence = insistence;
        this.margin = margin;
        this.kept = requireNonNull(kept, "kept");
    }

    /**
     * Returns the inquiry for one conflict of the continuous relaxation and for the margin, with limited effort on
     * irreducibility and the margin.
     */
    public static Inquiry defaults() {
        return DEFAULTS;
    }

    /** Sets whether to look for further conflicts that share no member, until the rest of the model is feasible. */
    public Inquiry withAll(boolean all) {
        return new Inquiry(all, integrality, insistence, margin, kept);
    }

    /** Sets whether to honour integrality. */
    public Inquiry withIntegrality(boolean integrality) {
        return new Inquiry(all, integrality, insistence, margin, kept);
    }

    /**
     * Sets whether to work on irreducibility and the margin for as long as they take. Otherwise each gets three seconds
     * or twice the time that the verdict took, whichever is longer, and is skipped on a very large model.
     */
    public Inquiry withInsistence(boolean insistence) {
        return new Inquiry(all, integrality, insistence, margin, kept);
    }

    /** Sets whether to look for the margin. */
    public Inquiry withMargin(boolean margin) {
        return new Inquiry(all, integrality, insistence, margin, kept);
    }

    /**
     * Sets the sides and bounds that are kept as background. A proof may use them, but they are never members of a
     * conflict.
     */
    public Inquiry withKept(Predicate<Inequality> kept) {
        return new Inquiry(all, integrality, insistence, margin, kept);
    }

    /** Returns whether to go on after the first conflict. */
    public boolean all() {
        return all;
    }

    /** Returns whether to honour integrality. */
    public boolean integrality() {
        return integrality;
    }

    /** Returns whether irreducibility and the margin get as much time as they take. */
    public boolean insistence() {
        return insistence;
    }

    /** Returns whether to look for the margin. */
    public boolean margin() {
        return margin;
    }

    /** Returns the predicate that selects the kept sides and bounds. */
    public Predicate<Inequality> kept() {
        return kept;
    }
}
