package org.ellcert.engine;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.shared.Arguments;

/**
 * What to change in a model so that a floating-point solver is less likely to get it wrong; see {@link
 * FileAudit#remedies}.
 *
 * @param bigM an entry for each row that leaked, and then for the other rows that have the same M
 * @param rescaling new units for a badly scaled model; empty if a row leaked, since no choice of units mends that
 */
public record Remedies(List<BigM> bigM, Optional<Rescaling> rescaling) {

    /** Copies the list. */
    public Remedies {
        bigM = List.copyOf(bigM);
        requireNonNull(rescaling, "rescaling");
    }

    /**
     * A side of a row that integer variables switch off through a large coefficient M.
     *
     * @param side the row and its side
     * @param variables the integer variables
     * @param current the M that the row has
     * @param leaked whether the answer's point violates this side by what an integrality tolerance lets through
     * @param enough a smaller M, which rests on a bound that the verifier accepted
     * @param replacement this side with that M. If the row has another side, that keeps the old coefficients.
     * @param cutoff if present, the M is proved only for the solutions whose objective is at least this good, which
     *     include a verified one and every optimal one; otherwise it is proved for all solutions
     * @param whyNone why there is no smaller M, if there is none
     */
    public record BigM(
            Inequality side,
            List<String> variables,
            Rational current,
            boolean leaked,
            Optional<Rational> enough,
            Optional<Row> replacement,
            Optional<Rational> cutoff,
            Optional<String> whyNone) {

        /** Copies the list. */
        public BigM {
            requireNonNull(side, "side");
            variables = List.copyOf(variables);
            requireNonNull(current, "current");
            requireNonNull(enough, "enough");
            requireNonNull(replacement, "replacement");
            requireNonNull(cutoff, "cutoff");
            requireNonNull(whyNone, "whyNone");
        }
    }

    /**
     * Powers of ten that bring a model's numbers nearer to 1. This is a hint: nothing proves that a solver does better
     * with them. The maps are in the model's order, and leave out what stays as it is.
     *
     * @param variables for a variable x, the e of its new unit: x = 10^e x′
     * @param rows for a row, the e such that it is to be divided by 10^e
     * @param objective the same for the objective
     * @param decadesBefore the orders of magnitude that 1 and the model's nonzero numbers span
     * @param decadesAfter the same in the new units
     */
    public record Rescaling(
            Map<String, Integer> variables,
            Map<String, Integer> rows,
            int objective,
            int decadesBefore,
            int decadesAfter) {

        /** Copies the maps. */
        public Rescaling {
            variables = Arguments.copyOf(variables);
            rows = Arguments.copyOf(rows);
        }
    }
}
