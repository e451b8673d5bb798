package org.ellcert.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.ellcert.cli.terminal.Exit;
import org.ellcert.cli.terminal.Supervisor;
import org.ellcert.cli.terminal.Terminal;
import org.ellcert.verify.shared.text.OutputFile;

/** The process: its streams, its exit code, and what happens on Ctrl-C. */
public final class Main extends Thread {
    /** How long an interrupted command gets to print its result. */
    private static final long SHUTDOWN_MILLIS = 2 * Supervisor.GRACE_MILLIS;

    private final Thread command = currentThread();
    private final CountDownLatch done = new CountDownLatch(1);
    private volatile int exitCode = Exit.UNDECIDED;

    private Main() {}

    public static void main(String[] args) {

        Main shutdown = new Main();
        Runtime.getRuntime().addShutdownHook(shutdown);
        shutdown.exitCode = Commands.run(Terminal.system(), args);
        shutdown.done.countDown();
        shutdown.halt();
    }

    /** Runs on a signal, which would otherwise end the process with 128 plus its number. */
    @Override
    public void run() {
        command.interrupt();
        try {
            exitCode = done.await(SHUTDOWN_MILLIS, TimeUnit.MILLISECONDS) ? exitCode : Exit.UNDECIDED;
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
