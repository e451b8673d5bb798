package org.ellcert.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ellcert.verify.Proofs.bound;
import static org.ellcert.verify.Proofs.lp;
import static org.ellcert.verify.Proofs.point;
import static org.ellcert.verify.Proofs.row;
import static org.ellcert.verify.model.Side.LOWER;
import static org.ellcert.verify.model.Side.UPPER;

import java.util.List;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.junit.jupiter.api.Test;

class MarginTest {
    private static final Model GAP = lp("low: 2 x >= 8\n high: x <= 1\n other: y <= 5");
    private static final List<Multiplier> WEIGHTS = List.of(row("low", LOWER, "1/2"), row("high", UPPER, "1"));

    @Test
    void acceptsProofsThatMeet() {
        assertThat(Margin.of(GAP, point("x", "3"), WEIGHTS).orElseThrow().value())
                .contains(Rational.of(2));
        assertThat(Margin.of(lp("a: x <= 1"), point("x", "0.5"), List.of(row("a", UPPER, "3"), bound("x", LOWER, "3")))
                        .orElseThrow()
                        .value())
                .contains(Rational.of(-1, 2));
    }

    @Test
    void rejectsAPointThatMissesAnySideByMore() {
        assertThat(Margin.of(GAP, point("x", "3.001"), WEIGHTS)).isEmpty();
        assertThat(Margin.of(GAP, point("x", "2.999"), WEIGHTS)).isEmpty();
        assertThat(Margin.of(GAP, point("x", "3", "y", "-2"), WEIGHTS)).isPresent();
        assertThat(Margin.of(GAP, point("x", "3", "y", "-2.001"), WEIGHTS)).isEmpty();
    }

    @Test
    void rejectsMultipliersThatDoNotCancel() {
        assertThat(Margin.of(GAP, point("x", "3"), List.of(row("low", LOWER, "1"), row("high", UPPER, "1"))))
                .isEmpty();
    }

    @Test
    void rejectsMultipliersWithoutWeight() {
        assertThat(Margin.of(GAP, point("x", "3"), List.of(row("low", LOWER, "0"))))
                .isEmpty();
    }

    @Test
    void needsADirectionToLeaveEverySideStrictly() {
        Model cone = lp("a: x - y <= 1");
        assertThat(Margin.unbounded(cone, point("x", "1", "y", "2"))
                        .orElseThrow()
                        .value())
                .isEmpty();
        assertThat(Margin.unbounded(cone, point("x", "1", "y", "1"))).isEmpty();
        assertThat(Margin.unbounded(cone, point("x", "0", "y", "1"))).isEmpty();
    }
}
