package org.ellcert.engine.internal.lp.lift;

import java.util.Arrays;
import java.util.Optional;
import org.ellcert.engine.internal.algebra.exact.Completion;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.engine.internal.algebra.floating.IntList;
import org.ellcert.engine.internal.algebra.floating.SparseMatrix;
import org.ellcert.engine.internal.lp.program.Problem;
import org.ellcert.engine.internal.lp.search.Slabs;
import org.ellcert.verify.model.Rational;

/**
 * Makes multipliers exact, so that the weighted sum of the normals is minus the costs, or zero for a proof of
 * infeasibility. If a variable's bound is in the support, its multiplier takes up the variable's reduced cost. Every
 * other reduced cost must be exactly zero, so most row multipliers are rounded and the rest are solved for.
 */
final class MultiplierLift implements Rounding {
    /**
     * What the multipliers are for.
     *
     * @param withCosts whether they bound the cost
     * @param limit what the weighted sides must add up to less than, in scaled units; infinite for an exact optimum, where
     *     each multiplier has to stay on the side that it is on instead
     */
    record Aim(boolean withCosts, double limit) {
        static final Aim CONTRADICTION = new Aim(false, 0);
        static final Aim OPTIMUM = new Aim(true, Double.POSITIVE_INFINITY);
    }

    private final Problem problem;
    private final Slabs slabs;
    private final Aim aim;
    private final double[] support;
    private final Completion completion;
    private final int n;
    private final int m;
    private final Rational[] values;

    /**
     * The coefficient that each variable must have in the weighted sum of the rows, unless a bound takes up the
     * difference.
     */
    private final double[] targets;

    /** The rounded and completed multipliers of the rows. */
    private final double[] rows;

    private MultiplierLift(Problem problem, Aim aim, double[] support) {
        this.problem = problem;
        this.aim = aim;
        this.support = support;
        slabs = problem.scaled();
        n = problem.variableCount();
        m = problem.rowCount();
        rows = Arrays.copyOfRange(support, n, n + m);
        values = new Rational[m];
        targets = new double[n];
        Arrays.setAll(targets, j -> aim.withCosts ? -problem.costs()[j] : 0);
        double[] weights = new double[m];
        for (int i = 0; i < m; i++) {
            boolean eitherSign = aim.withCosts && slabs.lower()[n + i] == slabs.upper()[n + i];
            weights[i] = eitherSign ? 1 : Math.sqrt(Math.min(1, Math.abs(rows[i])));
        }
        SparseMatrix columns = problem.columns().scaled();
        double[] errors = new double[n];
        IntList cancelling = new IntList();
        for (int j = 0; j < n; j++) {
            if (support[j] == 0 && (targets[j] != 0 || Screening.size(columns, j, weights) > 0)) {
                cancelling.add(j);
                errors[j] = Math.abs(columns.dot(j, rows) - targets[j])
                        + Tolerances.FINE_ERROR * Screening.size(columns, j, rows);
            }
        }
        completion = Completion.of(problem.columns(), cancelling.toArray(), weights, errors);
    }

    /** Lifts scaled multipliers, one per slab, that are zero outside their support. */
    static Optional<Rational[]> lift(Problem problem, Aim aim, double[] multipliers) {
        double[] support = multipliers.clone();
        return Rounding.lift(() -> new MultiplierLift(problem, aim, support));
    }

    @Override
    public Screening roundTo(double resolution) {
        for (int i = 0; i < m; i++) {
            if (!completion.solvesFor(i)) {
                int exponent = problem.exponent(n + i) - (aim.withCosts ? problem.costExponent() : 0);
                double value = Math.scalb(support[n + i], exponent);
                values[i] = Fractions.rounded(value, resolution * Math.abs(value));
                rows[i] = Math.scalb(values[i].estimate(), -exponent);
            }
        }
        completion.complete(rows, targets);
        return screen();
    }

    private double multiplier(int k) {
        return k < n ? targets[k] - problem.columns().scaled().dot(k, rows) : rows[k - n];
    }

    private boolean mustKeepItsSign(int k) {
        double width = slabs.upper()[k] - slabs.lower()[k];
        return support[k] != 0 && (Double.isInfinite(width) || (width > 0 && Double.isInfinite(aim.limit)));
    }

    private Screening screen() {
        SparseMatrix columns = problem.columns().scaled();
        Screening result = Screening.HOLDS;
        double sum = 0;
        double sumSize = 0;
        for (int k = 0; k < n + m && result != Screening.FAILS; k++) {
            double multiplier = multiplier(k);
            if (k < n && support[k] == 0) {
                // No bound takes up this reduced cost, so it must be zero, whether or not its equation was solved.
                result = result.worse(Screening.ofImplied(-Math.abs(multiplier), 1 + Screening.size(columns, k, rows)));
                continue;
            }
            if (mustKeepItsSign(k)) {
                double size = k < n ? Screening.size(columns, k, rows) : Math.abs(multiplier);
                result = result.worse(Screening.ofPositive(Math.signum(support[k]) * multiplier, size));
            }
            double side = slabs.side(k, multiplier);
            double term = Double.isFinite(side) ? multiplier * side : 0;
            sum += term;
            sumSize += Math.abs(term);
        }
        return sumSize > 0 || aim.withCosts
                ? result.worse(Screening.ofPositive(aim.limit - sum, sumSize))
                : Screening.FAILS;
    }

    /** Takes the multipliers that have come out with the wrong sign out of the support. */
    @Override
    public boolean repair() {
        boolean any = false;
        for (int k = 0; k < n + m; k++) {
            if (mustKeepItsSign(k) && !(Math.signum(support[k]) * multiplier(k) > 0)) {
                support[k] = 0;
                any = true;
            }
        }
        return any;
    }

    @Override
    public Rational[] solveExactly() {
        Rational[] costs = aim.withCosts ? problem.program().costs() : Fractions.zeros(n);
        Rational[] ofRows = completion.complete(
                values, Arrays.stream(costs).map(Rational::negate).toArray(Rational[]::new));
        boolean[] cancelled = new boolean[n];
        for (int j : completion.rows()) {
            cancelled[j] = true;
        }
        return problem.withBounds(aim.withCosts ? ofRows : Fractions.cleared(ofRows), costs, j -> cancelled[j]);
    }
}
