package org.ellcert.verify.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class AprationalTest {
    @Test
    void aFractionWithALongCommonFactorConvertsExactly() {
        Rational value = Rational.parse("4620489792e60/176488452529848320e21");
        assertThat(value.toAprational()).hasToString("13447395153343677520751953125000000000/513649");
        assertThat(Rational.from(value.toAprational())).isEqualTo(value);
    }
}
