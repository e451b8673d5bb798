package org.ellcert.engine.internal.lp.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ellcert.engine.Samples.lp;

import java.util.HashSet;
import java.util.Set;
import org.ellcert.engine.Options;
import org.ellcert.engine.Samples;
import org.ellcert.engine.internal.lp.solver.Ledger;
import org.ellcert.engine.internal.lp.solver.Solver;
import org.ellcert.verify.Certificate;
import org.ellcert.verify.Verification;
import org.ellcert.verify.Verifier;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.junit.jupiter.api.Test;

class FoldingTest {
    @Test
    void aRowWithOneTermBecomesABoundOnlyWhereTheVariableHasNone() {
        Program folded = new Folding(Program.of(lp("a: -2 x >= -6\n b: x <= 5\n c: x + y >= 1"))).program();
        assertThat(folded.intervals())
                .containsExactly(
                        new Interval(Rational.ZERO, Rational.of(3)),
                        Interval.NONNEGATIVE,
                        Interval.atMost(Rational.of(5)),
                        Interval.atLeast(Rational.ONE));
    }

    @Test
    void crossedSidesGoToDifferentSlabs() {
        Program folded = new Folding(Program.of(lp("a: x + y >= 1\nBounds\n 2 <= x <= 1"))).program();
        assertThat(folded.crossedSlab()).isNegative();
        assertThat(folded.rowCount()).isEqualTo(2);
    }

    @Test
    void witnessesOfTheFoldedProgramHoldForTheModel() {
        Set<Class<?>> kinds = new HashSet<>();
        for (int seed = 0; seed < 200; seed++) {
            Model model = seed % 2 == 0 ? Samples.degenerate(seed) : Samples.sparse(seed);
            Folding folding = new Folding(Program.of(model));
            Witness witness = new Solver(new Ledger(Options.defaults())).decide(folding.program());
            Certificate certificate = witness instanceof Witness.Farkas farkas
                    ? SlabSide.certificate(model, folding.weights(farkas.multipliers()))
                    : Certificates.point(model, folding.point(((Witness.Point) witness).values()));
            assertThat(Verifier.verify(model, certificate)).isInstanceOf(Verification.Accepted.class);
            kinds.add(witness.getClass());
        }
        assertThat(kinds).hasSize(2);
    }
}
