package org.ellcert.verify.internal.kernel.rules;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class AssumptionsTest {
    @Test
    void joinedAssumptionsAreSortedAndDistinct() {
        assertThat(Assumptions.joined(new int[] {1, 3, 5, 8}, 5, new int[] {2, 3, 5, 7, 9}, 7))
                .containsExactly(1, 2, 3, 5, 8, 9);
    }
}
