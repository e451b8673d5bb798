package org.ellcert.engine;

import static java.util.Objects.requireNonNull;

import java.util.function.Predicate;
import org.ellcert.verify.model.Inequality;

/** What {@link Ellcert#diagnose} is to find out. Immutable: each {@code with} method returns a copy. */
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

    /** Returns the inquiry after one conflict of the continuous relaxation and its margin, with bounded work on what follows the proof. */
    public static Inquiry defaults() {
        return DEFAULTS;
    }

    /** Sets whether to go on with conflicts that share no member, until what is left is feasible. */
    public Inquiry withAll(boolean all) {
        return new Inquiry(all, integrality, insistence, margin, kept);
    }

    /** Sets whether to honour integrality. */
    public Inquiry withIntegrality(boolean integrality) {
        return new Inquiry(all, integrality, insistence, margin, kept);
    }

    /** Sets whether to work on irreducibility and the margin for as long as they take. Otherwise each gets a few seconds, or twice what the verdict took. */
    public Inquiry withInsistence(boolean insistence) {
        return new Inquiry(all, integrality, insistence, margin, kept);
    }

    /** Sets whether to look for the margin. */
    public Inquiry withMargin(boolean margin) {
        return new Inquiry(all, integrality, insistence, margin, kept);
    }

    /** Sets the sides and bounds that are background: a conflict may rest on them, but they are never its members. */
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

    /** Returns whether work after the proof is unbounded. */
    public boolean insistence() {
        return insistence;
    }

    /** Returns whether to look for the margin. */
    public boolean margin() {
        return margin;
    }

    /** Returns the test for background. */
    public Predicate<Inequality> kept() {
        return kept;
    }
}
