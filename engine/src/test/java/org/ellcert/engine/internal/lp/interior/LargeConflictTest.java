package org.ellcert.engine.internal.lp.interior;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.ellcert.engine.internal.algebra.floating.SparseMatrix;
import org.ellcert.engine.internal.lp.search.Candidate;
import org.ellcert.engine.internal.lp.search.Slabs;
import org.junit.jupiter.api.Test;

/** On a large model, the search goes on after its first proof only where that can make the proof small. */
class LargeConflictTest {
    private static final int LENGTH = 27_000;

    /** A ring in which a weighted sum of three neighbours is 3 or more, with one more row that caps the sum of the first variables. */
    private static Slabs ring(int capped) {
        int[][] columns = new int[LENGTH + 2][];
        Arrays.setAll(columns, i -> new int[] {i % LENGTH, (i + 1) % LENGTH, (i + 2) % LENGTH});
        columns[LENGTH] = IntStream.range(0, capped).toArray();
        columns[LENGTH + 1] = IntStream.range(0, LENGTH).toArray();
        Random random = new Random(1);
        double[][] values = new double[columns.length][];
        Arrays.setAll(values, i -> random.doubles(columns[i].length, 0.7, 1.3).toArray());
        double[] lower = new double[LENGTH + columns.length];
        double[] upper = new double[lower.length];
        Arrays.fill(lower, LENGTH, 2 * LENGTH, 3);
        Arrays.setAll(upper, k -> k < LENGTH ? 2 + k % 5 : Double.POSITIVE_INFINITY);
        upper[2 * LENGTH] = 0.3 * capped;
        return new Slabs(new SparseMatrix(LENGTH, columns, values), lower, upper);
    }

    /** Returns how many steps the search takes after the first iterate that proves infeasibility, and its candidate. */
    private static Map.Entry<Integer, Candidate> search(int capped) {
        int[] proving = {0};
        Candidate candidate = new NewtonSearch(
                        ring(capped), 0, (number, iterate, primal, dual) -> proving[0] += iterate.provesEmpty() ? 1 : 0)
                .next()
                .orElseThrow();
        assertThat(candidate.belief()).isEqualTo(Candidate.Belief.INFEASIBLE);
        return Map.entry(proving[0] - 1, candidate);
    }

    @Test
    void aConflictOverTheWholeModelIsOfferedAtOnce() {
        assertThat(search(LENGTH).getKey()).isLessThan(2);
    }

    @Test
    void aSmallConflictIsWaitedFor() {
        boolean[] support = search(6).getValue().tight();
        assertThat(IntStream.range(0, support.length).filter(k -> support[k]).count())
                .isLessThan(30);
    }
}
