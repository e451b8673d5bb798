package org.ellcert.engine.internal.lp.presolve;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.ellcert.engine.internal.lp.program.Certificates;
import org.ellcert.engine.internal.lp.program.Witness;
import org.ellcert.verify.ObjectiveCertificate;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.Verification;
import org.ellcert.verify.Verifier;
import org.ellcert.verify.internal.kernel.rules.OptimumRule;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.ModelBuilder;
import org.ellcert.verify.model.Rational;

/** Random models with the structures that presolve removes. Most are built round a point, and so are feasible. */
public final class Reducible {
    private Reducible() {}

    public static Model model(long seed) {
        Random random = new Random(seed);
        int n = 5 + random.nextInt(9);
        int[][] rows = new int[3 + random.nextInt(7)][n];
        for (int[] row : rows) {
            random.ints(2 + random.nextInt(4), 0, n).forEach(j -> row[j] = random.nextInt(7) - 3);
        }
        int[] costs = random.ints(n, -2, 4).toArray();
        for (int j = 1; j < n; j++) {
            if (random.nextInt(5) == 0) {
                int factor = random.nextBoolean() ? -1 : 2;
                for (int[] row : rows) {
                    row[j] = factor * row[j - 1];
                }
                costs[j] = factor * costs[j - 1] + random.nextInt(3) / 2;
            }
        }
        int[] point = random.ints(n, -2, 3).toArray();
        int miss = random.nextInt(3) == 0 ? 9 : 1;
        ModelBuilder builder = Model.builder();
        Map<String, Rational> objective = new HashMap<>();
        for (int j = 0; j < n; j++) {
            builder.variable("x" + j, around(point[j], random));
            objective.put("x" + j, Rational.of(costs[j]));
        }
        for (int i = 0; i < rows.length; i++) {
            int[] row = rows[i];
            int activity = IntStream.range(0, n).map(j -> row[j] * point[j]).sum() + random.nextInt(miss);
            builder.row(
                    "r" + i,
                    Arrays.stream(row).mapToObj(Rational::of).toList(),
                    random.nextInt(5) < 2 ? Interval.exactly(Rational.of(activity)) : around(activity, random));
        }
        return builder.minimize(objective, Rational.ZERO).build();
    }

    private static Interval around(int value, Random random) {
        return new Interval(
                random.nextInt(5) == 0 ? null : Rational.of(value - random.nextInt(4)),
                random.nextInt(3) == 0 ? null : Rational.of(value + random.nextInt(4)));
    }

    /** Returns why the verifier rejects a witness. An enclosure must prove an optimum. */
    public static Optional<?> rejection(Model model, Witness witness) {
        if (witness instanceof Witness.Enclosure both) {
            PointCertificate point = Certificates.point(model, both.values());
            ObjectiveCertificate optimum = ObjectiveCertificate.optimal(
                    OptimumRule.value(model, point), point, Certificates.multipliers(model, both.multipliers()));
            return Verifier.verifyObjective(model, optimum).rejection();
        }
        return Optional.of(Verifier.verify(model, Certificates.of(model, witness)))
                .filter(verification -> !(verification instanceof Verification.Accepted));
    }
}
