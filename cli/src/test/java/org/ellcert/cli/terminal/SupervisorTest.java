package org.ellcert.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.ellcert.verify.shared.Checkpoint;
import org.ellcert.verify.shared.text.OutputFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each piece of work waits for the very event that is to stop it, so no test depends on how fast it runs. */
class SupervisorTest {
    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
    private final Terminal terminal = new Terminal(InputStream.nullInputStream(), printed, printed, false);

    @TempDir
    Path directory;

    @AfterEach
    void forgetTheSignal() {
        Thread.interrupted();
    }

    private static void awaitInterruption() {
        while (!Thread.currentThread().isInterrupted()) {
            LockSupport.park();
        }
    }

    /** Like every real writer, this one gives up on a thread that is interrupted. */
    private static void write(Path file) throws IOException {
        OutputFile.write(file, stream -> stream.write('!'));
    }

    private Conclusion<Integer> conclusion(String name) {
        return delivery -> {
            Checkpoint.poll();
            delivery.write(directory.resolve(name), SupervisorTest::write);
            terminal.print(name + ": " + delivery.unfinished(Optional.empty()));
            return Exit.OK;
        };
    }

    @Test
    void whatIsHandedOverAtTheLimitIsDelivered() throws Failure {
        new Supervisor(Duration.ZERO).prove(terminal, interim -> {
            awaitInterruption();
            return conclusion("last");
        });
        assertThat(directory.resolve("last")).hasContent("!");
    }

    @Test
    void aSignalBetweenTwoFilesCostsNeither() throws Failure {
        Thread command = Thread.currentThread();
        int exitCode = new Supervisor(null).prove(terminal, interim -> delivery -> {
            delivery.write(directory.resolve("first"), SupervisorTest::write);
            command.interrupt();
            return conclusion("second").deliver(delivery);
        });
        assertThat(Thread.interrupted()).as("the signal is still known").isTrue();
        assertThat(exitCode).isZero();
        assertThat(directory.toFile().list()).containsExactlyInAnyOrder("first", "second");
    }

    @Test
    void abandonedWorkDeliversWhatItKeptLastAndIsHeardNoMore() throws Failure {
        Thread command = Thread.currentThread();
        CompletableFuture<Interim<Integer>> leaked = new CompletableFuture<>();
        CompletableFuture<Conclusion<Integer>> never = new CompletableFuture<>();
        new Supervisor(null).prove(terminal, interim -> {
            interim.keep(conclusion("early"));
            interim.keep(conclusion("late"));
            leaked.complete(interim);
            command.interrupt();
            return never.join();
        });
        never.complete(conclusion("too late"));
        assertThat(directory.toFile().list()).containsExactly("late");
        assertThatThrownBy(() -> leaked.join().announce(() -> terminal.print("more")))
                .isInstanceOf(CancellationException.class);
        assertThat(printed.toString()).isEqualToIgnoringNewLines("late: interrupted");
    }

    @Test
    void whatWasKeptSurvivesALackOfMemoryButNotBadInput() throws Failure {
        new Supervisor(null).prove(terminal, interim -> {
            interim.keep(conclusion("kept"));
            throw new OutOfMemoryError();
        });
        assertThat(printed.toString()).startsWith("kept: out of memory");
        assertThatThrownBy(() -> new Supervisor(null).prove(terminal, interim -> {
                    interim.keep(conclusion("unfounded"));
                    throw new IOException("truncated");
                }))
                .hasMessage("truncated");
        assertThat(directory.toFile().list()).containsExactly("kept");
    }

    @Test
    void anAnnouncementIsNotCutByTheLimit() throws Failure {
        new Supervisor(Duration.ZERO).prove(terminal, interim -> {
            awaitInterruption();
            interim.announce(() -> {
                Checkpoint.poll();
                terminal.print("found");
            });
            assertThat(Thread.currentThread().isInterrupted()).isTrue();
            return delivery -> Exit.OK;
        });
        assertThat(printed.toString()).startsWith("found");
    }

    @Test
    void eachFileThatFailsIsNamedAfterTheResultAndCostsNoOther() throws Failure {
        int exitCode = new Supervisor(null).prove(terminal, interim -> delivery -> {
            delivery.write(
                    directory.resolve("full"),
                    file -> OutputFile.write(file, stream -> {
                        throw new IOException("No space left on device");
                    }));
            delivery.write(directory.resolve("narrow"), file -> {
                throw new IllegalArgumentException("the side is too large");
            });
            return conclusion("good").deliver(delivery);
        });
        assertThat(exitCode).isEqualTo(Exit.BAD_INPUT);
        assertThat(directory.toFile().list()).containsExactly("good");
        assertThat(printed.toString().lines())
                .containsExactly(
                        "good: ",
                        "error: " + directory.resolve("full") + ": cannot be written: No space left on device",
                        "error: " + directory.resolve("narrow") + ": cannot be written: the side is too large");
    }
}
