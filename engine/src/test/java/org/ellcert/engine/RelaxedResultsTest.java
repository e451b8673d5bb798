package org.ellcert.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ellcert.engine.Samples.lp;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.ellcert.verify.ObjectiveCertificate;
import org.ellcert.verify.Verifier;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No result about a relaxation reads as one about the model. */
class RelaxedResultsTest {
    private static final String NO_INTEGERS = "for the relaxation only (integer conditions left out)";
    private static final String NO_SETS = "for the relaxation only (SOS conditions left out)";
    private static final String SET = "\nsos\n s: S1:: x:1 y:2";
    private static final Model HALF = lp("a: 2 x = 1\ngeneral x");

    private static Diagnosis diagnose(Model model, boolean integrality) {
        return Ellcert.diagnose(
                model, Inquiry.defaults().withIntegrality(integrality), Options.defaults(), partial -> {});
    }

    @Test
    void aSolutionWithoutIntegralitySaysSo() throws IOException {
        Outcome.Feasible outcome = (Outcome.Feasible) Ellcert.certify(HALF);
        ObjectiveCertificate optimum = ObjectiveCertificate.optimal(Rational.ZERO, outcome.certificate(), List.of());
        byte[] vipr = "VER 1.0 VAR 1 x INT 0 OBJ min 0 CON 0 0 RTP range -inf inf SOL 1 s 1 0 1/2 DER 0"
                .getBytes(StandardCharsets.UTF_8);
        ViprVerification file = Ellcert.verifyVipr(HALF, new ByteArrayInputStream(vipr), "proof");
        assertThat(List.of(
                        outcome,
                        outcome.warnings(),
                        outcome.proof(),
                        Ellcert.explain(HALF),
                        diagnose(HALF, false),
                        Verifier.verifyObjective(HALF, optimum),
                        file,
                        file.warnings()))
                .allSatisfy(result -> assertThat(result.toString()).contains(NO_INTEGERS));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\ngeneral x"})
    void aSolutionWithoutTheOrderedSetsSaysSo(String integers) {
        Model model = lp("a: x >= 1\n b: y >= 1" + integers + SET);
        IntegerOutcome outcome = Ellcert.certifyInteger(model);
        Optimization optimum = Ellcert.optimize(model);
        Repair repair = Ellcert.repair(model, RepairTerms.defaults(), Options.defaults());
        assertThat(List.of(
                        outcome,
                        outcome.warnings(),
                        outcome.proof().orElseThrow(),
                        optimum,
                        optimum.warnings(),
                        repair,
                        repair.proof().orElseThrow(),
                        Ellcert.complete(model, Map.of("x", Rational.ONE), Rational.ZERO, Options.defaults()),
                        diagnose(model, true)))
                .allSatisfy(result -> assertThat(result.toString()).contains(NO_SETS));
    }

    @Test
    void infeasibilityAndAResultAboutTheWholeModelNeedNoCaveat() {
        Model crossed = lp("a: x >= 1\n b: x + y <= 0\ngeneral x" + SET);
        Model whole = lp("a: 2 x = 2\ngeneral x");
        assertThat(List.of(
                        Ellcert.certify(crossed),
                        Ellcert.certifyInteger(crossed),
                        Ellcert.optimize(crossed),
                        Ellcert.optimize(crossed).warnings(),
                        diagnose(crossed, false),
                        Ellcert.certifyInteger(whole),
                        Ellcert.certifyInteger(whole).warnings(),
                        Ellcert.optimize(whole),
                        diagnose(whole, true),
                        Ellcert.certify(HALF.relaxed())))
                .allSatisfy(result -> assertThat(result.toString()).doesNotContain("relaxation"));
        assertThat(Ellcert.explain(crossed).toString()).contains("] for the relaxation only (integer, SOS");
    }
}
