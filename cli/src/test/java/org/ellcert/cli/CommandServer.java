package org.ellcert.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.ellcert.cli.terminal.JsonLine;

/**
 * Runs thousands of commands in one JVM, for the checks in {@code .ci}. Each line of input has the arguments between
 * tabs, and is answered by a line of JSON with the exit code and both outputs.
 */
public final class CommandServer {
    private CommandServer() {}

    public static void main(String[] args) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            Run run = Run.of((Object[]) line.split("\t"));
            out.println(new JsonLine()
                    .put("exit", run.exitCode())
                    .put("out", run.out())
                    .put("err", run.err()));
        }
    }
}
