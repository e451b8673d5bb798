package org.ellcert.verify.internal.kernel.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.shared.proof.Constraint;
import org.junit.jupiter.api.Test;

class AssumptionsTest {
    @Test
    void joinedAssumptionsAreSortedAndDistinct() {
        assertThat(Assumptions.joined(new int[] {1, 3, 5, 8}, 5, new int[] {2, 3, 5, 7, 9}, 7))
                .containsExactly(1, 2, 3, 5, 8, 9);
    }

    @Test
    void aJoinKeepsTheAssumptionsThatFollowTheOtherBranchsLast() {
        assertThat(Assumptions.joined(new int[] {1, 6, 7}, 1, new int[] {2}, 2)).containsExactly(6, 7);
        assertThat(Assumptions.joined(new int[] {1}, 1, new int[] {2, 6, 7}, 2)).containsExactly(6, 7);
    }

    @Test
    void aSumRestsOnEveryAssumptionOfItsPremisesOnce() {
        assertThat(Assumptions.union(List.of(under(1, 4), under(), under(2, 4, 9), under(0))))
                .containsExactly(0, 1, 2, 4, 9);
    }

    private static Known under(int... assumptions) {
        return new Known(10, "", Linear.of(Terms.unit(0)), Constraint.AT_LEAST, Rational.ZERO, assumptions);
    }
}
