package org.ellcert.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ellcert.cli.terminal.Terminal;

/** Runs the usual commands on small models, so that the launcher can archive the classes that they load. */
final class Rehearsal {
    private static final String ROWS = "min x\nst\n a: 2 x + y <= 1\n b: -x + 3 y <= 1\n c: x + 4 y >= ";

    /** With these right-hand sides, the model has an interior, has one point, is clearly infeasible, and is barely so. */
    private static final List<String> SIDES = List.of("1", "2", "3", "2.000000000000000000000000000001");

    private Rehearsal() {}

    public static void main(String[] args) throws IOException, ClassNotFoundException {
        // Main ends the process, so it is only loaded. Without it in the archive, every start would open the jar.
        Class.forName(Main.class.getName());
        Path directory = Files.createTempDirectory("ellcert");
        Path model = directory.resolve("model.mps.gz");
        Path certificate = directory.resolve("model.json");
        try {
            for (String side : SIDES) {
                run(ROWS + side + "\nbounds\n y free\nend\n", "solve", "-");
            }
            run(ROWS + "3\nend\n", "explain", "-");
            run(ROWS + "1\nend\n", "optimize", "-");
            run(
                    "min x\nst\n a: x + y + z <= 2\n b: y + 2 z >= 9\n c: x >= 1\n d: 3 z <= 8\n e: x + y >= 2\nend\n",
                    "solve",
                    "-");
            run(
                    "\\ A comment.\nmin x\nst\n a: x + y <= 0\n b: x + y + z + w >= 9\n c: z + w <= 3\nbounds\n w = 1\nend\n",
                    "solve",
                    "-");
            run("x,y,rhs\n1,2,3\n", "solve", "-", "--numbers", "double", "--method", "sea");
            run(ring("9"), "solve", "-");
            run(ring("4.9"), "solve", "-");
            run(ring("9"), "optimize", "-", "--json", "--certificate", certificate.toString());
            run("", "generate", "infeasible", "--n", "50", "--m", "100", "--output", model.toString());
            run("", "solve", model.toString(), "--certificate", certificate.toString(), "--time-limit", "60");
            run("", "solve", model.toString(), model.toString(), "--json");
            run("", "verify", model.toString(), certificate.toString());
        } finally {
            Files.deleteIfExists(model);
            Files.deleteIfExists(certificate);
            Files.delete(directory);
        }
    }

    /** Returns a model that presolve shrinks, but leaves to the sparse methods. It is feasible if the mean may be 5. */
    private static String ring(String mean) {
        int length = 120;
        StringBuilder rows = new StringBuilder();
        StringBuilder sum = new StringBuilder();
        for (int k = 0; k < length; k++) {
            sum.append(" + x" + k);
            rows.append("x" + k + " + x" + (k + 1) % length + " + y" + (k + 7) % length + " >= 15\n");
            rows.append("x" + k + " - y" + k + " = 0\n");
        }
        return "min" + sum + "\nst\n" + rows + sum + " <= " + length * Double.parseDouble(mean) + "\nend\n";
    }

    private static void run(String input, String... args) {
        ByteArrayInputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
        Commands.run(new Terminal(in, OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), false), args);
    }
}
