package org.ellcert.engine.internal.algebra.exact;

import java.math.BigInteger;
import java.util.Optional;
import org.ellcert.engine.internal.algebra.floating.Elimination;
import org.ellcert.engine.internal.algebra.floating.Prime;
import org.ellcert.engine.internal.algebra.floating.SparseLu;

/** A square part found by sparse elimination. It is certainly nonsingular, and its exact solve always succeeds. */
final class SparsePart implements SquarePart {
    private final double[] weights;
    private final SparseLu factors;
    private final Prime prime;

    SparsePart(Equations equations, Prime prime) {
        this.prime = prime;
        weights = equations.weights();
        long[][] residues = new long[equations.rows().length][];
        for (int e = 0; e < residues.length; e++) {
            BigInteger[] integers = equations.integers()[e].numerators();
            residues[e] = new long[integers.length];
            for (int k = 0; k < integers.length; k++) {
                residues[e][k] = prime.lift(prime.residue(integers[k]));
            }
        }
        factors = Elimination.of(equations.weighted(), residues, prime);
    }

    @Override
    public int[] equations() {
        return factors.rows();
    }

    @Override
    public int[] unknowns() {
        return factors.columns();
    }

    @Override
    public double[] solve(double[] rightSide) {
        double[] x = rightSide.clone();
        factors.solve(x);
        for (int k = 0; k < x.length; k++) {
            x[k] *= weights[unknowns()[k]];
        }
        return x;
    }

    @Override
    public Optional<CommonDenominator> solveExactly(IntegerSystem system) {
        return Optional.of(new Dixon(factors, prime).solve(system));
    }

    Prime prime() {
        return prime;
    }
}
