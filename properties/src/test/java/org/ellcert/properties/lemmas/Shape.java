package org.ellcert.properties.lemmas;

import static org.ellcert.properties.lemmas.Exact.ONE;
import static org.ellcert.properties.lemmas.Exact.dot;
import static org.ellcert.properties.lemmas.Exact.max;
import static org.ellcert.properties.lemmas.Exact.power;
import static org.ellcert.properties.lemmas.Exact.product;
import static org.ellcert.properties.lemmas.Exact.q;
import static org.ellcert.properties.lemmas.Exact.rounded;
import static org.ellcert.properties.lemmas.Exact.sqrt;
import static org.ellcert.properties.lemmas.Exact.square;
import static org.ellcert.properties.lemmas.Exact.sum;
import static org.ellcert.properties.lemmas.Exact.vector;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ellcert.engine.internal.lp.ellipsoid.Ellipsoid;
import org.ellcert.engine.internal.lp.ellipsoid.Inequalities;
import org.ellcert.verify.internal.kernel.ellipsoid.ExactEllipsoid;
import org.ellcert.verify.internal.kernel.sums.ExactVector;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Terms;

/**
 * An exact E(d,l), with the paper's quantities. All of them come from the checker's {@link ExactEllipsoid}, computed
 * afresh for each (d,l), so that none rests on an update formula that is under test.
 */
final class Shape {
    record Slab(Rational[] normal, Rational lower, Rational upper, Rational weight) {
        Slab with(Rational newWeight, Rational newLower) {
            return new Slab(normal, newLower, upper, newWeight);
        }

        Rational width() {
            return upper.subtract(lower);
        }

        @Override
        public String toString() {
            return lower + " <= " + Arrays.toString(normal) + " <= " + upper + " with weight " + weight;
        }
    }

    final List<Slab> slabs;
    final int n;
    final int m;
    final ExactEllipsoid exact;

    Shape(List<Slab> slabs) {
        this.slabs = List.copyOf(slabs);
        n = slabs.get(0).normal.length;
        m = slabs.size();
        int[] all = IntStream.range(0, n).toArray();
        exact = new ExactEllipsoid(
                n,
                slabs.stream()
                        .map(slab -> new ExactEllipsoid.Slab(
                                Terms.of(all, slab.normal, n), slab.lower, slab.upper, slab.weight))
                        .toList());
    }

    /** Takes the engine's doubles as the exact numbers that they are. */
    static Shape of(Ellipsoid engine) {
        Inequalities system = engine.system();
        double[] normal = new double[system.dimension()];
        List<Slab> slabs = new ArrayList<>();
        for (int j = 0; j < system.count(); j++) {
            system.normal(j, 1, normal);
            slabs.add(new Slab(
                    vector(normal.length, i -> q(normal[i])),
                    q(engine.bounds().get(j)),
                    q(system.row(j).upper()),
                    q(engine.weight(j))));
        }
        return new Shape(slabs);
    }

    Slab slab(int j) {
        return slabs.get(j);
    }

    Shape with(int j, Rational weight, Rational lower) {
        List<Slab> changed = new ArrayList<>(slabs);
        changed.set(j, slab(j).with(weight, lower));
        return new Shape(changed);
    }

    Shape plus(Slab slab) {
        return new Shape(Stream.concat(slabs.stream(), Stream.of(slab)).toList());
    }

    Rational f() {
        return exact.radius();
    }

    Rational[] centre() {
        return vector(n, exact.centre()::get);
    }

    /** Returns Ba_j. */
    Rational[] direction(int j) {
        return vector(n, exact.direction(j)::get);
    }

    /** Returns a_jᵀBa_j. */
    Rational spread(int j) {
        return exact.direction(j).dot(terms(j));
    }

    /** Returns a_jᵀȳ − u_j. */
    Rational excess(int j) {
        return exact.centre().dot(terms(j)).subtract(slab(j).upper);
    }

    private Terms terms(int j) {
        return exact.slabs().get(j).normal();
    }

    /** Returns γ_j² to 40 digits, which spares products of many of them their long fractions. */
    private Rational squaredGamma(int j) {
        return rounded(f()).multiply(rounded(spread(j)));
    }

    Rational gamma(int j) {
        return sqrt(squaredGamma(j));
    }

    Rational alpha(int j) {
        return excess(j).divide(gamma(j));
    }

    Rational beta(int j) {
        return excess(j).add(slab(j).width()).divide(gamma(j));
    }

    /** Returns E(d₊(σ), l). */
    Shape step(int j, Rational sigma) {
        return with(j, slab(j).weight.add(sigma.divide(ONE.subtract(sigma).multiply(spread(j)))), slab(j).lower);
    }

    /** Section 6: Pareto step (a) to the upper side, then step (d) to the new bound. */
    Shape centred(int j, Rational bound) {
        Rational twice = excess(j).add(excess(j));
        Shape onSide = step(j, twice.divide(twice.add(slab(j).width())));
        Slab slab = onSide.slab(j);
        Rational mu =
                bound.subtract(slab.lower).divide(slab.upper.subtract(bound)).multiply(slab.weight);
        return onSide.with(j, slab.weight.add(mu), bound);
    }

    /** Returns Σ d_j (a_jᵀy − l_j)(a_jᵀy − u_j), which is at most zero inside. */
    Rational quadratic(Rational[] y) {
        return sum(m, j -> {
            Rational activity = dot(slab(j).normal, y);
            return slab(j).weight.multiply(activity.subtract(slab(j).lower)).multiply(activity.subtract(slab(j).upper));
        });
    }

    /** Returns (y − ȳ)ᵀADAᵀ(y − ȳ), which is at most f inside. */
    Rational distance(Rational[] y) {
        BigInteger denominator = exact.centre().denominator();
        ExactVector offset = ExactVector.of(List.of(vector(
                n,
                i -> y[i].multiply(Rational.of(denominator))
                        .subtract(Rational.of(exact.centre().numerators()[i])))));
        Rational scaled = sum(m, j -> slab(j).weight.multiply(square(offset.dot(terms(j)))));
        return Rational.of(scaled.numerator(), scaled.denominator().multiply(denominator.pow(2)));
    }

    /** Returns Dt̄. */
    Rational[] weightedOffsets() {
        return vector(m, j -> slab(j).weight.multiply(exact.offset(j)));
    }

    /** Returns DAᵀBa_j. */
    Rational[] weightedCouplings(int j) {
        Rational[] direction = direction(j);
        return vector(m, i -> slab(i).weight.multiply(dot(slab(i).normal, direction)));
    }

    /** Returns Ax. */
    Rational[] combination(Rational[] x) {
        return vector(n, i -> sum(m, j -> x[j].multiply(slab(j).normal[i])));
    }

    /** Returns uᵀx₊ − lᵀx₋, which is −θ(x). */
    Rational value(Rational[] x) {
        return sum(m, j -> x[j].multiply(x[j].signum() > 0 ? slab(j).upper : slab(j).lower));
    }

    Rational squaredVolume() {
        return rounded(power(rounded(f()), n)).divide(rounded(exact.determinant()));
    }

    /** Returns ψ², with its maxima at that τ; τ = 0 gives the form without. */
    Rational squaredPsi(Rational tau) {
        return product(m, j -> max(squaredGamma(j), floor(tau)));
    }

    /** Returns φ² likewise. A zero weight, which makes it infinite, is left out. */
    Rational squaredPhi(Rational tau) {
        return product(
                m, j -> slab(j).weight.signum() == 0 ? ONE : max(rounded(f()).divide(slab(j).weight), floor(tau)));
    }

    private Rational floor(Rational tau) {
        return square(tau.multiply(q(m, m + 1)));
    }

    @Override
    public String toString() {
        return slabs.toString();
    }
}
