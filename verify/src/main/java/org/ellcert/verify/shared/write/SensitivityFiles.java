package org.ellcert.verify.shared.write;

import java.io.IOException;
import java.nio.file.Path;
import org.ellcert.verify.internal.write.SensitivityWriter;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.shared.proof.PriceProof;
import org.ellcert.verify.shared.proof.RangeProof;
import org.ellcert.verify.shared.text.OutputFile;

/** Writes what has been proved about ranges and prices. Each file appears whole or not at all. */
public final class SensitivityFiles {
    private SensitivityFiles() {}

    public static void write(Model model, RangeProof proof, Path file) throws IOException {
        OutputFile.writeText(file, out -> SensitivityWriter.write(model, proof, out));
    }

    public static void write(Model model, PriceProof proof, Path file) throws IOException {
        OutputFile.writeText(file, out -> SensitivityWriter.write(model, proof, out));
    }
}
