package org.ellcert.engine.internal.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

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
