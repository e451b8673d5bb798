package org.ellcert.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ellcert.verify.Proofs.bound;
import static org.ellcert.verify.Proofs.farkas;
import static org.ellcert.verify.Proofs.lp;
import static org.ellcert.verify.Proofs.point;
import static org.ellcert.verify.Proofs.row;
import static org.ellcert.verify.model.Side.LOWER;
import static org.ellcert.verify.model.Side.UPPER;

import java.util.Optional;
import org.ellcert.verify.Verification.Accepted;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Variable;
import org.junit.jupiter.api.Test;

class ConflictTest {
    private static final Model MODEL =
            lp("other: w + x <= 9\n need: x + y = 5\n cap: 2 x + 3 y <= 6\n copy: 4 x + 6 y <= 12\n Bounds\n y <= 8");

    private static Optional<Conflict> conflict(Model model, Multiplier... multipliers) {
        return Conflict.of((Accepted) Verifier.verify(model, farkas(multipliers)));
    }

    @Test
    void provesAVertexIrreducible() {
        assertThat(conflict(MODEL, row("need", LOWER, "2"), row("cap", UPPER, "1"), bound("y", LOWER, "1")))
                .isPresent();
        assertThat(conflict(lp("a: 0 x >= 1"), row("a", LOWER, "1"))).isPresent();
        assertThat(conflict(lp("a: x <= 9\n Bounds\n 2 <= x <= 1"), bound("x", LOWER, "1"), bound("x", UPPER, "1")))
                .isPresent();
    }

    @Test
    void eliminatesAcrossSeveralRows() {
        Model model = lp(
                "a: 2 x + 0.3 y - z <= 1\n b: -5 x + 1/7 y + 3 z <= 1\n c: 7 x - 4 y + 11 z <= 1\n d: 4 x - 249/70 y + 13 z >= 4\n"
                        + " e: 9 x - 3.7 y + 10 z <= 2");
        Multiplier b = row("b", UPPER, "1");
        assertThat(conflict(model, row("a", UPPER, "1"), b, row("c", UPPER, "1"), row("d", LOWER, "1")))
                .isPresent();
        assertThat(conflict(
                        model,
                        row("a", UPPER, "1/2"),
                        b,
                        row("c", UPPER, "1/2"),
                        row("e", UPPER, "1/2"),
                        row("d", LOWER, "1")))
                .isEmpty();
    }

    @Test
    void refusesAMemberThatIsNotNeeded() {
        assertThat(conflict(
                        MODEL,
                        row("need", LOWER, "6"),
                        row("cap", UPPER, "1"),
                        row("copy", UPPER, "1"),
                        bound("y", LOWER, "3")))
                .isEmpty();
        assertThat(conflict(
                        MODEL,
                        row("need", LOWER, "2"),
                        row("cap", UPPER, "1"),
                        bound("y", LOWER, "1.1"),
                        bound("y", UPPER, "0.1")))
                .isEmpty();
    }

    @Test
    void refusesAMemberWithoutWeightEvenThoughTheRankFits() {
        assertThat(conflict(
                        MODEL,
                        row("need", LOWER, "2"),
                        row("cap", UPPER, "1"),
                        bound("y", LOWER, "1"),
                        row("other", UPPER, "0")))
                .isEmpty();
    }

    @Test
    void survivesAPrimeThatDividesTheCoefficients() {
        assertThat(conflict(
                        lp("a: 2147483647 x >= 2\n b: 2147483647 x <= 1"), row("a", LOWER, "1"), row("b", UPPER, "1")))
                .isPresent();
    }

    @Test
    void findsNoConflictInAPoint() {
        assertThat(Conflict.of((Accepted) Verifier.verify(lp("a: x <= 1"), point())))
                .isEmpty();
    }

    @Test
    void subsystemKeepsOnlyTheMembersSides() {
        Conflict conflict = conflict(MODEL, bound("y", LOWER, "1"), row("cap", UPPER, "1"), row("need", LOWER, "2"))
                .orElseThrow();
        Model subsystem = conflict.subsystem();
        assertThat(subsystem.variables())
                .containsExactly(new Variable("x", Interval.FREE), new Variable("y", Interval.NONNEGATIVE));
        assertThat(subsystem.rows())
                .extracting(Row::sides)
                .containsExactly(Interval.atLeast(Rational.of(5)), Interval.atMost(Rational.of(6)));
        assertThat(Verifier.verify(subsystem, conflict.proof().certificate())).isInstanceOf(Accepted.class);
    }

    @Test
    void eliminatesBeyondThePivotsColumn() {
        assertThat(conflict(lp("a: x + 2 y <= 1\n b: 3 x + 6 y >= 4"), row("a", UPPER, "3"), row("b", LOWER, "1")))
                .isPresent();
    }
}
