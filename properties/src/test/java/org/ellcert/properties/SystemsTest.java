package org.ellcert.properties;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.NumberReading;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Variable;

class SystemsTest {
    @Provide
    Arbitrary<ProvedSystem> systems() {
        return Systems.any();
    }

    @Property(tries = 1000)
    void everyNumberIsExactlyADouble(@ForAll("systems") ProvedSystem system) {
        for (Row row : system.model().rows()) {
            assertDoubles(row.sides());
            for (int k = 0; k < row.terms().size(); k++) {
                assertDoubles(Interval.exactly(row.terms().coefficient(k)));
            }
        }
        system.model().variables().stream().map(Variable::bounds).forEach(SystemsTest::assertDoubles);
        Statistics.label("verdict").collect(system.verdict()).coverage(coverage -> {
            coverage.check(Verdict.FEASIBLE).percentage(share -> share > 35);
            coverage.check(Verdict.INFEASIBLE).percentage(share -> share > 35);
        });
    }

    private static void assertDoubles(Interval interval) {
        Stream.of(interval.lower(), interval.upper())
                .filter(side -> side != null)
                .forEach(side -> assertThat(Rational.from(side.doubleValue(), NumberReading.DOUBLE))
                        .isEqualTo(side));
    }
}
