package org.ellcert.engine.internal.lp.ellipsoid;

/**
 * The scalars that describe row j relative to the ellipsoid. A step changes d_j and l_j in up to three moves. They are
 * made here on the scalars alone, so that {@link Ellipsoid#apply} needs only one update of rank one.
 */
public final class Cut {
    private int row;
    private double weight;
    private double lower;
    private double upper;
    private double excess;
    private double spread;
    private double radius;

    /** Overwrites this cut with the present values of row j, and returns it. */
    public Cut of(Ellipsoid ellipsoid, int j) {
        row = j;
        weight = ellipsoid.weights[j];
        lower = ellipsoid.bounds().lower[j];
        upper = ellipsoid.system().upper[j];
        excess = ellipsoid.activities[j] - upper;
        spread = ellipsoid.spreads[j];
        radius = ellipsoid.radius();
        return this;
    }

    public int row() {
        return row;
    }

    /** Returns d_j. */
    public double weight() {
        return weight;
    }

    /** Returns l_j. */
    public double lower() {
        return lower;
    }

    /** Returns a_jᵀȳ − u_j. */
    public double excess() {
        return excess;
    }

    /** Returns a_jᵀBa_j. */
    public double spread() {
        return spread;
    }

    /** Returns f(d,l). */
    public double radius() {
        return radius;
    }

    /** Returns γ_j, the ellipsoid's half-width across the row. */
    double gamma() {
        return Math.sqrt(radius * spread);
    }

    public double alpha() {
        return excess / gamma();
    }

    public double beta() {
        return (excess + (upper - lower)) / gamma();
    }

    /** Returns d_j a_jᵀBa_j, which is 1 when ADAᵀ is singular without the row. */
    double leverage() {
        return weight * spread;
    }

    /** Pareto step (a): raises d_j until the centre lies on the upper side. f falls by the factor 1 − α². */
    public void centreOnUpperSide() {
        radius -= excess * excess / spread;
        addWeight(2 * excess / (upper - lower));
        excess = 0;
    }

    /** Pareto step (d), Proposition 3: with the centre on the upper side, raises l_j and d_j; ȳ and f stay. */
    public void raiseLowerSide(double bound) {
        addWeight((bound - lower) / (upper - bound) * leverage());
        lower = bound;
    }

    /** Proposition 2: the step σ, given by its odds. */
    public void step(double odds) {
        radius *= Sigma.zeta(alpha(), beta(), odds);
        excess -= odds / (1 + odds) * (excess + (upper - lower) / 2);
        addWeight(odds);
    }

    /** The step σ₀, which leaves no rounding error in d_j. */
    void drop() {
        step(Sigma.toZeroWeight(leverage()));
        weight = 0;
    }

    private void addWeight(double odds) {
        weight = Math.max(0, weight + odds / spread);
        spread /= 1 + odds;
    }
}
