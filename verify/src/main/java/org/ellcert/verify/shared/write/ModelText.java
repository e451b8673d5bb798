package org.ellcert.verify.shared.write;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import org.ellcert.verify.internal.write.LpWriter;
import org.ellcert.verify.internal.write.MpsWriter;
import org.ellcert.verify.internal.write.Notation;
import org.ellcert.verify.io.ModelFiles;
import org.ellcert.verify.io.ModelFormat;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.shared.text.OutputFile;

/** A model as text: in LP format for messages, and in a file for other solvers. */
public final class ModelText {
    private ModelText() {}

    public static String lp(Model model) {
        StringWriter text = new StringWriter();
        try {
            LpWriter.write(model, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** Writes the format that the file's name says. In MPS, long decimals take an exponent, so that Clp and CBC read them. */
    public static void write(Model model, Path file) throws IOException {
        if (!ModelFormat.ofFileName(file.toString()).equals(Optional.of(ModelFormat.MPS))) {
            ModelFiles.write(model, file);
            return;
        }
        OutputFile.write(file, stream -> {
            Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
            MpsWriter.write(model, Notation.FEW_DECIMALS, out);
            out.flush();
        });
    }
}
