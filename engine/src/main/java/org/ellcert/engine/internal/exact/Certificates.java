package org.ellcert.engine.internal.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.internal.rules.ExactVector;
import org.ellcert.verify.internal.run.Checkpoint;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;

/** Turns exact vectors into certificates, under the model's names and as short as is cheap. */
public final class Certificates {
    /** Longer multipliers are not searched for a common factor. */
    private static final int MOST_BITS_TO_REDUCE = 4096;

    private Certificates() {}

    public static PointCertificate point(Problem problem, IntFunction<Rational> point) {
        Map<String, Rational> values = new LinkedHashMap<>();
        for (int j = 0; j < problem.variableCount(); j++) {
            Rational value = point.apply(j);
            if (value.signum() != 0) {
                values.put(problem.model().variables().get(j).name(), value);
            }
        }
        return new PointCertificate(values);
    }

    /**
     * Returns signed row multipliers together with the bounds' multipliers that cancel them.
     *
     * @param cancelled the variables known to cancel without a bound, which saves their long sums
     */
    public static FarkasCertificate farkas(Problem problem, ExactVector rowMultipliers, IntPredicate cancelled) {
        ExactVector integers = new ExactVector(rowMultipliers.numerators(), BigInteger.ONE);
        List<Multiplier> multipliers = new ArrayList<>();
        for (int i = 0; i < problem.rowCount(); i++) {
            add(problem, problem.variableCount() + i, integers.get(i), multipliers);
        }
        for (int j = 0; j < problem.variableCount(); j++) {
            Checkpoint.poll();
            if (!cancelled.test(j)) {
                add(problem, j, problem.columns().dot(j, integers).negate(), multipliers);
            }
        }
        return inLowestIntegers(multipliers);
    }

    private static void add(Problem problem, int k, Rational signed, List<Multiplier> multipliers) {
        if (signed.signum() != 0) {
            Side side = signed.signum() > 0 ? Side.UPPER : Side.LOWER;
            multipliers.add(new Multiplier(problem.inequality(k, side), signed.abs()));
        }
    }

    /** A proof may be scaled at will; coprime integers are the easiest to check by eye. */
    public static FarkasCertificate inLowestIntegers(List<Multiplier> multipliers) {
        ExactVector scaled =
                ExactVector.of(multipliers.stream().map(Multiplier::value).toList());
        BigInteger common = BigInteger.ZERO;
        for (BigInteger value : scaled.numerators()) {
            if (common.equals(BigInteger.ONE) || value.bitLength() > MOST_BITS_TO_REDUCE) {
                common = BigInteger.ONE;
                break;
            }
            common = common.signum() == 0 ? value : common.gcd(value.mod(common));
        }
        List<Multiplier> integers = new ArrayList<>();
        for (int k = 0; k < multipliers.size(); k++) {
            integers.add(new Multiplier(
                    multipliers.get(k).inequality(), Rational.of(scaled.numerators()[k].divide(common))));
        }
        return new FarkasCertificate(integers);
    }
}
