package org.ellcert.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import org.ellcert.verify.internal.kernel.rules.SameModelRule;
import org.ellcert.verify.internal.read.ViprReader;
import org.ellcert.verify.internal.write.ViprWriter;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.io.ModelFiles;
import org.ellcert.verify.io.ModelFormat;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.ModelBuilder;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.proof.Proof;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SameModelTest {
    /** The problem of a proof with the bounds 8 and 9, whose steps play no part in the comparison. */
    private static SameModelRule compare(String objectiveOfProof, String objectiveOfModel) throws InputException {
        Model model = ModelFiles.parse(objectiveOfModel + "\nst\n cap: x + y + z <= 4\nend\n", ModelFormat.LP);
        String text = "VER 1.0 VAR 3 x y z INT 0 OBJ " + objectiveOfProof + " CON 0 0 RTP range 8 9 SOL 1 s 0 DER 0";
        ViprReader.Content file =
                ViprReader.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "text");
        return new SameModelRule(model, ViprWriter.names(model), file.model(), file.proof());
    }

    @ParameterizedTest(name = "{0} for {1}")
    @CsvSource(delimiter = '|', textBlock = """
            max 2 0 3 1 2   | max 30 x + 20 y         | 80   | 90
            max 2 1 2 0 3   | max 0.2 y + 0.3 x + 5   | 5.8  | 5.9
            min 2 0 -3 1 2  | min - 6 x + 4 y - 1     | 15   | 17
            min 2 0 -3 1 -2 | max 1.5 x + y + 100     | 95.5 | 96
            max 2 0 3 1 -2  | min - 9 x + 6 y         | -27  | -24
            """)
    void boundsOnAMultipleOfTheObjectiveComeInTheModelsUnits(String stated, String own, String lower, String upper)
            throws InputException {
        SameModelRule rule = compare(stated, own);
        assertThat(rule.fault()).isEmpty();
        assertThat(rule.claim().lower()).contains(Rational.parse(lower));
        assertThat(rule.claim().upper()).contains(Rational.parse(upper));
    }

    @ParameterizedTest(name = "{0} for {1}")
    @CsvSource(delimiter = '|', textBlock = """
            max 2 0 -3 1 -2   | max 30 x + 20 y     | it minimises the objective, and the model does the opposite
            min 2 0 3 1 2     | max 30 x + 20 y     | it minimises the objective, and the model does the opposite
            min 2 0 -3 1 -2   | min 30 x + 20 y     | it maximises the objective, and the model does the opposite
            max 2 0 3 1 20    | max 30 x + 20 y     | gives y the coefficient 20 in place of 2, if the model's costs are divided by 10
            max 2 0 3 1 -2    | max 30 x + 20 y     | gives y the coefficient -2 in place of 2
            max 1 0 3         | max 30 x + 20 y     | gives y the coefficient 0 in place of 2
            max 1 1 2         | max 30 x + 20 y     | in the objective
            max 3 0 3 1 2 2 1 | max 30 x + 20 y     | gives z the coefficient 1 in place of 0
            max 2 0 3 1 2     | max 0 x + 7         | gives x the coefficient 3 in place of 0
            """)
    void anyOtherObjectiveIsRefused(String stated, String own, String difference) throws InputException {
        assertThat(compare(stated, own).fault().orElseThrow().reason()).contains(difference);
    }

    @Test
    void boundsOnZeroTimesTheObjectiveSayNothingAboutIt() throws InputException {
        Proof claim = compare("max 2 0 0 1 0", "max 30 x + 20 y").claim();
        assertThat(claim.verdict()).isEqualTo(IntegerVerdict.FEASIBLE);
        assertThat(claim.lower().or(claim::upper)).isEmpty();
    }

    private static Optional<String> fault(Model model, Model stated) {
        return new SameModelRule(model, ViprWriter.names(model), stated, Proof.infeasible(Proof.NO_STEPS))
                .fault()
                .map(Verification.Rejected::reason);
    }

    @Test
    void theTightestOfParallelRowsCountsOnEachSide() {
        Model model = Proofs.lp(
                "a: x + y <= 9\n b: - 2 x - 2 y >= -8\n c: 3 x + 3 y <= 15\n d: - x - y <= -2\n e: x + y >= 1");
        assertThat(fault(model, Proofs.lp("s: x + y <= 4\n t: x + y >= 2"))).isEmpty();
        assertThat(fault(model, Proofs.lp("s: x + y <= 3.9")).orElseThrow()).endsWith("has 4 for b");
        assertThat(fault(model, Proofs.lp("s: - x - y <= -2.1")).orElseThrow()).endsWith("has -2 for d");
    }

    @Test
    void aRowSaysNothingAboutOtherVariablesWithTheSameCoefficients() {
        Model model = Proofs.lp("a: x + 2 y <= 4\n b: x + y + z <= 9");
        assertThat(fault(model, Proofs.lp("s: x + 2 y <= 4"))).isEmpty();
        assertThat(fault(model, Proofs.lp("s: x + 2 z <= 4")).orElseThrow()).contains("matches no row");
    }

    /** Comparing each pair of these rows would take hours. */
    @Test
    void manyParallelRowsAndManyWithOneSumOfPositionsAreMatched() {
        int count = 30_000;
        ModelBuilder builder = Model.builder();
        for (int j = 0; j < 2 * count; j++) {
            builder.variable("x" + j, Interval.FREE);
        }
        for (int i = 0; i < count; i++) {
            builder.row("p" + i, Map.of("x0", Rational.of(i + 1)), Interval.atLeast(Rational.of(i)));
            builder.row(
                    "s" + i,
                    Map.of("x" + i, Rational.ONE, "x" + (2 * count - 1 - i), Rational.ONE),
                    Interval.NONNEGATIVE);
        }
        Model model = builder.build();
        assertThat(fault(model, model)).isEmpty();
    }
}
