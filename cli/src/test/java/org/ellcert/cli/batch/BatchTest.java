package org.ellcert.cli.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.ellcert.cli.terminal.Exit;
import org.ellcert.cli.terminal.Failure;
import org.ellcert.cli.terminal.JsonLine;
import org.ellcert.cli.terminal.Supervisor;
import org.ellcert.cli.terminal.Terminal;
import org.ellcert.engine.Ellcert;
import org.ellcert.engine.Method;
import org.ellcert.engine.Options;
import org.ellcert.engine.Outcome;
import org.ellcert.engine.Progress;
import org.ellcert.engine.Progress.Phase;
import org.ellcert.verify.io.ModelFiles;
import org.ellcert.verify.model.Model;
import org.junit.jupiter.api.Test;

class BatchTest {
    private static final Path BLEND = Path.of("..", "examples", "blend.lp");

    private final Terminal silent = new Terminal(
            InputStream.nullInputStream(), OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), false);

    private static ModelResult failed(Path file, Failure failure) {
        return new RunReport(file, false, Method.AUTO, new RunMonitor(null)).failed(new JsonLine(), failure, List.of());
    }

    @Test
    void onlyTheModelThatRanOutOfMemoryIsTriedAgain() throws Failure {
        List<Failure> failures = List.of(
                Failure.of(new OutOfMemoryError()), new Failure(Exit.UNDECIDED, "stopped in the row memory_cap"));
        AtomicIntegerArray attempts = new AtomicIntegerArray(2);
        Batch.run(silent, 2, 2, k -> {
            attempts.incrementAndGet(k);
            return failed(BLEND, failures.get(k));
        });
        assertThat(attempts).containsExactly(2, 1);
    }

    @Test
    void standardInputIsNotReadTwice() {
        assertThat(failed(Path.of("-"), Failure.of(new OutOfMemoryError())).worthRetrying())
                .isFalse();
    }

    @Test
    void theSupervisorPassesOnThatMemoryRanOut() throws Failure, IOException {
        Supervisor supervisor = new Supervisor(null);
        assertThatThrownBy(() -> supervisor.call(() -> {
                    throw new OutOfMemoryError();
                }))
                .isInstanceOfSatisfying(
                        Failure.class,
                        failure -> assertThat(failure.isOutOfMemory()).isTrue());

        Model model = ModelFiles.read(BLEND);
        Options exhausting = Options.defaults().withListener(progress -> {
            throw new OutOfMemoryError();
        });
        Failure inEngine = supervisor.call(
                () -> supervisor.undecided(((Outcome.Unknown) Ellcert.certify(model, exhausting)).reason()));
        assertThat(inEngine.isOutOfMemory()).isTrue();
        assertThat(supervisor.call(() -> supervisor.undecided("another limit")).isOutOfMemory())
                .isFalse();
    }

    @Test
    void anAbandonedRunStillReportsWhatItDid() throws IOException {
        RunMonitor monitor = new RunMonitor(null);
        Model model = ModelFiles.read(BLEND);
        monitor.read(model, List.of());
        monitor.accept(new Progress(Phase.SEARCH, 12));
        monitor.accept(new Progress(Phase.LIFT, 0));
        JsonLine line = new RunReport(BLEND, true, Method.AUTO, monitor).addFields(new JsonLine(), null, List.of());
        assertThat(line.toString())
                .contains(
                        "\"iterations\": 12", "\"rows\": " + model.rows().size(), "\"nonzeros\": " + model.nonzeros());
        assertThat(monitor.statistics(Method.AUTO).lift()).isPositive();
    }
}
