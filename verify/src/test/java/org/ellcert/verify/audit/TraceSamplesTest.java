package org.ellcert.verify.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.Finding;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.Verification;
import org.ellcert.verify.Verifier;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.io.ModelFiles;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.junit.jupiter.api.Test;

/** Traces of format 1, as release 1.0.0 wrote them. Every later release must read them. */
class TraceSamplesTest {
    private static final String HEADER = """
            {"format":"ellcert-trace/1","scale":[0,0,0,0],"lower":["-Infinity",1,-2,LOW],"upper":["Infinity",1,0,2],\
            "matrix":[{"index":[0],"value":[1]},{"index":[0],"value":[1]}]}
            {"step":1,"kind":"newton","weights":[0,1,1,1],"point":[0,1],"depth":0,"logWeights":"-Infinity",\
            "events":[{"event":"start","system":"newton","box":8,"lower":[-8,1,-2,LOW],"upper":[8,1,0,2]}]}
            """;

    @Test
    void aRunThatWentWrongInDoublesIsDiagnosed() throws IOException {
        TraceAudit audit = audit("sliver.lp", sample("sliver-oea-1.jsonl"), true);
        assertThat(audit.finding()).isEqualTo(Finding.WRONG);
        assertThat(audit.firstBadStep()).isEmpty();
        assertThat(audit.engineVerdict()).contains(Verdict.FEASIBLE);
        assertThat(audit.replayedSteps()).hasSize(11);
        assertThat(audit.notes().get(0)).contains("the upper side of row roof", "loosens", "0.0000000005");
    }

    @Test
    void aNewtonRunIsSoundButUndecidedWithoutTheTruth() throws IOException {
        TraceAudit audit = audit(
                "triangle.lp",
                sample("triangle-newton-1.jsonl").replaceAll("\"engineVerdict.*", "\"engineVerdict\":\"unknown\"}"),
                false);
        assertThat(audit.finding()).isEqualTo(Finding.UNDECIDED);
        assertThat(audit.summary()).contains("sound", "not known");
        assertThat(audit.complete()).isTrue();
        assertThat(audit.steps()).isPositive();
    }

    @Test
    void aSignThatSixtyDigitsCannotDecideIsDecidedExactly() throws IOException {
        // The slabs [−2, 0] and [low, 2] give f = low²/8 − 2 low, and z = 1 makes that a difference of numbers near 1.
        assertThat(touching("0").notes())
                .anyMatch(note -> note.contains("decided exactly"))
                .noneMatch(note -> note.contains("f is negative"));
        assertThat(touching("1e-90").notes())
                .anyMatch(note -> note.contains("decided exactly"))
                .anyMatch(note -> note.contains("f is negative"));
        assertThat(touching("-1e-90").notes()).noneMatch(note -> note.contains("f is negative"));
    }

    private static TraceAudit touching(String low) throws IOException {
        Model model = Model.builder()
                .variable("y", Interval.FREE)
                .variable("z", Interval.exactly(Rational.ONE))
                .row("left", List.of(Rational.ONE, Rational.ZERO), new Interval(Rational.of(-2), Rational.ZERO))
                .row("right", List.of(Rational.ONE, Rational.ZERO), new Interval(Rational.parse(low), Rational.of(2)))
                .build();
        String trace = HEADER.replace("LOW", low).replace("\"depth\":0", "\"depth\":" + -2 * Double.parseDouble(low));
        return TraceAudit.of(model, stream(trace), "t", null, TraceAudit.DEFAULT_TOLERANCE);
    }

    @Test
    void aTraceOfAnotherModelIsRefused() throws IOException {
        String trace = sample("sliver-oea-1.jsonl");
        assertThatThrownBy(() -> audit("triangle.lp", trace, false))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("t:1: the trace is of another model");
        assertThatThrownBy(() -> audit("sliver.lp", trace.replaceFirst("-1.0,4.0", "-1.0,4.0000001"), false))
                .hasMessageContaining("row floor, at variable y");
        assertThatThrownBy(() -> audit("sliver.lp", trace.replaceFirst("8.999999999", "9"), false))
                .hasMessageContaining("the upper side of row roof");
    }

    @Test
    void aTraceCutOffAnywhereIsAuditedAsFarAsItGoes() throws IOException {
        String trace = sample("sliver-oea-1.jsonl");
        for (int end = trace.indexOf('\n'); end < trace.length() - 1; end += 97) {
            String part = trace.substring(0, end);
            TraceAudit audit = audit("sliver.lp", part, false);
            assertThat(audit.finding()).isEqualTo(Finding.UNDECIDED);
            assertThat(audit.summary()).contains("cut off");
            assertThat(audit.steps())
                    .isEqualTo(trace.substring(0, end + 1)
                                    .chars()
                                    .filter(c -> c == '\n')
                                    .count()
                            - 1);
        }
    }

    @Test
    void damageGivesAFindingOrALocatedErrorAndNothingElse() throws IOException {
        Random random = new Random(1);
        List<String> values =
                List.of("0", "-1", "1e308", "-1e308", "5e-324", "\"NaN\"", "\"Infinity\"", "99", "[]", "null", "}");
        int refused = 0;
        for (String model : List.of("sliver", "triangle")) {
            String trace = sample(model + (model.equals("sliver") ? "-oea-1.jsonl" : "-newton-1.jsonl"));
            List<MatchResult> numbers =
                    Pattern.compile("-?\\d[\\d.E-]*").matcher(trace).results().toList();
            for (int round = 0; round < Integer.getInteger("ellcert.tries", 1) * 100; round++) {
                MatchResult number = numbers.get(random.nextInt(numbers.size()));
                String damaged = trace.substring(0, number.start())
                        + values.get(random.nextInt(values.size()))
                        + trace.substring(number.end());
                try {
                    assertThat(audit(model + ".lp", damaged, false).summary()).isNotBlank();
                } catch (InputException e) {
                    assertThat(e.line()).isPositive();
                    refused++;
                }
            }
        }
        assertThat(refused).isPositive();
    }

    private static TraceAudit audit(String example, String trace, boolean withTruth) throws IOException {
        Model model = ModelFiles.read(Path.of("..", "examples", example));
        Verification.Accepted truth = !withTruth
                ? null
                : (Verification.Accepted) Verifier.verify(
                        model,
                        new FarkasCertificate(List.of(
                                new Multiplier(Inequality.ofRow("floor", Side.LOWER), Rational.ONE),
                                new Multiplier(Inequality.ofRow("wall", Side.LOWER), Rational.ONE),
                                new Multiplier(Inequality.ofRow("roof", Side.UPPER), Rational.of(2)))));
        return TraceAudit.of(model, stream(trace), "t", truth, TraceAudit.DEFAULT_TOLERANCE);
    }

    private static InputStream stream(String text) {
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }

    private static String sample(String name) throws IOException {
        try (InputStream stream = TraceSamplesTest.class.getResourceAsStream("/traces/" + name)) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
