package org.ellcert.verify.shared.write;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.ellcert.verify.internal.write.LpWriter;
import org.ellcert.verify.io.ModelFiles;
import org.ellcert.verify.io.ModelFormat;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.NumberReading;

/** A model as text: in LP format for messages, and as a file would give it back. */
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

    /** Returns the model as it would be read from a file of that name, which must end in a format's extension. */
    public static Model readBack(Model model, Path file) throws IOException {
        ModelFormat format = ModelFormat.ofFileName(file.toString()).orElseThrow();
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        ModelFiles.write(model, text, format);
        return ModelFiles.read(
                new ByteArrayInputStream(text.toByteArray()), file.toString(), format, NumberReading.DECIMAL);
    }
}
