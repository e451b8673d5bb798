package org.ellcert.engine.internal.relaxation;

import java.util.Arrays;
import org.ellcert.engine.internal.lemma.Facts;
import org.ellcert.engine.internal.lemma.ProvedRow;
import org.ellcert.verify.model.Objective;

/**
 * What the relaxation minimises.
 *
 * @param proves whether this is the objective, so that a bound on it proves something; otherwise it only guides the search
 * @param perturbation the share by which costs may be moved apart
 */
public record Costs(int[] variables, double[] values, boolean proves, double perturbation) {
    /** Enough against stalling, and too little to matter where a better solution must be better by a whole step. */
    private static final double COARSE = 3e-7;

    /** Just above the simplex method's own tolerance, since every bound loses this much. */
    private static final double FINE = 1e-8;

    /** Takes the objective, turned to be minimised. */
    public static Costs ofObjective(Facts facts, boolean stepped) {
        Objective objective = facts.model.objective();
        return of(
                ProvedRow.of(objective.terms(), null, null, facts.integer),
                objective.isMaximized() ? -1 : 1,
                true,
                stepped ? COARSE : FINE);
    }

    /**
     * Finds a guide where there is no objective. An inequality over most of the variables, such as a budget, is likely
     * what makes the model hard, and its activity then tells good branches from bad.
     */
    public static Costs guide(Facts facts) {
        return facts.rows.stream()
                .filter(row -> (row.lowerFact() == null) != (row.upperFact() == null)
                        && 2 * row.size() > facts.variableCount())
                .reduce((earlier, later) -> later.size() >= earlier.size() ? later : earlier)
                .map(row -> of(row, row.upperFact() == null ? -1 : 1, false, COARSE))
                .orElse(new Costs(new int[0], new double[0], false, 1));
    }

    private static Costs of(ProvedRow row, int sign, boolean proves, double perturbation) {
        return new Costs(
                row.variables(),
                Arrays.stream(row.values()).map(value -> sign * value).toArray(),
                proves,
                perturbation);
    }

    public boolean isEmpty() {
        return variables.length == 0;
    }
}
