package org.ellcert.engine.internal.question.optimize;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ellcert.engine.DecidedBy;
import org.ellcert.engine.Statistics;
import org.ellcert.engine.internal.lp.certify.LiteralSides;
import org.ellcert.engine.internal.lp.certify.Pipeline;
import org.ellcert.engine.internal.mip.solver.IntegerFindings;
import org.ellcert.verify.IntegerVerification;
import org.ellcert.verify.ObjectiveVerdict;
import org.ellcert.verify.ObjectiveVerification;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.Verification;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.proof.ProvedFacts;

/**
 * The content of an {@code Optimization}, whose methods describe it. All that it says about the model comes from the
 * verifier's facts: the search can withhold a verdict by giving a reason, but cannot supply one.
 */
public record Findings(
        ProvedFacts facts,
        Rational gap,
        Optional<String> reason,
        DecidedBy decidedBy,
        long nodes,
        Statistics statistics) {
    /** A search that claims to have ended, but has proved no verdict, is not believed. */
    public Findings {
        if (reason.isEmpty() && facts.verdict(gap) == ObjectiveVerdict.UNKNOWN) {
            reason = Optional.of(Pipeline.UNPROVED);
        }
    }

    public static Findings of(IntegerFindings found, Rational gap) {
        return new Findings(found.facts(), gap, found.reason(), found.decidedBy(), found.nodes(), found.statistics());
    }

    public ObjectiveVerdict verdict() {
        return reason.isPresent() ? ObjectiveVerdict.UNKNOWN : facts.verdict(gap);
    }

    public Optional<Rational> objective() {
        return facts.objective();
    }

    public Optional<Rational> lower() {
        return facts.lower();
    }

    public Optional<Rational> upper() {
        return facts.upper();
    }

    public Optional<PointCertificate> point() {
        return facts.point();
    }

    public Optional<ObjectiveVerification> proof() {
        return facts.proof();
    }

    public Optional<IntegerVerification> integerProof() {
        return facts.integerProof();
    }

    public Optional<Verification.Accepted> infeasibility() {
        return facts.infeasibility();
    }

    public List<String> warnings() {
        Model model = facts.model();
        List<String> warnings = new ArrayList<>(model.origin().warnings());
        warnings.addAll(model.objective().warnings());
        point().filter(point -> reason.isEmpty())
                .flatMap(point -> LiteralSides.warning(model, point))
                .ifPresent(warnings::add);
        if (verdict() == ObjectiveVerdict.UNBOUNDED
                && !model.origin().hugeSides().isEmpty()) {
            warnings.add(
                    model.origin().source() + ":"
                            + model.origin().hugeSides().get(0).line()
                            + ": sides of 1e20 and beyond were read as infinite, and may be what leaves the objective unbounded");
        }
        return List.copyOf(warnings);
    }
}
