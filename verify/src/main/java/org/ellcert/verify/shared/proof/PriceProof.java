package org.ellcert.verify.shared.proof;

import java.util.List;
import java.util.Optional;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.ObjectiveCertificate;
import org.ellcert.verify.ObjectiveVerdict;
import org.ellcert.verify.PriceCertificate;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Rational;

/**
 * The content of a {@link PriceCertificate}.
 *
 * @param ofIntegers the proof about the model with its integrality, if it has any
 * @param linear the optimum of the linear program: the relaxation, or the model with the integers of that proof's point
 */
public record PriceProof(Optional<Proof> ofIntegers, ObjectiveCertificate linear, List<RowProof> rows)
        implements PriceCertificate {
    public PriceProof {
        rows = List.copyOf(rows);
        if (linear.verdict() != ObjectiveVerdict.OPTIMAL
                || ofIntegers
                        .filter(proof -> proof.lower().isEmpty()
                                || proof.upper().isEmpty()
                                || proof.points().size() != 1)
                        .isPresent()) {
            throw new IllegalArgumentException("prices need an optimum");
        }
    }

    /** Both slopes of the row of which this side counts as the right-hand side. */
    public record RowProof(Inequality side, Slope below, Slope above) {}

    /**
     * The optimum's slope as a row's sides move in one direction. The certificates are about {@link DerivedModels#shifted}.
     *
     * @param rate empty if any move makes the program infeasible
     * @param tangent multipliers which show that no move does better than that rate
     * @param reach the furthest shift that does as well as that rate or, without one, that is feasible
     */
    public record Slope(Optional<Rational> rate, List<Multiplier> tangent, ObjectiveCertificate reach) {}

    @Override
    public boolean integer() {
        return ofIntegers.isPresent();
    }

    @Override
    public Rational lower() {
        return ofIntegers.map(Proof::lower).orElse(linear.lower()).orElseThrow();
    }

    @Override
    public Rational upper() {
        return ofIntegers.map(Proof::upper).orElse(linear.upper()).orElseThrow();
    }
}
