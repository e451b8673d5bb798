package org.ellcert.cli.terminal;

import java.io.PrintStream;
import java.util.concurrent.TimeUnit;
import org.ellcert.verify.shared.Printable;

/** One line on a terminal that says what is being done, with a clock that runs through silent phases too. */
final class ProgressLine implements Runnable {
    /** The line changes this often, so work that is over sooner shows none. */
    private static final long TICK_MILLIS = 400;

    private static final int WIDTH = 76;

    private final PrintStream err;
    private final long started = System.nanoTime();
    private volatile String activity = "";
    private volatile boolean ticking;
    private int length;

    ProgressLine(PrintStream err) {
        this.err = err;
    }

    void show(String text) {
        activity = text;
        if (!ticking) {
            startTicking();
        }
    }

    private synchronized void startTicking() {
        if (!ticking) {
            ticking = true;
            Supervisor.start(this);
        }
    }

    @Override
    public void run() {
        try {
            while (true) {
                Thread.sleep(TICK_MILLIS);
                draw();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void draw() {
        if (!activity.isEmpty()) {
            long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - started);
            String text = Printable.of(activity) + ", " + seconds + " s";
            String line = text.substring(Math.max(0, text.length() - WIDTH));
            err.print("\r" + line + " ".repeat(Math.max(0, length - line.length())));
            length = Math.max(length, line.length());
        }
    }

    synchronized void clear() {
        activity = "";
        if (length > 0) {
            err.print("\r" + " ".repeat(length) + "\r");
            length = 0;
        }
    }
}
