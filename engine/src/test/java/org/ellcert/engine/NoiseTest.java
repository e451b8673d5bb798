package org.ellcert.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ellcert.engine.Samples.lp;

import java.time.Duration;
import java.util.List;
import org.ellcert.engine.shared.Noise;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.Verification.Accepted;
import org.ellcert.verify.Verifier;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.shared.check.Checks;
import org.junit.jupiter.api.Test;

class NoiseTest {
    private static final Duration AMPLE = Duration.ofMinutes(1);

    private static Accepted proof(Model model) {
        return ((Outcome.Infeasible) Ellcert.certify(model)).proof();
    }

    @Test
    void aNetworkThatIsOverloadedByNoiseGetsAPointWithTinyMisses() {
        Model grid = Samples.gridFlow(6, Rational.parse("1e-15"));
        Noise noise = Noise.find(proof(grid), true, AMPLE).orElseThrow();
        assertThat(noise.largest().amount()).isLessThanOrEqualTo(Rational.parse("1e-7"));
        assertThat(Ellcert.certify(Checks.mended(grid, noise.misses()))).isInstanceOf(Outcome.Feasible.class);
    }

    @Test
    void aProofOfANoiseConflictSaysNothingAboutARealOneBesideIt() {
        Model model = lp("a: x >= 0.30000000000000004\n b: x <= 0.3\n c: y >= 2\n d: y <= 1");
        FarkasCertificate ofNoise = new FarkasCertificate(List.of(
                new Multiplier(Inequality.ofRow("a", Side.LOWER), Rational.ONE),
                new Multiplier(Inequality.ofRow("b", Side.UPPER), Rational.ONE)));
        assertThat(Noise.find((Accepted) Verifier.verify(model, ofNoise), true, AMPLE))
                .isEmpty();
    }

    @Test
    void aSearchWithoutTimeFindsNothingAndLeavesNoInterruption() {
        Accepted proof = proof(lp("a: x >= 0.30000000000000004\n b: x <= 0.3"));
        assertThat(Noise.find(proof, true, Duration.ZERO)).isEmpty();
        assertThat(Thread.interrupted()).isFalse();
        assertThat(Noise.find(proof, true, AMPLE)).isPresent();
    }
}
