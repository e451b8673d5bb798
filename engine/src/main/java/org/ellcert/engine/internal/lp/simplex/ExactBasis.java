package org.ellcert.engine.internal.lp.simplex;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ellcert.engine.internal.algebra.exact.Arithmetic;
import org.ellcert.engine.internal.algebra.exact.Completion;
import org.ellcert.engine.internal.algebra.floating.Prime;
import org.ellcert.engine.internal.lp.lift.Face;
import org.ellcert.engine.internal.lp.program.Problem;
import org.ellcert.engine.internal.lp.program.Witness;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.shared.Checkpoint;
import org.jspecify.annotations.Nullable;

/**
 * A basis in rational arithmetic. The n nonbasic slabs are <em>held</em> at values within their sides, and the m basic
 * ones follow from them.
 */
final class ExactBasis {
    /** A slab that starts between its sides is rounded to this fraction of its distance from the nearer one. */
    private static final double RESOLUTION = 1e-10;

    private final Problem problem;
    private final int n;
    private final boolean[] basic;
    private final Rational[] held;
    private Prime prime = Prime.FIRST;

    /** Whether exact pivots made this basis, so that it cannot be singular. */
    private boolean nonsingular;

    private @Nullable Completion primal;

    /** Whether the last {@link #prices} solved the equation of every basic column. A singular basis leaves some out. */
    private boolean pricesAreComplete;

    /** Starts from the face that the lift would have solved on. */
    ExactBasis(Face face) {
        problem = face.problem();
        n = problem.variableCount();
        Completion completion = face.completion();
        basic = new boolean[problem.size()];
        held = new Rational[basic.length];
        for (int k = 0; k < basic.length; k++) {
            basic[k] = k >= n || completion.solvesFor(k);
            held[k] = problem.clamped(k, face.value(k, RESOLUTION));
        }
        for (int i : completion.rows()) {
            basic[n + i] = false;
        }
    }

    /** Starts from where a cold run in doubles ended. */
    ExactBasis(Problem problem, Place[] places) {
        this.problem = problem;
        n = problem.variableCount();
        basic = new boolean[problem.size()];
        held = new Rational[basic.length];
        Arrays.setAll(held, k -> problem.clamped(k, Rational.ZERO));
        adopt(places);
    }

    boolean isBasic(int k) {
        return basic[k];
    }

    Rational heldValue(int k) {
        return held[k];
    }

    Place[] places() {
        Place[] places = new Place[basic.length];
        for (int k = 0; k < places.length; k++) {
            Interval interval = problem.interval(k);
            places[k] = basic[k]
                    ? Place.BASIC
                    : held[k].equals(interval.lower())
                            ? Place.LOWER
                            : held[k].equals(interval.upper()) ? Place.UPPER : Place.KEPT;
        }
        return places;
    }

    /** Takes over where pivots in doubles ended. */
    void adopt(Place[] places) {
        for (int k = 0; k < basic.length; k++) {
            basic[k] = places[k] == Place.BASIC;
            if (places[k] == Place.LOWER || places[k] == Place.UPPER) {
                held[k] = requireNonNull(problem.interval(k).side(places[k] == Place.LOWER ? Side.LOWER : Side.UPPER));
            }
        }
        nonsingular = false;
        primal = null;
    }

    /** Takes an exact pivot; the two slabs are the same when one only changes sides. */
    void exchange(int entering, int leaving, Rational side) {
        basic[entering] = true;
        basic[leaving] = false;
        held[leaving] = side;
        nonsingular = true;
        primal = entering == leaving ? primal : null;
    }

    /** Returns every slab's value. A basis that doubles took for nonsingular, and is not, is repaired first. */
    Rational[] values() {
        return follow(held);
    }

    /** Returns how every slab changes as one held slab rises by 1. */
    Rational[] edge(int entering) {
        Rational[] change = new Rational[basic.length];
        Arrays.fill(change, Rational.ZERO);
        change[entering] = Rational.ONE;
        return follow(change);
    }

    private Rational[] follow(Rational[] given) {
        Completion completion = primal();
        Rational[] point = completion.complete(Arrays.copyOf(given, n), Arrays.copyOfRange(given, n, given.length));
        Rational[] values = given.clone();
        for (int k = 0; k < values.length; k++) {
            Checkpoint.poll();
            if (basic[k]) {
                values[k] = k < n ? point[k] : problem.rows().dot(k - n, point);
            }
        }
        return values;
    }

    private Completion primal() {
        while (primal == null) {
            int[] rows = IntStream.range(0, problem.rowCount())
                    .filter(i -> !basic[n + i])
                    .toArray();
            double[] unknowns =
                    IntStream.range(0, n).mapToDouble(j -> basic[j] ? 1 : 0).toArray();
            Completion completion = Completion.modulo(prime, problem.rows(), rows, unknowns);
            if (nonsingular && completion.rows().length < rows.length) {
                prime = prime.next();
                continue;
            }
            Arrays.fill(basic, n, basic.length, true);
            for (int i : completion.rows()) {
                basic[n + i] = false;
            }
            for (int j = 0; j < n; j++) {
                basic[j] = completion.solvesFor(j);
            }
            primal = completion;
        }
        return primal;
    }

    /** Returns the dual values of the rows, for which every basic slab has reduced cost zero. */
    Rational[] prices(Rational[] costs) {
        Rational[] ofRows = new Rational[problem.rowCount()];
        Arrays.setAll(ofRows, i -> basic[n + i] ? costs[n + i] : Rational.ZERO);
        Rational[] targets = new Rational[n];
        Arrays.setAll(targets, j -> costs[j].negate());
        int[] columns = IntStream.range(0, n).filter(j -> basic[j]).toArray();
        double[] unknowns = IntStream.range(n, basic.length)
                .mapToDouble(k -> basic[k] ? 0 : 1)
                .toArray();
        Completion completion = Completion.modulo(prime, problem.columns(), columns, unknowns);
        while (primal != null && completion.rows().length < columns.length) {
            // The basis is nonsingular, so the prime must divide a denominator by which a column was multiplied.
            prime = prime.next();
            completion = Completion.modulo(prime, problem.columns(), columns, unknowns);
        }
        pricesAreComplete = completion.rows().length == columns.length;
        return completion.complete(ofRows, targets);
    }

    boolean pricesAreComplete() {
        return pricesAreComplete;
    }

    /** Returns the reduced costs, which are zero for the basic slabs. */
    Rational[] reducedCosts(Rational[] costs, Rational[] prices) {
        Rational[] reduced = new Rational[basic.length];
        for (int k = 0; k < reduced.length; k++) {
            Checkpoint.poll();
            reduced[k] = basic[k]
                    ? Rational.ZERO
                    : Arithmetic.difference(
                            costs[k], k < n ? problem.columns().dot(k, prices).negate() : prices[k - n]);
        }
        return reduced;
    }

    /**
     * Returns the dual values as Farkas multipliers. They prove infeasibility if they are optimal for the phase 1
     * costs.
     */
    Witness.Farkas farkas(Rational[] costs, Rational[] prices) {
        return problem.farkas(prices, j -> pricesAreComplete && basic[j] && costs[j].signum() == 0);
    }
}
