package org.ellcert.cli;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.ellcert.cli.terminal.Exit;
import org.ellcert.cli.terminal.Terminal;
import org.ellcert.verify.shared.text.OutputFile;

/** The process: its streams, its exit code, and what happens on Ctrl-C. */
public final class Main extends Thread {
    /** After a signal, the command gets this long to write and print what it has proved. */
    private static final Duration TIME_TO_DELIVER = Duration.ofMinutes(1);

    /** It gets only this long if it is waiting for the reader of standard output. */
    private static final Duration PATIENCE = Duration.ofSeconds(1);

    private final Thread command = currentThread();
    private final Terminal terminal = Terminal.system();
    private final CountDownLatch done = new CountDownLatch(1);
    private volatile int exitCode = Exit.UNDECIDED;

    private Main() {}

    public static void main(String[] args) {
        Main shutdown = new Main();
        Runtime.getRuntime().addShutdownHook(shutdown);
        try {
            shutdown.exitCode = Commands.run(shutdown.terminal, args);
        } finally {
            shutdown.done.countDown();
        }
        shutdown.halt();
    }

    /** Runs on a signal, which would otherwise end the process with 128 plus its number. */
    @Override
    public void run() {
        command.interrupt();
        try {
            for (long left = TIME_TO_DELIVER.dividedBy(PATIENCE); left > 0; left--) {
                if (done.await(PATIENCE.toMillis(), TimeUnit.MILLISECONDS) || terminal.isStalled(PATIENCE)) {
                    break;
                }
            }
        } catch (InterruptedException e) {
            currentThread().interrupt();
        }
        halt();
    }

    private void halt() {
        OutputFile.abandonAll();
        Runtime.getRuntime().halt(exitCode);
    }
}
