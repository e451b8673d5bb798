package org.ellcert.properties.lemmas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ellcert.properties.lemmas.Exact.ONE;
import static org.ellcert.properties.lemmas.Exact.TINY;
import static org.ellcert.properties.lemmas.Exact.ZERO;
import static org.ellcert.properties.lemmas.Exact.assertAtMost;
import static org.ellcert.properties.lemmas.Exact.cover;
import static org.ellcert.properties.lemmas.Exact.max;
import static org.ellcert.properties.lemmas.Exact.q;
import static org.ellcert.properties.lemmas.Exact.sum;
import static org.ellcert.properties.lemmas.Exact.vector;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.ellcert.properties.lemmas.Shape.Slab;
import org.ellcert.properties.lemmas.Shapes.Cut;
import org.ellcert.verify.model.Rational;

/** Section 3 on exact ellipsoids: dual vectors, the best of them, and Λ. */
class BoundProperties {
    @Provide
    Arbitrary<Cut> violated() {
        return Shapes.cuts(1, 9, Shapes.depths(1, 18, 21, 60), Shapes.leverages());
    }

    @Property(tries = 80)
    void burrellAndToddsVectorProvesTheEllipsoidsOwnBound(@ForAll("violated") Cut cut) {
        Shape shape = cut.shape();
        int j = cut.j();
        Rational[] dual = DualLine.burrellTodd(shape, j);
        assertCancels(shape, j, dual);
        Rational least = shape.slab(j)
                .upper()
                .add(shape.excess(j))
                .subtract(shape.gamma(j).multiply(ONE.add(TINY)));
        assertAtMost(least, shape.value(dual).negate());
    }

    /** "Those in previous algorithms": from the current ellipsoid, the one without row j, and the centred one. */
    @Property(tries = 80)
    void theBestBoundIsNoWorseThanBurrellAndTodds(@ForAll("violated") Cut cut) {
        Shape shape = cut.shape();
        int j = cut.j();
        Slab slab = shape.slab(j);
        DualLine line = new DualLine(shape, j);
        assertCancels(shape, j, line.at(q(3, 7)));
        Optional<Rational> best = line.best();
        cover(best.isPresent() && best.get().compareTo(slab.upper()) <= 0, true, false);
        if (best.isPresent() && best.get().compareTo(slab.upper()) <= 0) {
            for (Shape other : List.of(shape, shape.with(j, ZERO, slab.lower()), shape.centred(j, slab.lower()))) {
                assertAtMost(line.theta(DualLine.burrellTodd(other, j)), max(best.get(), slab.lower()));
            }
        }
    }

    /** Row i + m of the one-sided system is the lower side of slab i, and so the first column of Λ for row i. */
    @Property(tries = 60)
    void lambdaStaysValidUnderUpdates(@ForAll("violated") Cut cut, @ForAll("rows") List<Integer> rows) {
        Shape first = cut.shape();
        int m = first.m;
        Rational[][] columns = new Rational[m][];
        Arrays.setAll(columns, j -> vector(2 * m, i -> i == j + m ? ONE : ZERO));
        Shape shape = first;
        for (int row : rows) {
            int j = row % m;
            Rational[] dual = DualLine.burrellTodd(shape, j);
            Rational bound = shape.value(dual).negate();
            Rational[] column = vector(
                    2 * m,
                    i -> sum(
                            m,
                            k -> dual[k].signum() < 0
                                    ? dual[k].negate().multiply(columns[k][i])
                                    : i == k ? dual[k] : ZERO));
            assertThat(column).allMatch(entry -> entry.signum() >= 0);
            assertCancels(first, j, vector(m, i -> column[i].subtract(column[i + m])));
            assertThat(sum(
                            m,
                            i -> column[i + m]
                                    .multiply(first.slab(i).lower())
                                    .subtract(column[i].multiply(first.slab(i).upper()))))
                    .isEqualTo(bound);
            Shape next = shape.with(j, shape.slab(j).weight(), bound);
            if (next.f().signum() <= 0) {
                return;
            }
            columns[j] = column;
            shape = next;
        }
    }

    @Provide
    Arbitrary<List<Integer>> rows() {
        return Shapes.small(0, 9).list().ofMinSize(1).ofMaxSize(3);
    }

    private static void assertCancels(Shape shape, int j, Rational[] dual) {
        assertThat(shape.combination(dual))
                .isEqualTo(vector(shape.n, i -> shape.slab(j).normal()[i].negate()));
    }
}
