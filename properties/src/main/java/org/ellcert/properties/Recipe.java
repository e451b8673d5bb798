package org.ellcert.properties;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ellcert.verify.Certificate;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.Verification;
import org.ellcert.verify.Verifier;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.ModelBuilder;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;

/**
 * Builds one system from independent small integers, any of which may shrink.
 *
 * <p>Rows and bounds are laid around an integer point. Their weighted sum reads c·x ≤ d, and a closing row says c·x ≥
 * something. Above d, that is a contradiction with the weights as its proof; up to c·point, the point still holds.
 */
final class Recipe {
    enum Shape {
        FREE,
        AT_MOST,
        AT_LEAST,
        RANGE,
        EQUAL
    }

    /** How a row or a bound lies around the point, its weight in the sum, and its scale as a power of two. */
    record Slab(Shape shape, int slack, int weight, int scaleBits) {}

    record Unknown(int value, Slab bounds) {}

    /** A parallel line takes its coefficients from the line before it. */
    record Line(List<Integer> coefficients, boolean parallel, Slab sides) {}

    private final List<Unknown> unknowns;
    private final List<Line> lines;
    private final ModelBuilder builder = Model.builder();
    private final List<Multiplier> multipliers = new ArrayList<>();
    private final int[] sum;
    private int sumOfSides;

    /** Whether the point has room on every side, which the closing row should then leave it too. */
    private boolean roomy;

    Recipe(List<Unknown> unknowns, List<Line> lines) {
        this.unknowns = unknowns;
        this.lines = lines;
        this.sum = new int[unknowns.size()];
    }

    /** The closing row misses, or leaves room, by 2^−marginBits. */
    ProvedSystem cook(Verdict verdict, int marginBits, int closingScaleBits) {
        Map<String, Rational> point = new LinkedHashMap<>();
        for (int j = 0; j < sum.length; j++) {
            Unknown unknown = unknowns.get(j);
            String name = "x" + (j + 1);
            int[] unit = new int[sum.length];
            unit[j] = 1;
            builder.variable(name, lay(Inequality.Kind.VARIABLE, name, unit, unknown.bounds, unknown.bounds.weight));
            point.put(name, Rational.of(unknown.value).multiply(twoTo(unknown.bounds.scaleBits)));
        }
        int[] coefficients = new int[sum.length];
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            for (int j = 0; j < sum.length && (i == 0 || !line.parallel); j++) {
                coefficients[j] = line.coefficients.get(j);
            }
            String name = "r" + (i + 1);
            int weight = i == 0 ? Math.max(1, line.sides.weight) : line.sides.weight;
            Interval sides = lay(Inequality.Kind.ROW, name, coefficients, line.sides, weight);
            builder.row(name, scaled(coefficients, line.sides.scaleBits), sides);
        }
        close(verdict, marginBits, closingScaleBits);
        Certificate planted =
                verdict == Verdict.FEASIBLE ? new PointCertificate(point) : new FarkasCertificate(multipliers);
        Verification verification = Verifier.verify(builder.build(), planted);
        if (verification instanceof Verification.Accepted proof) {
            return new ProvedSystem(proof);
        }
        throw new IllegalStateException("the planted certificate does not hold: " + verification);
    }

    /** Returns a slab's sides, and adds one of them to the sum. */
    private Interval lay(Inequality.Kind kind, String name, int[] coefficients, Slab slab, int weight) {
        int activity = atPoint(coefficients);
        Rational scale = twoTo(slab.scaleBits);
        roomy |= slab.slack > 0;
        if (slab.shape != Shape.FREE && weight > 0) {
            int sign = slab.shape == Shape.AT_LEAST ? -1 : 1;
            for (int j = 0; j < sum.length; j++) {
                sum[j] += sign * weight * coefficients[j];
            }
            sumOfSides += weight * (sign * activity + slab.slack);
            Inequality side = new Inequality(kind, name, sign < 0 ? Side.LOWER : Side.UPPER);
            multipliers.add(new Multiplier(side, Rational.of(weight).divide(scale)));
        }
        Rational upper = Rational.of(activity + slab.slack).multiply(scale);
        Rational lower = Rational.of(activity - slab.slack).multiply(scale);
        return switch (slab.shape) {
            case FREE -> Interval.FREE;
            case AT_MOST -> Interval.atMost(upper);
            case AT_LEAST -> Interval.atLeast(lower);
            case RANGE -> new Interval(lower.subtract(scale), upper);
            case EQUAL -> new Interval(lower, upper);
        };
    }

    private void close(Verdict verdict, int marginBits, int scaleBits) {
        Rational margin = twoTo(-marginBits);
        Rational room = roomy || marginBits > 0 ? margin : Rational.ZERO;
        Rational side = verdict == Verdict.FEASIBLE
                ? Rational.of(atPoint(sum)).subtract(room)
                : Rational.of(sumOfSides).add(margin);
        String name = "r" + (lines.size() + 1);
        builder.row(name, scaled(sum, scaleBits), Interval.atLeast(side.multiply(twoTo(scaleBits))));
        multipliers.add(new Multiplier(Inequality.ofRow(name, Side.LOWER), twoTo(-scaleBits)));
    }

    private int atPoint(int[] coefficients) {
        int activity = 0;
        for (int j = 0; j < coefficients.length; j++) {
            activity += coefficients[j] * unknowns.get(j).value;
        }
        return activity;
    }

    private List<Rational> scaled(int[] coefficients, int rowBits) {
        List<Rational> scaled = new ArrayList<>();
        for (int j = 0; j < coefficients.length; j++) {
            scaled.add(Rational.of(coefficients[j]).multiply(twoTo(rowBits - unknowns.get(j).bounds.scaleBits)));
        }
        return scaled;
    }

    private static Rational twoTo(int exponent) {
        return Rational.of(
                BigInteger.ONE.shiftLeft(Math.max(0, exponent)), BigInteger.ONE.shiftLeft(Math.max(0, -exponent)));
    }
}
