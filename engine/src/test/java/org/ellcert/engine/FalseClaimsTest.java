package org.ellcert.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ellcert.engine.Samples.lp;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ellcert.engine.internal.mip.solver.IntegerFindings;
import org.ellcert.engine.internal.question.optimize.Findings;
import org.ellcert.verify.Conflict;
import org.ellcert.verify.IntegerVerification;
import org.ellcert.verify.ObjectiveVerdict;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.Verification.Accepted;
import org.ellcert.verify.Verifier;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.shared.proof.ConflictVerifier;
import org.ellcert.verify.shared.proof.Proof;
import org.ellcert.verify.shared.proof.ProvedConflict;
import org.ellcert.verify.shared.proof.ProvedFacts;
import org.junit.jupiter.api.Test;

/** The search may claim what it likes: a result says only what the verifier has accepted. */
class FalseClaimsTest {
    private static final Inequality NEED = Inequality.ofRow("need", Side.LOWER);
    private static final Inequality CAP = Inequality.ofRow("cap", Side.UPPER);
    private static final Model LINKED =
            lp("need: x >= 2\n link: x - y <= 0\n cap: y <= 1\n far: y >= -5\nbounds\n x free\n y free");
    private static final Model HALVES =
            lp("need: 2 x + 2 y >= 1\n cap: x + y <= 0.75\nbounds\n x free\n y free\ngeneral x y");

    private static PointCertificate point(String x, String y) {
        return new PointCertificate(Map.of("x", Rational.parse(x), "y", Rational.parse(y)));
    }

    private static Accepted farkas(Model model) {
        return ((Outcome.Infeasible) Ellcert.certify(model)).proof();
    }

    private static ConflictVerifier keeping(Model model, String... names) {
        return new ConflictVerifier(model, side -> List.of(names).contains(side.name()));
    }

    @Test
    void aSearchThatEndsWithoutAProofHasNoVerdict() {
        ProvedFacts none = new ProvedFacts(HALVES);
        Statistics run = Ellcert.certify(HALVES).statistics();
        Optimization optimum =
                new Optimization(new Findings(none, Rational.ZERO, Optional.empty(), DecidedBy.PIVOTS, 0, run));
        assertThat(optimum.verdict()).isEqualTo(ObjectiveVerdict.UNKNOWN);
        assertThat(optimum.reason().orElseThrow()).contains("fault in ellcert");
        IntegerOutcome outcome =
                new IntegerOutcome(HALVES, new IntegerFindings(none, Optional.empty(), 0, DecidedBy.PIVOTS, run));
        assertThat(outcome.verdict()).isEmpty();
        assertThat(outcome.reason()).isPresent();
    }

    @Test
    void aConflictIsIrreducibleOnlyWithATrueWitnessForEveryMember() {
        ProvedConflict conflict =
                keeping(LINKED, "link", "far").ofMultipliers(farkas(LINKED)).orElseThrow();
        assertThat(conflict.needing(NEED, point("2", "2")))
                .as("breaks the other member")
                .isEmpty();
        assertThat(conflict.needing(NEED, point("1", "0")))
                .as("breaks the background")
                .isEmpty();
        assertThat(conflict.needing(NEED, point("-6", "-6")))
                .as("breaks a kept row outside the proof")
                .isEmpty();
        ProvedConflict half = conflict.needing(NEED, point("1", "1")).orElseThrow();
        assertThat(new InfeasibleSubsystem(half).isIrreducible()).isFalse();
        assertThat(new InfeasibleSubsystem(half.needing(CAP, point("2", "2")).orElseThrow()).isIrreducible())
                .isTrue();
    }

    @Test
    void theRankProvesNothingBesideKeptSidesOrAboutOtherRows() {
        Conflict byRank = Conflict.of(farkas(LINKED)).orElseThrow();
        assertThat(keeping(LINKED).ofRank(byRank).orElseThrow().isIrreducible()).isTrue();
        assertThat(keeping(LINKED, "far").ofRank(byRank).orElseThrow().isIrreducible())
                .isFalse();

        Model reducible = lp("need: x >= 2\n link: 0 x <= 0\n cap: x <= 1");
        assertThat(keeping(reducible).ofRank(byRank).orElseThrow().isIrreducible())
                .isFalse();
        ProvedConflict proved = keeping(LINKED).ofRank(byRank).orElseThrow();
        assertThat(keeping(LINKED).adopt(proved).orElseThrow().isIrreducible()).isTrue();
        assertThat(keeping(reducible).adopt(proved).orElseThrow().isIrreducible())
                .isFalse();
        assertThat(keeping(HALVES).ofRank(byRank)).isEmpty();
    }

    @Test
    void witnessesPassOnlyToAConflictWithinTheirOwn() {
        Model model = lp("need: x >= 2\n cap: x <= 1\n other: y <= 0\nbounds\n x free\n y free");
        ConflictVerifier verifier = keeping(model);
        ProvedConflict small =
                verifier.ofRank(Conflict.of(farkas(model)).orElseThrow()).orElseThrow();
        ProvedConflict same = verifier.ofMultipliers(farkas(model)).orElseThrow();
        assertThat(same.isIrreducible()).isFalse();
        assertThat(same.within(small).isIrreducible()).isTrue();
        assertThat(keeping(model, "other")
                        .ofMultipliers(farkas(model))
                        .orElseThrow()
                        .within(small)
                        .isIrreducible())
                .isFalse();
    }

    @Test
    void onlyAProofAboutThisModelMakesAllOfItAConflict() {
        IntegerVerification proof = Ellcert.certifyInteger(HALVES).proof().orElseThrow();
        assertThat(keeping(HALVES).ofWhole(proof).orElseThrow().members()).contains(NEED, CAP);
        Model relaxed = HALVES.relaxed();
        assertThat(keeping(relaxed).ofWhole(proof)).isEmpty();
        assertThat(keeping(relaxed)
                        .ofWhole(Ellcert.certifyInteger(relaxed).proof().orElseThrow()))
                .isEmpty();
        assertThat(keeping(HALVES).ofWhole(Verifier.verifyInteger(HALVES, Proof.infeasible((model, checker) -> {}))))
                .isEmpty();
    }

    @Test
    void anIntegerConflictMustHoldWithItsOwnSidesAndIntegersAlone() {
        Proof steps =
                (Proof) Ellcert.certifyInteger(HALVES).proof().orElseThrow().certificate();
        ConflictVerifier verifier = keeping(HALVES);
        assertThat(verifier.ofSteps(steps, List.of(NEED), List.of("x", "y"))).isEmpty();
        assertThat(verifier.ofSteps(steps, List.of(NEED, CAP), List.of("x"))).isEmpty();
        assertThat(verifier.ofSteps(Proof.feasible(point("1", "0")), List.of(NEED), List.of()))
                .isEmpty();

        ProvedConflict conflict =
                verifier.ofSteps(steps, List.of(NEED, CAP), List.of("x", "y")).orElseThrow();
        assertThat(conflict.needing(NEED, point("0.5", "0"))).isEmpty();
        assertThat(conflict.needing("x", point("0", "0.5"))).isEmpty();
        ProvedConflict most = conflict.needing(NEED, point("0", "0"))
                .flatMap(known -> known.needing(CAP, point("1", "0")))
                .flatMap(known -> known.needing("x", point("0.5", "0")))
                .orElseThrow();
        assertThat(most.isIrreducible()).isFalse();
        assertThat(most.needing("y", point("0", "0.5")).orElseThrow().isIrreducible())
                .isTrue();
    }

    @Test
    void theRestMustBeSolvedWithItsKeptSidesAndIntegers() {
        ConflictVerifier verifier = keeping(LINKED, "link");
        List<ProvedConflict> conflicts =
                List.of(verifier.ofMultipliers(farkas(LINKED)).orElseThrow());
        assertThat(verifier.solvesRest(conflicts, point("1.5", "1.5"), false)).isTrue();
        assertThat(verifier.solvesRest(conflicts, point("2", "1"), false)).isFalse();
        assertThat(keeping(HALVES).solvesRest(List.of(), point("0.5", "0"), false))
                .isTrue();
        assertThat(keeping(HALVES).solvesRest(List.of(), point("0.5", "0"), true))
                .isFalse();
    }
}
