package org.ellcert.verify.shared.proof;

import java.util.List;
import java.util.Optional;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.RangeCertificate;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Rational;

/** The content of a {@link RangeCertificate}. Ends that share a point hold the same object, which is checked once. */
public record RangeProof(boolean integer, Optional<Within> within, List<End> ends) implements RangeCertificate {
    public RangeProof {
        ends = List.copyOf(ends);
    }

    /** Keeps only the solutions within a gap of the optimum, which the evidence must prove exactly. */
    public record Within(Rational gap, Evidence optimum) {}

    /**
     * One end of a range.
     *
     * @param point a solution that reaches the bound, or from which the ray starts
     */
    public record End(Inequality side, Reason reason, Optional<PointCertificate> point) {}

    /** Why an end is where it is. */
    public sealed interface Reason {}

    /** The inequalities add up to the bound. This is a column of the paper's Λ. */
    public record Sum(Rational bound, List<Multiplier> multipliers) implements Reason {}

    /** A proof about integers, for the objective that {@link DerivedModels#towards} gives. */
    public record Steps(Proof proof) implements Reason {}

    /** There is no bound. */
    public record Ray(PointCertificate direction) implements Reason {}

    @Override
    public Optional<Rational> gap() {
        return within.map(Within::gap);
    }
}
