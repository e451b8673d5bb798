package org.ellcert.engine.shared.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.NumberReading;
import org.ellcert.verify.model.Origin;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.model.Variable;
import org.ellcert.verify.shared.Checkpoint;

/**
 * The random systems Aᵀy ≤ u of section 7.1 of the paper. {@link Random}'s algorithms and Java's arithmetic are fixed
 * by their specifications, so a seed gives the same model everywhere.
 */
public final class Families {
    private static final long MOST_COEFFICIENTS = 100_000_000;
    static final double CENTRE_SCALE = 100;

    // Rounding moves Ax off zero by about 1e-16. These margins leave room for the exact null vector next to x.
    private static final double LEAST_WEIGHT = 1e-5;
    private static final double LEAST_CONTRADICTION = 1e-3;

    private Families() {}

    /**
     * Returns m rows over n free variables, each number the shortest decimal of its double.
     *
     * @throws IllegalArgumentException with the cause, if the family has no system of that size
     */
    public static Model generate(Verdict family, int n, int m, long seed) {
        return generate(family, n, m, seed, CENTRE_SCALE);
    }

    /** Generates the same system, with the Gaussian centre y₀ multiplied by another scale. */
    static Model generate(Verdict family, int n, int m, long seed, double centreScale) {
        requireSize(family, n, m);
        Random random = new Random(mix(mix(mix(seed) + n) + 2L * m + (family == Verdict.FEASIBLE ? 0 : 1)));
        double[][] a = new double[m][];
        for (int j = 0; j < m; j++) {
            Checkpoint.poll();
            a[j] = gaussians(random, n, 1);
        }
        double[] centre = gaussians(random, n, centreScale);
        double[] u = family == Verdict.FEASIBLE ? around(a, centre) : contradictory(a, centre, random);
        return model(a, u);
    }

    private static void requireSize(Verdict family, int n, int m) {
        if (n < 1 || m < 1) {
            throw new IllegalArgumentException("n and m must be at least 1, not " + n + " and " + m);
        }
        if ((long) n * m > MOST_COEFFICIENTS) {
            throw new IllegalArgumentException("n times m must be at most " + MOST_COEFFICIENTS);
        }
        if (family == Verdict.INFEASIBLE && m <= n) {
            throw new IllegalArgumentException("the infeasible family needs m > n: once rounded, " + m
                    + " random rows in " + n + " variables are independent, and so have a solution");
        }
    }

    /** u = Aᵀy₀ + e. */
    private static double[] around(double[][] a, double[] centre) {
        double[] u = new double[a.length];
        Arrays.setAll(u, j -> dot(a[j], centre) + 1);
        return u;
    }

    /** Changes A so that Ax = 0 for a random x > 0, and returns u = ±(Aᵀy₀ + noise) with uᵀx < 0. */
    private static double[] contradictory(double[][] a, double[] centre, Random random) {
        double[] x = new double[a.length];
        double total = 0;
        for (int j = 0; j < x.length; j++) {
            x[j] = Math.max(LEAST_WEIGHT, random.nextDouble());
            total += x[j];
        }
        double[] ax = new double[centre.length];
        for (int j = 0; j < x.length; j++) {
            for (int i = 0; i < ax.length; i++) {
                ax[i] += x[j] * a[j][i];
            }
        }
        for (double[] row : a) {
            for (int i = 0; i < ax.length; i++) {
                row[i] -= ax[i] / total;
            }
        }
        double[] noise;
        do {
            noise = gaussians(random, x.length, 1);
        } while (Math.abs(dot(noise, x)) < LEAST_CONTRADICTION);
        double sign = -Math.signum(dot(noise, x));
        double[] u = new double[x.length];
        for (int j = 0; j < u.length; j++) {
            u[j] = sign * (dot(a[j], centre) + noise[j]);
        }
        return u;
    }

    private static Model model(double[][] a, double[] u) {
        int n = a[0].length;
        int[] columns = new int[n];
        List<Variable> variables = new ArrayList<>();
        for (int i = 0; i < n; i++) {
            columns[i] = i;
            variables.add(new Variable("y" + (i + 1), Interval.FREE));
        }
        List<Row> rows = new ArrayList<>();
        Rational[] coefficients = new Rational[n];
        for (int j = 0; j < u.length; j++) {
            Checkpoint.poll();
            for (int i = 0; i < n; i++) {
                coefficients[i] = Rational.from(a[j][i], NumberReading.DECIMAL);
            }
            Interval sides = Interval.atMost(Rational.from(u[j], NumberReading.DECIMAL));
            rows.add(new Row("c" + (j + 1), Terms.of(columns, coefficients, n), sides));
        }
        return Model.of(variables, rows, Origin.CODE);
    }

    private static double[] gaussians(Random random, int size, double scale) {
        double[] values = new double[size];
        for (int k = 0; k < size; k++) {
            values[k] = scale * random.nextGaussian();
        }
        return values;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int k = 0; k < a.length; k++) {
            sum += a[k] * b[k];
        }
        return sum;
    }

    /**
     * Scrambles a seed with SplitMix64's finaliser, since {@link Random} gives similar first values for similar seeds.
     */
    private static long mix(long seed) {
        long z = seed + 0x9e3779b97f4a7c15L;
        z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
