package org.ellcert.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamePatternTest {
    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '|', textBlock = """
            co2*      | co2_cap    | true
            co2       | co2_cap    | false
            cap       | co2_cap    | false
            *cap*     | cap        | true
            x[3,?]    | x[3,7]     | true
            x[3,?]    | x[3,17]    | false
            x[37]     | x3         | false
            a.c       | abc        | false
            *a*b      | xaxbxab    | true
            ?         | 😀         | true
            CAP       | cap        | false
            *a*a*a*a*a*a*a*a*a*a*a*a*a*a*a*a*b | aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa | false
            """)
    void aPatternHasTwoWildcardsAndMatchesWholeNames(String pattern, String name, boolean matches) {
        assertThat(new NamePattern(pattern).matches(name)).isEqualTo(matches);
    }
}
