package org.ellcert.verify;

import java.util.List;

/**
 * Claims that a weighted sum of the model's inequalities reads 0 ≤ a negative number.
 *
 * @param multipliers the weights; an inequality that appears twice counts twice
 */
public record FarkasCertificate(List<Multiplier> multipliers) implements Certificate {
    /** Copies the list. */
    public FarkasCertificate {
        multipliers = List.copyOf(multipliers);
    }

    @Override
    public Verdict verdict() {
        return Verdict.INFEASIBLE;
    }
}
