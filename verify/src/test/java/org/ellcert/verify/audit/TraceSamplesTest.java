package org.ellcert.verify.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.Finding;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.Verification;
import org.ellcert.verify.Verifier;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.io.ModelFiles;
import org.ellcert.verify.io.ModelFormat;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.shared.check.AuditedRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Traces of format 1, as release 1.0.0 wrote them. Every later release must read them. */
class TraceSamplesTest {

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

    private static TraceAudit auditTriangle(String trace) throws IOException {
        Model model = ModelFiles.read(Path.of("..", "examples", "triangle.lp"));
        FarkasCertificate proof = new FarkasCertificate(List.of(
                new Multiplier(Inequality.ofRow("east", Side.LOWER), Rational.ONE),
                new Multiplier(Inequality.ofRow("north", Side.LOWER), Rational.ONE),
                new Multiplier(Inequality.ofRow("roof", Side.UPPER), Rational.ONE)));
        Verification.Accepted truth = (Verification.Accepted) Verifier.verify(model, proof);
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

    @Test
    void theStoredNewtonRunIsRecomputedStepByStep() throws IOException {
        TraceAudit audit = auditTriangle(sample("triangle-newton-1.jsonl"));
        assertThat(audit.finding()).isEqualTo(Finding.APPROXIMATE);
        assertThat(audit.notes()).anyMatch(note -> note.contains("3 were recomputed"));
    }

    @Test
    void anInteriorPointThatNoNewtonStepGivesIsWrong() throws IOException {
        // The point moves by a thousandth, and its depth in the ellipsoid is put right, so that the line is consistent.
        String moved = sample("triangle-newton-1.jsonl").replace("[0.8215705253726655,", "[0.8225705253726655,");
        double depth = auditTriangle(moved).firstBadStep().orElseThrow().proved();
        TraceAudit audit = auditTriangle(moved.replace("-0.11710008460232725", "" + depth));
        assertThat(audit.finding()).isEqualTo(Finding.WRONG);
        assertThat(audit.summary()).contains("step 2", "the Newton step from the iterate before");
    }

    @Test
    void aPartialLineAfterTheClosingOneIsRefused() throws IOException {
        String trace = sample("sliver-oea-1.jsonl") + "{\"step\":1,\"kind\"";
        assertThatThrownBy(() -> audit("sliver.lp", trace, false))
                .hasMessageContaining("goes on after its closing line");
    }

    @ParameterizedTest
    @CsvSource({"0, EXACT", "2e-7, APPROXIMATE", "1e-3, WRONG"})
    void anInitialBoundIsJudgedLikeAnyOther(String bound, Finding finding) throws IOException {
        Model model = ModelFiles.parse("min x st c: x + y <= 15\nBounds\n x <= 10\n y <= 10\nEnd", ModelFormat.LP);
        String trace = """
                {"format":"ellcert-trace/1","method":"oea","start":"big-m","bound":"best","scale":[-3,-3,-3],\
                "lower":[0,0,"-Infinity"],"upper":[1.25,1.25,1.875],"matrix":[{"index":[0,1],"value":[1,1]}]}
                {"end":true,"steps":0,"pivots":0,"verdict":"feasible","decidedBy":"ellipsoid","engineVerdict":"feasible",\
                "point":[5,5],"events":[{"event":"start","system":"big-m","side":[0,1,2,3,4],\
                "upper":[1.25,0,1.25,0,1.875],"lower":[0,-1.25,0,-1.25,BOUND],"weights":[1,0,1,0,0]}]}
                """.replace("BOUND", bound);
        Verification.Accepted truth = (Verification.Accepted) Verifier.verify(model, new PointCertificate(Map.of()));
        InputStream stream = new ByteArrayInputStream(trace.getBytes(StandardCharsets.UTF_8));
        assertThat(AuditedRun.of(model, TraceAudit.DEFAULT_TOLERANCE, step -> {}, stream, "t", truth)
                        .audit()
                        .finding())
                .isEqualTo(finding);
    }
}
