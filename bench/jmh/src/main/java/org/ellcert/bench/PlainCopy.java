package org.ellcert.bench;

import java.io.IOException;
import java.nio.file.Path;
import org.ellcert.verify.io.ModelFiles;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Objective;

/** Copies models in plain decimals, so that every solver reads the same job. */
public final class PlainCopy {
    private PlainCopy() {}

    /** Takes {@code keep} or {@code drop} for the objective, and then pairs of a source and a target. */
    public static void main(String[] args) throws IOException {
        for (int k = 1; k < args.length; k += 2) {
            Model model = ModelFiles.read(Path.of(args[k]));
            ModelFiles.write(
                    args[0].equals("keep") ? model : model.withObjective(Objective.NONE), Path.of(args[k + 1]));
        }
    }
}
