package org.ellcert.engine.internal.lp.program;

import java.util.Arrays;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.engine.internal.lp.search.Candidate;
import org.ellcert.verify.model.Rational;

/** Rounds exact witnesses to doubles, so that a search can go on from them. */
public final class Candidates {
    private Candidates() {}

    /** Returns the witness in the program's own units. A proof of infeasibility is scaled so that it cannot overflow. */
    public static Candidate of(Witness witness, Program program) {
        if (witness instanceof Witness.Farkas farkas) {
            int largest = Arrays.stream(farkas.multipliers())
                    .filter(multiplier -> multiplier.signum() != 0)
                    .mapToInt(Fractions::exponent)
                    .max()
                    .orElse(0);
            return new Candidate(
                    Candidate.Belief.INFEASIBLE,
                    new double[program.variableCount()],
                    Arrays.stream(farkas.multipliers())
                            .mapToDouble(multiplier -> Fractions.scaled(multiplier, -largest))
                            .toArray());
        }
        return witness instanceof Witness.Enclosure both
                ? new Candidate(Candidate.Belief.FEASIBLE, image(both.values()), image(both.multipliers()))
                : new Candidate(
                        Candidate.Belief.FEASIBLE,
                        image(((Witness.Point) witness).values()),
                        new double[program.size()]);
    }

    public static double[] image(Rational[] values) {
        return Arrays.stream(values).mapToDouble(Program::image).toArray();
    }
}
