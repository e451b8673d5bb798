package org.ellcert.engine.internal.lp.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ellcert.engine.Options;
import org.ellcert.engine.internal.lp.presolve.Component;
import org.ellcert.engine.internal.lp.presolve.Reducible;
import org.ellcert.engine.internal.lp.program.Program;
import org.ellcert.engine.internal.lp.program.Witness;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.io.ModelFiles;
import org.ellcert.verify.io.ModelFormat;
import org.ellcert.verify.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PartsTest {
    private static final int RING = 250;

    /** Three rings of rows, which neither presolve nor propagation can settle, and a few odd rows if they are given. */
    private static Model rings(String objective, String oddRows) throws InputException {
        StringBuilder costs = new StringBuilder(objective);
        StringBuilder rows = new StringBuilder();
        for (int ring = 0; ring < 3; ring++) {
            int length = RING + 10 * ring;
            for (int k = 0; k < length; k++) {
                costs.append(" + %d x%d_%d".formatted(2 + k % 3, ring, k));
                rows.append(" r%d_%d:".formatted(ring, k));
                for (int step = 0; step < 9; step++) {
                    rows.append(" + %d x%d_%d".formatted(1 + (k + step) % 4, ring, (k + step) % length));
                }
                rows.append(" >= 10\n");
            }
        }
        return ModelFiles.parse("Minimize\n" + costs + "\nSubject To\n" + rows + oddRows + "\nEnd\n", ModelFormat.LP);
    }

    @Test
    void gathersSmallSetsAndKeepsLargeOnesTogether() throws InputException {
        Program program = Program.of(rings("", "a: p + q >= 1"));

        assertThat(Component.of(program, 1, Long.MAX_VALUE))
                .extracting(part -> part.program().rowCount())
                .containsExactly(1, RING, RING + 10, RING + 20);
        assertThat(Component.of(program, 100, 9 * RING))
                .extracting(part -> part.program().rowCount())
                .containsExactly(1 + RING, 2 * RING + 30);
        assertThat(Component.of(program, 100, 99)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            p   # a: p - q >= 1                                                   # Enclosure
            - p # a: p - q >= 1                                                   # Point
            p   # a: p - q >= 1 b: q - r >= 1 c: r - p >= 1 bounds p free q free r free # Farkas
            """)
    void thePartsMakeAWitnessForTheWhole(String objective, String oddRows, String kind) throws InputException {
        Model model = rings(objective, oddRows);
        Ledger ledger = new Ledger(Options.defaults());
        List<Integer> lastParts = new ArrayList<>();

        Witness witness = new Parts<Witness>(Program.withObjective(model), ledger, Optional::of)
                .solve(
                        (problem, judge, bounds) -> {
                            lastParts.add(problem.rowCount());
                            return new Minimisation<>(problem, ledger, judge, bounds).solve();
                        },
                        null)
                .orElseThrow();

        assertThat(witness.getClass().getSimpleName()).isEqualTo(kind);
        assertThat(Reducible.rejection(model, witness)).isEmpty();
        assertThat(lastParts).isEqualTo(kind.equals("Farkas") ? List.of() : List.of(RING + 20));
    }
}
