package org.ellcert.engine.internal.mip.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ellcert.engine.DecidedBy;
import org.ellcert.engine.Options;
import org.ellcert.engine.internal.lp.solver.Ledger;
import org.ellcert.verify.IntegerVerification;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.Verifier;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.Checkpoint;
import org.ellcert.verify.shared.proof.Constraint;
import org.ellcert.verify.shared.proof.Proof;
import org.ellcert.verify.shared.proof.ProvedFacts;
import org.ellcert.verify.shared.proof.Step;

/**
 * Minimises a sum of nonnegative costs over independent parts, each with a tree of its own. One tree for them all would
 * have the product of their sizes. The proof is the parts' proofs, and then the sum of their bounds.
 */
public final class PartByPart {
    private record Bound(Component part, IntegerVerification proof) {}

    private PartByPart() {}

    /**
     * Returns the optimum, or nothing if the model is in one piece or some part ends without a solution. Every variable
     * with a cost must be nonnegative, with a positive cost, so that a part without a proved bound counts as 0.
     *
     * @param options asked for each part, so that a time limit can be what is left of another
     */
    public static Optional<IntegerFindings> minimize(Model model, Supplier<Options> options) {
        List<Component> parts = Component.of(model);
        if (parts.size() < 2) {
            return Optional.empty();
        }
        Map<String, Rational> point = new LinkedHashMap<>();
        List<Bound> bounds = new ArrayList<>();
        Rational lower = model.objective().constant();
        Rational upper = lower;
        Optional<String> reason = Optional.empty();
        Ledger ledger = new Ledger(options.get());
        long nodes = 0;
        for (Component part : parts) {
            IntegerFindings found = IntegerSolver.optimize(part.model(), Rational.ZERO, options.get(), null);
            Checkpoint.poll();
            if (found.point().isEmpty()) {
                return Optional.empty();
            }
            point.putAll(found.point().get().point());
            upper = upper.add(found.facts().objective().orElseThrow());
            Rational least =
                    found.proof().flatMap(proof -> proof.certificate().lower()).orElse(Rational.ZERO);
            if (least.signum() > 0) {
                bounds.add(new Bound(part, found.proof().orElseThrow()));
                lower = lower.add(least);
            }
            reason = reason.or(found::reason);
            nodes += found.nodes();
        }
        Constraint total = new Constraint(
                model.objective().terms(),
                Constraint.AT_LEAST,
                lower.subtract(model.objective().constant()));
        Proof whole = Proof.range(
                List.of(new PointCertificate(point)),
                Optional.of(lower),
                Optional.of(upper),
                (any, checker) -> replay(bounds, total, checker));
        Optional<ProvedFacts> facts = new ProvedFacts(model).with(Verifier.verifyInteger(model, whole));
        return facts.isEmpty()
                ? Optional.empty()
                : Optional.of(new IntegerFindings(facts.get(), reason, nodes, DecidedBy.PIVOTS, ledger.statistics()));
    }

    /** The last step of a part's proof is its bound. */
    private static void replay(List<Bound> bounds, Constraint total, Consumer<Step> checker) {
        int[] conclusions = new int[bounds.size()];
        int steps = 0;
        for (int k = 0; k < conclusions.length; k++) {
            Bound bound = bounds.get(k);
            int before = steps;
            ((Proof) bound.proof.certificate())
                    .steps()
                    .replay(bound.part.model(), step -> checker.accept(bound.part.lift(step, before)));
            steps += bound.proof.steps();
            conclusions[k] = steps - 1;
        }
        Rational[] ones = new Rational[conclusions.length];
        Arrays.fill(ones, Rational.ONE);
        checker.accept(new Step("", total, new Step.Sum(conclusions, ones, new int[0], false), Step.KEPT));
    }
}
