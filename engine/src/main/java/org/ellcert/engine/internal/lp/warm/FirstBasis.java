package org.ellcert.engine.internal.lp.warm;

import java.util.Arrays;
import java.util.Optional;
import org.ellcert.engine.internal.lp.program.Problem;
import org.ellcert.engine.internal.lp.program.Program;
import org.ellcert.engine.internal.lp.search.Candidate;
import org.ellcert.engine.internal.lp.simplex.Crossover;
import org.ellcert.engine.internal.lp.simplex.Place;
import org.ellcert.engine.internal.lp.solver.Estimate;
import org.ellcert.engine.internal.lp.solver.Ledger;

/** Gives a warm LP its first basis, from what presolve and the best method have found. */
public final class FirstBasis {
    /** This much work for the simplex method is over before presolve and an ordering would be. */
    public static final long INSTANT = 3_000_000;

    private FirstBasis() {}

    /** Returns a basis that is optimal or nearly so, unless the program seems to have no optimum. */
    public static Optional<Place[]> optimalBasis(Program program, Ledger ledger) {
        return Estimate.optimum(program, ledger).map(optimum -> basisNear(new Problem(program), optimum, ledger));
    }

    /**
     * Returns a basis near a candidate in the program's own units. For a proof of infeasibility, that holds the sides
     * of the proof, as far as they are independent.
     */
    static Place[] basisNear(Problem problem, Candidate plain, Ledger ledger) {
        Candidate scaled = problem.scaling().apply(plain);
        if (plain.belief() == Candidate.Belief.INFEASIBLE) {
            return Crossover.basisOfProof(problem, scaled.multipliers());
        }
        double[] multipliers = scaled.multipliers();
        Arrays.setAll(multipliers, k -> Math.scalb(multipliers[k], problem.costExponent()));
        return Crossover.basis(problem, scaled, ledger::pivoted);
    }
}
