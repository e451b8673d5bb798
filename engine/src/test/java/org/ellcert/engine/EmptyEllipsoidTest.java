package org.ellcert.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.ellcert.engine.shared.experiment.Families;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.Verification;
import org.ellcert.verify.Verifier;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Origin;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EmptyEllipsoidTest {

    private static final String SQUARE = "\nbounds\n0 <= x <= 3\n0 <= y <= 3";
    private static final String TRIANGLE = "east: x >= 2\nnorth: y >= 2\nroof: x + y <= 3";

    private static List<Options> boxed() {
        return Variants.all().stream()
                .filter(options -> options.method() != Method.NEWTON && options.start() == Start.BIG_M)
                .toList();
    }

    private static Model generated(int n, int m, long seed, long bound) {
        Model free = Families.generate(Verdict.INFEASIBLE, n, m, seed);
        Interval box = new Interval(Rational.of(-bound), Rational.of(bound));
        return Model.of(
                free.variables().stream()
                        .map(own -> new Variable(own.name(), box))
                        .toList(),
                free.rows(),
                Origin.CODE);
    }

    private static void assertEmpty(Model model, Options options) {
        EllipsoidOutcome outcome = Ellcert.emptyEllipsoid(model, options);
        assertThat(outcome.reason()).isEmpty();
        assertThat(Verifier.verify(model, outcome.certificate().orElseThrow()))
                .isInstanceOf(Verification.Accepted.class);
    }

    @Test
    void everyVariantEmptiesTheEllipsoidOfAGeneratedModel() {
        for (Options options : boxed()) {
            for (long bound : new long[] {1, 1000, 1_000_000}) {
                Model model = generated(6, 14, bound, bound);
                assertEmpty(model, options);
            }
        }
    }

    @Test
    void theTwoPhaseStartDoesSoToo() {
        for (int seed = 0; seed < 3; seed++) {
            assertEmpty(generated(6, 14, seed, 1000), Options.defaults().withStart(Start.TWO_PHASE));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                TRIANGLE + SQUARE,
                "beyond: x + y >= 7" + SQUARE,
                "a: x + y = 4\nb: x - y = 3" + SQUARE,
                "a: 1 <= x - y <= 2\nb: x + y + z <= 1.5" + SQUARE + "\nz = 1",
                "a: 1e-5 x + 1e4 y >= 4\nb: 1e-9 x + y <= 3e-4\nbounds\n0 <= x <= 3e5\n0 <= y <= 3e-4"
            })
    void takesEqualitiesRangesFixedVariablesAndScaledModels(String body) throws IOException {
        for (Options options : boxed()) {
            assertEmpty(Variants.lp(body), options);
        }
    }

    @Test
    void saysWhyThereIsNone() throws IOException {
        Options sea = Options.defaults();
        assertNone(Variants.lp(TRIANGLE), sea, "x has no upper bound");
        assertNone(Variants.lp("east: x >= 2" + SQUARE), sea, "no contradiction");
        assertNone(Variants.lp(TRIANGLE + SQUARE), sea.withStart(Start.FREUND_VERA), "weak certificate");
        assertNone(Variants.lp(TRIANGLE + SQUARE + "\n2 <= z <= 1"), sea, "no run");
        assertNone(generated(101, 102, 1, 1), sea, "limited to 100 variables");
        Model triangle = Variants.lp(TRIANGLE + SQUARE);
        assertThatThrownBy(() -> Ellcert.emptyEllipsoid(triangle, sea.withMethod(Method.NEWTON)))
                .hasMessageContaining("only SEA and OEA");
    }

    /** The run's box cuts off the solutions, so its ellipsoid becomes empty although the model's does not. */
    @Test
    void anEllipsoidThatTheVerifierRejectsIsWithheld() throws IOException {
        Model feasible = Variants.lp("a: x - y >= 1\nb: y - 0.99999999 x >= 1\nbounds\n0 <= x <= 1e9\n0 <= y <= 1e9");
        for (Options options : boxed()) {
            assertThat(Ellcert.emptyEllipsoid(feasible, options.withBigM(10)).certificate())
                    .isEmpty();
        }
    }

    private static void assertNone(Model model, Options options, String reason) {
        EllipsoidOutcome outcome = Ellcert.emptyEllipsoid(model, options);
        assertThat(outcome.certificate()).isEmpty();
        assertThat(outcome.reason().orElseThrow()).contains(reason);
    }
}
