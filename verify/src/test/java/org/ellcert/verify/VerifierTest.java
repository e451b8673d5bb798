package org.ellcert.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ellcert.verify.Proofs.bound;
import static org.ellcert.verify.Proofs.farkas;
import static org.ellcert.verify.Proofs.lp;
import static org.ellcert.verify.Proofs.point;
import static org.ellcert.verify.Proofs.row;
import static org.ellcert.verify.model.Side.LOWER;
import static org.ellcert.verify.model.Side.UPPER;

import java.util.concurrent.CancellationException;
import org.ellcert.verify.Verification.Accepted;
import org.ellcert.verify.Verification.Rejected;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.junit.jupiter.api.Test;

/** Each rejection starts from an accepted certificate and breaks one condition alone. */
class VerifierTest {
    private static final Model FEASIBLE = lp("low: 3 x + 7 y >= 5\n high: x - 2 y <= 0\n Bounds\n x <= 4\n y <= 3");
    private static final Model INFEASIBLE = lp("need: oats + rye >= 5\n cap: 2 oats + 3 rye <= 6\n spare: oats <= 100");

    private static final Multiplier NEED = row("need", LOWER, "2");
    private static final Multiplier CAP = row("cap", UPPER, "1");
    private static final Multiplier RYE = bound("rye", LOWER, "1");

    private static Rejected assertRejected(Model model, Certificate certificate, Condition condition, String where) {
        Rejected rejection = (Rejected) Verifier.verify(model, certificate);
        assertThat(rejection.condition()).isEqualTo(condition);
        assertThat(rejection.reason()).contains(where);
        return rejection;
    }

    @Test
    void acceptsPointsOnTheirSides() {
        assertThat(Verifier.verify(FEASIBLE, point("x", "10/13", "y", "5/13"))).isInstanceOf(Accepted.class);
        Accepted proof = (Accepted) Verifier.verify(FEASIBLE, point("x", "4", "y", "3"));
        assertThat(proof.verdict()).isEqualTo(Verdict.FEASIBLE);
        assertThat(proof.model()).isSameAs(FEASIBLE);
    }

    @Test
    void takesMissingVariablesAsZero() {
        assertThat(Verifier.verify(FEASIBLE, point("y", "1"))).isInstanceOf(Accepted.class);
        assertRejected(FEASIBLE, point(), Condition.WITHIN_SIDES, "row low");
    }

    @Test
    void rejectsAPointWithAnUnknownVariable() {
        assertRejected(FEASIBLE, point("y", "1", "w", "0"), Condition.KNOWN_NAME, "variable named w");
    }

    @Test
    void rejectsAPointOutsideABound() {
        assertThat(assertRejected(
                                FEASIBLE,
                                point("x", "-1e-60", "y", "1"),
                                Condition.WITHIN_BOUNDS,
                                "lower bound of variable x")
                        .amount())
                .contains(Rational.parse("1e-60"));
        assertThat(assertRejected(FEASIBLE, point("y", "3.5"), Condition.WITHIN_BOUNDS, "upper bound of variable y")
                        .amount())
                .contains(Rational.of(1, 2));
    }

    @Test
    void rejectsAPointOutsideARow() {
        assertThat(assertRejected(FEASIBLE, point("y", "2/3"), Condition.WITHIN_SIDES, "lower side of row low by 1/3")
                        .amount())
                .contains(Rational.of(1, 3));
        assertThat(assertRejected(FEASIBLE, point("x", "3", "y", "1"), Condition.WITHIN_SIDES, "upper side of row high")
                        .amount())
                .contains(Rational.ONE);
    }

    @Test
    void acceptsAContradictionInAnyScale() {
        assertThat(((Accepted) Verifier.verify(INFEASIBLE, farkas(NEED, CAP, RYE))).verdict())
                .isEqualTo(Verdict.INFEASIBLE);
        assertThat(Verifier.verify(
                        INFEASIBLE,
                        farkas(row("need", LOWER, "2/7"), row("cap", UPPER, "3/21"), bound("rye", LOWER, "1/7"))))
                .isInstanceOf(Accepted.class);
    }

    @Test
    void addsRepeatedMultipliersAndAllowsZeros() {
        Multiplier half = row("need", LOWER, "1");
        assertThat(Verifier.verify(INFEASIBLE, farkas(half, CAP, half, RYE, row("spare", UPPER, "0"))))
                .isInstanceOf(Accepted.class);
    }

    @Test
    void rejectsAMultiplierOnAnUnknownName() {
        assertRejected(
                INFEASIBLE, farkas(NEED, CAP, RYE, row("rye", LOWER, "0")), Condition.KNOWN_NAME, "row named rye");
        assertRejected(
                INFEASIBLE,
                farkas(NEED, CAP, RYE, bound("cap", LOWER, "0")),
                Condition.KNOWN_NAME,
                "variable named cap");
    }

    @Test
    void rejectsAMultiplierOnAnInfiniteSide() {
        assertRejected(
                INFEASIBLE,
                farkas(NEED, CAP, RYE, row("cap", LOWER, "0")),
                Condition.FINITE_SIDE,
                "lower side of row cap");
        assertRejected(
                INFEASIBLE,
                farkas(NEED, CAP, RYE, bound("oats", UPPER, "0")),
                Condition.FINITE_SIDE,
                "upper bound of variable oats");
    }

    @Test
    void rejectsANegativeMultiplierThatWouldProveAFalsehood() {
        Model model = lp("a: x <= 1\n b: x <= 2");
        Rejected rejection = assertRejected(
                model, farkas(row("a", UPPER, "1"), row("b", UPPER, "-1")), Condition.NONNEGATIVE_MULTIPLIER, "row b");
        assertThat(rejection.amount()).contains(Rational.ONE);
    }

    @Test
    void rejectsAMultiplierThatIsOffByAHair() {
        Rational hair = Rational.parse("1e-60");
        for (Rational error : new Rational[] {hair, hair.negate()}) {
            Multiplier off = new Multiplier(RYE.inequality(), Rational.ONE.add(error));
            assertThat(assertRejected(INFEASIBLE, farkas(NEED, CAP, off), Condition.VARIABLES_CANCEL, "variable rye")
                            .amount())
                    .contains(hair);
        }
    }

    @Test
    void rejectsASumThatIsNoContradiction() {
        Model tight = lp("a: x >= 1\n b: x <= 1\n c: x <= 3");
        assertRejected(tight, farkas(row("a", LOWER, "1"), row("b", UPPER, "1")), Condition.NEGATIVE_SUM, "0 <= 0");
        assertRejected(
                tight, farkas(row("a", LOWER, "1/3"), row("c", UPPER, "1/3")), Condition.NEGATIVE_SUM, "0 <= 2/3");
        assertRejected(tight, farkas(), Condition.NEGATIVE_SUM, "0 <= 0");
    }

    @Test
    void sumsCoefficientsWithDifferentDenominators() {
        Model model = lp("a: 1/3 x >= 1\n b: 0.25 x >= 1\n c: 7/12 x <= 1.9");
        assertThat(Verifier.verify(model, farkas(row("a", LOWER, "1"), row("b", LOWER, "1"), row("c", UPPER, "1"))))
                .isInstanceOf(Accepted.class);
    }

    @Test
    void givesNoAnswerWhenInterrupted() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> Verifier.verify(FEASIBLE, point("y", "1")))
                    .isInstanceOf(CancellationException.class);
            assertThatThrownBy(() -> Verifier.verify(INFEASIBLE, farkas(NEED, CAP, RYE)))
                    .isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }
}
