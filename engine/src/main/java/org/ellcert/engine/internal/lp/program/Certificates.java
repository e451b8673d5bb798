package org.ellcert.engine.internal.lp.program;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ellcert.engine.internal.algebra.exact.CommonDenominator;
import org.ellcert.engine.internal.algebra.exact.Euclid;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.verify.Certificate;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.shared.Checkpoint;

/** Turns exact vectors into certificates that use the model's names, and shortens their numbers where that is cheap. */
public final class Certificates {
    /** Longer multipliers are not searched for a common factor. */
    private static final int MOST_BITS_TO_REDUCE = 4096;

    /** A proof with up to this many multipliers is for people to read, and gets integers at any cost in length. */
    private static final int READABLE = 50;

    private Certificates() {}

    /** Returns the point or the Farkas certificate that a witness contains. */
    public static Certificate of(Model model, Witness witness) {
        if (witness instanceof Witness.Farkas farkas) {
            return inLowestIntegers(multipliers(model, farkas.multipliers()));
        }
        return point(
                model,
                witness instanceof Witness.Point point ? point.values() : ((Witness.Enclosure) witness).values());
    }

    public static PointCertificate point(Model model, Rational[] point) {
        Map<String, Rational> values = new LinkedHashMap<>();
        for (int j = 0; j < model.variables().size(); j++) {
            Checkpoint.poll();
            if (point[j].signum() != 0) {
                values.put(model.variables().get(j).name(), point[j]);
            }
        }
        return new PointCertificate(values);
    }

    /** Returns the nonzero signed multipliers as weights on named inequalities, with rows before bounds. */
    public static List<Multiplier> multipliers(Model model, Rational[] signed) {
        List<Multiplier> multipliers = new ArrayList<>();
        for (int t = 0; t < signed.length; t++) {
            int k = (t + model.variables().size()) % signed.length;
            if (signed[k].signum() != 0) {
                multipliers.add(new Multiplier(
                        inequality(model, k, signed[k].signum() > 0 ? Side.UPPER : Side.LOWER), signed[k].abs()));
            }
        }
        return multipliers;
    }

    public static Inequality inequality(Model model, int slab, Side side) {
        int n = model.variables().size();
        return slab < n
                ? Inequality.ofVariable(model.variables().get(slab).name(), side)
                : Inequality.ofRow(model.rows().get(slab - n).name(), side);
    }

    /** Returns the weight 1 on both sides of a slab. */
    public static List<Multiplier> bothSides(Model model, int slab) {
        return List.of(
                new Multiplier(inequality(model, slab, Side.LOWER), Rational.ONE),
                new Multiplier(inequality(model, slab, Side.UPPER), Rational.ONE));
    }

    /**
     * Scales a Farkas certificate to coprime integers where those are short, since they are the easiest to check by
     * eye.
     */
    public static FarkasCertificate inLowestIntegers(List<Multiplier> multipliers) {
        Rational[] values =
                inLowestIntegers(multipliers.stream().map(Multiplier::value).toArray(Rational[]::new));
        List<Multiplier> scaled = new ArrayList<>();
        for (int k = 0; k < values.length; k++) {
            scaled.add(new Multiplier(multipliers.get(k).inequality(), values[k]));
        }
        return new FarkasCertificate(scaled);
    }

    /** Returns a positive multiple of the values, in coprime integers where those are short. */
    public static Rational[] inLowestIntegers(Rational[] given) {
        Rational[] values = given.length > READABLE
                ? Fractions.cleared(given)
                : Arrays.stream(CommonDenominator.of(List.of(given)).numerators())
                        .map(Rational::of)
                        .toArray(Rational[]::new);
        BigInteger common = BigInteger.ZERO;
        for (int k = 0; k < values.length && !common.equals(BigInteger.ONE); k++) {
            boolean shortInteger = values[k].denominator().equals(BigInteger.ONE)
                    && values[k].numerator().bitLength() <= MOST_BITS_TO_REDUCE;
            common = shortInteger ? Euclid.gcd(common, values[k].numerator().abs()) : BigInteger.ONE;
        }
        BigInteger divisor = common;
        return divisor.compareTo(BigInteger.ONE) <= 0
                ? values
                : Arrays.stream(values)
                        .map(value -> Rational.of(value.numerator().divide(divisor)))
                        .toArray(Rational[]::new);
    }
}
