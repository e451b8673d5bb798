package org.ellcert.cli.optimize;

import java.io.IOException;
import java.nio.file.Path;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Variable;
import org.ellcert.verify.shared.Checkpoint;
import org.ellcert.verify.shared.check.Checks;
import org.ellcert.verify.shared.model.Abridged;
import org.ellcert.verify.shared.text.OutputFile;

/**
 * A point as lines of a name and a decimal: the format of MIPLIB, which HiGHS, SCIP and {@code audit} read. HiGHS knows
 * it by the {@code =obj=} that opens it, and allows no comment.
 */
final class SolutionFile {
    /** Enough that a solver reads the nearest double, or its neighbour. */
    private static final int DIGITS = 17;

    private SolutionFile() {}

    static void write(Model model, PointCertificate point, Path file) throws IOException {
        OutputFile.writeText(file, out -> {
            out.write("=obj= " + Abridged.decimal(Checks.value(model, point), DIGITS) + "\n");
            for (Variable variable : model.variables()) {
                Checkpoint.poll();
                out.write(variable.name() + " " + Abridged.decimal(point.value(variable.name()), DIGITS) + "\n");
            }
        });
    }
}
