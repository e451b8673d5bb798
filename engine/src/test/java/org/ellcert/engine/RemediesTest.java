package org.ellcert.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ellcert.engine.Remedies.BigM;
import org.ellcert.engine.Remedies.Rescaling;
import org.ellcert.verify.io.ModelFiles;
import org.ellcert.verify.io.ModelFormat;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Origin;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In these texts, a bar starts a new line. */
class RemediesTest {

    private static final String SHIP = "min x + 100 z st need: x >= 80|link: x - 1e9 z <= 0|binary z";

    private static Model model(String text) throws IOException {
        return ModelFiles.parse(text.replace('|', '\n') + "\nend", ModelFormat.LP);
    }

    private static FileAudit audit(Model model, String point) {
        Map<String, Rational> values = Arrays.stream(point.split(" "))
                .map(pair -> pair.split("="))
                .collect(Collectors.toMap(pair -> pair[0], pair -> Rational.parse(pair[1])));
        Rational tolerance = AnswerAudit.DEFAULT_TOLERANCE;
        return Ellcert.auditFile(
                model, AnswerFile.of(model, new Answer.Point(values)), tolerance, tolerance, Options.defaults());
    }

    /** Each remedy is given as its row, its M and its right-hand side, and then any cutoff. */
    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            min x + z st a: x >= 80|cap: x <= 500|link: x - 1e9 z <= 0|binary z   @ x=80 z=8e-8 @ link 500 0
            min x + z st a: x >= 80|cap: x <= 500|link: 1e9 z - x >= 0|binary z   @ x=80 z=8e-8 @ link 500 0
            min x - z st a: x >= 80|cap: x <= 500|link: x + 1e9 z <= 1e9|binary z @ x=80 z=0.99999992 @ link 500 500
            min x - z st a: x >= 80|cap: x <= 500|link: - x - 1e9 z >= -1000000005|binary z @ x=80 z=0.99999992 @ link 495 -500
            min x + z st a: x >= 80|cap: x <= 500|link: x - 1e9 z <= 0|general z  @ x=80 z=8e-8 @ link 500 0
            min x + z st a: x >= 80|cap: x <= 500|link: -2e9 <= x - 1e9 z <= 0|binary z @ x=80 z=8e-8 @ link 500 0
            min x + z st a: x >= 80|cap: 3 x + 3 y <= 500|link: x + 2 y - 1e9 z <= 0|binary z @ x=80 z=8e-8 @ link 253.334 0
            min x + z st a: x >= 80|cap: x - 100 k <= 0|b: 2 k <= 5|link: x - 1e9 z <= 0|binary z|general k @ x=80 k=1 z=8e-8 @ link 200 0
            min x + z + w st a: x >= 80|cap: x <= 500|link: x - 1e9 z - 2e9 w <= 0|binary z w @ x=80 z=8e-8 @ link 500 0
            min x + z st a: x >= 80|cap: x <= 500|link: x - 1e9 z + 1e9 w <= 0|binary z w @ x=80 z=8e-8 @ link 500 0
            min x + z st a: x >= 80|cap: x <= 500|link: x - 1e9 z <= 0|bounds|-3 <= z <= 3|general z @ x=80 z=8e-8 @ link 500 0
            min x + z + w st a: x + y >= 80|one: x - 1e9 z <= 0|two: y - 1e9 w <= 0|bounds|x <= 90|y <= 70|binary z w @ x=80 z=8e-8 @ one 90 0, two 70 0
            min x + z st a: x >= 80|cap: x <= 500|link: x - 1e9 z <= 0|binary z   @ x=80 z=0 @ link 500 0
            min x + z st a: x >= 80|link: x - 1e9 z + 1e9 w <= 0|bounds|-700 <= x <= 500|binary z w @ x=80 z=8e-8 @ link 701 0
            min x + 100 z + 7 st a: x >= 80|link: x - 1e9 z <= 0|binary z         @ x=80 z=8e-8 @ link 80 0 187
            max - x - 100 z st a: x >= 80|link: x - 1e9 z <= 0|binary z           @ x=80 z=8e-8 @ link 80 0 -180
            min x + 100 z st a: x >= 80|link: x - 1e9 z <= 0|bounds|x <= 1e8|binary z @ x=80 z=8e-8 @ link 80 0 180
            min z st a: x >= 80|link: x - 1e9 z <= 0|bounds|x <= 1e8|binary z     @ x=80 z=8e-8 @ link 100000000 0
            min x + y + z + w st a: x >= 80|b: y >= 5|one: x - 1e9 z <= 0|two: y - 1e9 w <= 0|binary z w @ x=80 y=5 z=8e-8 w=5e-9 @ one 85 0 87, two 85 0 87
            """)
    void aSmallerMIsProvedAndKeepsTheOptimum(String text, String point, String expected) throws IOException {
        Model model = model(text);
        Remedies remedies = audit(model, point).remedies(Options.defaults());
        assertThat(remedies.bigM().stream().map(RemediesTest::brief).collect(Collectors.joining(", ")))
                .isEqualTo(expected);
        assertThat(remedies.rescaling()).isEmpty();

        List<Row> rows = new ArrayList<>(model.rows());
        for (BigM remedy : remedies.bigM()) {
            rows.set(
                    model.rowIndex(remedy.side().name()).orElseThrow(),
                    remedy.replacement().orElseThrow());
        }
        Model mended = Model.of(model.variables(), rows, Origin.CODE).withObjective(model.objective());
        assertThat(Ellcert.optimize(mended).objective())
                .contains(Ellcert.optimize(model).objective().orElseThrow());
        assertThat(audit(mended, point).feasibility().causes().contains(AnswerAudit.Cause.BIG_M_LEAK))
                .isFalse();
    }

    private static String brief(BigM remedy) {
        return remedy.side().name() + " " + remedy.enough().orElseThrow() + " "
                + remedy.replacement().orElseThrow().sides().side(remedy.side().side())
                + remedy.cutoff().map(value -> " " + value).orElse("");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            min z st a: x >= 80|link: x - 1e9 z <= 0|binary z                     @ x=80 z=8e-8 @ no bound below M itself
            min z st a: x >= 80|link: x - 1e9 z <= 0|general z                    @ x=80 z=8e-8 @ no bound below M itself
            min x st a: x >= 80|link: x - 1e9 z <= 0|bounds|x free|z free|general z @ x=80 z=8e-8 @ the other way
            min x st a: x >= 80|link: x - 1e9 z <= 0|b: 2 v + 2 w = 1|binary z v w @ x=80 z=8e-8 w=0.5 @ no solution
            """)
    void saysWhyNoMIsProved(String text, String point, String why) throws IOException {
        List<BigM> remedies =
                audit(model(text), point).remedies(Options.defaults()).bigM();
        assertThat(remedies)
                .allMatch(remedy ->
                        remedy.enough().isEmpty() && remedy.replacement().isEmpty());
        assertThat(remedies.stream()
                        .flatMap(remedy -> remedy.whyNone().stream())
                        .findFirst()
                        .orElseThrow())
                .contains(why);
    }

    @Test
    void aMissBeyondAnyIntegralityToleranceIsNoLeak() throws IOException {
        assertThat(audit(model(SHIP), "x=8e6 z=0").remedies(Options.defaults()).bigM())
                .isEmpty();
    }

    @Test
    void anInterruptedSearchSaysSo() throws IOException {
        FileAudit audit = audit(model(SHIP), "x=80 z=8e-8");
        Thread.currentThread().interrupt();
        try {
            assertThat(audit.remedies(Options.defaults())
                            .bigM()
                            .get(0)
                            .whyNone()
                            .orElseThrow())
                    .contains("interrupted");
        } finally {
            Thread.interrupted();
        }
    }

    @Test
    void aGoodAnswerNeedsNoRemedy() throws IOException {
        Model model = model("min x st a: 1e9 x + 1e9 y >= 2e9|b: x - y >= 0");
        assertThat(audit(model, "x=1 y=1").remedies(Options.defaults()))
                .isEqualTo(new Remedies(List.of(), Optional.empty()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            min x + y st a: 1e9 x + 1e9 y >= 2e9|b: x - y >= 1|c: x + 2 y <= 4         @ {} {a=9} 0
            min x + 1e-8 y st a: x + 1e-8 y >= 2|b: x - 1e-8 y >= 1|c: x + 2e-8 y <= 4 @ {y=8} {} 0
            min 1e-9 x + 1e-9 y st a: x + y >= 2e9|b: x - y >= 1e9                     @ {x=9, y=9} {a=9, b=9} 0
            min 1e10 x + 2e10 y st a: x + y >= 2|b: x - y >= 1                         @ {} {} 10
            min 1e-9 x + k st a: x + 1e9 k >= 2e9|b: x - 1e9 k >= 1e9|general k        @ {x=9} {a=9, b=9} 0
            min x + 1e-8 k st a: x + 1e-8 k >= 2|b: x - 1e-8 k >= 1|general k          @ none
            min x + y st a: 30 x + y >= 2000|b: x - y >= 1                             @ none
            min x + y st a: 1e9 x + y >= 2|b: x + 1e9 y >= 1|c: x + y <= 1e9           @ none
            """)
    void aBadlyScaledModelGetsNewUnits(String text, String expected) throws IOException {
        Optional<Rescaling> hint =
                audit(model(text), "x=-1").remedies(Options.defaults()).rescaling();
        assertThat(hint.map(own -> own.variables() + " " + own.rows() + " " + own.objective())
                        .orElse("none"))
                .isEqualTo(expected);
    }
}
