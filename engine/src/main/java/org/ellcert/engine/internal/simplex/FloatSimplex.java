package org.ellcert.engine.internal.simplex;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ellcert.engine.internal.linear.Vectors;
import org.ellcert.engine.internal.simplex.RatioTest.Crossing;
import org.ellcert.verify.internal.run.Checkpoint;

/**
 * The primal simplex method in doubles, with Devex pricing. It first minimises the total miss of the broken slabs, then
 * the cost. Slabs outside the basis may start between their sides, so it goes on from the engine's point as it is.
 */
final class FloatSimplex {

    /** A linear program over the slabs, and where to start. A run takes the arrays over. */
    record Task(double[] lower, double[] upper, double[] costs, double[] values, Place[] places) {}

    private final Tableau tableau;
    private final Task task;
    private final Runnable onPivot;
    private final int m;
    private final double[] values;
    private final Place[] places;
    private final BasisFactors basis;
    private final double[] norms;
    private final SplittableRandom random = new SplittableRandom(1);
    private double[] lower;
    private double[] upper;
    private double perturbation = Tolerances.PERTURBATION;
    private boolean perturbed;
    private int degenerateRun;
    private int moves;
    private double leastMiss = Double.POSITIVE_INFINITY;
    private double leastCost = Double.POSITIVE_INFINITY;

    FloatSimplex(Tableau tableau, Task task, Runnable onPivot) {
        this.tableau = tableau;
        this.task = task;
        this.onPivot = onPivot;
        m = tableau.rows().height();
        values = task.values;
        places = task.places;
        lower = task.lower.clone();
        upper = task.upper.clone();
        basis = new BasisFactors(
                tableau.columns(),
                IntStream.range(0, places.length)
                        .filter(k -> places[k] == Place.BASIC)
                        .toArray());
        norms = new double[places.length];
        Arrays.fill(norms, 1);
    }

    /** Pivots until doubles see no way on; {@link #miss} then tells which slabs are still broken. */
    void run() {
        recomputeValues();
        for (int left = patience(); left > 0; left = hasImproved() ? patience() : left - 1) {
            Checkpoint.poll();
            double[] misses = misses();
            boolean broken = Arrays.stream(misses).anyMatch(miss -> miss != 0);
            double[] reduced = reducedCosts(broken ? misses : basicCosts(), broken);
            int entering = choose(reduced);
            if (entering >= 0 && move(entering, reduced[entering], broken)) {
                if (basis.isWorn()) {
                    refresh();
                }
            } else if (!basis.isFresh()) {
                refresh();
            } else if (entering >= 0) {
                // Nothing large enough to pivot on is in its way: leave it to a finer look.
                norms[entering] = Double.POSITIVE_INFINITY;
            } else if (perturbed && !broken) {
                restoreBounds();
            } else {
                return;
            }
        }
    }

    /** Rounding noise can make pivots cycle. A run ends after this many without a new best, and refinement takes over. */
    private int patience() {
        return 200 + m;
    }

    private boolean hasImproved() {
        double miss = 0;
        for (int position = 0; position < m; position++) {
            int k = basis.member(position);
            miss += miss(k) == 0 ? 0 : Math.max(values[k] - upper[k], lower[k] - values[k]);
        }
        double cost = miss > 0 ? leastCost : Vectors.dot(task.costs, values, values.length);
        boolean improved = miss < leastMiss || cost < leastCost;
        leastMiss = Math.min(leastMiss, miss);
        leastCost = Math.min(leastCost, cost);
        return improved;
    }

    boolean hasMoved() {
        return moves > 0;
    }

    /** Returns +1 for a slab above its upper side, −1 for one below its lower side, and else 0. */
    int miss(int k) {
        return values[k] > upper[k] + Tolerances.FEASIBLE ? 1 : values[k] < lower[k] - Tolerances.FEASIBLE ? -1 : 0;
    }

    private double[] misses() {
        double[] misses = new double[m];
        for (int position = 0; position < m; position++) {
            misses[position] = miss(basis.member(position));
        }
        return misses;
    }

    private double[] basicCosts() {
        double[] costs = new double[m];
        for (int position = 0; position < m; position++) {
            costs[position] = task.costs[basis.member(position)];
        }
        return costs;
    }

    private double[] reducedCosts(double[] basicCosts, boolean broken) {
        double[] prices = basis.solveTransposed(basicCosts);
        double noise = Math.max(Tolerances.OPTIMAL, Tolerances.PRICE_NOISE * Vectors.largest(prices));
        double[] reduced = tableau.rows().transposeTimes(prices);
        for (int k = 0; k < reduced.length; k++) {
            double cost = (broken ? 0 : task.costs[k]) - reduced[k];
            reduced[k] = Math.abs(cost) > noise ? cost : 0;
        }
        return reduced;
    }

    private int choose(double[] reduced) {
        int best = -1;
        double bestScore = 0;
        for (int k = 0; k < reduced.length; k++) {
            double cost = reduced[k];
            if (cost * cost > bestScore * norms[k] && places[k] != Place.BASIC) {
                boolean free = cost < 0
                        ? places[k] != Place.UPPER && values[k] < upper[k]
                        : places[k] != Place.LOWER && values[k] > lower[k];
                if (free && lower[k] < upper[k]) {
                    best = k;
                    bestScore = cost * cost / norms[k];
                }
            }
        }
        return best;
    }

    /** Moves the entering slab downhill until it or a basic slab meets a side. Returns false if none ever does. */
    private boolean move(int entering, double reducedCost, boolean broken) {
        double direction = -Math.signum(reducedCost);
        double[] column = new double[m];
        tableau.columns().addRow(entering, 1, column);
        column = basis.solve(column);
        RatioTest test = new RatioTest();
        for (int position = 0; position < m; position++) {
            int k = basis.member(position);
            test.add(position, values[k], -direction * column[position], lower[k], upper[k]);
        }
        double ownWay = direction > 0 ? upper[entering] - values[entering] : values[entering] - lower[entering];
        Optional<Crossing> crossing = test.choose(broken ? Math.abs(reducedCost) : 0, ownWay);
        double step = crossing.isPresent() ? Math.max(0, crossing.get().step()) : ownWay;
        if (!Double.isFinite(step)) {
            return false;
        }
        values[entering] += direction * step;
        for (int position = 0; position < m; position++) {
            values[basis.member(position)] -= direction * step * column[position];
        }
        if (crossing.isPresent()) {
            exchange(entering, crossing.get(), column);
        } else {
            places[entering] = direction > 0 ? Place.UPPER : Place.LOWER;
        }
        moves++;
        onPivot.run();
        degenerateRun = step > Tolerances.FEASIBLE ? 0 : degenerateRun + 1;
        if (degenerateRun > Tolerances.DEGENERATE_RUN && perturbation > Tolerances.FEASIBLE / 2) {
            perturbBounds();
        }
        return true;
    }

    private void exchange(int entering, Crossing crossing, double[] column) {
        int position = crossing.position();
        int leaving = basis.member(position);
        double[] unit = new double[m];
        unit[position] = 1;
        double[] row = tableau.rows().transposeTimes(basis.solveTransposed(unit));
        double norm = norms[entering] / (column[position] * column[position]);
        for (int k = 0; k < row.length; k++) {
            double estimate = row[k] * row[k] * norm;
            norms[k] = estimate > norms[k] ? estimate : norms[k];
        }
        norms[leaving] = Math.max(1, norm);
        if (norms[entering] > 1e6) {
            Arrays.fill(norms, 1);
        }
        places[leaving] = crossing.side();
        places[entering] = Place.BASIC;
        basis.replace(position, entering, column);
        if (Math.abs(row[entering] - column[position]) > 1e-6 * Math.abs(column[position])) {
            refresh();
        }
    }

    private void perturbBounds() {
        for (int position = 0; position < m; position++) {
            int k = basis.member(position);
            lower[k] -= perturbation * (1 + random.nextDouble());
            upper[k] += perturbation * (1 + random.nextDouble());
        }
        perturbed = true;
        degenerateRun = 0;
    }

    private void restoreBounds() {
        lower = task.lower.clone();
        upper = task.upper.clone();
        for (int k = 0; k < places.length; k++) {
            values[k] = places[k] == Place.LOWER ? lower[k] : places[k] == Place.UPPER ? upper[k] : values[k];
        }
        perturbed = false;
        perturbation /= 10;
        leastMiss = Double.POSITIVE_INFINITY;
        leastCost = Double.POSITIVE_INFINITY;
        recomputeValues();
    }

    private void refresh() {
        basis.refactor();
        recomputeValues();
    }

    /** Brings places and values in line with the basis, which a factorisation may have repaired. */
    private void recomputeValues() {
        boolean[] basic = new boolean[places.length];
        for (int position = 0; position < m; position++) {
            basic[basis.member(position)] = true;
            places[basis.member(position)] = Place.BASIC;
        }
        for (int k = 0; k < places.length; k++) {
            if (!basic[k] && places[k] == Place.BASIC) {
                places[k] = miss(k) > 0 ? Place.UPPER : miss(k) < 0 ? Place.LOWER : Place.KEPT;
                values[k] = Math.max(lower[k], Math.min(upper[k], values[k]));
            }
        }
        double[] correction = basis.solve(tableau.rows().times(values));
        for (int position = 0; position < m; position++) {
            values[basis.member(position)] -= correction[position];
        }
    }
}
