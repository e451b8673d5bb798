package org.ellcert.cli.optimize;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ellcert.cli.terminal.Terminal;
import org.ellcert.engine.Ellcert;
import org.ellcert.engine.Optimization;
import org.ellcert.engine.Options;
import org.ellcert.verify.ObjectiveVerdict;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.ModelBuilder;
import org.ellcert.verify.model.Rational;
import org.junit.jupiter.api.Test;

class LongOptimumTest {
    private static final int HOURS = 4000;

    /** Neighbouring hours are linked by a factor of 30 digits, so that the optimum has a denominator of about 30 digits an hour. */
    private static Model linkedHours() {
        Rational kept = Rational.parse("-0.314159265358979323846264338327");
        ModelBuilder builder = Model.builder();
        Map<String, Rational> all = new LinkedHashMap<>();
        for (int t = 0; t < HOURS; t++) {
            builder.variable("x" + t, Interval.atLeast(Rational.ZERO));
            all.put("x" + t, Rational.ONE);
        }
        for (int t = 0; t < HOURS; t++) {
            builder.row(
                    "r" + t,
                    Map.of(
                            "x" + t,
                            Rational.ONE,
                            "x" + (t + 1) % HOURS,
                            kept,
                            "x" + (t + 2) % HOURS,
                            Rational.of(1, 4)),
                    Interval.atMost(Rational.of(3 + t % 7 / 6)));
        }
        return builder.maximize(all, Rational.ZERO).build();
    }

    @Test
    void theUserHearsOfLongNumbersEarlyAndAStopLeavesBothBounds() {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, false);
        LongOptimum notice = new LongOptimum(terminal, "store.lp", progress -> {});
        List<Long> lengths = new ArrayList<>();
        Optimization stopped = Ellcert.optimize(
                linkedHours(), Rational.ZERO, Options.defaults().withOptimumListener(progress -> {
                    notice.show(progress);
                    notice.show(progress);
                    lengths.add(progress.digits());
                    Thread.currentThread().interrupt();
                }));
        assertThat(Thread.interrupted()).isTrue();

        assertThat(lengths).singleElement().matches(digits -> digits > 1000 && digits < 30 * HOURS);
        assertThat(stopped.verdict()).isEqualTo(ObjectiveVerdict.UNKNOWN);
        assertThat(stopped.proof().orElseThrow().isAccepted()).isTrue();
        assertThat(stopped.upper().orElseThrow().subtract(stopped.lower().orElseThrow()))
                .isLessThan(Rational.ONE);
        assertThat(err.toString(StandardCharsets.UTF_8))
                .hasLineCount(1)
                .startsWith("note: store.lp: the exact solution has fractions of at least")
                .contains("The optimum lies between 13432.84", "--gap 1e-6");
    }

    @Test
    void aGapEndsTheRunEvenIfPivotsFoundTheLongVertexAtOnce() {
        assertThat(Ellcert.optimize(linkedHours(), Rational.parse("1e-6"), Options.defaults())
                        .verdict())
                .isEqualTo(ObjectiveVerdict.BOUNDED);
    }
}
