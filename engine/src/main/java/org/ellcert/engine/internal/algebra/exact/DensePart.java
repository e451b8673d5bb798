package org.ellcert.engine.internal.algebra.exact;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ellcert.engine.internal.algebra.floating.DenseBasis;
import org.ellcert.engine.internal.algebra.floating.SparseMatrix;
import org.ellcert.verify.shared.Checkpoint;

/** A square part of dense equations of full rank, found and inverted in doubles alone. */
final class DensePart implements SquarePart {
    /**
     * A column enters the basis if its largest coordinate at a vacant position exceeds this fraction of its largest
     * coordinate. The first pass over the columns is strict, and the second fills what is left.
     */
    private static final double[] INDEPENDENCE = {1e-2, 1e-7};

    private final Equations equations;
    private final DenseBasis basis;
    private final int[] all;
    private final int[] unknowns;

    private DensePart(Equations equations, DenseBasis basis) {
        this.equations = equations;
        this.basis = basis;
        all = IntStream.range(0, equations.rows().length).toArray();
        unknowns = Arrays.stream(all).map(basis::member).toArray();
    }

    /** Returns nothing if the equations are, or nearly are, dependent. */
    static Optional<SquarePart> of(Equations equations) {
        int size = equations.rows().length;
        double[] weights = equations.weights();
        SparseMatrix columns = equations.weighted().transpose();
        int[] order = IntStream.range(0, weights.length)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> -weights[j]))
                .mapToInt(Integer::intValue)
                .toArray();
        DenseBasis basis = new DenseBasis(size);
        boolean[] taken = new boolean[weights.length];
        int rank = 0;
        for (double independence : INDEPENDENCE) {
            for (int j : order) {
                if (rank < size && !taken[j]) {
                    Checkpoint.poll();
                    double[] column = new double[size];
                    columns.addRow(j, 1 / weights[j], column);
                    double[] coordinates = basis.express(column);
                    int position = basis.vacancy(coordinates, independence);
                    if (position != DenseBasis.VACANT) {
                        basis.replace(position, j, coordinates);
                        taken[j] = true;
                        rank++;
                    }
                }
            }
        }
        return rank == size ? Optional.of(new DensePart(equations, basis)) : Optional.empty();
    }

    @Override
    public int[] equations() {
        return all;
    }

    @Override
    public int[] unknowns() {
        return unknowns;
    }

    @Override
    public double[] solve(double[] rightSide) {
        return basis.express(rightSide);
    }

    @Override
    public Optional<CommonDenominator> solveExactly(IntegerSystem system) {
        double[] rowFactors = new double[unknowns.length];
        double[] columnFactors = new double[unknowns.length];
        for (int k = 0; k < unknowns.length; k++) {
            double denominator = equations.integers()[k].denominator().doubleValue();
            rowFactors[k] = Math.scalb(
                    1 / denominator, equations.matrix().rowExponents()[equations.rows()[k]]);
            columnFactors[k] = Math.scalb(
                    1.0, -equations.matrix().columnExponents()[equations.columns()[unknowns[k]]]);
        }
        return NumericLifting.solve(
                system, residual -> times(basis.express(times(residual, rowFactors)), columnFactors));
    }

    private static double[] times(double[] values, double[] factors) {
        for (int k = 0; k < values.length; k++) {
            values[k] *= factors[k];
        }
        return values;
    }
}
