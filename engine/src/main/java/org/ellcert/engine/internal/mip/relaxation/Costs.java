package org.ellcert.engine.internal.mip.relaxation;

import java.util.Arrays;
import org.ellcert.engine.internal.mip.proof.Facts;
import org.ellcert.engine.internal.mip.proof.ProvedRow;
import org.ellcert.verify.model.Objective;

/**
 * The cost vector that the relaxation minimises.
 *
 * @param proves whether these are the objective's costs, so that a bound on them is part of the proof; otherwise they
 *     only guide the search
 * @param perturbation the relative size of the random cost perturbation that prevents stalling
 */
public record Costs(int[] variables, double[] values, boolean proves, double perturbation) {
    /**
     * The usual perturbation. It is harmless where a better solution must be better by a whole step of the objective.
     */
    private static final double COARSE = 3e-7;

    /**
     * The perturbation for an objective without a step. It weakens every bound, so it barely exceeds the dual
     * tolerance.
     */
    private static final double FINE = 1e-8;

    /**
     * Returns the objective as costs to minimise. It is {@code stepped} if all its values are multiples of one number.
     */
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
