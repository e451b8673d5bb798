package org.ellcert.verify.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ellcert.verify.Condition;
import org.ellcert.verify.IntegerCertificate;
import org.ellcert.verify.IntegerVerdict;
import org.ellcert.verify.IntegerVerification;
import org.ellcert.verify.Verification;
import org.ellcert.verify.Verifier;
import org.ellcert.verify.internal.kernel.rules.SameModelRule;
import org.ellcert.verify.internal.read.ViprReader;
import org.ellcert.verify.internal.write.ViprWriter;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.shared.proof.Proof;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IntegerFilesTest {
    private static final String MODEL = "max 3 x + 2 y + 10 st cap: 2 x + 2 y <= 7\nbounds x <= 2\ngeneral x y";
    private static final String HEAD = "{\"format\": \"ellcert-certificate/2\", \"integer\": true, ";

    @TempDir
    Path folder;

    private static Model lp(String text) throws InputException {
        return ModelFiles.parse(text + "\nend", ModelFormat.LP);
    }

    private static IntegerVerification check(String model, String certificate) throws IOException {
        CertificateFile file = CertificateFiles.readAny(
                new ByteArrayInputStream(certificate.getBytes(StandardCharsets.UTF_8)), "text");
        assertThat(file.onFeasibility()).isEmpty();
        return Verifier.verifyInteger(lp(model), file.onIntegers().orElseThrow());
    }

    /** This sample was written when the layout was released, and is never regenerated. */
    private static String sample() throws IOException {
        return Files.readString(Path.of("src/test/resources/org/ellcert/verify/io/integer-optimum-2.json"));
    }

    @Test
    void theReleasedSampleHolds() throws IOException {
        IntegerVerification result = check(MODEL, sample());
        assertThat(result).hasToString("accepted: optimal");
        assertThat(result.certificate().upper()).contains(Rational.of(18));
        assertThat(result.steps()).isEqualTo(8);
        assertThat(result.premises()).containsExactly(Inequality.ofRow("cap", Side.UPPER));
    }

    @Test
    void whatIsWrittenReadsBackAsJsonAndAsVipr() throws IOException {
        IntegerVerification accepted = check(MODEL, sample());
        CertificateFiles.writeInteger(accepted, folder.resolve("proof.json.gz"));
        assertThat(Verifier.verifyInteger(
                                accepted.model(),
                                CertificateFiles.readAny(folder.resolve("proof.json.gz"))
                                        .onIntegers()
                                        .orElseThrow())
                        .isAccepted())
                .isTrue();
        CertificateFiles.writeIntegerVipr(accepted, folder.resolve("proof.vipr"));
        assertThat(Files.readString(folder.resolve("proof.vipr")))
                .contains("INT 2", "RTP range 8 8", "{ lin 2 1 3 4 2 }")
                .doesNotContain("weak");
        try (InputStream stream = Files.newInputStream(folder.resolve("proof.vipr"))) {
            Vipr file = new Vipr(ViprReader.read(stream, "proof.vipr"));
            assertThat(file.against(accepted.model()).fault()).isEmpty();
            assertThat(file.against(accepted.model()).claim().lower()).contains(Rational.of(18));
            assertThat(Verifier.verifyInteger(file.model(), file.proof()).isAccepted())
                    .isTrue();
        }
        IntegerVerification rejected = check(MODEL.replace("<= 7", "<= 8"), sample());
        assertThatThrownBy(() -> CertificateFiles.writeInteger(rejected, folder.resolve("no.json")))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "verdict": "feasible", "point": {"x": "2"}                  | accepted: feasible
            "verdict": "feasible", "point": {"x": "1/2"}                | rejected: the point gives the integer variable x the value 0.5
            "verdict": "unbounded", "point": {}, "ray": {"x": "1"}      | rejected: the ray approaches the upper bound of variable x
            "verdict": "infeasible", "steps": []                        | rejected: the proof ends without a contradiction
            "steps": [{"row": "no", "side": "upper"}], "verdict": "infeasible" | rejected: step 0: the model does not have the upper side of row no
            "verdict": "infeasible", "steps": [{"row": "cap", "side": "lower"}] | rejected: step 0: the model does not have the lower side of row cap
            "verdict": "infeasible", "steps": [{"terms": {"w": "1"}}]   | rejected: step 0: the model has no variable named w
            "verdict": "infeasible", "multipliers": [{"row": "cap", "side": "upper", "value": "1"}] | rejected: step 1: the sum misses
            "verdict": "bounded", "lower": "18", "upper": "19", "point": {"x": 2, "y": 1}, "multipliers": [{"row": "cap", "side": "upper", "value": 1}, {"variable": "x", "side": "upper", "value": 1}] | accepted: bounded
            """)
    void certificatesByHand(String fields, String outcome) throws IOException {
        assertThat(check(MODEL, HEAD + fields + "}").toString()).startsWith(outcome);
    }

    @Test
    void aRayNeedsAWholePointAndALinearObjective() throws IOException {
        String certificate = HEAD + "\"verdict\": \"unbounded\", \"point\": {\"x\": \"1\"}, \"ray\": {\"x\": \"1/3\"}}";
        assertThat(check("max x st c: x >= 0.5\ngeneral x", certificate)).hasToString("accepted: unbounded");
        assertThat(check("max x st c: x >= 0.5\ngeneral x", certificate.replace("\"1\"", "\"0.5\""))
                        .isAccepted())
                .isFalse();
        for (String claim : List.of(
                certificate,
                HEAD + "\"verdict\": \"optimal\", \"objective\": 0, \"point\": {\"x\": 1}, \"steps\": []}")) {
            assertThat(check("max x + [ x ^ 2 ] / 2 st c: x >= 0.5\ngeneral x", claim)
                            .rejection()
                            .orElseThrow()
                            .condition())
                    .isEqualTo(Condition.LINEAR_OBJECTIVE);
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"step": 1, "row": "cap", "side": "upper"}                     | this one is number 0
            {"row": "cap"}                                                 | a step needs
            {"row": "cap", "variable": "x", "side": "upper"}               | not both
            {"terms": {}, "atLeast": 1, "atMost": 1, "by": "sum"}          | not both
            {"terms": {}, "atLeast": 1, "by": "magic"}                     | not 'magic'
            {"terms": {}, "atLeast": 1, "by": "joining", "branches": [1]}  | four steps
            {"terms": {}, "atLeast": 1, "by": "sum", "weights": [0, "1"]}  | a step and its weight
            {"terms": {}, "atLeast": 1, "by": "sum", "bounds": ["0"]}      | the number of a step
            7                                                              | a step must be an object
            """)
    void malformedStepsAreRefusedWithTheirLine(String step, String cause) {
        assertThatThrownBy(() -> check(MODEL, HEAD + "\"verdict\": \"infeasible\", \"steps\": [\n" + step + "]}"))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContaining("text:2: ")
                .hasMessageContaining(cause);
    }

    private static final String VIPR = """
            VER 1.0 VAR 2 x y INT 2 0 1 OBJ max 2 0 3 1 2 CON 3 2
            xu L 2 1 0 1
            yl G 0 1 1 1
            cap L 7 2 0 2 1 2
            RTP range 8 9 SOL 1 s 2 0 2 1 1 DER 0
            """;

    private record Vipr(Model model, Proof proof) {
        Vipr(ViprReader.Content file) {
            this(file.model(), file.proof());
        }

        SameModelRule against(Model own) {
            return new SameModelRule(own, ViprWriter.names(own), model, proof);
        }
    }

    private static Vipr vipr(String text) throws InputException {
        return new Vipr(ViprReader.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "text"));
    }

    @ParameterizedTest(name = "{0} as {1}; {2} as {3}")
    @CsvSource(delimiter = '|', textBlock = """
            x y | t_x t_y | | |
            x y | x t_y | | | it has the variable t_y, which is not in the model
            x y | x_ y | | | it has the variable x_, which is not in the model
            x y | w y | | | it has the variable w, which is not in the model
            xu L 2 | xu L 1 | | | has the upper side 1, where the model has 2
            yl G 0 1 1 1 | yl G 0 1 0 -1 | | | has the lower side 0, where the model has -2
            cap L 7 2 0 2 1 2 | cap L 7 2 0 2 1 3 | st cap | st other: y >= 0 cap | compared with the nearest row, cap,
            x y | x w | | | it has the variable w, which is not in the model
            cap L 7 2 0 2 1 2 | cap G -4 2 1 -1 0 -1 | | |
            cap L 7 2 0 2 1 2 | cap G -3 2 1 -1 0 -1 | | | its constraint cap on line 4 has the lower side -3, where the model has -3.5 for cap
            cap L 7 | cap L 6 | | | has the upper side 6, where the model has 7
            cap L 7 | cap E 7 | | | has the lower side 7, where the model has none
            cap L 7 2 0 2 1 2 | cap L 7 2 0 2 1 3 | | | compared with the nearest row, cap, it gives y the coefficient 3 in place of 2
            cap L 7 2 0 2 1 2 | cap L 7 2 0 2 1 3 | st cap | st other: x >= 0 cap | compared with the nearest row, cap,
            yl G 0 1 1 1 | yl G 0 0 | | |
            yl G 0 1 1 1 | yl G 1 0 | | | has the lower side 1, where the model has 0
            xu | xu | x <= 2 | x <= 2.5 |
            yl | yl | x <= 2 | x <= 2 y >= -0.5 |
            yl | yl | st cap | st loose: 2 x <= 9 cap |
            INT 2 0 1 | INT 0 | x <= 2 | x <= 2.5 | has the upper side 2, where the model has 2.5
            INT 2 0 1 | INT 1 1 | x <= 2 general x y | x <= 2.5 general y | has the upper side 2, where the model has 2.5
            xu | xu | general x y | general x | it declares y integer
            max 2 0 3 1 2 | max 2 0 3 1 1 | | | in the objective it gives y the coefficient 1 in place of 2
            max 2 0 3 1 2 | min 2 0 3 1 2 | | | it minimises the objective, and the model does the opposite
            max 2 0 3 1 2 | min 2 0 -3 1 -2 | | |
            max 2 0 3 1 2 | min 0 | | |
            xu | xu | 3 x + 2 y + 10 | 3 x + 2 y + [ x ^ 2 ] / 2 | quadratic
            range 8 9 | range -inf inf | 3 x + 2 y + 10 | y + x |
            xu | xu | st cap | st more: x - y <= 0 cap | for its solution, the point breaks the upper side of row more
            INT 2 0 1 OBJ | INT 0 OBJ | | |
            s 2 0 2 1 1 | s 2 0 2 1 1/2 | | | for its solution, the point gives the integer variable y
            """)
    void aProofMustBeAboutTheModel(String inProof, String instead, String inModel, String other, String difference)
            throws InputException {
        String flat = MODEL.replace("\ngeneral", " general");
        String changed = inModel == null ? flat : flat.replace(inModel, other);
        Model model = lp(changed.replace(" general", "\ngeneral")
                .replace(" cap:", "\n cap:")
                .replace(" y >= -", "\n y >= -"));
        Optional<Verification.Rejected> fault =
                vipr(VIPR.replace(inProof, instead)).against(model).fault();
        assertThat(fault.map(Verification.Rejected::reason).orElse("the same"))
                .contains(difference == null ? "the same" : difference);
    }

    @Test
    void aNameWithABlankIsFoundAsItIsWrittenButNotTwice() throws InputException {
        Model model = Model.builder()
                .integer("a b", Interval.FREE)
                .integer("t_c", Interval.FREE)
                .build();
        String proof = "VER 1.0 VAR %s INT 0 OBJ min 0 CON 0 0 RTP range -inf inf SOL 0 DER 0";
        assertThat(vipr(proof.formatted("2 a_b t_c")).against(model).fault()).isEmpty();
        assertThat(vipr(proof.formatted("1 t_c")).against(model).fault()).isEmpty();
        Vipr twice = vipr(proof.formatted("2 other t_c"));
        assertThat(new SameModelRule(model, List.of("a_b", "other"), twice.model(), twice.proof())
                        .fault()
                        .orElseThrow()
                        .reason())
                .endsWith("t_c twice");
    }

    @Test
    void boundsOnAnotherObjectiveAreDropped() throws InputException {
        assertThat(vipr(VIPR.replace("max 2 0 3 1 2", "max 0").replace("8 9", "0 0"))
                        .against(lp(MODEL.replace("3 x + 2 y + 10", "0 x + 10")))
                        .claim()
                        .lower())
                .contains(Rational.of(10));
        assertThat(vipr(VIPR.replace("max 2 0 3 1 2", "max 0").replace("8 9", "0 0"))
                        .against(lp(MODEL.replace("3 x + 2 y + 10", "[ x ^ 2 ] / 2")))
                        .claim()
                        .lower())
                .isEmpty();
        assertThat(vipr(VIPR.replace("3 1 2", "3 1 1").replace("8 9", "-inf 9"))
                        .against(lp(MODEL))
                        .fault())
                .isPresent();
        IntegerCertificate half =
                vipr(VIPR.replace("8 9", "-inf 9")).against(lp(MODEL)).claim();
        assertThat(List.of(half.verdict(), half.lower(), half.upper()))
                .containsExactly(IntegerVerdict.FEASIBLE, Optional.empty(), Optional.of(Rational.of(19)));
    }

    @Test
    void aContinuousVariableMayBeFractionalAndFeasibilityNeedsNoLinearObjective() throws IOException {
        assertThat(check(
                        "max [ x ^ 2 ] / 2 st c: x + y >= 1\ngeneral x",
                        HEAD + "\"verdict\": \"feasible\", \"point\": {\"x\": \"1\", \"y\": \"1/2\"}}"))
                .hasToString("accepted: feasible");
    }

    @Test
    void theClaimIsRestatedInTheModelsTerms() throws InputException {
        Model model = lp(MODEL);
        IntegerCertificate negated = vipr(VIPR.replace("max 2 0 3 1 2", "min 2 0 -3 1 -2")
                        .replace("range 8 9", "range -9 -8"))
                .against(model)
                .claim();
        assertThat(List.of(negated.lower(), negated.upper()))
                .containsExactly(Optional.of(Rational.of(18)), Optional.of(Rational.of(19)));
        assertThat(vipr(VIPR).against(model).claim().upper()).contains(Rational.of(19));
        assertThat(vipr(VIPR.replace("max 2 0 3 1 2", "max 0").replace("8 9", "0 0"))
                        .against(model)
                        .claim()
                        .verdict())
                .isEqualTo(IntegerVerdict.FEASIBLE);
        assertThat(vipr(VIPR.replace("range 8 9", "infeas"))
                        .against(model)
                        .claim()
                        .verdict())
                .isEqualTo(IntegerVerdict.INFEASIBLE);
        assertThat(vipr(VIPR).against(model).relaxations()).isEmpty();
        Vipr relaxed = vipr(VIPR.replace("INT 2 0 1", "INT 0").replace("s 2 0 2 1 1", "s 2 0 2 1 1/2"));
        assertThat(relaxed.against(model).fault()).isEmpty();
        assertThat(relaxed.against(model).relaxations()).containsExactly("integer");
    }

    @ParameterizedTest(name = "{0} as {1}")
    @CsvSource(delimiter = '|', textBlock = """
            VER 1.0 | NAME | text:1: this is not a VIPR file
            VER 1.0 | VER 2.0 | text:1: expected version 1.0 or 1.1, but found '2.0'
            VAR 2 | VAR 2000000000 | it is truncated
            INT 2 0 1 | INT 2 0 2 | text:1: expected the number of a variable below 2, but found '2'
            yl G 0 1 1 1 | yl G 0 2 1 1 1 1 | text:3: variable 1 appears twice
            yl G 0 | yl R 0 | text:3: expected G, E or L
            yl G 0 | yl G 1/0 | text:3: '1/0' has a zero denominator
            CON 3 | CON 99999999999 | text:1: expected the number of constraints
            range 8 9 | range inf 9 | text:5: 'inf' is not a number
            DER 0 | DER 1 d G 0 0 { magic } -1 | text:5: expected asm, lin, rnd, uns or sol
            DER 0 | DER 1 d G 0 0 { lin 2000000000 0 1 | it is truncated
            DER 0 | DER 1 d G 0 0 { asm } | the last use should follow
            """)
    void malformedViprIsRefusedWithItsLine(String part, String instead, String message) {
        assertThatThrownBy(() -> {
                    Vipr file = vipr(VIPR.replace(part, instead));
                    Verifier.verifyInteger(file.model(), file.proof());
                })
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({"14, true", "13, false"})
    void aMultipleOfARowIsScaledByTheSameVariableInBoth(String side, boolean same) throws InputException {
        Vipr file = vipr(VIPR.replace("cap L 7 2 0 2 1 2", "cap L " + side + " 2 0 4 1 6"));
        assertThat(file.against(lp(MODEL.replace("2 y <= 7", "3 y <= 7")))
                        .fault()
                        .isEmpty())
                .isEqualTo(same);
    }

    @Test
    void anIntegerVariableMayHaveNoLowerBound() throws InputException {
        assertThat(vipr(VIPR)
                        .against(lp(MODEL.replace("bounds x", "bounds -inf <= x")))
                        .fault())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"8 inf", "-inf 9"})
    void eitherBoundAloneIsAClaimAboutTheObjective(String range) throws InputException {
        Vipr file = vipr(VIPR.replace("8 9", range));
        assertThat(file.against(lp(MODEL.replace("3 x", "4 x"))).fault()).isPresent();
        Model quadratic = lp(MODEL.replace("+ 10", "+ [ x ^ 2 ] / 2"));
        assertThat(Verifier.verifyInteger(quadratic, file.proof()).rejection().map(Verification.Rejected::condition))
                .contains(Condition.LINEAR_OBJECTIVE);
    }

    @Test
    void aProofWithNoObjectiveFitsAModelWithAQuadraticOne() throws InputException {
        Vipr file = vipr(VIPR.replace("max 2 0 3 1 2", "max 0").replace("8 9", "0 0"));
        assertThat(file.against(lp(MODEL.replace("+ 10", "+ [ x ^ 2 ] / 2"))).fault())
                .isEmpty();
    }
}
