package org.ellcert.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ellcert.engine.shared.experiment.Families;
import org.ellcert.verify.Finding;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.audit.TraceAudit;
import org.ellcert.verify.model.Model;
import org.junit.jupiter.api.Test;

/** Real runs, recorded and then audited. */
class TraceTest {
    private record Recorded(Model model, Outcome.Decided outcome, List<String> lines) {
        static Recorded of(Model model, Options options) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            Outcome outcome = Ellcert.certify(model, options.withTrace(out));
            return new Recorded(
                    model,
                    (Outcome.Decided) outcome,
                    out.toString(StandardCharsets.UTF_8).lines().toList());
        }

        TraceAudit audit(List<String> trace) throws IOException {
            InputStream stream =
                    new ByteArrayInputStream(String.join("\n", trace).getBytes(StandardCharsets.UTF_8));
            return TraceAudit.of(model, stream, "t", outcome.proof(), TraceAudit.DEFAULT_TOLERANCE);
        }

        /** Multiplies the number that follows the pattern on one line, and audits up to there. */
        TraceAudit altered(int step, String before, double factor) throws IOException {
            Matcher number = Pattern.compile("(" + before + ")([-\\d.E]+)").matcher(lines.get(step));
            assertThat(number.find()).isTrue();
            double value = Double.parseDouble(number.group(2));
            List<String> trace = new ArrayList<>(lines);
            trace.set(step, number.replaceFirst("$1" + (value == 0 ? factor - 1 : value * factor)));
            return audit(trace);
        }
    }

    @Test
    void honestRunsOfEveryMethodAndStartPass() throws IOException {
        List<Model> models = new ArrayList<>(List.of(
                Variants.lp("a: x + y + z = 3\nb: x - y = 0.5\nc: 2 x + z >= 3.5"),
                Variants.lp("a: x + y = 1\nb: 2 x + 2 y - z = 3\nc: z >= 0.1"),
                Variants.lp("a: 1e-6 x + 1e5 y >= 7\nb: 1e-6 x - 1e5 y >= 1\nc: y >= 1e-5")));
        for (int n : new int[] {1, 2, 4}) {
            for (Verdict family : Verdict.values()) {
                models.add(Families.generate(family, n, 3 * n, n));
            }
        }
        assertThat(models.size() * Variants.all().size()).isGreaterThan(100);
        for (Model model : models) {
            for (Options options : Variants.all()) {
                Recorded run = Recorded.of(model, options);
                TraceAudit audit = run.audit(run.lines);
                assertThat(audit.finding()).as(audit.summary()).isIn(Finding.EXACT, Finding.APPROXIMATE);
                assertThat(audit.notes()).noneMatch(note -> note.contains("is promised"));
                assertThat(audit.steps())
                        .isEqualTo(run.outcome.statistics().iterations())
                        .isEqualTo(run.lines.size() - 2);
            }
        }
    }

    @Test
    void oneAlteredNumberIsFlaggedAtItsStep() throws IOException {
        Model model = Families.generate(Verdict.INFEASIBLE, 4, 10, 1);
        for (Options options : Variants.all().subList(1, Variants.all().size())) {
            Recorded run = Recorded.of(model, options);
            for (int step = 1; step < Math.min(run.lines.size() - 1, 14); step += 4) {
                for (double factor : new double[] {1 + 1e-6, 1 - 1e-6}) {
                    assertFlagged(run.altered(step, "\"weight\":", factor), step);
                    assertFlagged(run.altered(step, "\"lowerBound\":", factor), step);
                }
                if (run.lines.get(step).contains("\"dual\"")) {
                    // The last entry is on a row of the model; those on the box may be as small as rounding errors.
                    assertFlagged(run.altered(step, "\"dual\":.*?\"value\":[^]]*[\\[,]", 1.0001), step);
                }
            }
        }
    }

    @Test
    void theFirstBadStepHasItsRowAndBothValues() throws IOException {
        Recorded run = Recorded.of(
                Variants.lp("a: x + y >= 4\nb: x - y >= 1\nbounds\nx <= 3\ny <= 2"),
                Variants.all().get(1));
        TraceAudit.BadStep bad =
                run.altered(1, "\"lowerBound\":", 0.9).firstBadStep().orElseThrow();
        assertThat(bad.row()).isEqualTo("the lower side of row a");
        assertThat(bad.quantity()).isEqualTo("lower bound");
        assertThat(bad.claimed()).isCloseTo(-4.5, within(1e-5));
        assertThat(bad.proved()).isCloseTo(-5, within(1e-5));
    }

    @Test
    void aFalseBeliefIsFoundByTheReplay() throws IOException {
        Recorded run = Recorded.of(
                Families.generate(Verdict.INFEASIBLE, 4, 10, 1), Variants.all().get(1));
        assertFlagged(run.altered(3, "\"logVolume\":", 1.001), 3);
        assertFlagged(run.altered(1, "\"lower\":\\[", 0.5), 1);
        List<String> gap = new ArrayList<>(run.lines);
        gap.remove(4);
        assertFlagged(run.audit(gap), 4);
    }

    @Test
    void anAlteredNewtonWeightIsFlaggedAtItsStep() throws IOException {
        Recorded run = Recorded.of(Families.generate(Verdict.INFEASIBLE, 4, 10, 1), Options.defaults());
        for (int step = 1; step < run.lines.size() - 1; step++) {
            assertFlagged(run.altered(step, "\"weights\":\\[", 1 + 1e-6), step);
            assertFlagged(run.altered(step, "\"weights\":\\[", -1), step);
        }
    }

    private static void assertFlagged(TraceAudit audit, long step) {
        assertThat(audit.finding()).as(audit.summary()).isEqualTo(Finding.WRONG);
        assertThat(audit.firstBadStep().orElseThrow().step())
                .as(audit.summary())
                .isEqualTo(step);
    }

    @Test
    void runsWithNoSearchAndRunsThatPivotedGiveWholeTraces() throws IOException {
        Recorded presolved = Recorded.of(Variants.lp("a: x <= 1"), Options.defaults());
        assertThat(presolved.lines).hasSize(2);
        assertThat(presolved.audit(presolved.lines).finding()).isEqualTo(Finding.EXACT);

        // Freund and Vera's η would have to be 1e-30, which its weak certificate cannot tell from zero.
        Model far = Variants.lp("a: x - y >= 1\nb: y - 0.999999999999999999999999999999 x >= 1");
        Recorded pivoted = Recorded.of(far, Options.defaults().withStart(Start.FREUND_VERA));
        TraceAudit audit = pivoted.audit(pivoted.lines);
        assertThat(pivoted.outcome.verdict()).isEqualTo(Verdict.FEASIBLE);
        assertThat(audit.complete()).isTrue();
        assertThat(audit.summary()).startsWith("the engine believed infeasible, but the model is feasible");
        assertThat(audit.notes().get(0)).contains("which it neglected");
    }

    @Test
    void aRunThatIsStoppedStillClosesItsTrace() throws IOException {
        Model model = Families.generate(Verdict.INFEASIBLE, 4, 10, 1);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Ellcert.certify(model, Options.defaults().withTrace(out).withTimeLimit(Duration.ZERO));
        TraceAudit audit = TraceAudit.of(model, new ByteArrayInputStream(out.toByteArray()), "t", null, 0);
        assertThat(audit.complete()).isTrue();
        assertThat(audit.finding()).isEqualTo(Finding.UNDECIDED);
        assertThat(audit.notes()).anyMatch(note -> note.contains("time limit"));
    }

    @Test
    void anAllowanceThatAHugeBoxMakesWideLeavesAFalseBoundUndecided() throws IOException {
        Recorded run = Recorded.of(
                Variants.lp("a: x + y <= 50\nb: x + y >= 1\nc: x + 0.001 y <= 9"),
                Options.defaults().withMethod(Method.SEA).withBigM(1e12));
        List<String> trace = new ArrayList<>(run.lines.subList(0, 2));
        Matcher bounds = Pattern.compile("(\"event\":\"start\".*\"lower\":\\[[^]]*,)([-\\d.E]+)]")
                .matcher(trace.get(1));
        assertThat(bounds.find()).isTrue();
        // The last row's first bound goes from 0 to 5, which cuts off solutions, and is far below the rounding of the
        // box.
        trace.set(1, bounds.replaceFirst("$1" + "5.0]"));
        assertThat(run.audit(trace).summary()).contains("step 1 cannot be judged", "exceeds what is proved by 5.0e+00");
    }
}
