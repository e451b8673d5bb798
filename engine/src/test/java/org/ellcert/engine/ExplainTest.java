package org.ellcert.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ellcert.engine.Samples.lp;

import java.util.ArrayList;
import java.util.List;
import org.ellcert.engine.Outcome.Decided;
import org.ellcert.verify.Conflict;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Origin;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExplainTest {
    private static Model without(Model model, Inequality member) {
        List<Variable> variables = model.variables().stream()
                .map(v -> new Variable(
                        v.name(),
                        loosened(v.bounds(), member.equals(Inequality.ofVariable(v.name(), member.side())), member)))
                .toList();
        List<Row> rows = model.rows().stream()
                .map(r -> new Row(
                        r.name(),
                        r.terms(),
                        loosened(r.sides(), member.equals(Inequality.ofRow(r.name(), member.side())), member)))
                .toList();
        return Model.of(variables, rows, Origin.CODE);
    }

    private static Interval loosened(Interval interval, boolean isMember, Inequality member) {
        return isMember ? interval.with(member.side(), null) : interval;
    }

    @Test
    void everyMemberIsNeededAndTheMarginHasTheVerdictsSign() {
        int conflicts = 0;
        for (int seed = 0; seed < 300; seed++) {
            Explanation explanation = Ellcert.explain(Samples.degenerate(seed));
            boolean infeasible = ((Decided) explanation.outcome()).verdict() == Verdict.INFEASIBLE;
            assertThat(explanation.unfinished()).isEmpty();
            assertThat(explanation.conflict().isPresent()).isEqualTo(infeasible);
            assertThat(explanation
                            .margin()
                            .orElseThrow()
                            .value()
                            .map(z -> z.signum() > 0)
                            .orElse(false))
                    .isEqualTo(infeasible);
            for (Multiplier member :
                    explanation.conflict().map(Conflict::members).orElse(List.of())) {
                Model rest = without(explanation.conflict().get().subsystem(), member.inequality());
                assertThat(Ellcert.certify(rest)).isInstanceOf(Outcome.Feasible.class);
                conflicts++;
            }
        }
        assertThat(conflicts).isGreaterThan(100);
    }

    @Test
    void prefersAFaintConflictOfTwoRowsToAGlaringOneOfFour() {
        Model model = lp(
                "a: x1 >= 100\n b: x2 - x1 >= 100\n c: x3 - x2 >= 100\n d: x3 <= 1\n faint: u + v >= 1.001\n too: u + v <= 1"
                        + "\n Bounds\n x1 free\n x2 free\n x3 free");
        assertThat(Ellcert.explain(model).conflict().orElseThrow().members())
                .extracting(member -> member.inequality().name())
                .containsExactlyInAnyOrder("faint", "too");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a: 2 x >= 8; b: x <= 1 | 2",
                "a: x >= 9; Bounds; 1 <= x <= 7 | 1",
                "a: x + y >= 3; Bounds; x <= 1; -inf <= y <= 1 | 1/3",
                "a: x + y <= 1 | -1/3",
                "a: x + y = 1 | 0",
                "a: x + y <= 1; b: x + y >= 1 | 0",
                "a: x <= 9; Bounds; 2 <= x <= 1 | 0.5",
                "a: x - y <= 1 | -inf"
            })
    void findsTheMarginOfRowsAndBoundsAlike(String constraints, String margin) {
        assertThat(Ellcert.explain(lp(constraints.replace(';', '\n'))).margin().orElseThrow())
                .hasToString(margin);
    }

    @Test
    void findsAMarginFarBelowDoublePrecision() {
        Explanation explanation = Ellcert.explain(Samples.gridFlow(2, Rational.parse("1e-50")));
        assertThat(explanation.margin().orElseThrow().value()).contains(Rational.parse("0.5e-50"));
    }

    @Test
    void keepsTheConflictWhenTheMarginIsInterrupted() {
        List<Explanation> early = new ArrayList<>();
        Explanation explanation = Ellcert.explain(lp("a: 2 x >= 8\n b: x <= 1"), Options.defaults(), partial -> {
            early.add(partial);
            Thread.currentThread().interrupt();
        });
        assertThat(Thread.interrupted()).isTrue();
        assertThat(explanation.conflict()).isPresent().isEqualTo(early.get(0).conflict());
        assertThat(explanation.margin()).isEmpty();
        assertThat(explanation.unfinished()).contains("interrupted");
    }
}
