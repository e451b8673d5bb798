package org.ellcert.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ellcert.verify.Proofs.farkas;
import static org.ellcert.verify.Proofs.given;
import static org.ellcert.verify.Proofs.lp;
import static org.ellcert.verify.Proofs.point;
import static org.ellcert.verify.Proofs.row;
import static org.ellcert.verify.Proofs.sum;

import java.util.List;
import java.util.Set;
import org.ellcert.verify.Verification.Accepted;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.shared.proof.ConflictVerifier;
import org.ellcert.verify.shared.proof.Constraint;
import org.ellcert.verify.shared.proof.Proof;
import org.ellcert.verify.shared.proof.ProvedConflict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A conflict exists, and is irreducible, only on evidence that holds in the verifier's own model. */
class ProvedConflictTest {
    private static final Inequality NEED = Inequality.ofRow("need", Side.LOWER);
    private static final Inequality LINK = Inequality.ofRow("link", Side.UPPER);
    private static final Inequality CAP = Inequality.ofRow("cap", Side.UPPER);
    private static final Inequality FAR = Inequality.ofRow("far", Side.LOWER);
    private static final String FREE = "\nbounds\n x free\n y free";
    private static final List<String> BOTH = List.of("x", "y");

    private static final String CHAIN = "need: x >= 2\n link: x - y <= 0\n cap: y <= 1";
    private static final Model LINKED = lp(CHAIN + "\n far: y >= -5" + FREE);
    private static final Accepted SUM = accepted(
            LINKED, farkas(row("need", Side.LOWER, "1"), row("link", Side.UPPER, "1"), row("cap", Side.UPPER, "1")));

    private static final String SLAB = "need: 2 x + 2 y >= 1\n cap: 4 x + 4 y <= 3\n far: y >= -5" + FREE;
    private static final Model HALVES = lp(SLAB + "\ngeneral x y");

    /** Rounds need to x + y ≥ 1, which contradicts cap. */
    private static final Proof ROUNDING = Proof.infeasible((model, checker) -> {
        Constraint rounded =
                new Constraint(lp("sum: x + y >= 1").rows().get(0).terms(), Constraint.AT_LEAST, Rational.ONE);
        checker.accept(given(HALVES, NEED));
        checker.accept(given(HALVES, CAP));
        checker.accept(sum(rounded, true, new int[] {0}, "1/2"));
        checker.accept(sum(Constraint.CONTRADICTION, false, new int[] {1, 2}, "-1", "4"));
    });

    private static Accepted accepted(Model model, Certificate certificate) {
        return (Accepted) Verifier.verify(model, certificate);
    }

    private static ConflictVerifier keeping(Model model, Inequality... sides) {
        return new ConflictVerifier(model, Set.of(sides)::contains);
    }

    private static Conflict rank() {
        return Conflict.of(SUM).orElseThrow();
    }

    private static PointCertificate at(String x, String y) {
        return point("x", x, "y", y);
    }

    private static ProvedConflict slab(ConflictVerifier verifier, Inequality... sides) {
        return verifier.ofSteps(ROUNDING, List.of(sides), BOTH).orElseThrow();
    }

    private static ProvedConflict witnessed(ProvedConflict slab) {
        return slab.needing(NEED, at("0", "0"))
                .flatMap(known -> known.needing(CAP, at("1", "0")))
                .flatMap(known -> known.needing("x", at("0.5", "0")))
                .flatMap(known -> known.needing("y", at("0", "0.5")))
                .orElseThrow();
    }

    @Test
    void theSidesOfAProofAreMembersUnlessTheyAreKept() {
        ProvedConflict conflict = keeping(LINKED, LINK, FAR).ofMultipliers(SUM).orElseThrow();
        assertThat(conflict.members()).containsExactly(NEED, CAP);
        assertThat(conflict.background()).containsExactly(LINK);
        assertThat(conflict.sides()).containsExactly(NEED, CAP, LINK);
        assertThat(conflict.subsystem().model().rows()).extracting(Row::name).containsExactly("need", "link", "cap");
        assertThat(conflict.proof()).containsSame(SUM);
        assertThat(conflict.integerProof()).isEmpty();
        assertThat(conflict.isIrreducible()).isFalse();
    }

    @Test
    void multipliersMustRefuteThisModel() {
        Model larger = lp(CHAIN + "\n more: x + y >= 0" + FREE);
        assertThat(keeping(larger)
                        .ofMultipliers(SUM)
                        .flatMap(ProvedConflict::proof)
                        .map(Accepted::model))
                .containsSame(larger);
        Model feasible = lp(CHAIN.replace("<= 1", "<= 2") + FREE);
        assertThat(keeping(feasible).ofMultipliers(SUM)).isEmpty();
        assertThat(keeping(feasible).ofRank(rank())).isEmpty();
        assertThat(keeping(feasible).adopt(keeping(LINKED).ofRank(rank()).orElseThrow()))
                .isEmpty();
        assertThat(keeping(feasible).ofMultipliers(accepted(feasible, at("2", "2"))))
                .isEmpty();
    }

    @Test
    void theRankProvesIrreducibilityOnlyIfNoSideIsKept() {
        Conflict rank = rank();
        ProvedConflict proved = keeping(LINKED).ofRank(rank).orElseThrow();
        assertThat(proved.isIrreducible()).isTrue();
        assertThat(proved.byRank()).containsSame(rank);
        ProvedConflict beside = keeping(LINKED, FAR).ofRank(rank).orElseThrow();
        assertThat(beside.isIrreducible()).isFalse();
        assertThat(beside.byRank()).isEmpty();
    }

    /** The same multipliers refute each of these, but the rank was taken of other rows. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "need: x >= 3\n link: x - y <= 0\n cap: y <= 1" + FREE,
                "need: 2 x >= 2\n link: 2 x - y <= 0\n cap: y <= 1" + FREE,
                "need: x >= 2\n link: x - z <= 0\n cap: z <= 1\nbounds\n x free\n z free"
            })
    void irreducibilityDoesNotPassToOtherRows(String text) {
        ConflictVerifier other = keeping(lp(text));
        assertThat(other.ofRank(rank()).orElseThrow().isIrreducible()).isFalse();
        ProvedConflict proved = keeping(LINKED).ofRank(rank()).orElseThrow();
        assertThat(other.adopt(proved).orElseThrow().isIrreducible()).isFalse();
    }

    @Test
    void aWitnessMustSatisfyTheOtherMembersAndEveryKeptSide() {
        ProvedConflict conflict = keeping(LINKED, LINK, FAR).ofMultipliers(SUM).orElseThrow();
        assertThat(conflict.needing(NEED, at("2", "2"))).as("breaks cap").isEmpty();
        assertThat(conflict.needing(NEED, at("1", "0"))).as("breaks link").isEmpty();
        assertThat(conflict.needing(NEED, at("-6", "-6"))).as("breaks far").isEmpty();
        assertThat(conflict.needing(LINK, at("2", "1"))).as("link is no member").isEmpty();
        ProvedConflict half = conflict.needing(NEED, at("1", "1")).orElseThrow();
        assertThat(half.isIrreducible()).isFalse();
        assertThat(half.needing(CAP, at("2", "2")).orElseThrow().isIrreducible())
                .isTrue();
    }

    @Test
    void aWitnessMustBeWholeInTheOtherIntegersOfTheConflict() {
        ProvedConflict conflict = slab(keeping(HALVES), NEED, CAP);
        assertThat(conflict.needing(NEED, at("0.5", "0"))).isEmpty();
        assertThat(conflict.needing("x", at("0", "0.5"))).isEmpty();
        assertThat(conflict.needing(NEED, at("0", "0"))
                        .flatMap(known -> known.needing(CAP, at("1", "0")))
                        .map(ProvedConflict::isIrreducible))
                .contains(false);
        assertThat(witnessed(conflict).isIrreducible()).isTrue();

        ProvedConflict linear =
                keeping(lp(CHAIN + FREE + "\ngeneral x y")).ofMultipliers(SUM).orElseThrow();
        assertThat(linear.needing(NEED, at("0.5", "0.5"))).isPresent();
    }

    @Test
    void stepsMustRefuteTheNamedSidesAndIntegersAlone() {
        ConflictVerifier verifier = keeping(HALVES);
        ProvedConflict conflict = slab(verifier, NEED, CAP);
        assertThat(conflict.members()).containsExactly(NEED, CAP);
        assertThat(conflict.integers()).isEqualTo(BOTH);
        assertThat(conflict.integerProof().orElseThrow().model()).isSameAs(HALVES);
        assertThat(conflict.proof()).isEmpty();

        assertThat(verifier.ofSteps(ROUNDING, List.of(NEED), BOTH)).isEmpty();
        assertThat(verifier.ofSteps(ROUNDING, List.of(NEED, CAP), List.of("x"))).isEmpty();
        assertThat(verifier.ofSteps(ROUNDING, List.of(NEED, CAP, LINK), BOTH)).isEmpty();
        assertThat(keeping(lp(SLAB)).ofSteps(ROUNDING, List.of(NEED, CAP), BOTH))
                .isEmpty();
        assertThat(keeping(lp(SLAB)).ofSteps(Proof.feasible(at("0.5", "0")), List.of(NEED), List.of()))
                .isEmpty();
    }

    @Test
    void stepsMustAlsoBeAcceptedForTheWholeModel() {
        Proof onlyForAPart = ROUNDING.withSteps(
                (model, checker) -> (model.equals(HALVES) ? Proof.NO_STEPS : ROUNDING.steps()).replay(model, checker));
        assertThat(keeping(HALVES).ofSteps(onlyForAPart, List.of(NEED, CAP), BOTH))
                .isEmpty();
    }

    @Test
    void aContinuousVariableDoesNotBecomeIntegerByBeingNamed() {
        Model continuous = lp(SLAB.replace("far:", "none: 2 x + 2 y <= 0\n far:"));
        Inequality none = Inequality.ofRow("none", Side.UPPER);
        Proof.Steps linear = (model, checker) -> {
            checker.accept(given(HALVES, NEED));
            checker.accept(given(continuous, none));
            checker.accept(sum(Constraint.CONTRADICTION, false, new int[] {0, 1}, "1", "-1"));
        };
        ConflictVerifier verifier = keeping(continuous);
        assertThat(verifier.ofSteps(Proof.infeasible(linear), List.of(NEED, none), List.of()))
                .isPresent();
        Proof twoFaced = Proof.infeasible(
                (model, checker) -> (model.equals(continuous) ? linear : ROUNDING.steps()).replay(model, checker));
        assertThat(verifier.ofSteps(twoFaced, List.of(NEED, CAP), BOTH)).isEmpty();
    }

    @Test
    void boundsAreKeptAndAreMembersAsRowsAre() {
        Inequality floor = Inequality.ofVariable("x", Side.LOWER);
        ProvedConflict conflict = keeping(lp(CHAIN + "\nbounds\n y free"), floor)
                .ofMultipliers(SUM)
                .orElseThrow();
        assertThat(conflict.needing(NEED, at("0", "0"))).isPresent();
        assertThat(conflict.needing(NEED, at("-1", "0"))).isEmpty();

        Model bounded = lp(SLAB.replace("\n x free", "") + "\ngeneral x y");
        assertThat(keeping(bounded)
                        .ofWhole(Verifier.verifyInteger(bounded, ROUNDING))
                        .orElseThrow()
                        .members())
                .containsExactly(NEED, CAP, FAR, floor);
    }

    @Test
    void onlyAnAcceptedRefutationOfThisModelMakesAllOfItAConflict() {
        Model mixed = lp(SLAB.replace("far: y", "far: y + z") + "\n z free\ngeneral x y");
        ProvedConflict whole =
                keeping(mixed).ofWhole(Verifier.verifyInteger(mixed, ROUNDING)).orElseThrow();
        assertThat(whole.members()).containsExactly(NEED, CAP, FAR);
        assertThat(whole.integers()).isEqualTo(BOTH);

        Model relaxed = lp(SLAB);
        ConflictVerifier verifier = keeping(relaxed);
        assertThat(verifier.ofWhole(Verifier.verifyInteger(HALVES, ROUNDING))).isEmpty();
        assertThat(verifier.ofWhole(Verifier.verifyInteger(relaxed, ROUNDING))).isEmpty();
        assertThat(verifier.ofWhole(Verifier.verifyInteger(relaxed, Proof.feasible(at("0.5", "0")))))
                .isEmpty();
    }

    @Test
    void anAdoptedConflictStaysIrreducibleOnlyIfNeitherModelKeepsASide() {
        ConflictVerifier whole = keeping(LINKED);
        ProvedConflict proved = keeping(lp(CHAIN + FREE)).ofRank(rank()).orElseThrow();
        assertThat(whole.adopt(proved).orElseThrow().isIrreducible()).isTrue();
        assertThat(keeping(LINKED, FAR).adopt(proved).orElseThrow().isIrreducible())
                .isFalse();
        assertThat(whole.ofMultipliers(SUM).flatMap(whole::adopt).map(ProvedConflict::isIrreducible))
                .contains(false);

        ProvedConflict withBackground = witnessed(slab(keeping(HALVES, FAR), NEED, CAP, FAR));
        assertThat(withBackground.isIrreducible()).isTrue();
        assertThat(keeping(HALVES).adopt(withBackground).orElseThrow().isIrreducible())
                .as("far is now a member, and is not needed")
                .isFalse();
    }

    @Test
    void anAdoptedIntegerConflictIsCheckedAgain() {
        ProvedConflict proved = witnessed(slab(keeping(HALVES), NEED, CAP));
        assertThat(keeping(HALVES).adopt(proved).orElseThrow().isIrreducible()).isTrue();
        assertThat(keeping(lp(SLAB)).adopt(proved)).isEmpty();
    }

    @Test
    void witnessesPassOnlyToAConflictWithinTheirOwnAndOfTheSameVerifier() {
        ConflictVerifier verifier = keeping(HALVES);
        ProvedConflict small = slab(verifier, NEED, CAP);
        ProvedConflict large = slab(verifier, NEED, CAP, FAR);
        assertThat(small.within(witnessed(large)).isIrreducible()).isTrue();
        assertThat(small.within(large).isIrreducible()).isFalse();
        assertThat(large.within(witnessed(small))).isSameAs(large);
        assertThat(slab(keeping(HALVES, FAR), NEED, CAP)
                        .within(witnessed(small))
                        .isIrreducible())
                .isFalse();
    }

    @Test
    void theRestMustBeSolvedWithItsKeptSidesAndIntegers() {
        ConflictVerifier verifier = keeping(LINKED, LINK);
        List<ProvedConflict> conflicts = List.of(verifier.ofMultipliers(SUM).orElseThrow());
        assertThat(verifier.solvesRest(conflicts, at("1.5", "1.5"), false)).isTrue();
        assertThat(verifier.solvesRest(conflicts, at("2", "1"), false)).isFalse();
        assertThat(verifier.solvesRest(conflicts, at("-6", "-6"), false)).isFalse();
        assertThat(verifier.solvesRest(List.of(), at("1.5", "1.5"), false)).isFalse();
        assertThat(keeping(HALVES).solvesRest(List.of(), at("0.5", "0"), false)).isTrue();
        assertThat(keeping(HALVES).solvesRest(List.of(), at("0.5", "0"), true)).isFalse();
    }
}
