package org.ellcert.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ellcert.verify.io.CertificateFile;
import org.ellcert.verify.io.CertificateFiles;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.io.ModelFiles;
import org.ellcert.verify.io.ModelFormat;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.shared.proof.DerivedModels;
import org.ellcert.verify.shared.proof.Evidence;
import org.ellcert.verify.shared.proof.PriceProof;
import org.ellcert.verify.shared.proof.Proof;
import org.ellcert.verify.shared.proof.ProvedPrices;
import org.ellcert.verify.shared.proof.ProvedRanges;
import org.ellcert.verify.shared.proof.RangeProof;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** Each forgery changes one thing in a stored certificate, and must be rejected for that reason. */
class SensitivityRulesTest {
    private static final String MODEL =
            "min x + 2 y + 0 z st need: x + y >= 3 cap: x <= 2 least: y >= 1 top: x + y <= 3";
    private static final String WHOLE = "min x + 2 y st need: 2 x + 2 y >= 5 cap: x <= 2 top: y <= 3.5 general y";

    private static String stored(String name) throws IOException {
        try (InputStream stream = SensitivityRulesTest.class.getResourceAsStream("io/" + name + "-3.json")) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8)
                    .replaceAll("\\s+", " ")
                    .replace('"', '\'');
        }
    }

    private static CertificateFile read(String text) throws IOException {
        return CertificateFiles.readAny(
                new ByteArrayInputStream(text.replace('\'', '"').getBytes(StandardCharsets.UTF_8)), "proof.json");
    }

    private static Model model(String name) throws IOException {
        return ModelFiles.parse(
                name.startsWith("integer")
                        ? WHOLE
                        : name.equals("ranges") ? MODEL.replace(" top: x + y <= 3", "") : MODEL,
                ModelFormat.LP);
    }

    private static SensitivityVerification<?> verify(Model model, String text) throws IOException {
        CertificateFile file = read(text);
        return file.onRanges().isPresent()
                ? Verifier.verifyRanges(model, file.onRanges().get())
                : Verifier.verifyPrices(model, file.onPrices().orElseThrow());
    }

    private static String forged(String name, String from, String to) throws IOException {
        String text = stored(name);
        assertThat(text).contains(from);
        return text.replaceFirst(Pattern.quote(from), Matcher.quoteReplacement(to == null ? "" : to));
    }

    private static Optional<Rational> number(String text) {
        return Optional.of(Rational.parse(text));
    }

    @Test
    void storedRangesProveWhatTheySay() throws IOException {
        assertThat(verify(model("ranges"), stored("ranges")).proved())
                .isEqualTo(List.of(
                        new Extreme(Inequality.ofVariable("y", Side.UPPER), number("3"), true),
                        new Extreme(Inequality.ofRow("need", Side.LOWER), number("2.5"), false),
                        new Extreme(Inequality.ofVariable("z", Side.UPPER), Optional.empty(), true)));
        assertThat(verify(model("integer"), stored("integer-ranges")).proved())
                .isEqualTo(List.of(
                        new Extreme(Inequality.ofVariable("y", Side.LOWER), number("1"), true),
                        new Extreme(Inequality.ofVariable("y", Side.UPPER), number("3"), true)));
    }

    @Test
    void storedPricesProveWhatTheySay() throws IOException {
        Optional<Rational> none = Optional.empty();
        assertThat(verify(model("prices"), stored("prices")).proved())
                .isEqualTo(List.of(
                        new Ranging("need", Rational.of(3), number("1"), none, number("1"), number("3")),
                        new Ranging("cap", Rational.of(2), number("-1"), number("0"), number("0"), none)));
        PriceCertificate fixed = read(stored("integer-prices")).onPrices().orElseThrow();
        assertThat(List.of(fixed.integer(), fixed.lower(), fixed.upper()))
                .containsExactly(true, Rational.parse("3.5"), Rational.parse("3.5"));
        assertThat(Verifier.verifyPrices(model("integer"), fixed).proved())
                .containsExactly(
                        new Ranging("need", Rational.of(5), number("0.5"), number("0.5"), number("2"), number("6")));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "io/forged-3.txt", delimiter = '|', quoteCharacter = '~')
    void forgeriesAreRejected(String name, String from, String to, String reason) throws IOException {
        SensitivityVerification<?> result = verify(model(name), forged(name, from, to));
        assertThat(result.isAccepted()).isFalse();
        assertThat(result.proved()).isEmpty();
        assertThat(result.rejection().orElseThrow().reason()).contains(reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            ranges | 'point': 1,         | 'point': 2,       | needs the number of one of the 2 points
            ranges | 'point': 1,         | 'point': 0.5,     | needs the number of one of the 2 points
            ranges | 'within': '0.5',    |                   | needs "within"
            ranges | 'within': '0.5'     | 'within': '-1'    | negative gap
            ranges | 'bound': '2.5',     |                   | needs "bound"
            ranges | 'point': 1,         | 'bound': '7',     | needs one of
            ranges | 'point': 1,         | 'tight': true,    | unknown field
            ranges | 'variable': 'z',    |                   | needs either
            ranges | 'verdict': 'ranges' | 'verdict': 'feasible' | must be ranges or prices
            prices | 'below'             | 'above'           | above
            prices | 'verdict': 'optimal', 'objective': '4' | 'verdict': 'bounded', 'lower': '3', 'upper': '4' | certificate of an optimum
            """)
    void malformedOnesAreRefusedWithTheCause(String name, String from, String to, String cause) {
        assertThatThrownBy(() -> read(forged(name, from, to)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("proof.json:1")
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 2", "3, 2, 3"})
    void aProofWithAGapBoundsOnlyTheSideThatItProves(String optimum, String lower, String upper) throws IOException {
        String text = forged(
                "integer-ranges",
                "'optimal', 'integer': true, 'objective': '" + optimum + "'",
                "'bounded', 'integer': true, 'lower': '" + lower + "', 'upper': '" + upper + "'");
        assertThat(verify(model("integer"), text).proved())
                .isEqualTo(verify(model("integer"), stored("integer-ranges")).proved());
    }

    @Test
    void partsOfTheWrongKindProveNothing() throws IOException {
        PriceProof prices = (PriceProof) read(stored("prices")).onPrices().orElseThrow();
        PriceProof.RowProof row = prices.rows().get(0);
        PriceProof ofAVariable = new PriceProof(
                Optional.empty(),
                prices.linear(),
                List.of(new PriceProof.RowProof(Inequality.ofVariable("need", Side.LOWER), row.below(), row.above())));
        assertThat(Verifier.verifyPrices(model("prices"), ofAVariable)
                        .rejection()
                        .orElseThrow()
                        .condition())
                .isEqualTo(Condition.KNOWN_NAME);

        List<PointCertificate> point = List.of(prices.linear().point());
        Optional<Rational> none = Optional.empty();
        for (Proof incomplete : List.of(
                Proof.range(point, number("4"), none, Proof.NO_STEPS),
                Proof.range(point, none, number("4"), Proof.NO_STEPS),
                Proof.range(List.of(), number("4"), number("4"), Proof.NO_STEPS))) {
            assertThatThrownBy(() -> new PriceProof(Optional.of(incomplete), prices.linear(), List.of()))
                    .isInstanceOf(IllegalArgumentException.class);
        }
        RangeProof.Within noOptimum =
                new RangeProof.Within(Rational.ZERO, new Evidence.Farkas(new FarkasCertificate(List.of())));
        assertThat(ProvedRanges.of(model("prices"), Optional.of(noOptimum))).isEmpty();
    }

    @Test
    void withoutAGapThereIsNoRowForTheObjective() throws IOException {
        List<RangeProof.End> ends =
                ((RangeProof) read(stored("ranges")).onRanges().orElseThrow()).ends();
        Model model = model("ranges");
        assertThat(Verifier.verifyRanges(model, new RangeProof(false, Optional.empty(), ends.subList(1, 3)))
                        .proved())
                .hasSize(2);
        assertThat(Verifier.verifyRanges(model, new RangeProof(false, Optional.empty(), ends))
                        .rejection()
                        .orElseThrow()
                        .reason())
                .contains("no row named objective");
    }

    @Test
    void theOptimumOfARelaxationDoesNotLimitIntegerSolutions() throws IOException {
        Model model = ModelFiles.parse("min x st c: 2 x >= 1 general x", ModelFormat.LP);
        String text =
                "{'format': 'ellcert-certificate/3', 'verdict': 'ranges', 'ranges': {'integer': %s, 'within': '0', 'optimum':"
                        + " {'format': 'ellcert-certificate/2', 'verdict': 'optimal', 'objective': '0.5', 'point': {'x': '0.5'},"
                        + " 'multipliers': [{'row': 'c', 'side': 'lower', 'value': '0.5'}]}, 'points': [{'x': '0.5'}], 'ends': [{'variable': 'x',"
                        + " 'side': 'lower', 'point': 0, 'bound': '0.5', 'multipliers': [{'row': 'c', 'side': 'lower', 'value': '0.5'}]}]}}";
        assertThat(verify(model, text.formatted(false)).isAccepted()).isTrue();
        assertThat(verify(model, text.formatted(true)).rejection().orElseThrow().reason())
                .startsWith("in the proof of the optimum");
    }

    @Test
    void theDerivedModelsRespectSenseConstantAndNamesInUse() throws IOException {
        Model model = ModelFiles.parse("max 2 shift + 10 st objective: shift <= 5", ModelFormat.LP);
        assertThat(DerivedModels.within(model, Rational.of(20), Rational.parse("0.1"))
                        .rows()
                        .get(1))
                .extracting(Row::name, Row::sides)
                .containsExactly("objective_", Interval.atLeast(Rational.of(8)));
        assertThat(DerivedModels.within(model, Rational.parse("-0.5"), Rational.ONE)
                        .rows()
                        .get(1)
                        .sides())
                .isEqualTo(Interval.atLeast(Rational.parse("-11.5")));
        assertThat(DerivedModels.objectiveSide(model("prices")).side()).isEqualTo(Side.UPPER);
        assertThat(DerivedModels.objectiveSide(model).side()).isEqualTo(Side.LOWER);
        assertThat(DerivedModels.shift(DerivedModels.shifted(model, 0, Rational.ONE), Side.UPPER)
                        .name())
                .isEqualTo("shift_");
    }

    @Test
    void whatIsCollectedHasPassedTheRules() throws IOException {
        RangeProof ranges = (RangeProof) read(stored("ranges")).onRanges().orElseThrow();
        ProvedRanges proved = ProvedRanges.of(model("ranges"), ranges.within()).orElseThrow();
        RangeProof.End end = ranges.ends().get(0);
        assertThat(proved.add(new RangeProof.End(
                        end.side(), end.reason(), ranges.ends().get(2).point())))
                .isFalse();
        assertThat(proved.extreme(end.side())).isEmpty();
        assertThat(proved.add(end)).isTrue();
        assertThat(proved.extreme(end.side()).orElseThrow().value()).contains(Rational.of(3));
        assertThat(proved.scope().rows()).hasSize(4);
        assertThat(proved.certificate(List.of(ranges.ends().get(1).side(), end.side())))
                .isEqualTo(new RangeProof(false, ranges.within(), List.of(end)));
        assertThat(ranges.gap()).isEqualTo(number("0.5"));
        assertThat(ProvedRanges.of(model("integer"), ranges.within())).isEmpty();

        PriceProof prices = (PriceProof) read(stored("prices")).onPrices().orElseThrow();
        ProvedPrices slopes = ProvedPrices.of(model("prices"), Optional.empty(), prices.linear())
                .orElseThrow();
        PriceProof.RowProof row = prices.rows().get(0);
        assertThat(slopes.add(new PriceProof.RowProof(row.side(), row.above(), row.below())))
                .isFalse();
        assertThat(slopes.ranging("need")).isEmpty();
        assertThat(slopes.add(row)).isTrue();
        assertThat(slopes.ranging("need").orElseThrow().isDegenerate()).isTrue();
        assertThat(slopes.certificate(List.of("cap", "need")).rows()).containsExactly(row);
        assertThat(List.of(prices.integer(), prices.lower(), prices.upper()))
                .containsExactly(false, Rational.of(4), Rational.of(4));
        assertThat(ProvedPrices.of(model("integer"), Optional.empty(), prices.linear()))
                .isEmpty();
    }
}
