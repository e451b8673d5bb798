package org.ellcert.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ellcert.verify.Proofs.farkas;
import static org.ellcert.verify.Proofs.given;
import static org.ellcert.verify.Proofs.point;
import static org.ellcert.verify.Proofs.row;
import static org.ellcert.verify.Proofs.sum;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.io.ModelFiles;
import org.ellcert.verify.io.ModelFormat;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Objective;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.shared.proof.Constraint;
import org.ellcert.verify.shared.proof.Proof;
import org.ellcert.verify.shared.proof.ProvedFacts;
import org.junit.jupiter.api.Test;

/** A search that lies to the verifier gets no fact from it. */
class ProvedFactsTest {
    private static final String RANGE = " x + 10\nst\n low: x >= 2\n high: x <= 6\n";
    private static final FarkasCertificate LOW = farkas(row("low", Side.LOWER, "1"));
    private static final FarkasCertificate HIGH = farkas(row("high", Side.UPPER, "1"));

    private static Model model(String text) throws InputException {
        return ModelFiles.parse(text + "end\n", ModelFormat.LP);
    }

    @Test
    void aSolutionMustBeFeasibleAndWholeAndAttainItsBound() throws InputException {
        ProvedFacts none = new ProvedFacts(model("min" + RANGE + "general x\n"));
        assertThat(none.withSolution(point("x", "1"), Rational.of(11))).isEmpty();
        assertThat(none.withSolution(point("x", "2.5"), Rational.of(13))).isEmpty();
        assertThat(none.withSolution(point("x", "3"), Rational.of(12))).isEmpty();
        ProvedFacts facts = none.withSolution(point("x", "3"), Rational.of(14)).orElseThrow();
        assertThat(facts.objective()).contains(Rational.of(13));
        assertThat(facts.upper()).contains(Rational.of(14));
        assertThat(facts.lower()).isEmpty();
        assertThat(facts.feasibility()).contains(Verdict.FEASIBLE);
        assertThat(facts.verdict(Rational.of(100))).isEqualTo(ObjectiveVerdict.UNKNOWN);
        assertThat(none.feasibility()).isEmpty();
    }

    @Test
    void multipliersMustGiveTheObjectiveAndReachTheirBound() throws InputException {
        ProvedFacts least = new ProvedFacts(model("min" + RANGE));
        assertThat(least.withBound(HIGH, Rational.ZERO)).isEmpty();
        assertThat(least.withBound(LOW, Rational.of(13))).isEmpty();
        assertThat(least.withBound(LOW, Rational.of(12)).orElseThrow().lower()).contains(Rational.of(12));
        ProvedFacts most = new ProvedFacts(model("max" + RANGE));
        assertThat(most.withBound(HIGH, Rational.of(15))).isEmpty();
        assertThat(most.withBound(HIGH, Rational.of(16)).orElseThrow().upper()).contains(Rational.of(16));
    }

    @Test
    void theBestOfEachHalfIsKeptAndTheGapDecidesTheVerdict() throws InputException {
        ProvedFacts facts = new ProvedFacts(model("min" + RANGE))
                .withSolution(point("x", "5"), Rational.of(15))
                .flatMap(known -> known.withBound(LOW, Rational.of(12)))
                .flatMap(known -> known.withSolution(point("x", "6"), Rational.of(16)))
                .flatMap(known -> known.withBound(LOW, Rational.of(11)))
                .orElseThrow();
        assertThat(facts.point()).contains(point("x", "5"));
        assertThat(facts.verdict(Rational.parse("0.2"))).isEqualTo(ObjectiveVerdict.BOUNDED);
        assertThat(facts.verdict(Rational.parse("0.19"))).isEqualTo(ObjectiveVerdict.UNKNOWN);
        assertThat(facts.withSolution(point("x", "2"), Rational.of(12))
                        .orElseThrow()
                        .verdict(Rational.ZERO))
                .isEqualTo(ObjectiveVerdict.OPTIMAL);
    }

    private static ObjectiveVerification optimum(Model model, int value) {
        return Verifier.verifyObjective(
                model, ObjectiveCertificate.optimal(Rational.of(value), point("x", "2"), LOW.multipliers()));
    }

    @Test
    void aCheckCountsOnlyIfItAcceptedAndWasAboutThisModel() throws InputException {
        Model model = model("min" + RANGE);
        Model whole = model("min" + RANGE + "general x\n");
        ProvedFacts none = new ProvedFacts(model);
        assertThat(none.with(optimum(model, 12)).orElseThrow().verdict(Rational.ZERO))
                .isEqualTo(ObjectiveVerdict.OPTIMAL);
        assertThat(none.with(optimum(model, 11))).isEmpty();
        assertThat(none.with(optimum(whole, 12))).isEmpty();
        assertThat(new ProvedFacts(whole).with(optimum(whole, 12))).isEmpty();

        Proof solved = Proof.feasible(point("x", "2"));
        assertThat(none.with(Verifier.verifyInteger(model, solved))).isPresent();
        assertThat(none.with(Verifier.verifyInteger(whole, solved))).isEmpty();
        assertThat(none.with(Verifier.verifyInteger(model, Proof.infeasible(Proof.NO_STEPS))))
                .isEmpty();
    }

    @Test
    void infeasibilityMustBeThisModelsAndWithdrawsTheBounds() throws InputException {
        Model crossed = model("min" + RANGE.replace("6", "1"));
        Verification.Accepted proof = (Verification.Accepted)
                Verifier.verify(crossed, farkas(row("low", Side.LOWER, "1"), row("high", Side.UPPER, "1")));
        Model other = model("min" + RANGE);
        assertThat(new ProvedFacts(other).withInfeasibility(proof)).isEmpty();
        assertThat(new ProvedFacts(other)
                        .withInfeasibility((Verification.Accepted) Verifier.verify(other, point("x", "2"))))
                .isEmpty();
        ProvedFacts facts = new ProvedFacts(crossed)
                .withBound(LOW, Rational.of(12))
                .flatMap(known -> known.withInfeasibility(proof))
                .orElseThrow();
        assertThat(facts.verdict(Rational.ZERO)).isEqualTo(ObjectiveVerdict.INFEASIBLE);
        assertThat(facts.feasibility()).contains(Verdict.INFEASIBLE);
        assertThat(facts.infeasibility()).containsSame(proof);
        assertThat(facts.lower()).isEmpty();
    }

    @Test
    void aBetterSolutionOrBoundReplacesTheKnownOne() throws InputException {
        ProvedFacts facts = new ProvedFacts(model("min" + RANGE))
                .withSolution(point("x", "5"), Rational.of(15))
                .flatMap(known -> known.withBound(LOW, Rational.of(11)))
                .flatMap(known -> known.withSolution(point("x", "3"), Rational.of(13)))
                .flatMap(known -> known.withBound(LOW, Rational.of(12)))
                .orElseThrow();
        assertThat(facts.point()).contains(point("x", "3"));
        assertThat(facts.objective()).contains(Rational.of(13));
        assertThat(facts.lower()).contains(Rational.of(12));
        assertThat(facts.upper()).contains(Rational.of(13));
    }

    @Test
    void theObjectiveIsThePointsValueAndNotAnEndOfTheClaim() throws InputException {
        Model model = model("min" + RANGE);
        ObjectiveVerification checked = Verifier.verifyObjective(
                model,
                ObjectiveCertificate.bounded(Rational.of(11), Rational.of(14), point("x", "3"), LOW.multipliers()));
        ProvedFacts facts = new ProvedFacts(model).with(checked).orElseThrow();
        assertThat(facts.objective()).contains(Rational.of(13));
        assertThat(facts.proof()).containsSame(checked);
    }

    @Test
    void aRayMakesTheModelUnboundedAndWithdrawsTheBounds() throws InputException {
        Model model = model("max x\nst\n low: x >= 2\n");
        PointCertificate start = point("x", "2");
        Map<String, Rational> ray = Map.of("x", Rational.ONE);
        ProvedFacts solved =
                new ProvedFacts(model).withSolution(start, Rational.of(2)).orElseThrow();
        assertThat(solved.verdict(Rational.of(100))).isEqualTo(ObjectiveVerdict.UNKNOWN);
        assertThat(List.of(
                        solved.with(Verifier.verifyObjective(model, ObjectiveCertificate.unbounded(start, ray)))
                                .orElseThrow(),
                        solved.with(Verifier.verifyInteger(model, Proof.unbounded(start, ray)))
                                .orElseThrow()))
                .allSatisfy(facts -> {
                    assertThat(facts.verdict(Rational.ZERO)).isEqualTo(ObjectiveVerdict.UNBOUNDED);
                    assertThat(facts.lower().or(facts::objective)).isEmpty();
                });
    }

    @Test
    void anIntegerProofGivesItsPointAndBounds() throws InputException {
        Model model = model("min x\nst\n low: x >= 2\ngeneral x\n");
        Optional<Rational> two = Optional.of(Rational.of(2));
        Proof.Steps steps = (own, checker) -> checker.accept(given(own, Inequality.ofRow("low", Side.LOWER)));
        IntegerVerification checked =
                Verifier.verifyInteger(model, Proof.range(List.of(point("x", "2")), two, two, steps));
        ProvedFacts facts = new ProvedFacts(model).with(checked).orElseThrow();
        assertThat(facts.verdict(Rational.ZERO)).isEqualTo(ObjectiveVerdict.OPTIMAL);
        assertThat(facts.point()).contains(point("x", "2"));
        assertThat(facts.integerProof()).containsSame(checked);
    }

    @Test
    void theBestOfSeveralPointsCounts() throws InputException {
        Model model = model("min x\nst\n low: x >= 2\ngeneral x\n");
        Optional<Rational> two = Optional.of(Rational.of(2));
        Proof.Steps steps = (own, checker) -> checker.accept(given(own, Inequality.ofRow("low", Side.LOWER)));
        Proof proof = Proof.range(List.of(point("x", "5"), point("x", "2")), two, two, steps);
        ProvedFacts facts = new ProvedFacts(model)
                .with(Verifier.verifyInteger(model, proof))
                .orElseThrow();
        assertThat(facts.objective()).isEqualTo(two);
    }

    @Test
    void anIntegerProofGivesInfeasibility() throws InputException {
        Model model = model("min" + RANGE.replace("6", "1") + "general x\n");
        Proof proof = Proof.infeasible((own, checker) -> {
            checker.accept(given(own, Inequality.ofRow("low", Side.LOWER)));
            checker.accept(given(own, Inequality.ofRow("high", Side.UPPER)));
            checker.accept(sum(Constraint.CONTRADICTION, false, new int[] {0, 1}, "1", "-1"));
        });
        assertThat(new ProvedFacts(model)
                        .with(Verifier.verifyInteger(model, proof))
                        .flatMap(ProvedFacts::feasibility))
                .contains(Verdict.INFEASIBLE);
    }

    @Test
    void anUnsupportedObjectiveHasNoValueBoundOrVerdict() throws InputException {
        ProvedFacts facts = new ProvedFacts(model("min" + RANGE).withObjective(Objective.unsupported("quadratic")))
                .withSolution(point("x", "2"), Rational.ZERO)
                .orElseThrow();
        assertThat(facts.feasibility()).contains(Verdict.FEASIBLE);
        assertThat(facts.objective().or(facts::lower).or(facts::upper)).isEmpty();
        assertThat(facts.verdict(Rational.ZERO)).isEqualTo(ObjectiveVerdict.UNKNOWN);
    }
}
