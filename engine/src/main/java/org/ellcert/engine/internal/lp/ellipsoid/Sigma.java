package org.ellcert.engine.internal.lp.ellipsoid;

/**
 * Step lengths (section 5). A step σ adds σ / ((1 − σ) γ_j²) to d_j; α and β are the depths of row j's two cuts.
 *
 * <p>For a thin slab σ is too near 1 to tell from it, so lengths are given as odds κ = σ / (1 − σ).
 */
final class Sigma {
    private Sigma() {}

    /** Proposition 2: ζ(σ), the factor by which f changes. */
    static double zeta(double alpha, double beta, double odds) {
        double sigma = odds / (1 + odds);
        double halfWidth = (beta - alpha) / 2;
        return 1 - alpha * beta * sigma + halfWidth * halfWidth * sigma * odds;
    }

    /** σ₀, which takes d_j to zero (erratum 1). The leverage is d_j γ_j² at f = 1. */
    static double toZeroWeight(double leverage) {
        return -leverage;
    }

    /** σ_ζ, which takes f to zero; it exists when α &lt; −1 and β &gt; 1. */
    static double toZeroRadius(double alpha, double beta) {
        return 2 / (alpha * beta - 1 - Math.sqrt((1 - alpha * alpha) * (1 - beta * beta)));
    }

    /** σ_η, which minimises n ln ζ(σ) + ln(1 − σ) (erratum 2), in forms that do not cancel. */
    static double toLeastVolume(double alpha, double beta, int n) {
        double product = alpha * beta;
        double sum = alpha + beta;
        double width = beta - alpha;
        double rho =
                Math.sqrt(4 * (1 - alpha * alpha) * (1 - beta * beta) + (double) n * n * sum * sum * width * width);
        // σ = 4(1 + nαβ) / (2(1 + αβ) + n(α + β)² + ρ), and ρ² − 4(1 − αβ)² = (β − α)² (n²(α + β)² − 4).
        double excess = product < 1
                ? width * width * ((double) n * n * sum * sum - 4) / (rho + 2 * (1 - product))
                : rho - 2 * (1 - product);
        return 4 * (1 + n * product) / (n * width * width + excess);
    }

    /** The OEA's plain σ = 2 / (m + 1). */
    static double oblivious(int m) {
        return 2.0 / (m - 1);
    }
}
