package org.ellcert.engine.internal.lift;

import java.util.Arrays;
import java.util.Optional;
import org.ellcert.engine.internal.exact.Certificates;
import org.ellcert.engine.internal.exact.Completion;
import org.ellcert.engine.internal.exact.Fractions;
import org.ellcert.engine.internal.exact.Problem;
import org.ellcert.engine.internal.linear.IntList;
import org.ellcert.engine.internal.linear.SparseMatrix;
import org.ellcert.engine.internal.search.Slabs;
import org.ellcert.verify.Certificate;
import org.ellcert.verify.model.Rational;

/**
 * Makes multipliers exact. A variable whose bound is in the support absorbs whatever the rows leave of it. Every other
 * variable must cancel, so most row multipliers are rounded and the rest are solved for.
 */
final class FarkasLift {
    private final Problem problem;
    private final double[] support;
    private final Completion completion;
    private final int n;
    private final int m;
    private final Rational[] values;

    /** The rounded and completed multipliers of the rows. */
    private final double[] rows;

    private FarkasLift(Problem problem, double[] support) {
        this.problem = problem;
        this.support = support;
        n = problem.variableCount();
        m = problem.rowCount();
        rows = Arrays.copyOfRange(support, n, n + m);
        values = new Rational[m];
        double[] weights = new double[m];
        boolean[] touched = new boolean[n];
        for (int i = 0; i < m; i++) {
            weights[i] = Math.sqrt(Math.abs(rows[i]));
            for (int k = 0; rows[i] != 0 && k < problem.scaled().rows().columns()[i].length; k++) {
                touched[problem.scaled().rows().columns()[i][k]] = true;
            }
        }
        IntList cancelling = new IntList();
        for (int j = 0; j < n; j++) {
            if (touched[j] && support[j] == 0) {
                cancelling.add(j);
            }
        }
        completion = Completion.of(problem.columns(), cancelling.toArray(), weights);
    }

    /** Lifts scaled multipliers, one a slab, that are zero outside their support. */
    static Optional<Certificate> lift(Problem problem, double[] multipliers) {
        double[] support = multipliers.clone();
        for (int repair = 0; repair <= Tolerances.REPAIRS; repair++) {
            FarkasLift lift = new FarkasLift(problem, support);
            if (lift.roundCoarsely()) {
                return Optional.of(lift.solveExactly());
            }
            if (!lift.dropWrongSigns()) {
                break;
            }
        }
        return Optional.empty();
    }

    /** Settles on the coarsest rounding that doubles approve of, or the finest if they cannot tell. */
    private boolean roundCoarsely() {
        Screening last = Screening.FAILS;
        for (double resolution : Tolerances.RESOLUTIONS) {
            for (int i = 0; i < m; i++) {
                if (!completion.solvesFor(i)) {
                    double value = Math.scalb(support[n + i], problem.exponent(n + i));
                    values[i] = Fractions.rounded(value, resolution * Math.abs(value));
                    rows[i] = Math.scalb(values[i].estimate(), -problem.exponent(n + i));
                }
            }
            completion.complete(rows, new double[n]);
            last = screen();
            if (last == Screening.HOLDS) {
                break;
            }
        }
        return last != Screening.FAILS;
    }

    private double multiplier(int k) {
        return k < n ? -problem.columns().scaled().dot(k, rows) : rows[k - n];
    }

    private Screening screen() {
        Slabs slabs = problem.scaled();
        SparseMatrix columns = problem.columns().scaled();
        Screening result = Screening.HOLDS;
        double sum = 0;
        double sumSize = 0;
        for (int k = 0; k < n + m && result != Screening.FAILS; k++) {
            if (support[k] != 0) {
                double multiplier = multiplier(k);
                if (!Double.isFinite(slabs.upper()[k] - slabs.lower()[k])) {
                    double size = k < n ? Screening.size(columns, k, rows) : Math.abs(multiplier);
                    result = result.worse(Screening.ofPositive(Math.signum(support[k]) * multiplier, size));
                }
                double side = slabs.side(k, multiplier);
                double term = Double.isFinite(side) ? multiplier * side : 0;
                sum += term;
                sumSize += Math.abs(term);
            }
        }
        return sumSize > 0 ? result.worse(Screening.ofPositive(-sum, sumSize)) : Screening.FAILS;
    }

    private boolean dropWrongSigns() {
        boolean any = false;
        for (int k = 0; k < n + m; k++) {
            if (support[k] != 0 && !Double.isFinite(problem.scaled().side(k, multiplier(k)))) {
                support[k] = 0;
                any = true;
            }
        }
        return any;
    }

    private Certificate solveExactly() {
        Rational[] zeros = new Rational[n];
        Arrays.fill(zeros, Rational.ZERO);
        return Certificates.farkas(problem, completion.complete(values, zeros), j -> support[j] == 0);
    }
}
