package org.ellcert.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.ellcert.verify.Proofs.lp;
import static org.ellcert.verify.Proofs.point;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.shared.proof.Constraint;
import org.ellcert.verify.shared.proof.Proof;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Proofs that no file can express, but that a faulty engine could build in memory. */
class ForgedProofTest {
    @ParameterizedTest
    @CsvSource({
        "FEASIBLE, false, false, ,",
        "FEASIBLE, true, true, ,",
        "OPTIMAL, true, false, ,",
        "OPTIMAL, true, false, 0, 1",
        "OPTIMAL, true, false, , 1",
        "BOUNDED, true, false, 0,",
        "UNBOUNDED, true, false, ,",
        "UNBOUNDED, false, true, ,",
        "UNBOUNDED, true, true, 0,",
        "INFEASIBLE, false, true, ,",
        "INFEASIBLE, false, false, 0,",
        "INFEASIBLE, false, false, , 0"
    })
    void aVerdictMustFitItsEvidence(IntegerVerdict verdict, boolean hasPoint, boolean hasRay, Long lower, Long upper) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Proof(
                        verdict,
                        hasPoint ? List.of(point()) : List.of(),
                        hasRay ? Optional.of(Map.of("x", Rational.ONE)) : Optional.empty(),
                        Optional.ofNullable(lower).map(Rational::of),
                        Optional.ofNullable(upper).map(Rational::of),
                        Proof.NO_STEPS));
    }

    @Test
    void theEvidenceCannotChangeAfterTheVerdictIsSet() {
        List<PointCertificate> points = new ArrayList<>(List.of(point()));
        Proof feasible = Proof.range(points, Optional.empty(), Optional.empty(), Proof.NO_STEPS);
        points.clear();
        assertThat(Verifier.verifyInteger(lp("a: x <= -1"), feasible).isAccepted())
                .isFalse();

        Map<String, Rational> ray = new HashMap<>(Map.of("x", Rational.ONE));
        Proof unbounded = Proof.unbounded(point(), ray);
        ray.clear();
        assertThat(unbounded.ray()).contains(Map.of("x", Rational.ONE));
    }

    /** With the sense 2, the true statement x ≥ −5 would also count as the upper bound x ≤ −5. */
    @ParameterizedTest
    @ValueSource(ints = {2, -2})
    void aConstraintHasOneOfThreeSenses(int sense) {
        assertThatIllegalArgumentException().isThrownBy(() -> new Constraint(Terms.unit(0), sense, Rational.of(-5)));
    }
}
