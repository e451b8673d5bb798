package org.ellcert.bench;

import java.io.IOException;
import java.nio.file.Path;
import org.ellcert.verify.io.ModelFiles;

/** Copies models without objective and in plain decimals, so that every solver reads the same job. */
public final class PlainCopy {
    private PlainCopy() {}

    /** Takes pairs of a source and a target. */
    public static void main(String[] files) throws IOException {
        for (int k = 0; k < files.length; k += 2) {
            ModelFiles.write(ModelFiles.read(Path.of(files[k])), Path.of(files[k + 1]));
        }
    }
}
