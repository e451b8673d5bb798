package org.ellcert.verify.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplayTest {
    private static final String LINES = """
            {"scale":[0,0,0,0],"lower":["-Infinity",1,-2,LOW],"upper":["Infinity",1,0,2],\
            "matrix":[{"index":[0],"value":[1]},{"index":[0],"value":[1]}]}
            {"system":"newton","box":4,"lower":[-4,1,-2,LOW],"upper":[4,1,0,2]}
            """;

    /** The slabs [−2, 0] and [low, 2] give f = low²/8 − 2 low, and z = 1 makes that a difference of numbers near 1. */
    @ParameterizedTest
    @CsvSource({"0, 0", "1e-90, -1", "-1e-90, 1"})
    void aSignThatSixtyDigitsCannotDecideIsDecidedExactly(String low, int sign) throws Exception {
        Model model = Model.builder()
                .variable("y", Interval.FREE)
                .variable("z", Interval.exactly(Rational.ONE))
                .row("left", List.of(Rational.ONE, Rational.ZERO), new Interval(Rational.of(-2), Rational.ZERO))
                .row("right", List.of(Rational.ONE, Rational.ZERO), new Interval(Rational.parse(low), Rational.of(2)))
                .build();
        TraceReader reader = new TraceReader(
                new ByteArrayInputStream(LINES.replace("LOW", low).getBytes(StandardCharsets.UTF_8)), "t");
        Stage stage = new Stage(new TracedModel(model, reader.next()), reader.next());
        stage.setWeights(new double[] {0, 1, 1, 1});
        Replay replay = Replay.of(stage);
        assertThat(replay.isDecidedExactly()).isTrue();
        assertThat(replay.radius().signum()).isEqualTo(sign);
    }
}
