package org.ellcert.engine.shared.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import org.ellcert.engine.Ellcert;
import org.ellcert.engine.Outcome;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.model.Model;
import org.junit.jupiter.api.Test;

class FamiliesTest {
    @Test
    void aSeedGivesTheSameNumbersEverywhere() {
        assertThat(lastSide(Families.generate(Verdict.FEASIBLE, 3, 5, 1))).isEqualTo("175.93460719365734");
        assertThat(lastSide(Families.generate(Verdict.INFEASIBLE, 3, 5, 1))).isEqualTo("77.55251929515529");
        assertThat(lastSide(Families.generate(Verdict.FEASIBLE, 3, 5, 2))).isNotEqualTo("175.93460719365734");
    }

    @Test
    void theLabelIsTrueOfTheDecimalsAtTheTightestSizes() {
        for (int seed = 0; seed < 60; seed++) {
            int n = 1 + seed % 6;
            for (Verdict family : Verdict.values()) {
                Outcome outcome = Ellcert.certify(Families.generate(family, n, n + 1, seed));
                assertThat(((Outcome.Decided) outcome).verdict()).isEqualTo(family);
            }
        }
    }

    @Test
    void aPowerLawIsRecoveredFromItsPoints() {
        PowerLaw law =
                PowerLaw.fit(new double[] {1, 4, 9}, new double[] {2, 16, 54}).orElseThrow();
        assertThat(law.factor()).isCloseTo(2, within(1e-12));
        assertThat(law.exponent()).isCloseTo(1.5, within(1e-12));
        assertThat(PowerLaw.fit(new double[] {3, 3}, new double[] {1, 2})).isEmpty();
    }

    @Test
    void refusesSizesWithNoSuchSystem() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Families.generate(Verdict.INFEASIBLE, 4, 4, 1))
                .withMessageContaining("m > n");
        assertThatIllegalArgumentException().isThrownBy(() -> Families.generate(Verdict.FEASIBLE, 0, 4, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> Families.generate(Verdict.FEASIBLE, 1 << 20, 1 << 20, 1));
    }

    private static String lastSide(Model model) {
        return String.valueOf(model.rows().get(4).sides().upper());
    }
}
