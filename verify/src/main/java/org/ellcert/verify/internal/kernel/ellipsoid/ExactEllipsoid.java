package org.ellcert.verify.internal.kernel.ellipsoid;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ellcert.verify.internal.kernel.sums.ExactSum;
import org.ellcert.verify.internal.kernel.sums.ExactVector;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.shared.Checkpoint;

/**
 * Burrell and Todd's E(d,l) = { y : Σ d_j (a_jᵀy − l_j)(a_jᵀy − u_j) ≤ 0 } in exact arithmetic (section 2 of Todd's
 * paper). It shares no code with the engine, so that each can be held against the other.
 */
public final class ExactEllipsoid {
    private static final Rational HALF = Rational.of(1, 2);

    /** The slab l ≤ a·y ≤ u, with its weight d ≥ 0. */
    public record Slab(Terms normal, Rational lower, Rational upper, Rational weight) {
        /** Returns the midpoint r = (u + l) / 2. */
        public Rational middle() {
            return upper.add(lower).multiply(HALF);
        }

        /** Returns the half-width v = (u − l) / 2. */
        public Rational halfWidth() {
            return upper.subtract(lower).multiply(HALF);
        }
    }

    private final int dimension;
    private final List<Slab> slabs;

    /** ADAᵀ times {@link #scale}, which makes it integer. */
    private final Bareiss shape;

    private final BigInteger scale;
    private final ExactVector centre;
    private final Rational radius;

    /** ADAᵀ may be singular. The ellipsoid is then a cylinder, and ȳ is one point of its axis. */
    public ExactEllipsoid(int dimension, List<Slab> slabs) {
        this.dimension = dimension;
        this.slabs = List.copyOf(slabs);
        List<Slab> weighted =
                slabs.stream().filter(slab -> slab.weight.signum() != 0).toList();
        List<ExactVector> normals = weighted.stream()
                .map(slab -> ExactVector.ofCoefficients(slab.normal))
                .toList();
        ExactVector weights = ExactVector.of(IntStream.range(0, weighted.size())
                .mapToObj(j -> weighted.get(j)
                        .weight
                        .divide(Rational.of(normals.get(j).denominator().pow(2))))
                .toList());
        BigInteger[][] matrix = new BigInteger[dimension][dimension];
        for (BigInteger[] row : matrix) {
            Arrays.fill(row, BigInteger.ZERO);
        }
        Rational[] adr = zeros();
        for (int j = 0; j < weighted.size(); j++) {
            Checkpoint.poll();
            Slab slab = weighted.get(j);
            addSquare(matrix, slab.normal, normals.get(j).numerators(), weights.numerators()[j]);
            add(adr, slab.weight.multiply(slab.middle()), slab.normal);
        }
        scale = weights.denominator();
        shape = new Bareiss(matrix);
        centre = solve(adr);
        radius = radius(weighted, adr, centre);
    }

    private static void addSquare(BigInteger[][] matrix, Terms terms, BigInteger[] values, BigInteger weight) {
        for (int a = 0; a < values.length; a++) {
            BigInteger[] row = matrix[terms.variable(a)];
            BigInteger factor = weight.multiply(values[a]);
            for (int b = 0; b < values.length; b++) {
                if (terms.variable(b) >= terms.variable(a)) {
                    row[terms.variable(b)] = row[terms.variable(b)].add(factor.multiply(values[b]));
                }
            }
        }
    }

    /** f = ȳᵀADr − lᵀDu. The engine uses the paper's other form. */
    private static Rational radius(List<Slab> weighted, Rational[] adr, ExactVector centre) {
        ExactSum sum = new ExactSum();
        for (int i = 0; i < adr.length; i++) {
            sum.add(adr[i], centre.get(i));
        }
        for (Slab slab : weighted) {
            sum.add(slab.weight.multiply(slab.lower).multiply(slab.upper).negate());
        }
        return sum.value();
    }

    private Rational[] zeros() {
        Rational[] vector = new Rational[dimension];
        Arrays.fill(vector, Rational.ZERO);
        return vector;
    }

    private static void add(Rational[] target, Rational factor, Terms terms) {
        for (int k = 0; k < terms.size(); k++) {
            target[terms.variable(k)] = target[terms.variable(k)].add(factor.multiply(terms.coefficient(k)));
        }
    }

    private ExactVector solve(Rational[] right) {
        return shape.solve(ExactVector.of(Arrays.stream(right)
                .map(value -> value.multiply(Rational.of(scale)))
                .toList()));
    }

    public List<Slab> slabs() {
        return slabs;
    }

    /** Returns ȳ = (ADAᵀ)⁻¹ADr. */
    public ExactVector centre() {
        return centre;
    }

    /** Returns f(d,l). */
    public Rational radius() {
        return radius;
    }

    /** Returns t̄_j = a_jᵀȳ − r_j. */
    public Rational offset(int j) {
        return centre.dot(slabs.get(j).normal).subtract(slabs.get(j).middle());
    }

    /** Returns det ADAᵀ. */
    public Rational determinant() {
        return Rational.of(shape.determinant(), scale.pow(dimension));
    }

    /** Returns Ba_j, where ADAᵀ is regular. */
    public ExactVector direction(int j) {
        Rational[] normal = zeros();
        add(normal, Rational.ONE, slabs.get(j).normal);
        return solve(normal);
    }

    /** Returns γ_j² = f a_jᵀBa_j, the square of the half-width across slab j, where ADAᵀ is regular. */
    public Rational gammaSquared(int j) {
        return radius.multiply(direction(j).dot(slabs.get(j).normal));
    }
}
