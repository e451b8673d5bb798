package org.ellcert.engine.internal.algebra.floating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BasisFactorsTest {
    private static final int SIZE = 60;

    private final Random random = new Random(1);

    /** Columns with that many entries, and then the negated unit vectors. */
    private SparseMatrix columns(int entries) {
        SparseMatrix columns = new SparseMatrix(SIZE, new int[3 * SIZE][], new double[3 * SIZE][]);
        for (int k = 0; k < 3 * SIZE; k++) {
            columns.columns()[k] = k >= 2 * SIZE
                    ? new int[] {k - 2 * SIZE}
                    : random.ints(0, SIZE).distinct().limit(entries).toArray();
            columns.values()[k] = k >= 2 * SIZE
                    ? new double[] {-1}
                    : random.doubles(entries, -2, 2).toArray();
        }
        return columns;
    }

    private void assertSolves(BasisFactors factors, SparseMatrix columns, int[] members) {
        double[] given = random.doubles(SIZE).toArray();
        SparseVector x = new SparseVector(SIZE);
        SparseVector y = new SparseVector(SIZE);
        for (int i = 0; i < SIZE; i++) {
            x.add(i, given[i]);
            y.add(i, given[i]);
        }
        factors.solve(x);
        factors.solveTransposed(y);
        double[] product = new double[SIZE];
        for (int position = 0; position < SIZE; position++) {
            columns.addRow(members[position], x.values[position], product);
            assertThat(columns.dot(members[position], y.values)).isCloseTo(given[position], within(1e-7));
        }
        assertThat(product).containsExactly(given, within(1e-7));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 4, 20})
    void solvesBothWaysThroughUpdatesAndAfresh(int entries) {
        SparseMatrix columns = columns(entries);
        int[] members = IntStream.range(2 * SIZE, 3 * SIZE).toArray();
        BasisFactors factors = new BasisFactors(columns, members);
        SparseVector column = new SparseVector(SIZE);
        for (int entering = 0; entering < 2 * SIZE; entering++) {
            column.clear();
            column.addRow(columns, entering, 1);
            factors.solveEntering(column);
            int position = IntStream.range(0, SIZE)
                    .boxed()
                    .max(Comparator.comparingDouble(i -> Math.abs(column.values[i])))
                    .orElseThrow();
            factors.solveLeaving(position, new SparseVector(SIZE));
            factors.replace(position, entering, column.values[position]);
            assertSolves(factors, columns, members);
            if (entering % 25 == 24) {
                factors.refactor();
                assertSolves(factors, columns, members);
            }
        }
    }

    @Test
    void aDependentMemberGivesWayToAUnitVector() {
        SparseMatrix columns = columns(10);
        columns.columns()[1] = columns.columns()[0];
        columns.values()[1] = columns.values()[0];
        int[] members = IntStream.range(0, SIZE).toArray();
        assertSolves(new BasisFactors(columns, members), columns, members);
        assertThat(Arrays.stream(members).filter(k -> k >= 2 * SIZE)).hasSize(1);
    }
}
