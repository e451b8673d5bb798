package org.ellcert.cli.solver;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/** One run of another program in a folder of its own, which ends with all its children. */
final class SolverProcess {
    private static final long POLL_MILLIS = 100;

    /** A program that prints more than this is stuck in a loop, and would fill the disk. */
    static final int MOST_OUTPUT_MEGABYTES = 256;

    private final Process process;
    private final Path folder;
    private final Path log;

    /** Children are noted while their parent lives, since an orphan is no longer anyone's descendant. */
    private final Set<ProcessHandle> children = ConcurrentHashMap.newKeySet();

    SolverProcess(List<String> command, Path folder, Path log) throws IOException {
        this.folder = folder;
        this.log = log;
        process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        process.getOutputStream().close();
    }

    /** Returns the exit status, or nothing if the limit came first. Either way, nothing of the run lives on. */
    OptionalInt await(Duration limit) throws InterruptedException {
        long deadline = System.nanoTime() + limit.toNanos();
        try {
            while (!process.waitFor(
                    Math.min(deadline - System.nanoTime(), TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS)),
                    TimeUnit.NANOSECONDS)) {
                if (deadline - System.nanoTime() <= 0 || isOverfull(log)) {
                    return OptionalInt.empty();
                }
                process.descendants().forEach(children::add);
            }
            return OptionalInt.of(process.exitValue());
        } finally {
            end();
        }
    }

    static boolean isOverfull(Path log) {
        return log.toFile().length() > (long) MOST_OUTPUT_MEGABYTES << 20;
    }

    void end() {
        if (process.isAlive()) {
            process.descendants().forEach(children::add);
            process.destroyForcibly();
        }
        children.forEach(ProcessHandle::destroyForcibly);
        endStrays();
    }

    /** A child that was orphaned at once is still known, on Linux, by working in the run's private folder. */
    private void endStrays() {
        String[] numbers = new File("/proc").list((parent, name) -> Character.isDigit(name.charAt(0)));
        for (String number : numbers == null ? new String[0] : numbers) {
            if (worksInFolder(Path.of("/proc", number, "cwd"))) {
                ProcessHandle.of(Long.parseLong(number)).ifPresent(ProcessHandle::destroyForcibly);
            }
        }
    }

    private boolean worksInFolder(Path link) {
        try {
            return Files.readSymbolicLink(link).startsWith(folder);
        } catch (IOException goneOrAnotherUsers) {
            return false;
        }
    }
}
