package org.ellcert.engine.internal.question.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.engine.internal.algebra.floating.Vectors;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.shared.Checkpoint;

/**
 * The logarithms of a model's nonzero numbers, as the edges of a graph. Its nodes are the variables, the rows, the
 * objective, and last the <em>ground</em>, whose unit is fixed. With the unit 10^e at each node, the logarithm on an
 * edge becomes log + e[times] − e[over]. Integer variables keep their unit, so they count as the ground.
 */
final class Magnitudes {

    /** Sides, bounds and costs weigh less than coefficients, since they differ widely in well-scaled models too. */
    private static final double LIGHT = 0.1;

    /** A slight pull towards the present units settles those that the numbers leave open. */
    private static final double PULL = 1e-6;

    private static final int MOST_ITERATIONS = 300;
    private static final double SETTLED = 1e-10;

    private record Edge(int times, int over, double log, double weight) {

        double logIn(double[] units) {
            return log + units[times] - units[over];
        }
    }

    private final List<Edge> edges = new ArrayList<>();
    private final Model model;
    private final int ground;

    Magnitudes(Model model) {
        this.model = model;
        int n = model.variables().size();
        ground = n + model.rows().size() + 1;
        for (int j = 0; j < n; j++) {
            addSides(model.variables().get(j).bounds(), node(j));
        }
        for (int i = 0; i < model.rows().size(); i++) {
            Checkpoint.poll();
            addTerms(model.rows().get(i).terms(), n + i, 1);
            addSides(model.rows().get(i).sides(), n + i);
        }
        addTerms(model.objective().terms(), ground - 1, LIGHT);
    }

    private int node(int variable) {
        return model.variables().get(variable).integer() ? ground : variable;
    }

    private void addTerms(Terms terms, int row, double weight) {
        for (int k = 0; k < terms.size(); k++) {
            edges.add(new Edge(node(terms.variable(k)), row, log(terms.coefficient(k)), weight));
        }
    }

    private void addSides(Interval sides, int node) {
        for (Side side : Side.values()) {
            Rational value = sides.side(side);
            if (value != null && value.signum() != 0) {
                edges.add(new Edge(ground, node, log(value), LIGHT));
            }
        }
    }

    private static double log(Rational value) {
        int exponent = Fractions.exponent(value);
        return Math.log10(Math.abs(Fractions.scaled(value, -exponent))) + exponent * Math.log10(2);
    }

    int nodes() {
        return ground + 1;
    }

    /** Returns the least and the greatest logarithm in these units, counting that of 1. */
    DoubleSummaryStatistics range(double[] units) {
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        range.accept(0);
        edges.forEach(edge -> range.accept(edge.logIn(units)));
        return range;
    }

    /** Returns the units with the least weighted sum of squared logarithms (Curtis and Reid), by conjugate gradients. */
    double[] balanced() {
        double[] units = new double[nodes()];
        double[] residual = descent(units, true);
        double[] direction = residual.clone();
        double norm = Vectors.dot(residual, residual, ground);
        for (int k = 0; k < MOST_ITERATIONS && norm > SETTLED; k++) {
            Checkpoint.poll();
            double[] change = descent(direction, false);
            double step = -norm / Vectors.dot(direction, change, ground);
            Vectors.add(units, step, direction, ground);
            Vectors.add(residual, step, change, ground);
            double next = Vectors.dot(residual, residual, ground);
            for (int node = 0; node < ground; node++) {
                direction[node] = residual[node] + next / norm * direction[node];
            }
            norm = next;
        }
        return units;
    }

    /** Returns for each node its best unit while all others keep theirs, or zero if no number depends on it. */
    double[] eachBest(double[] units) {
        double[] weights = new double[nodes()];
        for (Edge edge : edges) {
            weights[edge.times] += edge.weight;
            weights[edge.over] += edge.weight;
        }
        double[] descent = descent(units, true);
        double[] best = new double[nodes()];
        Arrays.setAll(best, node -> units[node] + descent[node] / (weights[node] + PULL));
        return best;
    }

    /** Returns minus half the gradient of the sum of squares, or only its part that is linear in the units. */
    private double[] descent(double[] units, boolean withLogs) {
        double[] descent = new double[nodes()];
        Vectors.add(descent, -PULL, units, ground);
        for (Edge edge : edges) {
            double force = edge.weight * (edge.logIn(units) - (withLogs ? 0 : edge.log));
            descent[edge.times] -= force;
            descent[edge.over] += force;
        }
        descent[ground] = 0;
        return descent;
    }
}
