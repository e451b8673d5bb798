package org.ellcert.properties.lemmas;

import static org.ellcert.properties.lemmas.Exact.ONE;
import static org.ellcert.properties.lemmas.Exact.ZERO;
import static org.ellcert.properties.lemmas.Exact.rounded;
import static org.ellcert.properties.lemmas.Exact.vector;

import java.util.Optional;
import java.util.stream.IntStream;
import org.ellcert.verify.model.Rational;

/** The dual vectors μDt̄ + νDAᵀBa_j + πe_j of section 3 with Aλ = −a_j and λ_j = 0, in the paper's own terms. */
record DualLine(Shape shape, int j, Rational[] offsets, Rational[] couplings) {
    DualLine(Shape shape, int j) {
        this(shape, j, shape.weightedOffsets(), shape.weightedCouplings(j));
    }

    /** Solves ν + π = −1 and μ d_j t̄_j + ν d_j γ_j² + π = 0. */
    Rational[] at(Rational mu) {
        Rational nu = mu.multiply(offsets[j]).subtract(ONE).divide(ONE.subtract(couplings[j]));
        return vector(shape.m, i -> i == j ? ZERO : mu.multiply(offsets[i]).add(nu.multiply(couplings[i])));
    }

    Rational theta(Rational[] dual) {
        return shape.value(dual).negate();
    }

    /** Returns the largest θ at any breakpoint, or nothing if θ grows without end, which proves infeasibility. */
    Optional<Rational> best() {
        Rational[] origin = at(ZERO);
        Rational[] unit = at(ONE);
        Rational[] slope = vector(shape.m, i -> unit[i].subtract(origin[i]));
        if (shape.value(slope).signum() < 0) {
            return Optional.empty();
        }
        return Optional.of(IntStream.range(0, shape.m)
                .filter(i -> slope[i].signum() != 0)
                .mapToObj(i -> theta(at(origin[i].negate().divide(slope[i]))))
                .reduce(theta(origin), Exact::max));
    }

    /** Equation (deflam): Burrell and Todd's vector for an ellipsoid. */
    static Rational[] burrellTodd(Shape shape, int j) {
        DualLine line = new DualLine(shape, j);
        Rational mu = rounded(shape.gamma(j).divide(shape.f()));
        return vector(shape.m, i -> mu.multiply(line.offsets[i]).subtract(line.couplings[i]));
    }
}
