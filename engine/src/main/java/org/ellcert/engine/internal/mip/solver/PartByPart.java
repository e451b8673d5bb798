package org.ellcert.engine.internal.mip.solver;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ellcert.engine.Options;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.engine.internal.lp.program.Certificates;
import org.ellcert.engine.internal.lp.program.Points;
import org.ellcert.verify.IntegerVerification;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.Checkpoint;
import org.ellcert.verify.shared.check.Checks;
import org.ellcert.verify.shared.proof.Constraint;
import org.ellcert.verify.shared.proof.Proof;
import org.ellcert.verify.shared.proof.Step;

/**
 * Minimises a sum of nonnegative costs over independent parts, each with a tree of its own. One tree for them all would
 * have the product of their sizes. The proof is the parts' proofs, and then the sum of their bounds.
 * Parts with the same numbers, as the periods of a plan often are, share one search.
 */
public final class PartByPart {
    /** A proof about a model that has the same numbers as the part. */
    private record Bound(Component part, IntegerVerification proof) {}

    /**
     * The result. The verifier has seen the proof of each part, but not the whole.
     *
     * @param proof has a solution, and a lower bound
     * @param costly how many parts have a solution that costs anything
     * @param reason why some part is not solved to optimality, if one is not
     */
    public record Sum(Proof proof, int costly, Optional<String> reason) {}

    private PartByPart() {}

    /**
     * Returns the optimum, or nothing if the model is in one piece or some part is left without a solution. Every
     * variable with a cost must be nonnegative, with a positive cost, so that a part without a proved bound counts as 0.
     *
     * @param options asked for each part, so that a time limit can be what is left of another
     * @param standby a solution, for the parts that get none of their own within the limit
     */
    public static Optional<Sum> minimize(Model model, Supplier<Options> options, Optional<PointCertificate> standby) {
        List<Component> parts = Component.of(model);
        if (parts.size() < 2) {
            return Optional.empty();
        }
        Map<String, Rational> point =
                new LinkedHashMap<>(standby.map(PointCertificate::point).orElse(Map.of()));
        List<Bound> bounds = new ArrayList<>();
        Rational lower = Rational.ZERO;
        Optional<String> reason = Optional.empty();
        int costly = 0;
        Map<List<Object>, IntegerFindings> solved = new HashMap<>();
        for (int k = 0; k < parts.size(); k++) {
            Component part = parts.get(k);
            Options whole = options.get();
            // A hard part must leave time for those after it.
            Options own = k == parts.size() - 1
                    ? whole
                    : whole.timeLimit()
                            .map(left -> whole.withTimeLimit(left.dividedBy(2)))
                            .orElse(whole);
            IntegerFindings found = solved.computeIfAbsent(
                    part.numbers(), unsolved -> IntegerSolver.optimize(part.model(), Rational.ZERO, own, null));
            Checkpoint.poll();
            reason = reason.or(found::reason);
            if (found.point().isPresent()) {
                part.model().variables().forEach(variable -> point.remove(variable.name()));
                point.putAll(Certificates.point(
                                part.model(),
                                Points.inModelOrder(
                                        found.facts().model(), found.point().get()))
                        .point());
                costly += found.facts().objective().orElseThrow().signum();
            } else if (standby.isEmpty() || found.reason().isEmpty()) {
                return Optional.empty();
            }
            Rational least =
                    found.proof().flatMap(proof -> proof.certificate().lower()).orElse(Rational.ZERO);
            if (least.signum() > 0) {
                bounds.add(new Bound(part, found.proof().orElseThrow()));
                lower = lower.add(least);
            }
            if (standby.isPresent()
                    && whole.timeLimit().filter(Duration::isZero).isPresent()) {
                reason = reason.or(() -> Optional.of("no time was left for some parts"));
                break;
            }
        }
        Constraint total = new Constraint(model.objective().terms(), Constraint.AT_LEAST, lower);
        PointCertificate solution = new PointCertificate(point);
        Proof whole = Proof.range(
                List.of(solution),
                Optional.of(lower.add(model.objective().constant())),
                Optional.of(Fractions.shortened(Checks.value(model, solution))),
                (any, checker) -> replay(bounds, total, checker));
        return Optional.of(new Sum(whole, costly, reason));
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
                    .replay(
                            bound.proof.model(),
                            step -> checker.accept(bound.part.lift(step, bound.proof.model(), before)));
            steps += bound.proof.steps();
            conclusions[k] = steps - 1;
        }
        Rational[] ones = new Rational[conclusions.length];
        Arrays.fill(ones, Rational.ONE);
        checker.accept(new Step("", total, new Step.Sum(conclusions, ones, new int[0], false), Step.KEPT));
    }
}
