package org.ellcert.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.ellcert.verify.ObjectiveVerdict;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.io.CertificateFiles;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.io.ModelFiles;
import org.ellcert.verify.io.ModelFormat;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.ModelBuilder;
import org.ellcert.verify.model.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One model for each means of the search, and what it says at a limit. */
class IntegerTest {
    private static Model lp(String text) throws InputException {
        return ModelFiles.parse(text.replace("; ", "\n") + "\nend", ModelFormat.LP);
    }

    private static IntegerOutcome decide(Model model) {
        return Ellcert.certifyInteger(model, Options.defaults().withTimeLimit(Duration.ofSeconds(60)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "min st c: 6 x + 10 y - 14 z = 1; bounds; x free; y free; z free; general x y z",
                "min st a: x - 2 y = 0; b: x - 2 z = 1; bounds; x free; y free; z free; general x y z",
                "min st a: w - 3 x = 0; b: w + 6 y = 2; bounds; w free; x free; y free; general x y",
                "min st a: x + y - 2 z >= 1; b: x + y - 2 z <= 1; c: x - y - 2 w = 0; general x y z w",
                "min st a: 3 x - 3 y >= 1; b: 3 x - 3 y <= 2; bounds; x free; y free; general x y"
            })
    void divisibilityNeedsNoBranching(String text) throws InputException {
        IntegerOutcome outcome = decide(lp(text));
        assertThat(outcome.verdict()).contains(Verdict.INFEASIBLE);
        assertThat(outcome.infeasibility()).isEmpty();
        assertThat(outcome.nodes()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            min x + y st c: 1001 x - 997 y = 5; general x y                                      | optimal 1501
            max y st a: 3 x + 2 y <= 6; b: 3 x - 2 y >= 0; bounds; x free; y free; general x y   | optimal 1
            min z st a: z - x >= -0.4; b: z + x >= 0.4; bounds; x free; z free; general x        | optimal 0.4
            min - x st c: 2 x - 4 y = 1; general x y                                             | infeasible
            min - x st c: 2 x - 3 y = 1; general x y                                             | unbounded
            min x st c: 1e-120 x >= 3.5e-120; d: 1e-120 x + 1e-120 y >= 9.5e-120; bounds; y <= 2; general x y | optimal 8
            min 0 x + 7 st c: 2 x >= 1; general x                                                | optimal 7
            max 0.3 x + 0.6 y st c: 2 x + 5 y <= 11; general x y                                 | optimal 1.5
            """)
    void optima(String text, String answer) throws InputException {
        assertThat(Ellcert.optimize(lp(text), Rational.ZERO, Options.defaults().withTimeLimit(Duration.ofSeconds(60))))
                .hasToString(answer);
    }

    /** Market split: each row halves a sum of random weights, but for a slack that is minimised. Branching is hopeless at size. */
    private static Model split(int rows, int items) {
        Random random = new Random(5);
        ModelBuilder builder = Model.builder();
        IntStream.range(0, items).forEach(j -> builder.integer("x" + j, new Interval(Rational.ZERO, Rational.ONE)));
        Map<String, Rational> costs = new HashMap<>();
        for (int i = 0; i < rows; i++) {
            builder.variable("short" + i, Interval.NONNEGATIVE);
            costs.put("short" + i, Rational.ONE);
            int[] weights = random.ints(items, 1, 100).toArray();
            Map<String, Rational> terms = new HashMap<>(Map.of("short" + i, Rational.ONE));
            IntStream.range(0, items).forEach(j -> terms.put("x" + j, Rational.of(weights[j])));
            builder.row(
                    "half" + i,
                    terms,
                    Interval.exactly(Rational.of(IntStream.of(weights).sum() / 2)));
        }
        return builder.minimize(costs, Rational.ZERO).build();
    }

    @Test
    void aTreeOnTwoThreadsTakesTheSameCourseEveryTime(@TempDir Path folder) throws IOException {
        for (String name : List.of("first", "second")) {
            Optimization result = Ellcert.optimize(split(3, 17));
            assertThat(result.nodes()).isGreaterThan(1000);
            CertificateFiles.writeInteger(result.integerProof().orElseThrow(), folder.resolve(name));
        }
        assertThat(folder.resolve("first")).hasSameBinaryContentAs(folder.resolve("second"));
    }

    @Test
    void aStoppedSearchKeepsWhatItHasProved() {
        List<TreeProgress> heard = new ArrayList<>();
        Optimization result =
                Ellcert.optimize(split(6, 50), Rational.ZERO, Options.defaults().withTreeListener(progress -> {
                    heard.add(progress);
                    if (progress.nodes() > 2000) {
                        Thread.currentThread().interrupt();
                    }
                }));
        assertThat(Thread.interrupted()).isTrue();
        assertThat(result.verdict()).isEqualTo(ObjectiveVerdict.UNKNOWN);
        assertThat(result.reason()).contains("interrupted");
        assertThat(result.integerProof().orElseThrow().certificate().lower())
                .isEqualTo(result.lower())
                .isPresent();
        assertThat(result.upper().orElseThrow().doubleValue())
                .isEqualTo(heard.get(heard.size() - 1).upper())
                .isGreaterThan(result.lower().get().doubleValue());
    }

    @Test
    void pigeonsDoNotFitFewerHoles() throws InputException {
        StringBuilder text = new StringBuilder("min st ");
        for (int p = 0; p < 6; p++) {
            text.append("placed%1$d: x%1$d_0 + x%1$d_1 + x%1$d_2 + x%1$d_3 + x%1$d_4 >= 1; ".formatted(p));
            for (int pair = 0; pair < 5 * p; pair++) {
                text.append("apart%1$d_%2$d_%3$d: x%1$d_%3$d + x%2$d_%3$d <= 1; ".formatted(p, pair / 5, pair % 5));
            }
        }
        IntStream.range(0, 30).forEach(k -> text.append(k == 0 ? "binary" : "").append(" x" + k / 5 + "_" + k % 5));
        assertThat(decide(lp(text.toString())).proof().orElseThrow()).hasToString("accepted: infeasible");
    }

    /** In each hour, units that run at 70 to 100% meet a demand; one hour's is too much for one unit and too little for two. */
    @Test
    void theProofOfALocalFaultIsAboutThatAlone() throws InputException {
        StringBuilder text = new StringBuilder("min st ");
        StringBuilder binaries = new StringBuilder("binary");
        for (int t = 0; t < 40; t++) {
            for (int u = 0; u < 4; u++) {
                text.append(
                        "most_%2$d_%1$d: p%1$d_%2$d - %3$d on%1$d_%2$d <= 0; least_%2$d_%1$d: p%1$d_%2$d - %4$d on%1$d_%2$d >= 0; "
                                .formatted(u, t, 200 + 10 * u, 140 + 7 * u));
                text.append(t == 0 ? "" : "ramp_%2$d_%1$d: p%1$d_%2$d - p%1$d_%3$d <= 225; ".formatted(u, t, t - 1));
                binaries.append(" on" + u + "_" + t);
            }
            text.append("demand_%1$d_all: p0_%1$d + p1_%1$d + p2_%1$d + p3_%1$d = %2$d; "
                    .formatted(t, t == 23 ? 260 : 500 + t));
        }
        assertThat(decide(lp(text.append(binaries).toString()))
                        .proof()
                        .orElseThrow()
                        .premises())
                .isNotEmpty()
                .allMatch(side -> side.name().contains("_23_"));
    }

    @Test
    void anIncompleteStepIsCompletedOrRejected() throws IOException {
        String text = """
                VER 1.1 VAR 2 x y INT 2 0 1 OBJ min 2 0 1 1 1 CON 2 0
                a G 1 2 0 4 1 1  b L 2 2 0 4 1 -1
                RTP range 1 1 SOL 1 s 1 1 1 DER 4
                c G -1/2 1 1 1 { lin incomplete } -1  d G 0 1 1 1 { rnd 1 2 1 } -1
                e G 1/4 OBJ { lin incomplete 3 } -1  f G 1 OBJ { rnd 1 4 1 } -1
                """;
        assertThat(vipr(text)).hasToString("accepted: optimal");
        assertThat(vipr(text.replace("c G -1/2 1 1 1", "c L 1/2 1 1 -1").replace("rnd 1 2 1", "rnd 1 2 -1")))
                .hasToString("accepted: optimal");
        assertThat(vipr(text.replace("incomplete 3", "incomplete")).failedStep())
                .hasValue(4);
        assertThat(vipr(text.replace("incomplete 3", "incomplete 5")).toString())
                .contains("step 5, which is not an earlier step");
        assertThat(vipr(text.replace("c G -1/2", "c L 99")).toString()).contains("it is incomplete");
        assertThat(vipr(text.replace("range 1 1 SOL 1 s 1 1 1", "range -inf inf SOL 0"))
                        .toString())
                .contains("claims nothing");
        assertThat(vipr(text + "left over").warnings())
                .singleElement()
                .asString()
                .startsWith("text:6: ");
    }

    private static ViprVerification vipr(String text) throws IOException {
        return Ellcert.verifyVipr(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "text");
    }

    @Test
    void aPartialSolutionIsCompletedAtTheLeastCost() throws InputException {
        Model model = lp("min a + 2 b + 5 k st need: a + b + 3 k >= 7.5; bounds; a <= 3; b <= 1; general k");
        Rational tolerance = AnswerAudit.DEFAULT_TOLERANCE;
        assertThat(Ellcert.complete(model, Map.of("a", Rational.of(1)), tolerance, Options.defaults()))
                .hasToString("optimal 12");
        assertThat(Ellcert.complete(model, Map.of("k", Rational.parse("2.0000001")), tolerance, Options.defaults()))
                .hasToString("optimal 11.5");
        assertThat(Ellcert.complete(model, Map.of("k", Rational.ONE), tolerance, Options.defaults()))
                .hasToString("infeasible");
    }

    @Test
    void aRepairTakesTheLongestOfTimeLimits() {
        Options patient = Options.defaults().withTimeLimit(Duration.ofSeconds(Long.MAX_VALUE));
        Model model = Samples.lp("2 x = 1\nBounds\n x <= 3\nGenerals\n x");
        assertThat(Ellcert.repair(model, RepairTerms.defaults(), patient).proof())
                .isPresent();
    }
}
