package org.ellcert.engine.internal.lp.simplex;

import java.util.Arrays;
import org.ellcert.engine.internal.algebra.exact.Completion;
import org.ellcert.engine.internal.algebra.floating.SparseVector;
import org.ellcert.engine.internal.lp.lift.Face;
import org.ellcert.engine.internal.lp.program.Problem;
import org.ellcert.engine.internal.lp.search.Candidate;
import org.ellcert.engine.internal.lp.search.Slabs;
import org.ellcert.verify.shared.Checkpoint;

/**
 * Finds a basis near a point and its multipliers (Megiddo, 1991). A first basis takes in as many of the slabs that are
 * not tight as it can. Dual pushes then clear the multipliers of basic slabs, and primal pushes bring nonbasic slabs to
 * a side. From an optimal pair it ends at an optimal basis, up to rounding.
 */
public final class Crossover {
    /** A push does not pivot on a smaller entry. The little that it then oversteps is left to the simplex method. */
    private static final double LEAST_PIVOT = 1e-7;

    private final Face face;
    private final Vertex vertex;

    private Crossover(Face face, Runnable onPivot) {
        this.face = face;
        Problem problem = face.problem();
        Task task = Task.cold(problem.scaled(), problem.costs());
        int n = problem.variableCount();
        Completion completion = face.completion();
        for (int j = 0; j < n; j++) {
            task.places()[j] = completion.solvesFor(j) ? Place.BASIC : placeOutside(j);
        }
        for (int i : completion.rows()) {
            task.places()[n + i] = placeOutside(n + i);
        }
        System.arraycopy(face.activities(), 0, task.values(), 0, problem.size());
        vertex = new Vertex(Tableau.of(problem), task, onPivot);
    }

    /** Returns the basis for a candidate in scaled units. */
    public static Place[] basis(Problem problem, Candidate scaled, Runnable onPivot) {
        Crossover crossover = new Crossover(Face.of(problem, scaled), onPivot);
        crossover.pushMultipliers(scaled.multipliers());
        crossover.pushValues();
        return crossover.vertex.places;
    }

    /** Returns a basis that holds the sides on which a proof of infeasibility weighs, as far as they are independent. */
    public static Place[] basisOfProof(Problem problem, double[] multipliers) {
        Slabs slabs = problem.scaled();
        double[] activities = new double[slabs.size()];
        boolean[] tight = new boolean[slabs.size()];
        for (int k = 0; k < tight.length; k++) {
            tight[k] = multipliers[k] != 0 && Double.isFinite(slabs.side(k, multipliers[k]));
            activities[k] = tight[k] ? slabs.side(k, multipliers[k]) : insideOf(slabs.lower()[k], slabs.upper()[k]);
            tight[k] |= k < slabs.variableCount() && slabs.lower()[k] == slabs.upper()[k];
        }
        return new Crossover(new Face(problem, activities, tight), () -> {}).vertex.places;
    }

    private static double insideOf(double lower, double upper) {
        double margin = Math.min(1, (upper - lower) / 2);
        return Math.max(lower + margin, Math.min(upper - margin, 0));
    }

    private Place placeOutside(int k) {
        return !face.tight()[k]
                ? Place.KEPT
                : towardsNearerSide(k, face.activities()[k]) > 0 ? Place.UPPER : Place.LOWER;
    }

    private double towardsNearerSide(int k, double value) {
        Slabs slabs = face.problem().scaled();
        return slabs.upper()[k] - value < value - slabs.lower()[k] ? 1 : -1;
    }

    private void pushMultipliers(double[] multipliers) {
        Arrays.setAll(vertex.reduced, k -> face.tight()[k] ? -multipliers[k] : 0);
        for (int position = 0; position < vertex.m; position++) {
            if (Math.abs(vertex.reduced[vertex.members[position]]) > Tolerances.OPTIMAL) {
                Checkpoint.poll();
                pushMultiplier(position);
                if (vertex.isWorn()) {
                    // That permutes the basis.
                    vertex.refactor();
                    position = -1;
                }
            }
        }
    }

    /** Lowers a basic slab's multiplier to zero, unless another gets there first and takes its place in the basis. */
    private void pushMultiplier(int position) {
        int leaving = vertex.members[position];
        double whole = vertex.reduced[leaving];
        vertex.computeRow(position);
        int entering = blocking(whole);
        if (entering >= 0) {
            vertex.computeColumn(entering);
        }
        if (entering >= 0 && !vertex.isPivotDoubtful(position, entering)) {
            vertex.exchange(position, entering, towardsNearerSide(leaving, face.activities()[leaving]));
            vertex.reduced[leaving] += whole;
        } else {
            for (int t = 0; t < vertex.row.count; t++) {
                int k = vertex.row.indices[t];
                vertex.reduced[k] -= vertex.places[k] == Place.BASIC ? 0 : whole * vertex.row.values[k];
            }
            vertex.reduced[leaving] = 0;
        }
    }

    /** Returns the slab that blocks a dual step along the present row, by Harris's ratio test, or −1. */
    private int blocking(double whole) {
        SparseVector row = vertex.row;
        double share = 1;
        for (int t = 0; t < row.count; t++) {
            int k = row.indices[t];
            if (canBlock(k, whole)) {
                share = Math.min(share, (room(k, whole) + Tolerances.OPTIMAL) / Math.abs(whole * row.values[k]));
            }
        }
        int best = -1;
        for (int t = 0; share < 1 && t < row.count; t++) {
            int k = row.indices[t];
            if (canBlock(k, whole)
                    && room(k, whole) <= share * Math.abs(whole * row.values[k])
                    && (best < 0 || Math.abs(row.values[k]) > Math.abs(row.values[best]))) {
                best = k;
            }
        }
        return best;
    }

    private boolean canBlock(int k, double whole) {
        return Math.abs(vertex.row.values[k]) > LEAST_PIVOT && vertex.canMove(k, whole * vertex.row.values[k]);
    }

    private double room(int k, double whole) {
        return Math.max(0, Math.signum(whole * vertex.row.values[k]) * vertex.reduced[k]);
    }

    private void pushValues() {
        vertex.refresh();
        PrimalSimplex primal = new PrimalSimplex(vertex);
        for (int k = 0; k < vertex.places.length; k++) {
            if (vertex.places[k] == Place.KEPT) {
                Checkpoint.poll();
                boolean wide = Task.nearestSide(vertex.lower[k], vertex.upper[k]) == Place.KEPT;
                double value = vertex.values[k];
                double direction = wide ? -Math.signum(value) : towardsNearerSide(k, value);
                if (!primal.push(k, direction, wide ? 0 : vertex.sideAhead(k, direction)) || vertex.isWorn()) {
                    vertex.refresh();
                }
            }
        }
    }
}
