package org.ellcert.engine.internal.lp.lift;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Random;
import org.ellcert.engine.internal.lp.program.Problem;
import org.ellcert.engine.internal.lp.program.Witness;
import org.ellcert.engine.internal.lp.search.Candidate;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.ModelBuilder;
import org.ellcert.verify.model.NumberReading;
import org.ellcert.verify.model.Rational;
import org.junit.jupiter.api.Test;

class LiftTest {
    /** Modelling tools write a balance whose two sides differ in their last digits, and presolve merges them. */
    @Test
    void anInnerPointStaysInRowsThatAreTooThinToRoundIn() {
        Random random = new Random(1);
        ModelBuilder builder = Model.builder();
        double[] point = random.doubles(400, 10, 100).toArray();
        for (int j = 0; j < point.length; j++) {
            builder.variable("x" + j, new Interval(Rational.ZERO, Rational.of(200)));
        }
        for (int j = 0; j < point.length; j += 2) {
            Rational weight = exact(0.5 + random.nextDouble());
            Rational activity = exact(point[j]).add(weight.multiply(exact(point[j + 1])));
            Rational half = Rational.ofDecimal(1, -13);
            builder.row(
                    "r" + j,
                    Map.of("x" + j, Rational.ONE, "x" + (j + 1), weight),
                    new Interval(activity.subtract(half), activity.add(half)));
        }
        Problem problem = new Problem(builder.build());
        Candidate near = new Candidate(Candidate.Belief.FEASIBLE, point, new double[problem.size()]);

        Rational[] inner =
                Lift.innerPoint(problem, problem.scaling().apply(near), false).orElseThrow();

        assertThat(problem.program().isSettledBy(new Witness.Point(inner))).isTrue();
    }

    private static Rational exact(double value) {
        return Rational.from(value, NumberReading.DECIMAL);
    }
}
