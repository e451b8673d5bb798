package org.ellcert.engine.internal.lp.ellipsoid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ellcert.engine.DecidedBy;
import org.ellcert.engine.Ellcert;
import org.ellcert.engine.Method;
import org.ellcert.engine.Options;
import org.ellcert.engine.Outcome;
import org.ellcert.engine.Start;
import org.ellcert.engine.Variants;
import org.ellcert.engine.internal.lp.program.Problem;
import org.ellcert.engine.internal.lp.search.Candidate;
import org.ellcert.engine.internal.lp.search.Search;
import org.ellcert.engine.shared.experiment.Cell;
import org.ellcert.engine.shared.experiment.Families;
import org.ellcert.engine.shared.experiment.PaperTables;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.ModelBuilder;
import org.ellcert.verify.model.Rational;
import org.junit.jupiter.api.Test;

class CoordinateSearchTest {
    private static final Options SEA = Options.defaults().withMethod(Method.SEA);

    @Test
    void everyVariantDecidesBothFamiliesWithoutPivots() {
        for (Verdict family : Verdict.values()) {
            for (int m : new int[] {9, 24}) {
                assertAllDecide(Families.generate(family, 8, m, 1), family);
            }
        }
    }

    @Test
    void everyVariantTakesEqualitiesRangesEmptyRowsAndDeficientRank() throws IOException {
        String rows = "a: x + y + w = 4\nb: 2 x + 2 y + 2 w = 8\nc: 1 <= x - z <= 2\nnone: 0 x <= 1\n";
        String bounds = "\nbounds\ny free\nw free\nz = 3";
        assertAllDecide(Variants.lp(rows + "d: y + w >= -0.5" + bounds), Verdict.FEASIBLE);
        assertAllDecide(Variants.lp(rows + "d: y + w >= 0.5" + bounds), Verdict.INFEASIBLE);
        assertAllDecide(Variants.lp("a: 1e-9 x + 1e9 y >= 3\nb: 1e-9 x - 1e9 y >= 1\nc: y >= 1e-9"), Verdict.FEASIBLE);
    }

    private static void assertAllDecide(Model model, Verdict verdict) {
        for (Options options : Variants.all()) {
            Outcome.Decided outcome = (Outcome.Decided) Ellcert.certify(model, options);
            assertThat(outcome.verdict()).isEqualTo(verdict);
            assertThat(outcome.statistics().engineVerdict()).contains(verdict);
            assertThat(outcome.decidedBy()).isEqualTo(DecidedBy.ELLIPSOID);
        }
    }

    @Test
    void theBoxGrowsWhenItIsInTheWay() throws IOException {
        Model far = Variants.lp("a: x - y >= 1\nb: y - 0.99999 x >= 1");
        for (Options options : List.of(SEA, SEA.withBigM(1e-3), SEA.withMethod(Method.OEA))) {
            Outcome outcome = Ellcert.certify(far, options);
            assertThat(outcome.statistics().engineVerdict()).contains(Verdict.FEASIBLE);
            assertThat(outcome.statistics().pivots()).isZero();
        }
    }

    @Test
    void stepsMatchThePapersTablesWhereTheyScatterLeast() {
        PaperTables paper = new PaperTables();
        Model model = Families.generate(Verdict.INFEASIBLE, 60, 168, 1);
        for (Cell cell : paper.cells()) {
            if (cell.m() == 168
                    && cell.family() == Verdict.INFEASIBLE
                    && cell.variant().start() == Start.BIG_M) {
                Search search = new CoordinateSearch(
                        new Problem(model).plain(), cell.variant().options(), (a, b, c, d, e) -> {});
                assertThat(search.next().orElseThrow().belief()).isEqualTo(Candidate.Belief.INFEASIBLE);
                assertThat((double) search.iterations())
                        .isCloseTo(paper.figure(cell).orElseThrow().mean().orElseThrow(), withinPercentage(25));
            }
        }
    }

    @Test
    void aModelTooLargeForADenseFactorGoesOnToPivots() {
        ModelBuilder builder = Model.builder();
        IntStream.rangeClosed(0, Tolerances.MOST_VARIABLES)
                .forEach(j -> builder.variable("x" + j, Interval.NONNEGATIVE));
        Outcome outcome = Ellcert.certify(
                builder.row("a", Map.of("x7", Rational.ONE), Interval.atLeast(Rational.ONE))
                        .build(),
                SEA);
        assertThat(outcome).isInstanceOf(Outcome.Feasible.class);
        assertThat(outcome.statistics().iterations()).isZero();
        assertThat(outcome.statistics().engineVerdict()).isEmpty();
    }

    @Test
    void ruledOutCombinationsSayWhy() {
        Options twoPhase = SEA.withStart(Start.TWO_PHASE);
        Map.of(
                        twoPhase.withMethod(Method.OEA), "OEA never lowers a weight",
                        twoPhase.withDecreaseSteps(false), "needs SEA with decrease steps",
                        twoPhase.withMethod(Method.NEWTON), "choices of SEA and OEA",
                        SEA.withAcceleration(false), "is OEA's",
                        SEA.withStart(Start.FREUND_VERA).withBigM(5), "has no M")
                .forEach((options, reason) -> assertThatIllegalArgumentException()
                        .isThrownBy(() -> Ellcert.certify(Model.builder().build(), options))
                        .withMessageContaining(reason));
    }
}
