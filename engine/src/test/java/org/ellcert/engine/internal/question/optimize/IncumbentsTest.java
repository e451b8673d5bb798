package org.ellcert.engine.internal.question.optimize;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ellcert.engine.LargeModelTest;
import org.ellcert.engine.Options;
import org.ellcert.engine.internal.lp.program.Program;
import org.ellcert.engine.internal.lp.program.Witness;
import org.ellcert.engine.internal.lp.solver.Ledger;
import org.ellcert.engine.internal.lp.solver.Solver;
import org.ellcert.verify.ObjectiveVerdict;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IncumbentsTest {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void boundsOutsideTheGapAreProvedOnlyWhenALimitIsNear(boolean near) {
        Model model = LargeModelTest.copies(LargeModelTest.storage(45, 0), 6);
        Ledger ledger = new Ledger(Options.defaults());
        Incumbents best = new Incumbents(model, Rational.parse("1e-30"), () -> near, ledger);
        List<Witness> optima = new ArrayList<>();
        new Solver(ledger)
                .minimise(
                        Program.withObjective(model),
                        witness -> Optional.of(ObjectiveVerdict.OPTIMAL).filter(any -> optima.add(witness)),
                        best);

        assertThat(best.facts().proof().isPresent()).isEqualTo(near);
        if (near) {
            assertThat(Program.withObjective(model).cost(((Witness.Enclosure) optima.get(0)).values()))
                    .isBetween(
                            best.facts().lower().orElseThrow(),
                            best.facts().upper().orElseThrow());
        }
    }
}
