package org.ellcert.cli.conflict;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IndexedNameTest {
    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', textBlock = """
            balance(bus0,h0) balance(bus1,h1) balance(bus0,h2) | balance(bus0..bus1,h0..h2)
            x[3,7]                                   | x[3,7]
            x[3,7] x[3,9] x[3,10]                    | x[3,{7,9..10}]
            c_17 c_18 c_19                           | c_17..19
            c_1 c_3 c_5 c_7                          | c_*
            r09 r10                                  | r09..10
            r1 r01                                   | r{1,01}
            ship(oslo,h1) ship(rome,h1)              | ship({oslo,rome},h1)
            f(a) f(b) f(c) f(d)                      | f(*)
            f(h1) f(h3) f(h5) f(h7)                  | f(h*)
            c_e_cap(1_2)_ c_e_cap(2_2)_              | c_e_cap({1_2,2_2})_
            a[(1,2),3] a[(1,2),4]                    | a[(1,2),3..4]
            x[1][2] x[2][2]                          | x[1..2][2]
            7 8                                      | 7..8
            a(1 a(2                                  | a(1..2
            x99999999999999999999 x1                 | x{99999999999999999999,1}
            co2_cap                                  | co2_cap
            co2(h1) co3(h1) cap cap2                 | co2(h1) co3(h1) cap cap2
            """)
    void namesOfOneStemAreSummedUp(String names, String summaries) {
        assertThat(Family.ofNames(List.of(names.split(" "))))
                .map(IndexedName::summary)
                .containsExactly(summaries.split(" "));
    }
}
