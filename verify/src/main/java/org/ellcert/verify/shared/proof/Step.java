package org.ellcert.verify.shared.proof;

import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Rational;
import org.jspecify.annotations.Nullable;

/**
 * One line of a proof about integers. Steps are numbered from 0, and refer to earlier ones by number.
 *
 * @param label the file's name for it; may be empty
 * @param lastUse the last step that refers to this one, or {@link #KEPT}
 */
public record Step(String label, Constraint constraint, Reason reason, int lastUse) {
    public static final int KEPT = -1;

    /** Why a constraint holds. */
    public sealed interface Reason {}

    /** The constraint is implied by this side of a row, or bound of a variable, in the model. */
    public record Given(Inequality inequality) implements Reason {}

    /** It is assumed, until a {@link Join} takes the assumption back. */
    public record Assumption() implements Reason {}

    /**
     * It follows from a weighted sum of steps.
     *
     * @param bounds null if the sum itself has the stated terms. Otherwise the sum is <em>weak</em>: bounds make up
     *     what its terms lack, and they come from these steps, from the model, or from steps without assumptions.
     * @param rounded whether the side of the sum is then rounded to a whole number
     */
    public record Sum(int[] steps, Rational[] weights, int @Nullable [] bounds, boolean rounded) implements Reason {}

    /** It holds in two branches, each given by its last step and the assumption that opened it. */
    public record Join(int first, int firstAssumption, int second, int secondAssumption) implements Reason {}

    /** The constraint is an objective cutoff: it excludes only solutions that are no better than one in the proof. */
    public record Cutoff() implements Reason {}

    /**
     * The file claims that some weighted sum of the model and these steps gives the constraint, but states no weights.
     * The checker rejects such a step, so it must be completed first.
     */
    public record Incomplete(int[] steps) implements Reason {}
}
